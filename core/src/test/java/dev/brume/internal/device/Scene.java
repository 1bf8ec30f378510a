package dev.brume.internal.device;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.Device;
import dev.brume.Fog;
import dev.brume.IndexBuffer;
import dev.brume.Rect;
import dev.brume.VertexBuffer;
import dev.brume.VertexElement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws in which, between them, every state that works has something to change. */
enum Scene {
    /** Lit and skinned, with linear fog and a volume texture. */
    SKINNED,
    /** Tweened and multisampled, with exponential fog and a palette. */
    TWEENED,
    /** Shaders that write four targets. */
    SHADED;

    private static final int[] SWITCHES = {
        D3DRS_ALPHATESTENABLE,
        D3DRS_ALPHABLENDENABLE,
        D3DRS_SEPARATEALPHABLENDENABLE,
        D3DRS_STENCILENABLE,
        D3DRS_TWOSIDEDSTENCILMODE,
        D3DRS_SCISSORTESTENABLE,
        D3DRS_SPECULARENABLE,
        D3DRS_CLIPPLANEENABLE,
        D3DRS_POINTSCALEENABLE,
        D3DRS_INDEXEDVERTEXBLENDENABLE
    };

    private static final Map<Scene, List<List<Object>>> UNCHANGED = new EnumMap<>(Scene.class);

    /** Returns whether a change makes any difference to what a backend is asked, in any scene. */
    static boolean differsAfter(Consumer<Rig> change) {
        return Stream.of(values()).anyMatch(scene -> !scene.calls(change).equals(scene.unchanged()));
    }

    private List<List<Object>> unchanged() {
        return UNCHANGED.computeIfAbsent(this, scene -> {
            List<List<Object>> calls = calls(rig -> {});
            assertEquals(
                    calls, calls(rig -> {}), "a scene that differs from itself would make everything seem to work");
            return calls;
        });
    }

    private List<List<Object>> calls(Consumer<Rig> change) {
        try (Rig rig = new Rig()) {
            setUp(rig);
            change.accept(rig);
            rig.device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 3, 0, 1);
            rig.device.drawPrimitive(D3DPT_POINTLIST, 0, 1);
            rig.device.present();
            return List.copyOf(rig.backend.calls);
        }
    }

    private void setUp(Rig rig) {
        Device device = rig.device;
        if (this == TWEENED) {
            device.reset(device.getPresentParameters().withMultiSampleType(D3DMULTISAMPLE_4_SAMPLES));
        }
        bindGeometry(device);
        IntStream.of(SWITCHES).forEach(state -> device.setRenderState(state, true));
        device.setRenderState(D3DRS_ALPHAFUNC, D3DCMP_LESS);
        device.setRenderState(D3DRS_DESTBLEND, D3DBLEND_ONE);
        device.setRenderState(D3DRS_STENCILPASS, D3DSTENCILOP_INCR);
        device.setRenderState(D3DRS_VERTEXBLEND, this == SKINNED ? D3DVBF_1WEIGHTS : D3DVBF_TWEENING);
        device.setRenderState(D3DRS_ADAPTIVETESS_X, MAKEFOURCC('N', 'V', 'D', 'B'));
        device.setRenderState(D3DRS_ADAPTIVETESS_W, 1f);
        device.setScissorRect(new Rect(0, 0, 8, 8));
        device.setFog(this == SKINNED ? Fog.vertexLinear(5, 50) : Fog.vertexExp(0.25f));
        device.lightEnable(0, true);
        device.setPaletteEntries(0, new int[256]);
        device.setTexture(
                0,
                this == SKINNED
                        ? device.createVolumeTexture(4, 4, 4, 0, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED)
                        : device.createTexture(4, 4, 0, 0, D3DFMT_P8, D3DPOOL_MANAGED));
        device.setTextureStageState(0, D3DTSS_COLOROP, D3DTOP_LERP);
        device.setTextureStageState(0, D3DTSS_ALPHAOP, D3DTOP_LERP);
        device.setSamplerState(0, D3DSAMP_ADDRESSU, D3DTADDRESS_BORDER);
        device.setSamplerState(0, D3DSAMP_MINFILTER, D3DTEXF_ANISOTROPIC);
        device.setSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
        if (this == SHADED) {
            device.setVertexShader(rig.vertexShader(0b11));
            device.setPixelShader(rig.pixelShader(2));
            IntStream.range(1, 4).forEach(index -> device.setRenderTarget(index, rig.target()));
        }
    }

    private static void bindGeometry(Device device) {
        List<VertexElement> elements = new ArrayList<>();
        ObjIntConsumer<Integer> add = (usage, count) -> IntStream.range(0, count)
                .forEach(index ->
                        elements.add(new VertexElement(0, 4 * elements.size(), D3DDECLTYPE_FLOAT3, usage, index)));
        add.accept(D3DDECLUSAGE_POSITION, 2);
        add.accept(D3DDECLUSAGE_BLENDWEIGHT, 1);
        add.accept(D3DDECLUSAGE_BLENDINDICES, 1);
        add.accept(D3DDECLUSAGE_COLOR, 2);
        add.accept(D3DDECLUSAGE_TEXCOORD, 16);
        elements.add(new VertexElement(1, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_NORMAL, 0));
        device.setVertexDeclaration(device.createVertexDeclaration(elements.toArray(VertexElement[]::new)));
        VertexBuffer vertices = device.createVertexBuffer(3 * Rig.STRIDE, 0, 0, D3DPOOL_MANAGED);
        vertices.lock(0, 0, 0).put(Rig.triangle());
        vertices.unlock();
        device.setStreamSource(0, vertices, 0, Rig.STRIDE);
        device.setStreamSource(1, vertices, 0, Rig.STRIDE);
        device.setStreamSourceFreq(1, D3DSTREAMSOURCE_INSTANCEDATA | 1);
        IndexBuffer indices = device.createIndexBuffer(6, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED);
        indices.lock(0, 0, 0).asShortBuffer().put(new short[] {0, 1, 2});
        indices.unlock();
        device.setIndices(indices);
    }
}
