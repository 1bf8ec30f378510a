package dev.brume.tools.replay;

import static dev.brume.D3D9.*;
import static dev.brume.tools.replay.Structures.*;

import dev.brume.BaseTexture;
import dev.brume.Device;
import dev.brume.IndexBuffer;
import dev.brume.PixelShader;
import dev.brume.StateBlock;
import dev.brume.Surface;
import dev.brume.VertexBuffer;
import dev.brume.VertexDeclaration;
import dev.brume.VertexShader;
import dev.brume.tools.trace.Value;
import java.util.List;
import java.util.function.Function;

/** Plays the device's setters, the getters that return an object, and state blocks. */
final class StateCalls {

    private final Handlers on;
    private final ObjectTable objects;

    private StateCalls(Handlers on, ObjectTable objects) {
        this.on = on;
        this.objects = objects;
    }

    static void register(Handlers on, ObjectTable objects) {
        StateCalls calls = new StateCalls(on, objects);
        calls.values();
        calls.constants();
        calls.bindings();
        calls.getters();
        calls.stateBlocks();
    }

    private void values() {
        on.device("SetRenderState", (d, c) -> d.setRenderState(c.integer(1), c.integer(2)));
        on.device("SetTextureStageState", (d, c) -> d.setTextureStageState(c.integer(1), c.integer(2), c.integer(3)));
        on.device("SetSamplerState", (d, c) -> d.setSamplerState(c.integer(1), c.integer(2), c.integer(3)));
        on.device("SetTransform", (d, c) -> d.setTransform(c.integer(1), matrix(c.argument(2))));
        on.device("MultiplyTransform", (d, c) -> d.multiplyTransform(c.integer(1), matrix(c.argument(2))));
        on.device("SetViewport", (d, c) -> d.setViewport(viewport(c.argument(1))));
        on.device("SetScissorRect", (d, c) -> d.setScissorRect(rect(c.argument(1))));
        on.device("SetClipPlane", (d, c) -> d.setClipPlane(c.integer(1), plane(c.argument(2))));
        on.device("SetMaterial", (d, c) -> d.setMaterial(material(c.argument(1))));
        on.device("SetLight", (d, c) -> d.setLight(c.integer(1), light(c.argument(2))));
        on.device("LightEnable", (d, c) -> d.lightEnable(c.integer(1), c.flag(2)));
        on.device("SetFVF", (d, c) -> d.setFVF(c.integer(1)));
        on.device("SetStreamSourceFreq", (d, c) -> d.setStreamSourceFreq(c.integer(1), c.integer(2)));
        on.device("SetPaletteEntries", (d, c) -> d.setPaletteEntries(c.integer(1), palette(c.argument(2))));
        on.device("SetCurrentTexturePalette", (d, c) -> d.setCurrentTexturePalette(c.integer(1)));
        on.device("SetSoftwareVertexProcessing", (d, c) -> d.setSoftwareVertexProcessing(c.flag(1)));
        on.device("SetNPatchMode", (d, c) -> d.setNPatchMode(c.argument(1).asFloat()));
    }

    private void constants() {
        constants("SetVertexShaderConstantF", Structures::floats, Device::setVertexShaderConstantF);
        constants("SetVertexShaderConstantI", Structures::integers, Device::setVertexShaderConstantI);
        constants("SetVertexShaderConstantB", Structures::flags, Device::setVertexShaderConstantB);
        constants("SetPixelShaderConstantF", Structures::floats, Device::setPixelShaderConstantF);
        constants("SetPixelShaderConstantI", Structures::integers, Device::setPixelShaderConstantI);
        constants("SetPixelShaderConstantB", Structures::flags, Device::setPixelShaderConstantB);
    }

    private interface ConstantSetter<T> {
        void set(Device device, int startRegister, T data, int count);
    }

    private <T> void constants(String method, Function<List<Value>, T> data, ConstantSetter<T> setter) {
        on.device(
                method,
                (d, c) -> setter.set(d, c.integer(1), data.apply(c.argument(2).items()), c.integer(3)));
    }

    private void bindings() {
        on.device("SetTexture", (d, c) -> d.setTexture(c.integer(1), objects.getOrNull(BaseTexture.class, c, 2)));
        on.device(
                "SetStreamSource",
                (d, c) -> d.setStreamSource(
                        c.integer(1), objects.getOrNull(VertexBuffer.class, c, 2), c.integer(3), c.integer(4)));
        on.device("SetIndices", (d, c) -> d.setIndices(objects.getOrNull(IndexBuffer.class, c, 1)));
        on.device(
                "SetVertexDeclaration",
                (d, c) -> d.setVertexDeclaration(objects.getOrNull(VertexDeclaration.class, c, 1)));
        on.device("SetVertexShader", (d, c) -> d.setVertexShader(objects.getOrNull(VertexShader.class, c, 1)));
        on.device("SetPixelShader", (d, c) -> d.setPixelShader(objects.getOrNull(PixelShader.class, c, 1)));
        on.device("SetRenderTarget", (d, c) -> d.setRenderTarget(c.integer(1), objects.getOrNull(Surface.class, c, 2)));
        on.device("SetDepthStencilSurface", (d, c) -> d.setDepthStencilSurface(objects.getOrNull(Surface.class, c, 1)));
    }

    private void getters() {
        on.device("GetTexture", (d, c) -> objects.found(c, 2, d.getTexture(c.integer(1))));
        on.device(
                "GetStreamSource",
                (d, c) -> objects.found(c, 2, d.getStreamSource(c.integer(1)).buffer()));
        on.device("GetIndices", (d, c) -> objects.found(c, 1, d.getIndices()));
        on.device("GetVertexDeclaration", (d, c) -> objects.found(c, 1, d.getVertexDeclaration()));
        on.device("GetVertexShader", (d, c) -> objects.found(c, 1, d.getVertexShader()));
        on.device("GetPixelShader", (d, c) -> objects.found(c, 1, d.getPixelShader()));
        on.device("GetRenderTarget", (d, c) -> objects.found(c, 2, d.getRenderTarget(c.integer(1))));
        on.device("GetDepthStencilSurface", (d, c) -> objects.found(c, 1, d.getDepthStencilSurface()));
    }

    private void stateBlocks() {
        on.device("CreateStateBlock", (d, c) -> objects.created(c, 2, () -> d.createStateBlock(c.integer(1))));
        on.device("BeginStateBlock", (d, c) -> d.beginStateBlock());
        on.device("EndStateBlock", (d, c) -> objects.created(c, 1, d::endStateBlock));
        on.method(StateBlock.class, "Capture", (block, c) -> block.capture());
        on.method(StateBlock.class, "Apply", (block, c) -> block.apply());
    }
}
