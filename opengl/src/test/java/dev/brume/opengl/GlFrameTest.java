package dev.brume.opengl;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.opengl.GL33.*;

import dev.brume.Brume;
import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.PresentParameters;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.Viewport;
import dev.brume.vulkan.internal.context.Faults;
import dev.brume.vulkan.internal.context.Vk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Each way into OpenGL shows the same frame: blue and far, with a red and near pixel at the top left. */
@ParameterizedClass
@EnumSource(GlFrameTest.Way.class)
@DisabledOnOs(value = OS.MAC, disabledReason = "GLFW needs the first thread")
class GlFrameTest {
    private static final Logger VALIDATION = Logger.getLogger("dev.brume.vulkan.validation");
    private static final int RED = 0xFFFF0000;
    private static final int GREEN = 0xFF00FF00;
    private static final int BLUE = 0xFF0000FF;
    private static final float NEAR = 0.25f;
    private static final float FAR = 0.75f;

    enum Way {
        SHARED,
        SHARED_AS_ON_A_GPU,
        COPIED
    }

    private final long objectsBefore = Vk.liveObjects();
    private final List<String> messages = new ArrayList<>();
    private final Way way;
    private final GlContext context;
    private final Device device;
    private final GlFrame frame;

    GlFrameTest(Way way) {
        this.way = way;

        System.setProperty("brume.vulkan.validate", "true");
        System.setProperty("brume.vulkan.hardware", String.valueOf(way == Way.SHARED_AS_ON_A_GPU));
        // First, as a Vulkan driver from outside the system may need newer X libraries than OpenGL would load.
        device = Brume.headless(5, 3).noPipelineCache().create();
        context = new GlContext(way != Way.SHARED);
        frame = way == Way.COPIED ? GlFrame.copying(device) : GlFrame.of(device);
    }

    @BeforeEach
    void listen() {
        VALIDATION.setFilter(message -> messages.add(message.getMessage()));
    }

    @AfterEach
    void nothingIsLeftOrWrong() {
        try (context) {
            frame.close();
            device.close();
            assertEquals(GL_NO_ERROR, glGetError());
            assertEquals(List.of(), messages);
            assertEquals(objectsBefore, Vk.liveObjects());
        }
    }

