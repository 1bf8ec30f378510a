package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.IndexBuffer;
import dev.brume.Rect;
import dev.brume.VertexBuffer;
import dev.brume.VertexElement;
import dev.brume.tests.Vertices;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Declarations, streams and indices. */
class VertexInputTest extends PipelineScene {
    private static final VertexElement POSITION = new VertexElement(0, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0);

    static Stream<Arguments> elementTypes() {
        return Stream.of(
                Arguments.of(D3DDECLTYPE_FLOAT1, new Vertices().floats(0.2f), 0xFF330000),
                Arguments.of(D3DDECLTYPE_FLOAT2, new Vertices().floats(0.2f, 0.4f), 0xFF336600),
                Arguments.of(D3DDECLTYPE_FLOAT3, new Vertices().floats(0.2f, 0.4f, 0.6f), 0xFF336699),
                Arguments.of(D3DDECLTYPE_FLOAT4, new Vertices().floats(0.2f, 0.4f, 0.6f, 0.8f), 0xCC336699),
                Arguments.of(D3DDECLTYPE_D3DCOLOR, new Vertices().ints(0xCC336699), 0xCC336699),
                Arguments.of(D3DDECLTYPE_UBYTE4, new Vertices().ints(0x00C80001), 0x00FF00FF),
                Arguments.of(D3DDECLTYPE_SHORT2, new Vertices().shorts(-1, 1), 0xFF00FF00),
                Arguments.of(D3DDECLTYPE_SHORT4, new Vertices().shorts(1, -1, 1, 0), 0x00FF00FF),
                Arguments.of(D3DDECLTYPE_UBYTE4N, new Vertices().ints(0xCC996633), 0xCC336699),
                Arguments.of(D3DDECLTYPE_SHORT2N, new Vertices().shorts(6553, -13107), 0xFF330000),
                Arguments.of(D3DDECLTYPE_SHORT4N, new Vertices().shorts(6553, 13107, -1000, 26214), 0xCC336600),
                Arguments.of(D3DDECLTYPE_USHORT2N, new Vertices().shorts(0x3333, 0xCCCC), 0xFF33CC00),
                Arguments.of(D3DDECLTYPE_USHORT4N, new Vertices().shorts(0x3333, 0x6666, 0x9999, 0xCCCC), 0xCC336699),
                Arguments.of(D3DDECLTYPE_UDEC3, new Vertices().ints(1 | 600 << 20), 0xFFFF00FF),
                Arguments.of(D3DDECLTYPE_DEC3N, new Vertices().ints(102 | 600 << 10 | 307 << 20), 0xFF330099),
                Arguments.of(D3DDECLTYPE_FLOAT16_2, new Vertices().shorts(0x3400, 0x3A00), 0xFF40BF00),
                Arguments.of(D3DDECLTYPE_FLOAT16_4, new Vertices().shorts(0x3400, 0xB800, 0x3C00, 0x3A00), 0xBF4000FF));
    }

    @ParameterizedTest(name = "type {0}")
    @MethodSource("elementTypes")
    void eachElementTypeExpandsToFourFloats(int type, Vertices element, int expected) {
        int[] words = new int[element.size() / Integer.BYTES];
        element.buffer().asIntBuffer().get(words);
        declare(POSITION, new VertexElement(0, 12, type, D3DDECLUSAGE_COLOR, 0));
        Vertices quad = square(1, 0.5f, rest -> rest.ints(words));
        drawQuad(quad);
        assertCenter(expected);

        // Wrapping makes the CPU read every element, as it does for a type that the GPU lacks.
        clear();
        declare(
                POSITION,
                new VertexElement(0, 12, type, D3DDECLUSAGE_COLOR, 0),
                new VertexElement(0, 0, D3DDECLTYPE_FLOAT2, D3DDECLUSAGE_TEXCOORD, 0));
        device.setRenderState(D3DRS_WRAP0, D3DWRAPCOORD_0);
        drawQuad(quad);
        assertCenter(expected);
    }

    @Test
    void aPositionCanBeOfAnyTypeAndItsWIsReadAsOne() {
        device.setTransform(D3DTS_WORLD, new Matrix4f().scaling(1f / 1024));
        declare(new VertexElement(0, 0, D3DDECLTYPE_SHORT4, D3DDECLUSAGE_POSITION, 0));
        drawQuad(new Vertices().shorts(-512, 256, 1, 7, 768, 256, 1, 7, -512, -256, 1, 7, 768, -256, 1, 7));
        assertEquals(new Rect(16, 24, 56, 40), drawnArea());
    }

    @AtBothSizes
    void aUserPointerDrawIsCompleteWhenTheFurthestElementIsNotListedLast(DrawSize size) {
        declare(new VertexElement(0, 12, D3DDECLTYPE_FLOAT4, D3DDECLUSAGE_COLOR, 0), POSITION);
        size.drawQuad(device, square(1, 0.5f, rest -> rest.floats(0, 1, 0, 1)));
        assertEquals(SIDE * SIDE, count(GREEN));
    }

