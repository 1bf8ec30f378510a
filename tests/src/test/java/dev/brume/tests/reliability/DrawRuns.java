package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;

import dev.brume.Texture;
import dev.brume.VertexBuffer;

/**
 * Generates runs of draws as a game's frame has them: values, buffers, textures and targets change in between, and no
 * call needs an answer. So the program gets ahead of the encoder thread, and the backend has long plans to make.
 */
final class DrawRuns {
    private static final int MOST_STEPS = 320;
    private static final Calls STEPS = steps();

    private DrawRuns() {}

    static void addTo(Calls calls) {
        calls.add(3, "a run of draws", (world, device, dice) -> {
            Dice good = new Dice(dice.bits(), false);
            // The pipelines of a wild program are mostly kept from the driver.
            for (int left = good.below(world.plain ? MOST_STEPS : MOST_STEPS / 16); left > 0; left--) {
                STEPS.runOne(world, good);
            }
        });
    }

    private static Calls steps() {
        Calls calls = new Calls();
        DrawCalls.addDraws(calls);
        DrawCalls.addRebinding(calls);
        calls.add(
                4,
                "setTexture",
                (w, device, d) -> device.setTexture(
                        0, d.oneIn(2) ? null : w.argument(d, Texture.class, t -> t.format() == D3DFMT_A8R8G8B8)));
        calls.add(6, "setTransform", (w, device, d) -> device.setTransform(D3DTS_WORLD, d.matrix()));
        calls.add(2, "setScissorRect", (w, device, d) -> {
            device.setScissorRect(d.rect(World.SIDE, World.SIDE));
            device.setRenderState(D3DRS_SCISSORTESTENABLE, d.oneIn(2));
        });
        calls.add(2, "lock", (w, device, d) -> {
            VertexBuffer buffer = w.own(d, VertexBuffer.class);
            d.fill(buffer.lock(0, 0, d.among(0, D3DLOCK_DISCARD)));
            buffer.unlock();
            buffer.preLoad();
        });
        calls.add(2, "lockRect", (w, device, d) -> {
            if (device.getTexture(0) instanceof Texture texture && w.children.contains(texture)) {
                d.scribble(texture.lockRect(0, null, 0).bits());
                texture.unlockRect(0);
            }
        });
        calls.add(2, "setRenderTarget", (w, device, d) -> {
            device.setRenderTarget(0, d.oneIn(2) ? device.getBackBuffer() : w.surface(d, D3DUSAGE_RENDERTARGET));
        });
        calls.add(1, "clear", (w, device, d) -> device.clear(d.range(1, 7), d.bits(), 1, d.bits()));
        calls.add(1, "present", (w, device, d) -> device.present());
        return calls;
    }
}
