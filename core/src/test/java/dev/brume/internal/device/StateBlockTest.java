package dev.brume.internal.device;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.Fog;
import dev.brume.Light;
import dev.brume.StateBlock;
import dev.brume.Texture;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What each kind of state block holds, and how recording, capturing and applying work. */
class StateBlockTest {
    private static final String BOTH = "SHADEMODE FOGSTART FOGEND FOGDENSITY";
    private static final String VERTEX_ONLY = """
            CULLMODE FOGENABLE FOGCOLOR FOGTABLEMODE FOGVERTEXMODE RANGEFOGENABLE AMBIENT COLORVERTEX CLIPPING LIGHTING
            LOCALVIEWER NORMALIZENORMALS SPECULARENABLE DIFFUSEMATERIALSOURCE SPECULARMATERIALSOURCE AMBIENTMATERIALSOURCE
            EMISSIVEMATERIALSOURCE VERTEXBLEND INDEXEDVERTEXBLENDENABLE TWEENFACTOR CLIPPLANEENABLE POINTSIZE POINTSIZE_MIN
            POINTSIZE_MAX POINTSPRITEENABLE POINTSCALEENABLE POINTSCALE_A POINTSCALE_B POINTSCALE_C MULTISAMPLEANTIALIAS
            MULTISAMPLEMASK PATCHEDGESTYLE POSITIONDEGREE NORMALDEGREE MINTESSELLATIONLEVEL MAXTESSELLATIONLEVEL
            ADAPTIVETESS_X ADAPTIVETESS_Y ADAPTIVETESS_Z ADAPTIVETESS_W ENABLEADAPTIVETESSELLATION""";

    @AutoClose
    private final Rig rig = new Rig();

    private final Device device = rig.device;

