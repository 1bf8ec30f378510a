package dev.brume.tests.embedding;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.Brume;
import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.PipelineMode;
import dev.brume.Pixels;
import dev.brume.examples.Engine;
import dev.brume.examples.Floor;
import dev.brume.examples.InEngine;
import dev.brume.vulkan.BrumeVulkan;
import dev.brume.vulkan.HostImage;
import dev.brume.vulkan.VulkanHost;
import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.context.Contexts;
import dev.brume.vulkan.internal.context.Faults;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDeviceDynamicRenderingFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan12Features;

/** Brume inside the example engine, whose instance has the validation layer. */
class HostTest {
    private static final Logger VALIDATION = Logger.getLogger("dev.brume.vulkan.validation");
    private static final int SIDE = 8;
    private static final int RED = 0xFFFF0000;
    private static final int GREEN = 0xFF00FF00;
    private static final int BLUE = 0xFF0000FF;

    private final Cleanup cleanup = new Cleanup();
    private final List<String> messages = new CopyOnWriteArrayList<>();
    private Engine engine;
    private Engine.Image color;
    private Engine.Image depth;

    @BeforeEach
    void openEngine() {
        Handler listener = new Handler() {
            @Override
            public void publish(LogRecord record) {
                messages.add(record.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        VALIDATION.addHandler(listener);
        cleanup.add(() -> VALIDATION.removeHandler(listener));
        String before = System.setProperty("brume.vulkan.validate", "true");
        cleanup.add(() -> System.getProperties().compute("brume.vulkan.validate", (name, now) -> before));
        engine = new Engine(
                Contexts.choose(Contexts.instance(List.of(), cleanup), System.getenv("BRUME_GPU"), VK_NULL_HANDLE)
                        .handle());
        cleanup.add(engine::close);
        color = engine.createImage(VK_FORMAT_B8G8R8A8_UNORM, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, SIDE, SIDE);
        depth = engine.createImage(VK_FORMAT_D16_UNORM, VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, SIDE, SIDE);
    }

    /** The layer also reports an object that Brume leaked, or one of the engine's that it destroyed. */
    @AfterEach
    void closeEngine() {
        Faults.clear();
        cleanup.close();
        assertEquals(List.of(), messages);
    }

    private static Device open(VulkanHost host) {
        return BrumeVulkan.hosted(host, 1, 1)
                .noPipelineCache()
                .pipelineMode(PipelineMode.DETERMINISTIC)
                .create();
    }

    private static HostImage lend(Device device, Engine.Image image) {
        return BrumeVulkan.importImage(device, image.handle(), image.info());
    }

    private static void drawColumn(Device device, int x, float z, int argb) {
        ByteBuffer vertices = ByteBuffer.allocate(4 * 20).order(ByteOrder.LITTLE_ENDIAN);
        for (int corner = 0; corner < 4; corner++) {
            vertices.putFloat(x + corner % 2)
                    .putFloat(corner < 2 ? 0 : SIDE)
                    .putFloat(z)
                    .putFloat(1)
                    .putInt(argb);
        }
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE);
        device.drawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, vertices.flip(), 20);
    }

    private static void assertRefused(int code, String words, Executable call) {
        D3DException refusal = assertThrows(D3DException.class, call);
        assertEquals(code, refusal.code());
        assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    }

    @Test
    void drawsAreTestedAgainstTheHostsDepthAndSeenByItsNextPass() {
        try (Device device = open(engine.host());
                HostImage target = lend(device, color);
                HostImage zBuffer = lend(device, depth)) {
            device.setRenderTarget(0, target.surface());
            device.setDepthStencilSurface(zBuffer.surface());
            for (int frame = 0; frame < 2; frame++) {
                engine.drawBackground(color, BLUE, depth, frame == 0 ? 0.5f : 1);
                target.acquire(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
                zBuffer.acquire(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
                drawColumn(device, 1, 0.25f, RED);
                drawColumn(device, 2, 0.75f, GREEN);
                zBuffer.release(VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL);
                target.release(VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);

                Pixels picture = engine.read(color);
                assertEquals(BLUE, picture.get(0, 4));
                assertEquals(RED, picture.get(1, 4));
                assertEquals(frame == 0 ? BLUE : GREEN, picture.get(2, 4));
            }
        }
    }

    @Test
    void aStorageImageTakesSrgbWritesThoughNoSrgbFormatAllowsStorage() {
        int usage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_STORAGE_BIT;
        Engine.Image storage = engine.createImage(VK_FORMAT_R8G8B8A8_UNORM, usage, SIDE, SIDE);
        try (Device device = open(engine.host());
                HostImage target = lend(device, storage)) {
            device.setRenderTarget(0, target.surface());
            device.setDepthStencilSurface(null);
            device.setRenderState(D3DRS_SRGBWRITEENABLE, 1);
            target.acquire(VK_IMAGE_LAYOUT_UNDEFINED);
            drawColumn(device, 1, 0, 0xFF808080);
            target.release(VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);

            assertEquals(188, engine.read(storage).get(1, 4) & 0xFF, 1);
        }
    }

    @Test
    void anImageThatIsWithTheHostIsRefusedAndTheDeviceGoesOn() {
        try (Device device = open(engine.host());
                HostImage target = lend(device, color)) {
            device.setRenderTarget(0, target.surface());
            device.setDepthStencilSurface(null);
            assertRefused(D3DERR_INVALIDCALL, "HostImage.acquire", () -> {
                drawColumn(device, 0, 0, RED);
                device.present();
            });
            assertRefused(D3DERR_INVALIDCALL, "with the host already", () -> target.release(VK_IMAGE_LAYOUT_GENERAL));
            target.acquire(VK_IMAGE_LAYOUT_UNDEFINED);
            assertRefused(D3DERR_INVALIDCALL, "with Brume already", () -> target.acquire(VK_IMAGE_LAYOUT_GENERAL));
            assertRefused(D3DERR_INVALIDCALL, "layout is 0", () -> target.release(VK_IMAGE_LAYOUT_UNDEFINED));
            device.clear(D3DCLEAR_TARGET, GREEN, 1, 0);
            assertEquals(GREEN, device.readPixels(target.surface()).get(0, 0));
        }
    }

    @Test
    void anImageThatCannotBeDrawnToIsRefused() {
        try (Device device = open(engine.host())) {
            color.info().usage(VK_IMAGE_USAGE_SAMPLED_BIT);
            assertRefused(D3DERR_INVALIDCALL, "VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT", () -> lend(device, color));
            color.info().format(VK_FORMAT_B8G8R8A8_SRGB);
            assertRefused(D3DERR_NOTAVAILABLE, "VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT", () -> lend(device, color));
        }
        try (Device device = Brume.headless(1, 1).noPipelineCache().create()) {
            assertRefused(D3DERR_INVALIDCALL, "BrumeVulkan.hosted", () -> lend(device, depth));
        }
    }

    @Test
    void requirementsGoIntoTheHostsOwnStructuresAndMissingOnesAreNamed() {
        try (MemoryStack stack = stackPush()) {
            var core = VkPhysicalDeviceFeatures.calloc(stack).geometryShader(true);
            var vulkan12 = VkPhysicalDeviceVulkan12Features.calloc(stack)
                    .sType$Default()
                    .hostQueryReset(true);
            var rendering =
                    VkPhysicalDeviceDynamicRenderingFeatures.calloc(stack).sType$Default();
            var info = VkDeviceCreateInfo.calloc(stack)
                    .pQueueCreateInfos(VkDeviceQueueCreateInfo.calloc(1, stack))
                    .pEnabledFeatures(core)
                    .pNext(vulkan12)
                    .pNext(rendering);
            assertRefused(
                    D3DERR_NOTAVAILABLE,
                    "without robustBufferAccess, timelineSemaphore, dynamicRendering, synchronization2;",
                    () -> VulkanHost.of(engine.queue(), 0, info));

            BrumeVulkan.addRequirements(engine.queue().getDevice().getPhysicalDevice(), info, stack);
            assertTrue(core.geometryShader() && core.robustBufferAccess());
            assertTrue(vulkan12.timelineSemaphore() && rendering.dynamicRendering());
            assertDoesNotThrow(() -> VulkanHost.of(engine.queue(), 0, info));
            assertRefused(D3DERR_INVALIDCALL, "queueFamily is 9", () -> VulkanHost.of(engine.queue(), 9, info));
        }
    }

    @Test
    void aSubmissionWaitsForTheHostsQueueLock() throws InterruptedException {
        ReentrantLock lock = new ReentrantLock();
        try (Device device = open(engine.host().withQueueLock(lock))) {
            device.clear(D3DCLEAR_TARGET, RED, 1, 0);
            Thread presenter = new Thread(device::present);
            lock.lock();
            try {
                presenter.start();
                while (presenter.isAlive() && !lock.hasQueuedThreads()) {
                    Thread.sleep(1);
                }
                assertTrue(presenter.isAlive());
            } finally {
                lock.unlock();
            }
            presenter.join();
        }
    }

    @Test
    void imagesCloseAfterTheirDeviceIsLostOrClosed() {
        HostImage zBuffer;
        try (Device device = open(engine.host())) {
            HostImage target = lend(device, color);
            zBuffer = lend(device, depth);
            target.acquire(VK_IMAGE_LAYOUT_UNDEFINED);
            Faults.inject("vkQueueSubmit", Faults.Kind.DEVICE_LOST, 0, 1);
            assertRefused(D3DERR_DEVICELOST, "lost", () -> target.release(VK_IMAGE_LAYOUT_GENERAL));
            assertDoesNotThrow(target::close);
        }
        assertDoesNotThrow(zBuffer::close);
    }

    @Test
    void theExampleDrawsItsFloorUnderTheEnginesSky(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("engine.png");
        assertEquals("", Programs.run(InEngine.class, Map.of(), folder, file.toString()));
        Pixels picture = Pixels.readPng(file);
        assertEquals(Floor.SKY, picture.get(0, 0));
        assertNotEquals(Floor.SKY, picture.get(picture.width() / 2, picture.height() - 1));
    }
}
