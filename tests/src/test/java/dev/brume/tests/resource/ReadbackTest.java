package dev.brume.tests.resource;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.Readback;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.junit.TestDevice;
import dev.brume.tests.PixelTest;
import dev.brume.tests.Validation;
import dev.brume.vulkan.internal.context.Faults;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading surfaces into the program's own memory, at once or later. */
class ReadbackTest extends PixelTest {
    private static final Rect TOP_RIGHT = new Rect(2, 0, 3, 1);
    private static final int[] PATTERN = {BLUE, BLUE, RED, BLUE, BLUE, BLUE};

    private Readback readback;

    @BeforeEach
    void createReadback() {
        readback = device.createReadback();
    }

    @AfterEach
    void closeReadback() {
        readback.close();
    }

    private Surface painted(Surface surface) {
        device.colorFill(surface, null, BLUE);
        device.colorFill(surface, TOP_RIGHT, RED);
        return surface;
    }

    private Surface target(int format, int samples) {
        return painted(device.createRenderTarget(3, 2, format, samples, 0, false));
    }

    private int[] colors() {
        int[] argb = new int[readback.width() * readback.height()];
        readback.read(argb);
        return argb;
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                D3DFMT_A8R8G8B8,
                D3DFMT_X8R8G8B8,
                D3DFMT_A8B8G8R8,
                D3DFMT_R5G6B5,
                D3DFMT_A4R4G4B4,
                D3DFMT_A2B10G10R10,
                D3DFMT_A16B16G16R16F
            })
    void everyColorFormatReadsAsArgbFromTheTop(int format) {
        try (Surface target = target(format, 0);
                Surface plain = painted(device.createOffscreenPlainSurface(3, 2, format, D3DPOOL_DEFAULT))) {
            for (Surface surface : List.of(target, plain)) {
                readback.request(surface);
                assertArrayEquals(PATTERN, colors());
                device.colorFill(surface, null, 0x47123456);
                readback.request(surface);
                assertArrayEquals(device.readPixels(surface).toArray(), colors());
            }
        }
    }

    @Test
    void aCopyKeepsWhatTheSurfaceHeldWhenItWasRequested() {
        try (Surface surface = target(D3DFMT_A8R8G8B8, 4)) {
            readback.request(device.getBackBuffer());
            readback.request(surface);
            device.colorFill(surface, null, GREEN);
        }
        device.readPixels();
        assertTrue(readback.isReady());
        assertArrayEquals(PATTERN, colors());
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_D16, D3DFMT_D24S8, D3DFMT_D24X8, D3DFMT_D32F_LOCKABLE})
    void depthReadsAsFloats(int format) {
        for (int samples : new int[] {0, 4}) {
            try (Surface color = target(D3DFMT_A8R8G8B8, samples);
                    Surface depth = device.createDepthStencilSurface(3, 2, format, samples, 0, false)) {
                device.setRenderTarget(0, color);
                device.setDepthStencilSurface(depth);
                device.clear(D3DCLEAR_ZBUFFER, 0, 1, 0);
                device.clear(List.of(TOP_RIGHT), D3DCLEAR_ZBUFFER, 0, 0.25f, 0);
                readback.request(depth);
                float[] depths = new float[6];
                readback.read(depths);
                assertArrayEquals(new float[] {1, 1, 0.25f, 1, 1, 1}, depths, 1e-4f);
            }
        }
    }

    @Test
    void aBufferIsFilledFromItsPositionInItsOwnOrder() {
        try (Surface surface = target(D3DFMT_X8R8G8B8, 0)) {
            for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
                ByteBuffer buffer = ByteBuffer.allocateDirect(27).order(order).position(3);
                device.readPixels(surface, buffer);
                int[] argb = new int[6];
                buffer.asIntBuffer().get(argb);
                assertArrayEquals(PATTERN, argb);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_INT_ARGB, BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_3BYTE_BGR})
    void anImageOfAnyTypeIsFilled(int type) {
        try (Surface surface = target(D3DFMT_A8R8G8B8, 0)) {
            BufferedImage image = new BufferedImage(5, 5, type).getSubimage(1, 2, 3, 2);
            device.readPixels(surface, image);
            assertArrayEquals(PATTERN, image.getRGB(0, 0, 3, 2, null, 0, 3));
        }
    }

    @Test
    void aWrongDestinationIsRefusedAndTheCopyStays() {
        assertFalse(readback.isReady());
        assertRefused("call request", () -> readback.read(new int[6]));
        try (Surface surface = target(D3DFMT_A8R8G8B8, 0)) {
            readback.request(surface);
        }
        assertRefused("pass one with 6", () -> readback.read(new int[5]));
        assertRefused(
                "pass one with 24", () -> readback.read(ByteBuffer.allocate(24).position(1)));
        assertRefused("read-only", () -> readback.read(ByteBuffer.allocate(24).asReadOnlyBuffer()));
        assertRefused("holds colours", () -> readback.read(new float[6]));
        assertRefused("of 3 x 2", () -> readback.read(new BufferedImage(2, 3, BufferedImage.TYPE_INT_RGB)));
        assertArrayEquals(PATTERN, colors());
    }

    @Test
    void aLossTakesTheCopyButNotTheReadback() {
        try (Device own = Validation.headless(1, 1).create();
                Readback survivor = own.createReadback()) {
            survivor.request(own.getBackBuffer());
            Faults.inject("vkQueueSubmit2", Faults.Kind.DEVICE_LOST, 0, 1);
            try {
                assertThrows(D3DException.class, () -> {
                    survivor.request(own.getBackBuffer());
                    survivor.read(new int[1]);
                });
            } finally {
                Faults.clear();
            }
            own.reset(own.getPresentParameters());
            int[] pixel = new int[1];
            assertRefused("call request", () -> survivor.read(pixel));
            own.clear(D3DCLEAR_TARGET, GREEN, 1, 0);
            survivor.request(own.getBackBuffer());
            survivor.read(pixel);
            assertEquals(GREEN, pixel[0]);
        }
    }

    @Test
    void readingAgainAllocatesLessThanARow(@TestDevice(cold = true) Device cold) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int[] argb = new int[256 * 256];
        try (Surface surface = cold.createRenderTarget(256, 256, D3DFMT_X8R8G8B8, 0, 0, false)) {
            long least = Long.MAX_VALUE;
            for (int frame = 0; frame < 8; frame++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                cold.readPixels(surface, argb);
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertTrue(least < 256 * Integer.BYTES, least + " bytes");
        }
    }

    private static void assertRefused(String words, Executable call) {
        String message = String.valueOf(assertThrows(D3DException.class, call).getMessage());
        assertTrue(message.contains(words), message);
    }
}
