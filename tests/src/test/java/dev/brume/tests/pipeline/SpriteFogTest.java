package dev.brume.tests.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.Device;
import dev.brume.PipelineMode;
import dev.brume.tests.PixelTest;
import dev.brume.tests.Validation;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Merged pre-transformed vertices carry fog values only where a formula reads them. */
class SpriteFogTest extends PixelTest {
    @Test
    void eachSpriteHasTheFogOfItsOwnDraw() {
        SpriteScene.play(device);
        for (int x = 0; x < SpriteScene.GREYS.length; x++) {
            assertPixel(BLACK | SpriteScene.GREYS[x] * 0x010101, x, 4);
        }
    }

    @Test
    void aListOfTheFirstReleaseInWhichTheyAlwaysDidStillWarmsThem() throws Exception {
        try (Device warmed = Validation.headless(SIDE, SIDE)
                .pipelineMode(PipelineMode.DETERMINISTIC)
                .shippedPipelines(
                        Path.of(getClass().getResource("sprite-scene.keys").toURI()))
                .warmUp((done, total) -> {})
                .create()) {
            SpriteScene.play(warmed);
            warmed.readPixels();
            assertEquals(0, warmed.statistics().misses());
        }
    }
}
