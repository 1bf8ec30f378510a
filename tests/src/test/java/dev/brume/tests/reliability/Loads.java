package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.Brume;
import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.PipelineMode;
import dev.brume.Surface;
import dev.brume.VertexBuffer;
import dev.brume.vulkan.internal.context.Faults;
import dev.brume.vulkan.internal.context.Vk;

/** The programs of {@link LoadTest}, each run by its name in a JVM of its own. */
final class Loads {
    private static final int COLOR = 0xFF20C060;
    private static final int BUFFER_BYTES = 300_000;
    private static final int QUAD_BYTES = 4 * Scene.STRIDE;
    /** A software driver holds memory for each queued draw, and how much of the bounded queue is in use varies. In KB. */
    private static final long DRIVER_BACKLOG = 96 << 10;

    private static final int GC_ATTEMPTS = 100;

    private static Device stillOpen;

    private Loads() {}

    public static void main(String[] arguments) throws InterruptedException {
        switch (arguments[0]) {
            case "frames" -> frames();
            case "devices" -> devices();
            case "draws" -> draws();
            case "locks" -> locks();
            case "targets" -> targets();
            case "exit" -> exit();
            case "forgotten" -> forgotten();
            default -> throw new IllegalArgumentException(arguments[0]);
        }
    }

    private static DeviceBuilder builder() {
        return Brume.headless(Scene.SIDE, Scene.SIDE).noPipelineCache().pipelineMode(PipelineMode.DETERMINISTIC);
    }

    private static void drawOnce(DeviceBuilder builder) {
        try (Device device = builder.create()) {
            new Scene(device, COLOR).assertDraws("on a new device");
        }
    }

    private static void frames() {
        try (Device device = builder().create()) {
            Scene scene = new Scene(device, COLOR);
            Footprint.assertFlat("frames", Size.of(600, 100_000), scene::drawBusily);
            scene.assertShown("at the end");
        }
    }

    private static void devices() {
        long objects = Vk.liveObjects();
        Footprint.assertFlat("devices", Size.of(8, 1000), () -> drawOnce(builder()));
        assertEquals(objects, Vk.liveObjects());
    }

    private static void draws() {
        try (Device device = builder().create()) {
            Scene scene = new Scene(device, COLOR);
            scene.assertDraws("at first");
            Dice dice = new Dice(0, false);
            Footprint.assertFlat("pairs of draws without a present", Size.of(20_000, 1_000_000), DRIVER_BACKLOG, () -> {
                device.setScissorRect(dice.rect(Scene.SIDE, Scene.SIDE));
                device.setRenderState(D3DRS_SCISSORTESTENABLE, true);
                device.setRenderState(D3DRS_TEXTUREFACTOR, dice.bits());
                scene.draw();
                device.drawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
            });
            scene.assertShown("at the end");
        }
    }

    private static void locks() {
        try (Device device = builder().create()) {
            Scene scene = new Scene(device, COLOR);
            for (int pool : new int[] {D3DPOOL_DEFAULT, D3DPOOL_MANAGED, D3DPOOL_SYSTEMMEM}) {
                device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 1, 0);
                scene.bind();
                appendAndDraw(device, pool);
                scene.assertShown("in pool " + pool);
            }
        }
    }

    private static void appendAndDraw(Device device, int pool) {
        VertexBuffer source = device.getStreamSource(0).buffer();
        byte[] quad = new byte[QUAD_BYTES];
        source.lock(0, QUAD_BYTES, D3DLOCK_READONLY).get(quad);
        source.unlock();
        try (VertexBuffer buffer = device.createVertexBuffer(BUFFER_BYTES, D3DUSAGE_DYNAMIC, 0, pool)) {
            device.setStreamSource(0, buffer, 0, Scene.STRIDE);
            // The driver's compiler takes its memory at the first draw.
            device.drawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
            device.readPixels();
            Dice dice = new Dice(0, false);
            Footprint.assertFlat("locks in pool " + pool, Size.of(2000, 100_000), () -> {
                int slot = dice.below(BUFFER_BYTES / QUAD_BYTES);
                // The encoder must be idle, as a wait is a Vulkan call, and any of those would fail now.
                device.statistics();
                Faults.inject("", Faults.Kind.DEVICE_LOST, 0, 1);
                buffer.lock(0, 0, D3DLOCK_NOOVERWRITE).put(slot * QUAD_BYTES, quad);
                buffer.unlock();
                assertEquals(0, Faults.clear());
                device.drawPrimitive(D3DPT_TRIANGLESTRIP, slot * 4, 2);
            });
        }
    }

    /** Each target has 16 MB. Four submissions in flight and what waits for the encoder may hold one or two each. */
    private static void targets() {
        try (Device device = builder().create()) {
            long before = Vk.liveObjects();
            for (int step = 0; step < Size.of(40, 400); step++) {
                try (Surface target =
                        device.createRenderTarget(2048, 2048, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, 0, false)) {
                    device.colorFill(target, null, COLOR);
                }
                long held = Vk.liveObjects() - before;
                assertTrue(held < 32, held + " images and views after " + step + " steps");
            }
        }
    }

    /** Exits with frames in the stream, and a pipeline still to compile. */
    private static void exit() {
        stillOpen = builder().create();
        Scene scene = new Scene(stillOpen, COLOR);
        scene.drawBusily();
        stillOpen.setRenderState(D3DRS_ALPHATESTENABLE, true);
        stillOpen.setRenderState(D3DRS_ALPHAFUNC, D3DCMP_GREATER);
        for (int draw = 0; draw < 1000; draw++) {
            stillOpen.setRenderState(D3DRS_ALPHAREF, draw & 0xFF);
            scene.draw();
        }
        System.out.println("exiting");
        System.exit(0);
    }

    /** Drops one device and waits for it to be freed, then returns with another one open and compiling. */
    private static void forgotten() throws InterruptedException {
        new Scene(builder().create(), COLOR).draw();
        for (int attempt = 0; attempt < GC_ATTEMPTS && Vk.liveObjects() > 0; attempt++) {
            System.gc();
            Thread.sleep(100);
        }
        assertEquals(0, Vk.liveObjects());
        stillOpen = builder().pipelineMode(PipelineMode.BACKGROUND).create();
        new Scene(stillOpen, COLOR).draw();
        stillOpen.present();
    }
}
