package dev.brume.internal.device;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.Fog;
import dev.brume.Light;
import dev.brume.Rect;
import dev.brume.StreamSource;
import dev.brume.VertexElement;
import dev.brume.Viewport;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The state of a new device, and of one that was reset. The values are those of the reference, as numbers. */
class DefaultsTest {
    private static final int ONE = Float.floatToRawIntBits(1);

    /** The render states that do not begin at 0, by their value. */
    private static final Map<Integer, String> RENDER_STATES = Map.of(
            1,
            """
            ZENABLE ZWRITEENABLE LASTPIXEL DESTBLEND STENCILFAIL STENCILZFAIL STENCILPASS CLIPPING LIGHTING COLORVERTEX
            LOCALVIEWER DIFFUSEMATERIALSOURCE MULTISAMPLEANTIALIAS BLENDOP NORMALDEGREE CCW_STENCILFAIL CCW_STENCILZFAIL
            CCW_STENCILPASS DESTBLENDALPHA BLENDOPALPHA""",
            2,
            "SHADEMODE SRCBLEND SPECULARMATERIALSOURCE SRCBLENDALPHA",
            3,
            "FILLMODE CULLMODE POSITIONDEGREE",
            4,
            "ZFUNC",
            8,
            "ALPHAFUNC STENCILFUNC CCW_STENCILFUNC",
            15,
            "COLORWRITEENABLE COLORWRITEENABLE1 COLORWRITEENABLE2 COLORWRITEENABLE3",
            -1,
            "STENCILMASK STENCILWRITEMASK TEXTUREFACTOR MULTISAMPLEMASK BLENDFACTOR",
            ONE,
            "FOGEND FOGDENSITY POINTSIZE POINTSIZE_MIN POINTSCALE_A MINTESSELLATIONLEVEL MAXTESSELLATIONLEVEL ADAPTIVETESS_Z",
            Float.floatToRawIntBits(64),
            "POINTSIZE_MAX");

    @AutoClose
    private final Rig rig = new Rig();

    private final Device device = rig.device;

    private static void assertStates(
            Map<String, Integer> states, Map<Integer, String> nonZero, IntUnaryOperator getter) {
        Map<String, Integer> expected = new TreeMap<>();
        Map<String, Integer> actual = new TreeMap<>();
        states.forEach((constant, number) -> {
            String name = constant.substring(constant.indexOf('_') + 1);
            expected.put(name, 0);
            actual.put(name, getter.applyAsInt(number));
        });
        nonZero.forEach((value, names) -> Stream.of(names.split("\\s+")).forEach(name -> expected.put(name, value)));
        assertEquals(expected, actual);
    }

    private void assertNumberedDefaults() {
        assertStates(Rig.constants("D3DRS_"), RENDER_STATES, device::getRenderState);
        Map<String, Integer> stageStates = Rig.stageStates();
        stageStates.remove("D3DTSS_TEXCOORDINDEX");
        String current = "COLORARG0 COLORARG2 ALPHAARG0 ALPHAARG2 RESULTARG";
        IntStream.range(0, 8).forEach(stage -> {
            assertEquals(stage, device.getTextureStageState(stage, D3DTSS_TEXCOORDINDEX));
            assertStates(
                    stageStates,
                    stage == 0
                            ? Map.of(1, current, 2, "COLORARG1 ALPHAARG1 ALPHAOP", 4, "COLOROP")
                            : Map.of(1, current + " COLOROP ALPHAOP", 2, "COLORARG1 ALPHAARG1"),
                    state -> device.getTextureStageState(stage, state));
        });
        for (int sampler : new int[] {0, 15, D3DVERTEXTEXTURESAMPLER0, D3DVERTEXTEXTURESAMPLER3}) {
            assertStates(
                    Rig.constants("D3DSAMP_"),
                    Map.of(1, "ADDRESSU ADDRESSV ADDRESSW MAGFILTER MINFILTER MAXANISOTROPY"),
                    state -> device.getSamplerState(sampler, state));
        }
    }

    @Test
    void everyNumberedStateBeginsAtItsDefault() {
        assertNumberedDefaults();
        assertEquals(Fog.off(), device.getFog());
    }

    @Test
    void aNumberedStateReadsBackAnyValueUntilAReset() {
        Random random = new Random(9);
        for (int state : Rig.constants("D3DRS_").values()) {
            int value = random.nextInt();
            device.setRenderState(state, value);
            assertEquals(value, device.getRenderState(state));
        }
        for (int state : Rig.stageStates().values()) {
            int value = random.nextInt();
            device.setTextureStageState(7, state, value);
            assertEquals(value, device.getTextureStageState(7, state));
        }
        for (int state : Rig.constants("D3DSAMP_").values()) {
            int value = random.nextInt();
            device.setSamplerState(D3DVERTEXTEXTURESAMPLER3, state, value);
            assertEquals(value, device.getSamplerState(D3DVERTEXTEXTURESAMPLER3, state));
        }
        device.reset(device.getPresentParameters());
        assertNumberedDefaults();
    }

