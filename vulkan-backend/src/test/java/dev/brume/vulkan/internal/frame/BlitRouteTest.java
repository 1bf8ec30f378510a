package dev.brume.vulkan.internal.frame;

import static org.junit.jupiter.api.Assertions.*;

import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.format.StorageFormat;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BlitRouteTest {
    private static final StorageFormat FORMAT = StorageFormat.B8G8R8A8_UNORM;
    private static final GpuInfo GPU = new GpuInfo(
            "Paper",
            "none",
            0,
            0,
            false,
            new GpuInfo.Limits(4096, 256, 1, 1, 0xFFFF),
            Set.of(),
            Map.of(FORMAT, new GpuInfo.FormatSupport(GpuInfo.SAMPLE | GpuInfo.TARGET | GpuInfo.BLIT, 1 | 4)),
            0);

    private static ImageRegion image(int channels, int samples, boolean target) {
        return Paper.image(Paper.describe(FORMAT, channels, 1, samples, target)).level(0);
    }

    private static ImageRegion half(ImageRegion region) {
        return region.setBox(0, 0, Paper.SIDE / 2, Paper.SIDE / 2, 0, 1);
    }

    @Test
    void aBackBufferWithoutAlphaReachesAnOpaqueWindowInOneCommand() {
        assertEquals(BlitRoute.COPY, BlitRoute.of(image(3, 1, true), image(3, 1, false), GPU));
        assertEquals(BlitRoute.SCALE, BlitRoute.of(image(3, 1, true), half(image(3, 1, false)), GPU));
        assertEquals(BlitRoute.RESOLVE, BlitRoute.of(image(3, 4, true), image(3, 1, false), GPU));
    }

    @Test
    void aStretchThatMustAddAlphaIsOneDrawFromTheSourceItself() {
        assertEquals(BlitRoute.DRAW, BlitRoute.of(image(3, 1, true), half(image(4, 1, true)), GPU));
    }

    @Test
    void severalSamplesAreResolvedBeforeTheyAreScaled() {
        ImageRegion source = image(4, 4, true);
        ImageRegion destination = half(image(4, 1, true));
        ImageRegion between = Paper.image(BlitRoute.of(source, destination, GPU).between(source, destination))
                .level(0);
        assertEquals(BlitRoute.RESOLVE, BlitRoute.of(source, between, GPU));
        assertEquals(BlitRoute.SCALE, BlitRoute.of(between, destination, GPU));
    }

    @Test
    void aCopyWithinOneImageGoesThroughAnother() {
        ImageRegion whole = image(4, 1, true);
        assertEquals(BlitRoute.NOTHING, BlitRoute.of(whole, new ImageRegion().set(whole), GPU));
        assertEquals(BlitRoute.VIA_TWIN, BlitRoute.of(whole, half(new ImageRegion().set(whole)), GPU));
    }
}
