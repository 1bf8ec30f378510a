package dev.brume.junit;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.brume.Brume;
import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.PresentParameters;
import dev.brume.internal.backend.BackendAccess;
import dev.brume.vulkan.internal.VulkanBackend;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkFenceCreateInfo;

/** Runs small test classes as a user's build would, and looks at how they end. */
class TestDeviceTest {
    private static final String LAUNCHED = "dev.brume.junit.TestDeviceTest#isLaunched";
    private static final Map<String, String> SETTINGS = Map.of(
            "sample", "true",
            "junit.jupiter.execution.parallel.mode.default", "concurrent",
            "junit.jupiter.execution.parallel.config.strategy", "fixed",
            "junit.jupiter.execution.parallel.config.fixed.parallelism", "3");

    private static TestExecutionSummary run(Class<?> sample, boolean parallel) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectClass(sample))
                                .configurationParameters(SETTINGS)
                                .configurationParameter("junit.jupiter.execution.parallel.enabled", "" + parallel)
                                .build(),
                        listener);
        return listener.getSummary();
    }

    private static void assertPasses(int count, TestExecutionSummary summary) {
        summary.getFailures().forEach(failure -> fail(failure.getException()));
        assertEquals(count, summary.getTestsSucceededCount());
    }

    private static void draw(Device device, int argb) {
        ByteBuffer triangle = ByteBuffer.allocate(60).order(ByteOrder.LITTLE_ENDIAN);
        for (int[] corner : new int[][] {{-1, -1}, {999, -1}, {-1, 999}}) {
            triangle.putFloat(corner[0])
                    .putFloat(corner[1])
                    .putFloat(0)
                    .putFloat(1)
                    .putInt(argb);
        }
        device.clear(D3DCLEAR_ZBUFFER, 0, 1, 0);
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE);
        device.beginScene();
        device.drawPrimitiveUP(D3DPT_TRIANGLELIST, 1, triangle.flip(), 20);
    }

    /** The samples run only from {@link #run}, since some fail on purpose. */
    static boolean isLaunched(ExtensionContext context) {
        return context.getConfigurationParameter("sample").isPresent();
    }

    @Test
    void nothingThatATestLeavesReachesTheNextButItsPipelines() {
        assertPasses(2, run(Untidy.class, false));
    }

    @TestMethodOrder(MethodOrderer.MethodName.class)
    @EnabledIf(LAUNCHED)
    static class Untidy {
        static Device earlier;

        @Test
        void first(@TestDevice Device device) {
            earlier = device;
            device.createQuery(D3DQUERYTYPE_OCCLUSION).issue(D3DISSUE_BEGIN);
            draw(device, 0xFFFF0000);
            assertTrue(device.statistics().pipelines() > 0);
            device.setTexture(0, device.createTexture(4, 4, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED));
            device.setRenderTarget(
                    0,
                    device.createTexture(4, 4, 1, D3DUSAGE_RENDERTARGET, D3DFMT_X8R8G8B8, D3DPOOL_DEFAULT)
                            .getSurfaceLevel(0));
            device.setRenderState(D3DRS_COLORWRITEENABLE, 0);
            device.beginStateBlock();
        }

        @Test
        void second(@TestDevice(width = 30, height = 20) Device device, @TestDevice(cold = true) Device cold) {
            assertThrows(D3DException.class, earlier::readPixels);
            try (Device fresh = Brume.headless(30, 20).noPipelineCache().create()) {
                assertEquals(fresh.statistics().draws(), device.statistics().draws());
                assertEquals(0, device.statistics().misses());
                assertEquals(fresh.getPresentParameters(), device.getPresentParameters());
                assertArrayEquals(
                        fresh.readPixels().toArray(), device.readPixels().toArray());
            }
            draw(device, 0xFF00FF00);
            assertEquals(0xFF00FF00, device.readPixels().get(29, 19));
            assertEquals(0, device.statistics().pipelines());
            draw(cold, 0xFF00FF00);
            assertTrue(cold.statistics().pipelines() > 0);
        }
    }

    @Test
    void testsThatRunInParallelEachSeeTheirOwnPicture() {
        assertPasses(200, run(Many.class, true));
    }

    @EnabledIf(LAUNCHED)
    static class Many {
        @TestDevice(width = 32, height = 32)
        Device device;

        @RepeatedTest(200)
        void draws(RepetitionInfo repetition) {
            int color = 0xFF000000 | repetition.getCurrentRepetition();
            draw(device, color);
            assertEquals(color, device.readPixels().get(5, 5));
            if (color % 7 == 0) {
                device.close();
            }
        }
    }

    @Test
    void aValidationMessageFailsTheTestThatCausedItAndNoOther() {
        TestExecutionSummary summary = run(Invalid.class, true);
        assertEquals(6, summary.getTestsSucceededCount());
        assertEquals(1, summary.getTotalFailureCount());
        TestExecutionSummary.Failure failure = summary.getFailures().get(0);
        assertEquals("guilty(Device)", failure.getTestIdentifier().getDisplayName());
        Throwable cause = failure.getException();
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        assertTrue(cause.getMessage().contains("VUID-VkFenceCreateInfo"), cause.getMessage());
    }

    @EnabledIf(LAUNCHED)
    static class Invalid {
        @Test
        void guilty(@TestDevice Device device) {
            var vulkan = ((BackendAccess) device)
                    .withBackend(
                            "test",
                            backend -> ((VulkanBackend) backend).parts().context.device());
            long[] fence = {0};
            VK10.vkCreateFence(
                    vulkan, VkFenceCreateInfo.create().sType$Default().flags(0x100), null, fence);
            VK10.vkDestroyFence(vulkan, fence[0], null);
        }

        @RepeatedTest(6)
        void innocent(@TestDevice Device device) {
            assertEquals(256, device.readPixels().width());
        }
    }

    @Test
    void fieldsAreFilledAndTheirDevicesClosed() {
        assertPasses(2, run(Fields.class, false));
        assertEquals(3, Fields.SEEN.stream().distinct().count());
        Fields.SEEN.forEach(device -> assertThrows(D3DException.class, device::readPixels));
    }

    @EnabledIf(LAUNCHED)
    static class Fields {
        static final List<Device> SEEN = new ArrayList<>();

        @TestDevice
        static Device shared;

        @TestDevice(
                width = 3,
                height = 5,
                format = D3DFMT_A8R8G8B8,
                multiSampleType = D3DMULTISAMPLE_4_SAMPLES,
                depthStencilFormat = D3DFMT_UNKNOWN)
        private Device own;

        @Nested
        class Inner {
            @RepeatedTest(2)
            void hasTheOuterDevices() {
                SEEN.addAll(List.of(shared, own));
                assertEquals(256, shared.readPixels().width());
                assertEquals(
                        new PresentParameters(3, 5, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES, D3DFMT_UNKNOWN, 0),
                        own.getPresentParameters());
            }
        }
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "hides the drivers through the loader's variables")
    void withoutADriverATestFailsWithWhatToInstallUnlessSkippingIsChosen() throws Exception {
        ProcessBuilder jvm = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Driverless.class.getName());
        jvm.environment().put("VK_DRIVER_FILES", "none.json");
        jvm.environment().put("VK_ICD_FILENAMES", "none.json");
        Process process = jvm.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
    }

    @EnabledIf(LAUNCHED)
    static class Driverless {
        public static void main(String[] arguments) {
            System.setProperty("brume.tests.skip", "false");
            String message = run(Driverless.class, false)
                    .getFailures()
                    .get(0)
                    .getException()
                    .getMessage();
            assertTrue(message.contains("mesa-vulkan-drivers") && message.contains("brume.tests.skip"), message);
            System.setProperty("brume.tests.skip", "true");
            assertEquals(1, run(Driverless.class, false).getTestsAbortedCount());
        }

        @Test
        void draws(@TestDevice Device device) {
            fail("was called");
        }
    }

    @Test
    void aWrongTypeOrSizeFailsAndIsNamed() {
        List<String> messages = run(Misused.class, false).getFailures().stream()
                .map(failure -> failure.getException().getMessage())
                .toList();
        assertEquals(2, messages.size());
        assertTrue(messages.get(0).contains("-4"), messages.get(0));
        assertTrue(messages.get(1).contains("dev.brume.Device"), messages.get(1));
    }

    @TestMethodOrder(MethodOrderer.MethodName.class)
    @EnabledIf(LAUNCHED)
    static class Misused {
        @Test
        void size(@TestDevice(width = -4) Device device) {
            fail("was called");
        }

        @Test
        void type(@TestDevice String device) {
            fail("was called");
        }
    }
}
