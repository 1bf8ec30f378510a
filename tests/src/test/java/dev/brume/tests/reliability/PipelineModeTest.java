package dev.brume.tests.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.Device;
import dev.brume.PipelineMode;
import dev.brume.tests.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Validation.class)
class PipelineModeTest {
    private static final Calls CHANGES = Program.changes();

    @Test
    void everyModeGivesTheDeterministicPictureWithinOneStep() {
        int pictures = Size.of(3, 100);
        int visible = 0;
        try (Device deterministic = device(PipelineMode.DETERMINISTIC);
                Device generic = device(PipelineMode.GENERIC);
                Device background = device(PipelineMode.BACKGROUND)) {
            for (int seed = Size.FIRST_SEED; seed < Size.FIRST_SEED + pictures; seed++) {
                Picture expected = picture(deterministic, seed);
                assertEquals(0, expected.differences(picture(generic, seed), 1), "GENERIC in seed " + seed);
                assertEquals(0, expected.differences(picture(background, seed), 1), "BACKGROUND in seed " + seed);
                visible += expected.isBlank() ? 0 : 1;
            }
        }
        assertTrue(visible >= pictures / 2, "only " + visible + " pictures show anything");
        Size.report("%d pictures compared in three modes, of which %d show something", pictures, visible);
    }

    private static Device device(PipelineMode mode) {
        return Validation.headless(World.SIDE, World.SIDE)
                .presentParameters(World.PARAMETERS)
                .pipelineMode(mode)
                .create();
    }

    private static Picture picture(Device device, int seed) {
        try (World world = Props.on(device)) {
            Dice dice = new Dice(seed, false);
            for (int left = 50 + dice.below(250); left > 0; left--) {
                CHANGES.runOne(world, dice);
            }
            return Picture.draw(world, seed);
        }
    }
}