    @Test
    void aResetUndoesEverySetter() {
        device.setPaletteEntries(1, new int[256]);
        List<Object> defaults = Setting.readAll(device);
        for (Setting setting : Setting.values()) {
            setting.change(rig);
        }
        device.reset(device.getPresentParameters());
        assertEquals(defaults, Setting.readAll(device));
    }

    @Test
    void matricesBeginAsTheIdentityAndNothingIsBound() {
        for (int state :
                new int[] {D3DTS_WORLD, D3DTS_WORLDMATRIX(255), D3DTS_VIEW, D3DTS_PROJECTION, D3DTS_TEXTURE7}) {
            assertEquals(new Matrix4f(), device.getTransform(state, new Matrix4f().zero()));
        }
        assertEquals(new StreamSource(null, 0, 0), device.getStreamSource(15));
        assertEquals(1, device.getStreamSourceFreq(15));
        assertEquals(0, device.getFVF());
        assertNull(device.getRenderTarget(1));
        assertSame(device.getBackBuffer(), device.getRenderTarget(0));
        assertThrows(D3DException.class, () -> device.getLight(0, new Light()));
    }

    @Test
    void theDepthTestBeginsOffWithoutADepthSurface() {
        device.reset(device.getPresentParameters().withDepthStencilFormat(D3DFMT_UNKNOWN));
        assertNull(device.getDepthStencilSurface());
        assertEquals(D3DZB_FALSE, device.getRenderState(D3DRS_ZENABLE));
    }

    @Test
    void theViewportAndScissorFollowTheFirstTargetOnly() {
        assertEquals(new Viewport(0, 0, 64, 64, 0, 1), device.getViewport());
        device.setViewport(new Viewport(1, 2, 3, 4, 0.25f, 0.5f));
        device.setRenderTarget(1, rig.target());
        assertEquals(new Viewport(1, 2, 3, 4, 0.25f, 0.5f), device.getViewport());
        device.setRenderTarget(0, rig.target());
        assertEquals(new Viewport(0, 0, 16, 8, 0, 1), device.getViewport());
        assertEquals(new Rect(0, 0, 16, 8), device.getScissorRect());
    }

    @Test
    void fogIsTheSameEightStatesInEachOfItsThreeForms() {
        Fog fog = new Fog(true, D3DFOG_EXP, D3DFOG_LINEAR, true, 2, 3, 0.5f, 0xFF123456);
        device.setFog(fog);
        assertEquals(
                List.of(1, 0xFF123456, 3, 0x40000000, 0x40400000, 0x3F000000, 1, 1),
                Stream.of(28, 34, 35, 36, 37, 38, 48, 140)
                        .map(device::getRenderState)
                        .toList());
        device.setRenderState(D3DRS_FOGSTART, 0x41200000);
        device.setRenderState(D3DRS_FOGEND, 60f);
        assertEquals(new Fog(true, D3DFOG_EXP, D3DFOG_LINEAR, true, 10, 60, 0.5f, 0xFF123456), device.getFog());
        assertEquals(10f, device.getRenderStateFloat(D3DRS_FOGSTART));
    }

    @Test
    void multiplyTransformMakesItsMatrixActFirst() {
        device.setTransform(D3DTS_WORLD, new Matrix4f().translation(10, 0, 0));
        device.multiplyTransform(D3DTS_WORLD, new Matrix4f().scaling(2));
        Matrix4f world = device.getTransform(D3DTS_WORLD, new Matrix4f());
        assertEquals(new Vector3f(12, 2, 2), world.transformPosition(new Vector3f(1)));
    }

    @Test
    void anFvfAndADeclarationReplaceEachOther() {
        device.setFVF(D3DFVF_XYZ | D3DFVF_SPECULAR | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE3(0));
        assertEquals(
                List.of(
                        new VertexElement(0, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0),
                        new VertexElement(0, 12, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 1),
                        new VertexElement(0, 16, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_TEXCOORD, 0)),
                device.getVertexDeclaration().getDeclaration());
        Setting.VERTEX_DECLARATION.change(rig);
        assertEquals(0, device.getFVF());
    }

    @Test
    void aUserPointerDrawUnbindsStreamZero() {
        device.setFVF(D3DFVF_XYZ);
        device.setStreamSource(0, device.createVertexBuffer(64, 0, 0, D3DPOOL_MANAGED), 4, 12);
        rig.draw(D3DPT_TRIANGLELIST);
        assertEquals(new StreamSource(null, 0, 0), device.getStreamSource(0));
    }
}
