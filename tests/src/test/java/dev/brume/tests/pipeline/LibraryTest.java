package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.Device;
import dev.brume.Fog;
import dev.brume.PipelineMode;
import dev.brume.PixelShader;
import dev.brume.Pixels;
import dev.brume.PresentParameters;
import dev.brume.Rect;
import dev.brume.Texture;
import dev.brume.VolumeTexture;
import dev.brume.spirv.Shaders;
import dev.brume.tests.Validation;
import dev.brume.tests.Vertices;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Vector4f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** On a GPU with pipeline libraries, the library of each shader is all that any state needs to be drawn. */
@ExtendWith(Validation.class)
class LibraryTest {
    private static final String HARDWARE = "brume.vulkan.hardware";
    private static final int SIDE = 16;
    private static final int STRIDE = 28;
    private static final String VERTEX_1 =
            "vs_1_1 dcl_position v0 dcl_color v1 dcl_texcoord v2 mov oPos, v0 mov oD0, v1 mov oD1, v1.zxyw mov oT0, v2 mov oFog, v2.x";
    private static final String PIXEL_1 = "ps_1_1 tex t0 mad r0, t0, v0, v1";
    private static final String VERTEX_3 =
            "vs_3_0 dcl_position v0 dcl_color v1 dcl_texcoord v2 dcl_position o0 dcl_texcoord0 o1 dcl_normal o2.xyz dcl_texcoord9 o3 dcl_texcoord1 o4"
                    + " mov o0, v0 mov o1, v2 mov o2.xyz, v1 mov o3, v2.zyxw mov o4, v1";
    private static final String PIXEL_3 =
            "ps_3_0 dcl_texcoord9 v0 dcl_normal v1.xy dcl_tangent v2 dcl_texcoord0 v3 dcl_2d s0"
                    + " texld r0, v3, s0 mad r0, r0, v0, v2 add r0.xy, r0, v1 mov oC0, r0 mov oC1, v0";

    @BeforeEach
    void treatTheDriverAsAGpu() {
        System.setProperty(HARDWARE, "true");
    }

    @AfterEach
    void restore() {
        System.clearProperty(HARDWARE);
    }

    @Test
    void fourLibrariesDrawEveryStateAsItsVariantDoes() {
        try (Device linked = device(PipelineMode.GENERIC);
                Device exact = device(PipelineMode.DETERMINISTIC)) {
            assumeTrue(hasLibraries(linked));
            Map<String, Pixels> pictures = tour(linked);
            assertEquals(4, linked.statistics().pipelines());
            assertAlike(tour(exact), pictures);
        }
    }

    @Test
    void aSoftwareDriversNarrowerLibrariesLeaveWhatTheyLackToVariants() {
        System.clearProperty(HARDWARE);
        try (Device linked = device(PipelineMode.GENERIC);
                Device exact = device(PipelineMode.DETERMINISTIC)) {
            assumeTrue(hasLibraries(linked));
            assertAlike(tour(exact), tour(linked));
        }
    }

    @Test
    void layoutsAndBlendsFollowTheDrawsOfOnePassFromLinkToLink() {
        try (Device linked = device(PipelineMode.GENERIC);
                Device exact = device(PipelineMode.DETERMINISTIC)) {
            assumeTrue(hasLibraries(linked));
            assertAlike(Map.of("one pass", columns(exact)), Map.of("one pass", columns(linked)));
        }
    }

