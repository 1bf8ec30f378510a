package dev.brume.vulkan.internal.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.vulkan.internal.cache.AdoptionPolicy.Use;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdoptionPolicyTest {
    private static final long SECOND = 1_000_000_000;

    @Test
    void onAGpuAFreeCoreCompilesAtOnce() {
        assertTrue(new AdoptionPolicy(false, 4).wantsVariant(new Use(), true, 1, 0));
    }

    @Test
    void withoutOneAStateMustLastHalfASecond() {
        AdoptionPolicy policy = new AdoptionPolicy(false, 2);
        Use use = new Use();
        assertFalse(policy.wantsVariant(use, true, Integer.MAX_VALUE, 7 * SECOND));
        assertFalse(policy.wantsVariant(use, true, 1, 7 * SECOND + SECOND / 3));
        assertTrue(policy.wantsVariant(use, true, 1, 7 * SECOND + SECOND / 2));
    }

    @Test
    void inSoftwareStatesThatGrowOldTogetherStallSixtyFramesApart() {
        AdoptionPolicy policy = new AdoptionPolicy(true, 8);
        List<Use> waiting = new ArrayList<>(List.of(new Use(), new Use(), new Use()));
        List<Integer> stalls = new ArrayList<>();
        for (int frame = 1; frame <= 2000; frame++) {
            if (waiting.removeIf(use -> policy.wantsVariant(use, true, 1, 0))) {
                stalls.add(frame);
            }
            policy.endFrame();
        }
        assertEquals(List.of(1800, 1860, 1920), stalls);
    }
}
