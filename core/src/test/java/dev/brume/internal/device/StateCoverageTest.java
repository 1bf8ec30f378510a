package dev.brume.internal.device;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.Resource;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Finds out by experiment which states and formats work, and holds {@code docs/coverage.md} to that. */
class StateCoverageTest {
    private static final int[] VALUES = {
        1, 0, 3, D3DTA_TEMP, Float.floatToRawIntBits(0.5f), MAKEFOURCC('A', 'T', 'O', 'C')
    };

    private interface Setter {
        void set(Device device, int state, int value);
    }

    /** A state works if a value changes what reaches the backend, and is refused if a value is logged by its name. */
    private static String observe(String name, int state, Setter setter) {
        if (IntStream.of(VALUES).anyMatch(value -> Scene.differsAfter(rig -> setter.set(rig.device, state, value)))) {
            return CoveragePage.WORKING;
        }
        try (Rig rig = new Rig()) {
            IntStream.of(VALUES).forEach(value -> setter.set(rig.device, state, value));
            boolean logged = rig.warnings.stream().anyMatch(warning -> warning.contains(name + " "));
            return logged ? CoveragePage.REFUSED : CoveragePage.NO_EFFECT;
        }
    }

    private static void check(String heading, Map<String, Integer> states, Setter setter) throws IOException {
        Map<String, String> observed = new TreeMap<>();
        states.forEach((name, state) -> observed.put(name, observe(name, state, setter)));
        CoveragePage.assertLists(heading, observed);
    }

    @Test
    void theRenderStatesAreAsListed() throws IOException {
        check("Render states", Rig.constants("D3DRS_"), Device::setRenderState);
    }

    @Test
    void theStageStatesAreAsListed() throws IOException {
        check(
                "Texture stage states",
                Rig.stageStates(),
                (device, state, value) -> device.setTextureStageState(0, state, value));
    }

    @Test
    void theSamplerStatesAreAsListed() throws IOException {
        check(
                "Sampler states",
                Rig.constants("D3DSAMP_"),
                (device, state, value) -> device.setSamplerState(0, state, value));
    }

    @Test
    void theFormatsAreAsListed() throws IOException {
        Map<String, String> observed = new TreeMap<>();
        Rig.constants("D3DFMT_").forEach((name, format) -> observed.put(name, observeFormat(name, format)));
        for (String name : List.of("INTZ", "ATI1", "ATI2")) {
            int code = MAKEFOURCC(name.charAt(0), name.charAt(1), name.charAt(2), name.charAt(3));
            observed.put(name, observeFormat(name, code));
        }
        CoveragePage.assertLists("Formats", observed);
    }

    /** A format works if a resource of it reaches the backend, and is refused if creating one fails by its name. */
    private static String observeFormat(String name, int format) {
        try (Rig rig = new Rig()) {
            Device device = rig.device;
            int calls = rig.backend.calls.size();
            Resource resource =
                    switch (format) {
                        case D3DFMT_VERTEXDATA -> device.createVertexBuffer(4, 0, 0, D3DPOOL_MANAGED);
                        case D3DFMT_INDEX16, D3DFMT_INDEX32 -> device.createIndexBuffer(4, 0, format, D3DPOOL_MANAGED);
                        default -> device.createTexture(4, 4, 1, 0, format, D3DPOOL_DEFAULT);
                    };
            resource.preLoad();
            assertEquals(format, resource.format());
            assertTrue(device.adapter().checkDeviceFormat(0, resource.getType(), format), name);
            return rig.backend.calls.size() > calls ? CoveragePage.WORKING : CoveragePage.NO_EFFECT;
        } catch (D3DException refusal) {
            assertTrue(refusal.getMessage().contains(name), refusal.getMessage());
            return CoveragePage.REFUSED;
        }
    }
}
