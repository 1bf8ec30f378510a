package dev.brume.internal.rules;

import static dev.brume.D3D9.*;

import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.state.Dirty;
import dev.brume.internal.state.StateStore;

/**
 * Chooses the samples that a draw writes. Vulkan cannot switch multisampling off, so without {@code
 * D3DRS_MULTISAMPLEANTIALIAS} a draw is repeated for each sample, shifted so that this sample sees what the pixel's centre
 * would.
 */
final class SampleRules {
    /** Vulkan's standard places of 1, 2, 4, 8 and 16 samples: x and y as hexadecimal digits, in sixteenths of a pixel. */
    private static final int[] PLACES = {
        0x88, 0xCC, 0x44, 0x62, 0xE6, 0x2A, 0xAE, 0x95, 0x7B, 0xD9, 0x53, 0x3D, 0x17, 0xBF, 0xF1, 0x99, 0x75, 0x5A,
        0xC7, 0x36, 0xAD, 0xDB, 0xB3, 0x6E, 0x81, 0x42, 0x2C, 0x08, 0xF4, 0xEF, 0x10
    };

    private static final float STEPS = 16;

    private final StateStore state;
    private final boolean placesAreKnown;

    /** How often a draw is sent again after the first time. */
    private int repeats;

    private int sample;

    SampleRules(StateStore state, GpuInfo info) {
        this.state = state;
        placesAreKnown = info.has(GpuInfo.Feature.STANDARD_SAMPLES);
    }

    void writeKey(KeyBuilder key, RenderTargets targets) {
        int samples = targets.first().image.desc.samples();
        int wanted = placesAreKnown && !state.isOn(D3DRS_MULTISAMPLEANTIALIAS) ? samples - 1 : 0;
        if (wanted != repeats) {
            repeats = wanted;
            sample = 0;
            state.markDirty(Dirty.VIEW_VALUES | Dirty.PIXEL_VALUES);
        }
        boolean maskable = samples > 1 && targets.first().getDesc().multiSampleType() != D3DMULTISAMPLE_NONMASKABLE;
        int written = (maskable ? state.render(D3DRS_MULTISAMPLEMASK) : -1) & (repeats > 0 ? 1 << sample : -1);
        key.set(KeyField.MASKED_SAMPLES, ~written & ((1 << samples) - 1)).set(KeyField.SAMPLE_SHIFTED, repeats > 0);
        boolean covers = samples > 1
                && (state.isAlphaToCoverageOn()
                        || (state.isOn(D3DRS_ADAPTIVETESS_Y) && state.isOn(D3DRS_ALPHATESTENABLE)));
        key.set(KeyField.ALPHA_TO_COVERAGE, covers);
    }

    int repeats() {
        return repeats;
    }

    /** Goes on to the next sample. The order does not matter, so a draw begins with the one at which the last ended. */
    void advance() {
        sample = (sample + 1) % (repeats + 1);
        state.markDirty(Dirty.BLEND | Dirty.VIEW_VALUES | Dirty.PIXEL_VALUES);
    }

    /** Returns the pixels by which the geometry moves to the right. */
    float shiftX() {
        return (PLACES[repeats + sample] >> 4) / STEPS - 0.5f;
    }

    /** Returns the pixels by which it moves down. */
    float shiftY() {
        return (PLACES[repeats + sample] & 0xF) / STEPS - 0.5f;
    }
}
