package dev.brume.vulkan.internal;

import static dev.brume.D3D9.*;
import static dev.brume.internal.format.StorageFormat.*;
import static dev.brume.vulkan.internal.Rig.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.GpuImage;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TransferTest {
    private final Rig rig = new Rig();
    private final Backend backend = rig.backend;

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void aPartialClearLeavesTheRest() {
        rig.clear(RED);
        backend.clear(rig.call.targets, 2, 3, 4, 5, D3DCLEAR_TARGET, GREEN, 0, 0);
        assertEquals(GREEN, rig.pixel(2, 4));
        assertEquals(RED, rig.pixel(4, 4));
    }

    @Test
    void whatAnUploadLeavesOutOfANewImageIsZero() {
        GpuImage image = rig.image(B8G8R8A8_UNORM, 2, 2, 1);
        backend.upload(region(image, 1, 0, 0, 1, 1), bytes(BLUE), 0);
        backend.upload(region(image, 0, 1, 1, 2, 2), bytes(RED), 0);
        assertEquals(BLUE, rig.pixel(image, 1, 0, 0));
        assertEquals(RED, rig.pixel(image, 0, 1, 1));
        assertEquals(0, rig.pixel(image, 0, 0, 0));
    }

    @Test
    void aNewCompressedImageIsZero() {
        rig.sample(rig.image(BC1_RGBA_UNORM_BLOCK, 8, 4, 1), 0);
        rig.draw(RED);
        assertEquals(BLACK, rig.pixel(0, 0));
    }

    @Test
    void anUploadLargerThanAChunkArrives() {
        int side = 1024;
        GpuImage image = rig.image(B8G8R8A8_UNORM, side, 1, 1);
        backend.upload(whole(image), bytes(IntStream.range(0, side * side).toArray()), 0);
        assertEquals(side * side - 1, rig.pixel(image, 0, side - 1, side - 1));
    }

    @Test
    void anOverlappingBlitReadsBeforeItWrites() {
        backend.upload(region(rig.target, 0, 0, 0, 3, 1), bytes(RED, GREEN, BLUE), 0);
        backend.blit(region(rig.target, 0, 0, 0, 3, 1), region(rig.target, 0, 1, 0, 4, 1), false);
        assertArrayEquals(
                new int[] {RED, RED, GREEN, BLUE},
                IntStream.range(0, 4).map(x -> rig.pixel(x, 0)).toArray());
    }

    @Test
    void aBlitScalesAndConvertsIntoAndOutOfAMultisampledImage() {
        GpuImage source = rig.image(R8G8B8A8_UNORM, 2, 1, 1);
        GpuImage multisampled = rig.image(B8G8R8A8_UNORM, 2 * SIDE, 1, 4);
        backend.upload(whole(source), bytes(0xFF0000FF, 0xFF00FF00, 0xFFFF0000, BLACK), 0);
        backend.blit(whole(source), region(multisampled, 0, 0, SIDE, SIDE, 2 * SIDE), false);
        backend.blit(whole(multisampled), whole(rig.target), false);
        assertEquals(0, rig.pixel(0, 0));
        assertEquals(RED, rig.pixel(0, 4));
        assertEquals(GREEN, rig.pixel(3, 4));
        assertEquals(BLUE, rig.pixel(0, 7));
    }

    @Test
    void multisampledDepthResolves() {
        GpuImage multisampled = rig.image(D32_SFLOAT_S8_UINT, SIDE, 1, 4);
        GpuImage single = rig.image(D32_SFLOAT_S8_UINT, SIDE, 1, 1);
        rig.call.targets.colors[0] = null;
        rig.call.targets.depth = new Attachment(multisampled, 0, 0);
        backend.clear(rig.call.targets, 0, 0, SIDE, SIDE, D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL, 0, 0.25f, 7);
        backend.blit(whole(multisampled), whole(single), false);
        assertEquals(0.25f, Float.intBitsToFloat(rig.pixel(single, 0, 1, 1)));
    }

    @Test
    void generatedMipsAverageTheLevelAbove() {
        GpuImage image = rig.image(B8G8R8A8_UNORM, 4, 3, 1);
        backend.upload(region(image, 0, 0, 0, 1, 1), bytes(0x80400000), 0);
        backend.generateMips(image, true);
        assertEquals(0x20100000, rig.pixel(image, 1, 0, 0));
        assertEquals(0x08040000, rig.pixel(image, 2, 0, 0));
    }
}
