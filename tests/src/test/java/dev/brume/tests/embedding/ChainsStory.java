package dev.brume.tests.embedding;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.lwjgl.glfw.GLFW.*;

import com.sun.management.ThreadMXBean;
import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.GammaRamp;
import dev.brume.PresentParameters;
import dev.brume.Rect;
import dev.brume.SwapChain;
import dev.brume.SwapOptions;
import dev.brume.examples.GlfwWindow;
import dev.brume.vulkan.BrumeVulkan;
import dev.brume.vulkan.internal.context.Faults;
import dev.brume.vulkan.internal.context.Vk;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Gives one device two windows, checks the screen after each step, and prints the step's name. */
final class ChainsStory {
    private static final int SIDE = 64;
    private static final int SECOND = 200;
    private static final int BLACK = 0xFF000000;
    private static final PresentParameters SIZE = PresentParameters.of(SIDE, SIDE);

    private final Path screen;
    private final Device device;

    private ChainsStory(Path screen, Device device) {
        this.screen = screen;
        this.device = device;
    }

    public static void main(String[] args) throws Exception {
        try (GlfwWindow window = window(0)) {
            try (Device device = BrumeVulkan.window(window).noPipelineCache().create()) {
                ChainsStory story = new ChainsStory(Path.of(args[0]), device);
                story.presentSteadily();
                story.changeGamma();
                story.useASecondWindow();
                // Closing the device ends a chain that was left open.
                BrumeVulkan.createAdditionalSwapChain(device, window(SECOND), SIZE, SwapOptions.DEFAULT)
                        .present();
            }
        }
        assertEquals(0, Vk.liveObjects());
    }

    private static GlfwWindow window(int left) {
        GlfwWindow window = new GlfwWindow(SIDE, SIDE, "test");
        glfwSetWindowPos(window.handle(), left, 0);
        glfwPollEvents();
        return window;
    }

    private void presentSteadily() throws Exception {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 4; round++) {
            if (round == 1) {
                Faults.inject("vmaCreateImage", Faults.Kind.OUT_OF_DEVICE_MEMORY, 0, Integer.MAX_VALUE);
            }
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < 8; frame++) {
                device.clear(D3DCLEAR_TARGET, 0xFF123456, 1, 0);
                device.present();
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertEquals(0, Faults.clear(), "images created");
        assertEquals(0, least, "bytes allocated");
        expect("steady", 1, 0xFF123456);
    }

    private void changeGamma() throws Exception {
        int[] same = GammaRamp.IDENTITY.red();
        int[] inverse = IntStream.of(same).map(value -> GammaRamp.MAX - value).toArray();
        device.setGammaRamp(GammaRamp.of(inverse, same, new int[GammaRamp.LEVELS]));
        device.present();
        expect("gamma", 1, 0xFFED3400);
        assertEquals(0xFF123456, device.readPixels().get(1, 1));

        device.reset(SIZE.withFormat(D3DFMT_A8R8G8B8).withMultiSampleType(D3DMULTISAMPLE_4_SAMPLES));
        show(device.getSwapChain(0), 0x0000FF80);
        expect("multisampled", 1, 0xFFFFFF00);
        device.setGammaRamp(GammaRamp.ofGamma(2));
        show(device.getSwapChain(0), 0xFF4000FF);
        expect("brighter", 1, 0xFF8000FF);
    }

    private void useASecondWindow() throws Exception {
        GlfwWindow window = window(SECOND);
        SwapOptions copy = SwapOptions.DEFAULT.withSwapEffect(D3DSWAPEFFECT_COPY);
        SwapChain chain = BrumeVulkan.createAdditionalSwapChain(device, window, SIZE, copy);
        assertThrows(D3DException.class, () -> BrumeVulkan.createAdditionalSwapChain(device, window, SIZE, copy));
        show(chain, 0xFF404040);
        expect("second", SECOND, 0xFF404040);
        expect("first", 1, 0xFF8000FF);

        glfwSetWindowSize(window.handle(), 2 * SIDE, SIDE);
        glfwPollEvents();
        device.colorFill(chain.getBackBuffer(0), new Rect(0, 0, 8, 8), 0xFF00FF00);
        chain.present(new Rect(0, 0, 4, 4), new Rect(100, 0, 120, SIDE));
        expect("part", SECOND + 100, 0xFF00FF00);
        expect("rest", SECOND + 120, 0xFF404040);

        lose(chain);
        device.reset(SIZE);
        show(chain, 0xFF0000C0);
        show(device.getSwapChain(0), 0xFF004000);
        expect("lost", SECOND, 0xFF0000C0);
        expect("kept", 1, 0xFF008000);

        chain.close();
        SwapChain next =
                BrumeVulkan.createAdditionalSwapChain(device, window, SIZE, SwapOptions.DEFAULT.withBackBufferCount(2));
        device.colorFill(next.getBackBuffer(1), null, 0xFFC0C000);
        next.present();
        next.present();
        expect("rotated", SECOND, 0xFFC0C000);

        lose(next);
        next.close();
        glfwDestroyWindow(window.handle());
        glfwPollEvents();
        device.reset(SIZE);
        device.setGammaRamp(GammaRamp.IDENTITY);
        show(device.getSwapChain(0), 0xFF102030);
        expect("closed", SECOND, BLACK);
        expect("identity", 1, 0xFF102030);
    }

    private static void lose(SwapChain chain) {
        Faults.inject("vkQueuePresentKHR", Faults.Kind.DEVICE_LOST, 0, 1);
        assertEquals(
                D3DERR_DEVICELOST,
                assertThrows(D3DException.class, chain::present).code());
    }

    private void show(SwapChain chain, int color) {
        device.colorFill(chain.getBackBuffer(0), null, color);
        chain.present();
    }

    private void expect(String step, int x, int color) throws Exception {
        assertEquals(
                Integer.toHexString(color),
                Integer.toHexString(Screen.await(screen, x, 1, color).get(x, 1)),
                step);
        System.out.print(step + " ");
    }
}