    @Test
    void aStrideNeedNotBeAMultipleOfFour() {
        ByteBuffer packed = square(1, 0.5f, rest -> rest.ints(GREEN)).buffer();
        ByteBuffer odd = ByteBuffer.allocate(4 * 17).order(ByteOrder.LITTLE_ENDIAN);
        for (int vertex = 0; vertex < 4; vertex++) {
            odd.put(vertex * 17, packed, vertex * 16, 16);
        }
        device.setFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
        device.drawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, odd, 17);
        assertEquals(SIDE * SIDE, count(GREEN));
    }

    @Test
    void eachOfSixteenStreamsHasItsOwnBufferOffsetAndStride() {
        VertexBuffer positions = square(1, 0.5f, rest -> {}).toVertexBuffer(device);
        for (int stream = 0; stream < 16; stream++) {
            Vertices colors = new Vertices().ints(new int[stream]);
            for (int vertex = 0; vertex < 4; vertex++) {
                colors.ints(grey(stream * 16 + 8));
            }
            int other = (stream + 7) % 16;
            declare(
                    new VertexElement(stream, 0, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 0),
                    new VertexElement(other, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0));
            device.setStreamSource(stream, colors.toVertexBuffer(device), stream * 4, 4);
            device.setStreamSource(other, positions, 0, 12);
            device.drawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
            assertCenter(grey(stream * 16 + 8));
        }
    }

    @Test
    void oneVertexCanComeFromAllSixteenStreamsOfWhichAStrideOfZeroRepeatsOneValue() {
        List<VertexElement> elements = new ArrayList<>();
        int[] usages = {
            D3DDECLUSAGE_BLENDWEIGHT,
            D3DDECLUSAGE_BLENDINDICES,
            D3DDECLUSAGE_NORMAL,
            D3DDECLUSAGE_PSIZE,
            D3DDECLUSAGE_FOG
        };
        VertexBuffer values = new Vertices()
                .floats(0, 0, 0, 0.75f, 0.25f, 0)
                .ints(grey(128), BLUE)
                .toVertexBuffer(device);
        for (int stream = 0; stream < 13; stream++) {
            int usage = stream < 8 ? D3DDECLUSAGE_TEXCOORD : usages[stream - 8];
            elements.add(new VertexElement(stream, 0, D3DDECLTYPE_FLOAT3, usage, stream < 8 ? stream : 0));
            device.setStreamSource(stream, values, stream == 7 ? 12 : 0, 0);
        }
        for (int index = 0; index < 2; index++) {
            elements.add(new VertexElement(13 + index, 0, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, index));
            device.setStreamSource(13 + index, values, 24 + 4 * index, 0);
        }
        elements.add(new VertexElement(15, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0));
        device.setStreamSource(15, square(1, 0.5f, rest -> {}).toVertexBuffer(device), 0, 12);
        declare(elements.toArray(VertexElement[]::new));
        device.setRenderState(D3DRS_VERTEXBLEND, D3DVBF_1WEIGHTS);
        device.setRenderState(D3DRS_INDEXEDVERTEXBLENDENABLE, true);
        device.setRenderState(D3DRS_SPECULARENABLE, true);
        device.setTexture(0, texture(2, RED, GREEN));
        device.setTextureStageState(0, D3DTSS_TEXCOORDINDEX, 7);
        device.drawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
        assertCenter(0xFF0080FF);
    }

    @ParameterizedTest
    @CsvSource({"16, 2, 2", "16, 1000, -60000", "32, 2, -100000", "32, 1000, 2"})
    void theBaseVertexIsAddedToEachIndexAndMayBeNegative(int bits, int triangles, int base) {
        Vertices indices = new Vertices().ints(-1);
        for (int i = 0; i < triangles + 2; i++) {
            int index = 4 + Math.min(i, 3) - base;
            indices = bits == 16 ? indices.shorts(index) : indices.ints(index);
        }
        Vertices vertices = square(1, 0.5f, rest -> rest.ints(RED));
        for (int corner = 0; corner < 4; corner++) {
            vertices.floats(corner % 2 == 0 ? -1 : 1, corner < 2 ? 1 : -1, 0.5f).ints(GREEN);
        }
        VertexBuffer buffer = vertices.toVertexBuffer(device);
        IndexBuffer indexBuffer = indices.toIndexBuffer(device, bits == 16 ? D3DFMT_INDEX16 : D3DFMT_INDEX32);
        device.setFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
        device.setStreamSource(0, buffer, 0, 16);
        device.setIndices(indexBuffer);
        for (String place : List.of("on the heap", "on the GPU")) {
            clear();
            device.drawIndexedPrimitive(D3DPT_TRIANGLESTRIP, base, 4 - base, 4, 32 / bits, triangles);
            assertEquals(SIDE * SIDE, count(GREEN), place);
            buffer.preLoad();
            indexBuffer.preLoad();
        }
    }

    @Test
    void anIndexedUserPointerDrawCountsFromItsFirstVertexNotFromTheLowestIndex() {
        Vertices vertices = new Vertices().floats(9, 9, 9).ints(RED);
        vertices.floats(-1, 1, 0.5f)
                .ints(GREEN)
                .floats(3, 1, 0.5f)
                .ints(GREEN)
                .floats(-1, -3, 0.5f)
                .ints(GREEN);
        device.setFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
        ByteBuffer indices = new Vertices().shorts(1, 2, 3).buffer();
        device.drawIndexedPrimitiveUP(D3DPT_TRIANGLELIST, 1, 3, 1, indices, D3DFMT_INDEX16, vertices.buffer(), 16);
        assertEquals(SIDE * SIDE, count(GREEN));
    }
}