    private void show(int corner) {
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, BLUE, FAR, 0);
        device.clear(List.of(new Rect(0, 0, 1, 1)), D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, corner, NEAR, 0);
        frame.update(device.getRenderTarget(0), device.getDepthStencilSurface());
    }

    private void assertTextures(int corner) {
        Viewport size = device.getViewport();
        int[] colors = new int[size.width() * size.height()];
        float[] depths = new float[colors.length];
        glBindTexture(GL_TEXTURE_2D, frame.colorTexture());
        assertEquals(size.width(), glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH));
        assertEquals(size.height(), glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT));
        glGetTexImage(GL_TEXTURE_2D, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, colors);
        glBindTexture(GL_TEXTURE_2D, frame.depthTexture());
        glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
        int topLeft = colors.length - size.width();
        for (int i = 0; i < colors.length; i++) {
            assertEquals(i == topLeft ? corner : BLUE, colors[i], "colour " + i);
            assertEquals(i == topLeft ? NEAR : FAR, depths[i], 1e-4f, "depth " + i);
        }
    }

    private static int drawnPixel(int x, int y) {
        int[] argb = new int[1];
        glReadPixels(x, y, 1, 1, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, argb);
        return argb[0];
    }

    @Test
    void memoryIsSharedWhereBothDriversAreOneMesa() {
        String renderer = String.valueOf(glGetString(GL_RENDERER));
        assumeTrue(renderer.startsWith("llvmpipe")
                && renderer.equals(device.adapter().description()));
        show(RED);
        assertEquals(way != Way.COPIED, frame.isShared());
    }

    @Test
    void everyKindOfTargetArrivesWithTheBottomRowFirst() {
        int[][] kinds = {
            {D3DFMT_X8R8G8B8, D3DFMT_D24S8, 0},
            {D3DFMT_A8R8G8B8, D3DFMT_D16, 0},
            {D3DFMT_R5G6B5, D3DFMT_D24X8, 0},
            {D3DFMT_A16B16G16R16F, D3DFMT_D32, 0},
            {D3DFMT_A8B8G8R8, D3DFMT_D24FS8, 0},
            {D3DFMT_X8R8G8B8, D3DFMT_D24S8, 4}
        };
        for (int[] kind : kinds) {
            try (Surface color = device.createRenderTarget(67, 35, kind[0], kind[2], 0, false);
                    Surface depth = device.createDepthStencilSurface(130, 36, kind[1], kind[2], 0, false)) {
                device.setRenderTarget(0, color);
                device.setDepthStencilSurface(depth);
                show(RED);
                assertTextures(RED);
            }
        }
    }

    @Test
    void alphaArrivesOnlyFromAFormatThatHasIt() {
        show(0x40FF0000);
        assertTextures(RED);
        device.reset(PresentParameters.of(5, 3).withFormat(D3DFMT_A8R8G8B8));
        show(0x40FF0000);
        assertTextures(0x40FF0000);
    }

    @Test
    void theTexturesKeepTheirNamesAndFollowEachUpdateAndResize() {
        show(RED);
        int name = frame.colorTexture();
        for (int i = 0; i < 8; i++) {
            show(0xFF000000 | i);
        }
        frame.finish();
        assertTextures(0xFF000007);
        device.reset(PresentParameters.of(9, 20));
        show(GREEN);
        assertTextures(GREEN);
        assertEquals(name, frame.colorTexture());
    }

    @Test
    void drawingTestsAndWritesDepth() {
        show(RED);
        glClearColor(0, 1, 0, 1);
        glClearDepth(0.5);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glViewport(10, 10, 5, 3);
        frame.draw();
        assertEquals(RED, drawnPixel(10, 12));
        assertEquals(GREEN, drawnPixel(11, 12));
        float[] depths = new float[2];
        glReadPixels(10, 12, 2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
        assertArrayEquals(new float[] {NEAR, 0.5f}, depths, 1e-4f);

        frame.update(device.getBackBuffer(), null);
        frame.draw();
        assertEquals(BLUE, drawnPixel(11, 12));
        assertEquals(GREEN, drawnPixel(15, 12));
    }

    @Test
    void theLastFrameOutlivesALossAndTheNextFollowsTheReset() {
        show(RED);
        boolean shared = frame.isShared();
        show(RED);
        Faults.inject("vkQueueSubmit2", Faults.Kind.DEVICE_LOST, 0, 1);
        try {
            // A copy does not wait, so it may leave the loss to a later call.
            D3DException loss = assertThrows(D3DException.class, () -> {
                show(GREEN);
                device.readPixels();
            });
            assertEquals(D3DERR_DEVICELOST, loss.code());
        } finally {
            Faults.clear();
        }
        device.reset(device.getPresentParameters());
        assertTextures(RED);
        show(GREEN);
        frame.finish();
        assertTextures(GREEN);
        assertEquals(shared, frame.isShared());
    }

    @Test
    void theFrameCanBeDrawnAndClosedAfterItsDevice() {
        show(RED);
        show(RED);
        device.close();
        glClear(GL_DEPTH_BUFFER_BIT);
        glViewport(0, 0, 5, 3);
        frame.draw();
        assertEquals(RED, drawnPixel(0, 2));
    }

    @Test
    void theEnginesStateNeitherMattersNorChanges() {
        int[] switches = {GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_SCISSOR_TEST, GL_STENCIL_TEST, GL_RASTERIZER_DISCARD
        };
        Arrays.stream(switches).forEach(name -> glEnable(name));
        glBlendFunc(GL_ZERO, GL_ZERO);
        glCullFace(GL_FRONT_AND_BACK);
        glDepthFunc(GL_NEVER);
        glDepthMask(false);
        glColorMask(false, true, false, true);
        glScissor(0, 0, 1, 1);
        glViewport(1, 2, 3, 4);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        glPixelStorei(GL_UNPACK_ROW_LENGTH, 77);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, glGenBuffers());
        glBindVertexArray(glGenVertexArrays());
        for (int unit = 0; unit < 3; unit++) {
            glActiveTexture(GL_TEXTURE0 + unit);
            glBindTexture(GL_TEXTURE_2D, glGenTextures());
            int sampler = glGenSamplers();
            glSamplerParameteri(sampler, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
            glBindSampler(unit, sampler);
        }
        List<String> before = state(switches);
        show(RED);
        frame.colorTexture();
        show(GREEN);
        frame.finish();
        frame.draw();
        assertEquals(before, state(switches));
        assertTextures(GREEN);
    }

    private static List<String> state(int[] switches) {
        List<String> values = new ArrayList<>();
        read(values, switches);
        read(values, GL_DEPTH_FUNC, GL_DEPTH_WRITEMASK, GL_COLOR_WRITEMASK, GL_VIEWPORT, GL_POLYGON_MODE);
        read(values, GL_UNPACK_ROW_LENGTH, GL_UNPACK_ALIGNMENT, GL_PIXEL_UNPACK_BUFFER_BINDING, GL_ACTIVE_TEXTURE);
        read(values, GL_VERTEX_ARRAY_BINDING, GL_CURRENT_PROGRAM, GL_DRAW_FRAMEBUFFER_BINDING);
        for (int unit = 0; unit < 3; unit++) {
            glActiveTexture(GL_TEXTURE0 + unit);
            read(values, GL_TEXTURE_BINDING_2D, GL_SAMPLER_BINDING);
        }
        return values;
    }

    private static void read(List<String> values, int... names) {
        for (int name : names) {
            int[] value = new int[4];
            glGetIntegerv(name, value);
            values.add(Integer.toHexString(name) + Arrays.toString(value));
        }
    }

    @Test
    void aWrongCallIsRefusedAndTheFrameStays() {
        assertRefused("call update first", frame::draw);
        show(RED);
        Surface back = device.getBackBuffer();
        try (Surface small = device.createDepthStencilSurface(4, 3, D3DFMT_D16, 0, 0, false)) {
            assertRefused("at least 5 x 3", () -> frame.update(back, small));
            assertRefused("pass a render target", () -> frame.update(small, null));
            assertRefused("pass a depth surface", () -> frame.update(back, back));
        }
        Surface closed = device.createRenderTarget(2, 2, D3DFMT_X8R8G8B8, 0, 0, false);
        closed.close();
        assertRefused("is closed", () -> frame.update(closed, null));
        CompletableFuture.runAsync(
                        () -> assertRefused("no OpenGL context", frame::draw), task -> new Thread(task).start())
                .join();
        assertTextures(RED);
        frame.close();
        assertRefused("is closed", frame::draw);
    }

    private static void assertRefused(String words, Executable call) {
        String message = String.valueOf(assertThrows(D3DException.class, call).getMessage());
        assertTrue(message.contains(words), message);
    }
}
