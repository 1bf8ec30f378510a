package dev.brume.tools.replay;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brume.BaseTexture;
import dev.brume.Brume;
import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.Surface;
import dev.brume.tools.trace.Call;
import dev.brume.tools.trace.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Watches what the player holds, which must not grow with the length of a recording. */
class PlayerTest implements Audience {
    private static final long DEVICE = 0x10;

    private final List<BaseTexture> drawn = new ArrayList<>();
    private final List<Device> presented = new ArrayList<>();
    private final Player player = new Player(() -> Brume.headless(1, 1).noPipelineCache(), this);

    @Test
    void aTextureIsClosedOnceItIsNeitherReferencedNorBound() {
        try (player) {
            createDevice(DEVICE);
            for (long texture = 0x100; texture < 0x110; texture++) {
                play("Device9::CreateTexture", 0, DEVICE, 4, 4, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, list(texture));
                play("Texture9::GetSurfaceLevel", 0, texture, 0, list(texture << 8));
                play("Device9::SetTexture", 0, DEVICE, 0, texture);
                player.play(call("Device9::DrawPrimitive", 0, DEVICE, D3DPT_POINTLIST, 0, 0));
                play("Texture9::Release", 1, texture);
                play("Surface9::Release", 0, texture << 8);
            }

            drawn.remove(drawn.size() - 1).preLoad();
            assertEquals(15, drawn.size());
            drawn.forEach(texture -> assertThrows(D3DException.class, texture::preLoad));
        }
    }

    @Test
    void aDeviceWhoseLastReferenceWasAResourcesIsClosedByTheNextOne() {
        try (player) {
            createDevice(DEVICE);
            play("Device9::CreateIndexBuffer", 0, DEVICE, 6, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED, list(0x100));
            play("Device9::Present", 0, DEVICE);
            play("Device9::Release", 1, DEVICE);
            createDevice(0x20);
            presented.get(0).present();

            play("IndexBuffer9::Release", 0, 0x100);
            createDevice(0x30);

            assertThrows(D3DException.class, presented.get(0)::present);
        }
    }

    @Override
    public void drawing(Call call, Device device) {
        drawn.add(device.getTexture(0));
    }

    @Override
    public void presenting(Device device, Surface backBuffer) {
        presented.add(device);
    }

    @Override
    public void note(Call call, String difference) {
        throw new AssertionError(difference);
    }

    private void createDevice(long address) {
        play("9::CreateDevice", 0, 1, 0, 1, 0, 0, list(list(4, 4, 0, 1, 0, 0, 1, 0, 1, 0, 0)), list(address));
    }

    private void play(String name, long result, Object... arguments) {
        assertEquals(Optional.empty(), player.play(call(name, result, arguments)));
    }

    private static Call call(String name, long result, Object... arguments) {
        return new Call(0, "IDirect3D" + name, list(arguments).items(), new Value.Whole(result));
    }

    private static Value list(Object... items) {
        return new Value.Sequence(Arrays.stream(items)
                .map(item -> item instanceof Number number ? new Value.Whole(number.longValue()) : (Value) item)
                .toList());
    }
}