    private Set<String> renderStatesRestoredBy(int type) {
        Map<String, Integer> states = Rig.constants("D3DRS_");
        StateBlock block = device.createStateBlock(type);
        int marker = 0x1000 + type;
        states.values().forEach(state -> device.setRenderState(state, marker));
        block.apply();
        return states.keySet().stream()
                .filter(name -> device.getRenderState(states.get(name)) != marker)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<String> named(String names) {
        return Stream.of(names.split("\\s+"))
                .map(name -> "D3DRS_" + name)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Test
    void theVertexAndPixelBlocksShareOutTheRenderStates() {
        Set<String> states = new TreeSet<>(Rig.constants("D3DRS_").keySet());
        assertEquals(states, renderStatesRestoredBy(D3DSBT_ALL));
        assertEquals(named(BOTH + " " + VERTEX_ONLY), renderStatesRestoredBy(D3DSBT_VERTEXSTATE));
        states.removeAll(named(VERTEX_ONLY + " DEBUGMONITORTOKEN"));
        assertEquals(states, renderStatesRestoredBy(D3DSBT_PIXELSTATE));
    }

    @ParameterizedTest
    @EnumSource(Setting.class)
    void eachTypeOfBlockRestoresItsOwnSettingsOnly(Setting setting) {
        for (int type : new int[] {D3DSBT_ALL, D3DSBT_PIXELSTATE, D3DSBT_VERTEXSTATE}) {
            device.reset(device.getPresentParameters());
            device.setFVF(D3DFVF_XYZ);
            Object before = setting.read(device);
            StateBlock block = device.createStateBlock(type);
            setting.change(rig);
            Object after = setting.read(device);
            assertNotEquals(before, after);
            block.apply();
            assertEquals(setting.isIn(type) ? before : after, setting.read(device), "type " + type);
        }
    }

    @ParameterizedTest
    @EnumSource(Setting.class)
    void aRecordedSettingTakesEffectWhenItIsAppliedButATargetAtOnce(Setting setting) {
        Object before = setting.read(device);
        device.beginStateBlock();
        setting.change(rig);
        StateBlock block = device.endStateBlock();
        assertEquals(setting.isIn(D3DSBT_ALL), Objects.equals(before, setting.read(device)));
        block.apply();
        assertNotEquals(before, setting.read(device));
    }

    @Test
    void aRecordedBlockHoldsOnlyWhatWasSetEvenToItsCurrentValue() {
        device.beginStateBlock();
        device.setRenderState(D3DRS_FOGEND, 1f);
        StateBlock block = device.endStateBlock();
        device.setFog(Fog.vertexLinear(5, 50));
        block.apply();
        assertEquals(Fog.vertexLinear(5, 1), device.getFog());

        device.setFog(Fog.vertexLinear(7, 70));
        block.capture();
        device.setFog(Fog.tableLinear(9, 90));
        block.apply();
        assertEquals(Fog.tableLinear(9, 70), device.getFog());
    }

    @Test
    void aVertexBlockHoldsTheStageStatesOfCoordinates() {
        StateBlock block = device.createStateBlock(D3DSBT_VERTEXSTATE);
        device.setTextureStageState(3, D3DTSS_TEXCOORDINDEX, 0);
        device.setTextureStageState(3, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT2);
        block.apply();
        assertEquals(3, device.getTextureStageState(3, D3DTSS_TEXCOORDINDEX));
        assertEquals(D3DTTFF_DISABLE, device.getTextureStageState(3, D3DTSS_TEXTURETRANSFORMFLAGS));
    }

    @Test
    void onlyABlockOfAllStateHoldsAStagesConstant() {
        StateBlock all = device.createStateBlock(D3DSBT_ALL);
        StateBlock pixel = device.createStateBlock(D3DSBT_PIXELSTATE);
        device.setTextureStageState(1, D3DTSS_CONSTANT, 7);
        pixel.apply();
        assertEquals(7, device.getTextureStageState(1, D3DTSS_CONSTANT));
        all.apply();
        assertEquals(0, device.getTextureStageState(1, D3DTSS_CONSTANT));
    }

    @Test
    void multiplyTransformActsAtOnceAndIsNotRecorded() {
        device.beginStateBlock();
        device.multiplyTransform(D3DTS_VIEW, new Matrix4f().scaling(2));
        StateBlock block = device.endStateBlock();
        assertEquals(2, device.getTransform(D3DTS_VIEW, new Matrix4f()).m00());
        device.setTransform(D3DTS_VIEW, new Matrix4f().scaling(3));
        block.apply();
        assertEquals(3, device.getTransform(D3DTS_VIEW, new Matrix4f()).m00());
    }

    @Test
    void aBlockHoldsTheLightsThatWereDefinedAtItsCreation() {
        device.lightEnable(40, false);
        StateBlock vertex = device.createStateBlock(D3DSBT_VERTEXSTATE);
        StateBlock pixel = device.createStateBlock(D3DSBT_PIXELSTATE);
        Light light = new Light();
        light.type = D3DLIGHT_SPOT;
        device.setLight(40, light);
        device.lightEnable(40, true);
        device.lightEnable(41, true);
        pixel.apply();
        assertTrue(device.getLightEnable(40));
        vertex.apply();
        assertFalse(device.getLightEnable(40));
        assertEquals(D3DLIGHT_DIRECTIONAL, device.getLight(40, light).type);
        assertTrue(device.getLightEnable(41));
    }

    @Test
    void aBlockKeepsAClosedTextureAliveUntilItIsClosedItself() {
        Texture texture = device.createTexture(4, 4, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
        device.setTexture(0, texture);
        StateBlock block = device.createStateBlock(D3DSBT_ALL);
        device.setTexture(0, null);
        texture.close();
        assertEquals(0, releases());
        block.close();
        assertEquals(1, releases());
    }

    private long releases() {
        return rig.backend.calls.stream()
                .filter(call -> call.get(0).equals("release"))
                .count();
    }

    @Test
    void recordingsDoNotNestAndMustBegin() {
        assertThrows(D3DException.class, device::endStateBlock);
        device.beginStateBlock();
        assertThrows(D3DException.class, device::beginStateBlock);
        assertThrows(D3DException.class, () -> device.createStateBlock(D3DSBT_ALL));
    }
}