    /** Fills each column by a draw that keeps some of the shader, the layout and the blend of the last, and changes the rest. */
    private static Pixels columns(Device d) {
        d.setVertexShader(d.createVertexShader(Shaders.assemble(VERTEX_1)));
        List<PixelShader> shaders = Stream.of("ps_1_1 mov r0, v0", "ps_1_1 mov r0, v1")
                .map(text -> d.createPixelShader(Shaders.assemble(text)))
                .toList();
        d.setRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
        d.setRenderState(D3DRS_DESTBLEND, D3DBLEND_ONE);
        d.setRenderState(D3DRS_SCISSORTESTENABLE, true);
        d.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0xFF202020, 1, 0);
        Vertices triangle = new Vertices();
        for (int corner = 0; corner < 3; corner++) {
            triangle.floats(corner == 1 ? 5 : -2, corner == 2 ? 5 : -2, 0.5f)
                    .ints(0xFF804010, 0xFF106030)
                    .floats(0, 0);
        }
        int state = 0;
        for (int column = 0; column < SIDE; column++) {
            state ^= column % 7 + 1;
            d.setPixelShader(shaders.get(state & 1));
            d.setFVF(D3DFVF_XYZ | ((state & 2) == 0 ? D3DFVF_PSIZE : 0) | D3DFVF_DIFFUSE | D3DFVF_TEX1);
            d.setRenderState(D3DRS_ALPHABLENDENABLE, (state & 4) == 0);
            d.setScissorRect(new Rect(column, 0, column + 1, SIDE));
            d.drawPrimitiveUP(D3DPT_TRIANGLELIST, 1, triangle.buffer(), STRIDE);
        }
        return d.readPixels();
    }

    private static void assertAlike(Map<String, Pixels> wanted, Map<String, Pixels> pictures) {
        wanted.forEach((state, expected) -> {
            assertEquals(0, expected.countDifferences(Objects.requireNonNull(pictures.get(state)), 1), state);
            assertTrue(
                    expected.countDifferences(Pixels.of(SIDE, SIDE, new int[SIDE * SIDE]), 1) > 0,
                    state + " shows nothing");
        });
    }

    @Test
    void aShaderIsCompiledWhenItIsCreated() throws InterruptedException {
        try (Device device = device(PipelineMode.BACKGROUND)) {
            assumeTrue(hasLibraries(device));
            device.createVertexShader(Shaders.assemble(VERTEX_1));
            device.createPixelShader(Shaders.assemble(PIXEL_1));
            int withTheFixedFunction = 4;
            for (int i = 0; i < 6000 && device.statistics().pipelines() < withTheFixedFunction; i++) {
                Thread.sleep(10);
            }
            assertEquals(withTheFixedFunction, device.statistics().pipelines());
        }
    }

    private static Device device(PipelineMode mode) {
        return Validation.headless(SIDE, SIDE)
                .presentParameters(PresentParameters.of(SIDE, SIDE).withFormat(D3DFMT_A8R8G8B8))
                .pipelineMode(mode)
                .create();
    }

    /** Lavapipe has them, and all the dynamic state that goes with them. */
    private static boolean hasLibraries(Device device) {
        return device.adapter().description().contains("llvmpipe") && device.getDeviceCaps().maxUserClipPlanes > 0;
    }

    /** Draws after each change, which stays in force for the later ones. */
    private static Map<String, Pixels> tour(Device d) {
        int[] primitive = {D3DPT_TRIANGLELIST};
        Texture flat = d.createTexture(1, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        flat.lockRect(0, null, 0).bits().putInt(0xFF804020);
        flat.unlockRect(0);
        Texture luminance = d.createTexture(2, 1, 1, 0, D3DFMT_L8, D3DPOOL_MANAGED);
        luminance.lockRect(0, null, 0).bits().putShort((short) 0x40C0);
        luminance.unlockRect(0);
        VolumeTexture volume = d.createVolumeTexture(1, 1, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        volume.lockBox(0, null, 0).bits().putInt(0xFF20C040);
        volume.unlockBox(0);
        Texture depth = d.createTexture(SIDE, SIDE, 1, D3DUSAGE_DEPTHSTENCIL, D3DFMT_D16, D3DPOOL_DEFAULT);
        d.setDepthStencilSurface(depth.getSurfaceLevel(0));
        d.clear(D3DCLEAR_ZBUFFER, 0, 0.5f, 0);
        d.setDepthStencilSurface(null);
        d.setRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
        d.setFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE3(0));
        d.setVertexShader(d.createVertexShader(Shaders.assemble(VERTEX_1)));
        d.setPixelShader(d.createPixelShader(Shaders.assemble(PIXEL_1)));

        Map<String, Runnable> changes = new LinkedHashMap<>();
        changes.put("no texture, and fog", () -> d.setFog(Fog.tableLinear(0, 1).color(0xFF143CDC)));
        changes.put("flat shading", () -> {
            d.setTexture(0, flat);
            d.setRenderState(D3DRS_SHADEMODE, D3DSHADE_FLAT);
        });
        changes.put("a clip plane", () -> {
            d.setClipPlane(0, new Vector4f(1, 0, 0, 0.5f));
            d.setRenderState(D3DRS_CLIPPLANEENABLE, 1);
        });
        changes.put("a volume", () -> d.setTexture(0, volume));
        changes.put("a depth texture", () -> d.setTexture(0, depth));
        changes.put("Fetch4", () -> {
            d.setTexture(0, luminance);
            d.setSamplerState(0, D3DSAMP_MIPMAPLODBIAS, MAKEFOURCC('G', 'E', 'T', '4'));
        });
        changes.put("a border, in wireframe", () -> {
            d.setTexture(0, flat);
            d.setSamplerState(0, D3DSAMP_ADDRESSU, D3DTADDRESS_BORDER);
            d.setRenderState(D3DRS_FILLMODE, D3DFILL_WIREFRAME);
        });
        changes.put("point sprites", () -> {
            primitive[0] = D3DPT_POINTLIST;
            d.setRenderState(D3DRS_CLIPPLANEENABLE, 0);
            d.setRenderState(D3DRS_POINTSPRITEENABLE, true);
            d.setRenderState(D3DRS_POINTSIZE, Float.floatToIntBits(4));
        });
        changes.put("other semantics, and two targets", () -> {
            primitive[0] = D3DPT_TRIANGLESTRIP;
            d.setRenderState(D3DRS_FILLMODE, D3DFILL_SOLID);
            d.setRenderTarget(1, d.createRenderTarget(SIDE, SIDE, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, 0, false));
            d.setVertexShader(d.createVertexShader(Shaders.assemble(VERTEX_3)));
            d.setPixelShader(d.createPixelShader(Shaders.assemble(PIXEL_3)));
        });

        changes.put("hard edges and alpha to coverage", () -> {
            d.setRenderTarget(1, null);
            d.setRenderTarget(0, d.createRenderTarget(SIDE, SIDE, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES, 0, false));
            d.setRenderState(D3DRS_MULTISAMPLEANTIALIAS, false);
            d.setRenderState(D3DRS_POINTSIZE, MAKEFOURCC('A', '2', 'M', '1'));
        });

        Vertices triangle = new Vertices();
        triangle.floats(-0.8f, -0.7f, 0.5f).ints(0xFF804010).floats(0, 0, 0.1f);
        triangle.floats(-0.6f, 0.8f, 0.3f).ints(0xFF106030).floats(0, 1, 0.9f);
        triangle.floats(0.8f, 0.6f, 0.7f).ints(0xFF302070).floats(1.5f, 1, 0.3f);
        Map<String, Pixels> pictures = new LinkedHashMap<>();
        changes.forEach((state, change) -> {
            change.run();
            d.clear(D3DCLEAR_TARGET, 0, 1, 0);
            d.drawPrimitiveUP(primitive[0], 1, triangle.buffer(), STRIDE);
            pictures.put(state, d.readPixels(Objects.requireNonNull(d.getRenderTarget(0))));
        });
        return pictures;
    }
}
