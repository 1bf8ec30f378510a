package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static dev.brume.tests.pipeline.PortableScene.SIDE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.PipelineCache;
import dev.brume.PipelineMode;
import dev.brume.tests.Validation;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A key list warms a GPU with other formats than the one that it was made on. */
@ExtendWith(Validation.class)
class PortableListTest {
    private static final String MINIMAL = "brume.vulkan.minimal";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aListOfTheFirstReleaseOpensWholeAndWarmsAnyGpu(boolean minimal) throws Exception {
        Path list = Path.of(Objects.requireNonNull(getClass().getResource("portable-scene.keys"))
                .toURI());
        PipelineCache cache = PipelineCache.read(list);
        assertEquals(0, cache.damagedEntries() + cache.unknownKeys());
        assertTrue(cache.keys().stream().anyMatch(key -> key.contains("depth_format=23")), "it names one GPU's format");
        assertEquals(0, misses(Validation.headless(SIDE, SIDE).shippedPipelines(list), minimal));
    }

    @Test
    void aNewListNamesFormatsAsDirect3DDoesAndWarmsAnyGpu() throws Exception {
        assertTrue(misses(Validation.headless(SIDE, SIDE).pipelineCache(folder), false) > 0);
        PipelineCache cache = PipelineCache.read(folder);
        assertTrue(
                cache.keys().get(0).endsWith("target_surface=" + D3DFMT_A8R8G8B8 + " depth_surface=" + D3DFMT_D24X8));
        assertTrue(cache.keys().stream().noneMatch(key -> key.contains("_format=")));
        assertEquals(0, misses(Validation.headless(SIDE, SIDE).shippedPipelines(cache.keyList()), true));
    }

    private static long misses(DeviceBuilder builder, boolean minimal) {
        Properties before = (Properties) System.getProperties().clone();
        System.setProperty(MINIMAL, Boolean.toString(minimal));
        try (Device device = builder.pipelineMode(PipelineMode.DETERMINISTIC)
                .warmUp((done, total) -> {})
                .create()) {
            PortableScene.play(device);
            return device.statistics().misses();
        } finally {
            System.setProperties(before);
        }
    }
}
