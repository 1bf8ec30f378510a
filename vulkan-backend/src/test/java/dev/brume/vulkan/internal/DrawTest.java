package dev.brume.vulkan.internal;

import static dev.brume.D3D9.*;
import static dev.brume.vulkan.internal.Rig.*;
import static org.junit.jupiter.api.Assertions.*;

import com.sun.management.ThreadMXBean;
import dev.brume.PipelineMode;
import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuQuery;
import dev.brume.internal.backend.RasterState;
import dev.brume.internal.backend.SamplerField;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.Attribute;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.UniformBlock;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.pipeline.VertexLayout;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawTest {
    private static final long POINT = SamplerField.LOD_BIAS.with(SamplerField.BIAS_ZERO);

    @ParameterizedTest
    @CsvSource({"DETERMINISTIC,false", "GENERIC,false", "GENERIC,true"})
    void eachDrawGetsItsOwnBlendingAndLayout(PipelineMode mode, boolean minimal) {
        try (Rig rig = new Rig(mode, minimal)) {
            rig.draw(RED);
            rig.column(1);
            rig.call.key = key().set(KeyField.BLEND_TARGETS, 1)
                    .set(KeyField.BLEND_OP, D3DBLENDOP_ADD)
                    .set(KeyField.BLEND_SOURCE, D3DBLEND_ONE)
                    .set(KeyField.BLEND_DESTINATION, D3DBLEND_ONE)
                    .set(KeyField.WRITE_MASK, 0x7)
                    .build();
            rig.draw(BLUE);
            rig.column(2);
            rig.call.key =
                    key().set(KeyField.ATTRIBUTE_TYPE, Attribute.DIFFUSE, 0).build();
            rig.draw(GREEN);

            assertEquals(RED, rig.pixel(0, 0));
            assertEquals(RED | BLUE, rig.pixel(1, 0));
            assertEquals(0xFFFFFFFF, rig.pixel(2, 0), "a vertex without a colour is white");
        }
    }

    /** Vulkan's robust access cuts a range down to a multiple of the stride. */
    @ParameterizedTest
    @CsvSource({"84, 32, 96", "96, 32, 96", "4, 2048, 2048", "20, 0, 20"})
    void aBoundRangeHoldsWholeStrides(int size, int stride, int bound) {
        assertEquals(bound, VertexLayout.wholeVertices(size, stride));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLastVertexNeedsNoMoreThanItsAttributes(boolean minimal) {
        int stride = KeyField.STREAM_STRIDE.max();
        byte[] vertices = new byte[2 * stride + STRIDE];
        for (int corner = 0; corner < 3; corner++) {
            System.arraycopy(triangle(GREEN), corner * STRIDE, vertices, corner * stride, STRIDE);
        }
        try (Rig rig = new Rig(PipelineMode.DETERMINISTIC, minimal)) {
            rig.call.key = key().set(KeyField.STREAM_STRIDE, stride).build();
            rig.column(0);
            rig.call.streams[0].set(vertices, 0, vertices.length);
            rig.backend.draw(rig.call);
            GpuBuffer buffer = rig.backend.createBuffer(vertices.length);
            rig.backend.upload(buffer, 0, vertices, 0, vertices.length);
            rig.column(1);
            rig.call.streams[0].set(buffer, 0, vertices.length);
            rig.backend.draw(rig.call);

            assertEquals(GREEN, rig.pixel(0, 7));
            assertEquals(GREEN, rig.pixel(1, 7));
        }
    }

    @Test
    void clockwiseTrianglesAreTheFront() {
        try (Rig rig = new Rig()) {
            rig.draw(RED);
            rig.call.raster.set(RasterState.Part.CULL, D3DCULL_CW);
            rig.draw(GREEN);
            assertEquals(RED, rig.pixel(3, 3));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void earlierDrawsSeeABuffersEarlierContents(boolean minimal) {
        try (Rig rig = new Rig(PipelineMode.DETERMINISTIC, minimal)) {
            GpuBuffer vertices = rig.backend.createBuffer(3 * STRIDE);
            rig.call.streams[0].set(vertices, 0, 3 * STRIDE);
            rig.call.indices.set(bytes(9, 0, 1, 2), 4, 12);
            rig.call.indexSize = 4;
            int[] colors = {RED, GREEN, BLUE};
            for (int x = 0; x < colors.length; x++) {
                rig.backend.upload(vertices, 0, triangle(colors[x]), 0, 3 * STRIDE);
                rig.column(x);
                rig.backend.draw(rig.call);
            }
            rig.backend.release(vertices);
            assertArrayEquals(
                    colors, IntStream.range(0, 3).map(x -> rig.pixel(x, 0)).toArray());
        }
    }

    @Test
    void earlierDrawsSeeATexturesEarlierContents() {
        try (Rig rig = new Rig()) {
            GpuImage texture = rig.image(StorageFormat.B8G8R8A8_UNORM, 1, 1, 1);
            rig.sample(texture, POINT);
            rig.draw(RED);
            rig.backend.upload(whole(texture), bytes(GREEN), 0);
            rig.column(1);
            rig.draw(RED);
            rig.backend.release(texture);
            assertEquals(BLACK, rig.pixel(0, 0), "a new image holds zeros");
            assertEquals(GREEN, rig.pixel(1, 0));
        }
    }

    @Test
    void moreSamplerStatesThanAreKeptStillDraw() {
        try (Rig rig = new Rig()) {
            GpuImage texture = rig.image(StorageFormat.B8G8R8A8_UNORM, 1, 1, 1);
            rig.backend.upload(whole(texture), bytes(BLUE), 0);
            rig.sample(texture, POINT);
            long before = Vk.liveObjects();
            for (int i = 0; i < 2048; i++) {
                // W is not read, so a software driver need not compile for it.
                rig.call.samplers.states[0] =
                        SamplerField.LOD_BIAS.with(i % 1024) | SamplerField.ADDRESS_W.with(1 + i / 1024);
                rig.draw(RED);
            }
            assertEquals(BLUE, rig.pixel(0, 0));
            assertTrue(Vk.liveObjects() - before < 1100);
        }
    }

    @Test
    void overlappingCountsSpanPassesAndSubmissions() {
        try (Rig rig = new Rig()) {
            GpuQuery outer = rig.backend.beginOcclusion();
            rig.draw(RED);
            GpuQuery inner = rig.backend.beginOcclusion();
            rig.backend.submit();
            rig.column(0);
            rig.draw(RED);
            rig.clear(BLUE);
            rig.backend.endOcclusion(inner);
            rig.draw(RED);
            rig.backend.endOcclusion(outer);
            rig.draw(RED);
            GpuQuery first = rig.backend.timestamp();
            GpuQuery second = rig.backend.timestamp();
            long mark = rig.backend.mark();
            assertFalse(rig.backend.isFinished(mark));
            rig.backend.await(mark);

            assertEquals(SIDE, rig.backend.result(inner));
            assertEquals(SIDE * SIDE + 2 * SIDE, rig.backend.result(outer));
            assertTrue(0 < rig.backend.result(first) && rig.backend.result(first) <= rig.backend.result(second));
        }
    }

    @Test
    void aCaptureReturnsEachVertexAndLeavesDrawingIntact() {
        try (Rig rig = new Rig()) {
            rig.draw(RED);
            PipelineKey drawing = rig.call.key;
            rig.call.key = key().set(KeyField.CAPTURE, 1).build();
            int count = 70;
            float[] input = new float[count * PipelineKey.ATTRIBUTES * 4];
            input[((count - 1) * PipelineKey.ATTRIBUTES + Attribute.DIFFUSE) * 4] = 0.25f;
            float[] output = new float[count * PipelineKey.CAPTURED_VECTORS * 4];
            rig.backend.processVertices(rig.call, input, count, output);
            assertEquals(0.25f, output[((count - 1) * PipelineKey.CAPTURED_VECTORS + 1) * 4]);

            rig.call.key = drawing;
            rig.draw(GREEN);
            assertEquals(GREEN, rig.pixel(0, 0));
        }
    }

    @Test
    void drawsWithoutAPresentAllocateNothingAndStayFlat() {
        try (Rig rig = new Rig(options(PipelineMode.DETERMINISTIC, null, null), false, false)) {
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            GpuImage[] textures = {
                rig.image(StorageFormat.B8G8R8A8_UNORM, 1, 1, 1), rig.image(StorageFormat.B8G8R8A8_UNORM, 1, 1, 1)
            };
            rig.sample(textures[0], POINT);
            rig.draw(RED);
            int draws = 5000;
            long least = Long.MAX_VALUE;
            // A busy machine takes more rounds to settle. An allocation by each draw would show in all of them.
            for (int round = 0; round < 20 && (round < 4 || least >= draws); round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int i = 0; i < draws; i++) {
                    rig.call.samplers.images[0] = textures[i % 2];
                    rig.call.uniforms[UniformBlock.VIEW.ordinal()].version++;
                    rig.column(i % SIDE);
                    rig.backend.draw(rig.call);
                }
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertTrue(least < draws, least + " bytes in " + draws + " draws");
            assertTrue(Vk.liveObjects() < 200, Vk.liveObjects() + " objects");
        }
    }
}
