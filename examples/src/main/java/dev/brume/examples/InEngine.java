package dev.brume.examples;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.Device;
import dev.brume.Pixels;
import dev.brume.vulkan.BrumeVulkan;
import dev.brume.vulkan.HostImage;
import java.io.IOException;
import java.nio.file.Path;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;

/** Draws between two passes of an {@link Engine}, on its device and into its images. */
public final class InEngine {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 400;

    private InEngine() {}

    /** Writes the picture to the file that the first argument names, or to {@code engine.png}. */
    public static void main(String[] args) throws IOException {
        VkInstance instance = createInstance();
        try (Engine engine = new Engine(instance)) {
            drawFrame(engine).writePng(Path.of(args.length > 0 ? args[0] : "engine.png"));
        } finally {
            vkDestroyInstance(instance, null);
        }
    }

    private static Pixels drawFrame(Engine engine) {
        Engine.Image color =
                engine.createImage(VK_FORMAT_B8G8R8A8_UNORM, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, WIDTH, HEIGHT);
        Engine.Image depth =
                engine.createImage(VK_FORMAT_D16_UNORM, VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, WIDTH, HEIGHT);

        // The device's own back buffer is not drawn to here, so one pixel will do.
        try (Device device = BrumeVulkan.hosted(engine.host(), 1, 1).create();
                HostImage target = BrumeVulkan.importImage(device, color.handle(), color.info());
                HostImage zBuffer = BrumeVulkan.importImage(device, depth.handle(), depth.info())) {
            device.setRenderTarget(0, target.surface());
            device.setDepthStencilSurface(zBuffer.surface());

            // An engine repeats the rest for each frame.
            engine.drawBackground(color, Floor.SKY, depth, 1f);
            target.acquire(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
            zBuffer.acquire(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
            new Floor().draw(device, 0.4f);
            target.release(VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
            zBuffer.release(VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL);
            return engine.read(color);
        }
    }

    private static VkInstance createInstance() {
        try (MemoryStack stack = stackPush()) {
            var application = VkApplicationInfo.calloc(stack).sType$Default().apiVersion(VK_API_VERSION_1_3);
            var info = VkInstanceCreateInfo.calloc(stack).sType$Default().pApplicationInfo(application);
            PointerBuffer handle = stack.callocPointer(1);
            Engine.check(vkCreateInstance(info, null, handle));
            return new VkInstance(handle.get(0), info);
        }
    }
}
