package dev.brume.internal.device;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.GammaRamp;
import dev.brume.Light;
import dev.brume.PresentParameters;
import dev.brume.StateBlock;
import dev.brume.Surface;
import dev.brume.SwapOptions;
import dev.brume.Texture;
import dev.brume.VertexProcessing;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;

/**
 * Holds the list of methods in {@code docs/coverage.md} to what the device does. A call works if it changes what reaches
 * the backend, a getter if its answer follows the device, and a method that {@link Device} lacks is refused.
 */
class MethodCoverageTest {
    /** The size of the table of {@code IDirect3DDevice9}, less the three methods of {@code IUnknown}. */
    private static final int METHODS = 116;

    private static final int FORMAT = D3DFMT_A8R8G8B8;
    private static final Map<String, String> RENAMED = Map.of("GetDirect3D", "adapter");

    private final Map<String, String> observed = new TreeMap<>();

    private void note(String method, boolean works) {
        observed.put(method, works ? CoveragePage.WORKING : CoveragePage.NO_EFFECT);
    }

    private void acts(String method, Consumer<Device> call) {
        note(method, Scene.differsAfter(rig -> call.accept(rig.device)));
    }

    /** As {@link #acts}, but what {@code prepare} does for the call is not taken for the call's own effect. */
    private <T> void acts(String method, Function<Device, T> prepare, BiConsumer<Device, T> call) {
        try (Rig rig = new Rig()) {
            T prepared = prepare.apply(rig.device);
            int before = rig.backend.calls.size();
            call.accept(rig.device, prepared);
            note(method, rig.backend.calls.size() > before);
        }
    }

    private void follows(String method, Consumer<Rig> change, Function<Device, Object> getter) {
        try (Rig rig = new Rig()) {
            rig.device.lightEnable(0, false);
            rig.device.setPaletteEntries(1, new int[256]);
            Object before = getter.apply(rig.device);
            change.accept(rig);
            note(method, !Objects.equals(before, getter.apply(rig.device)));
        }
    }

    private void answers(String method, Predicate<Device> check) {
        try (Rig rig = new Rig()) {
            note(method, check.test(rig.device));
        }
    }

    private static List<List<Object>> drawsOfAMixedDevice(boolean software) {
        try (Rig rig = new Rig(builder -> builder.vertexProcessing(VertexProcessing.MIXED))) {
            rig.device.setSoftwareVertexProcessing(software);
            rig.device.setRenderState(D3DRS_CLIPPING, false);
            rig.device.setFVF(D3DFVF_XYZRHW);
            rig.device.drawPrimitiveUP(D3DPT_TRIANGLELIST, 1, Rig.triangle(), Rig.STRIDE);
            rig.device.present();
            return List.copyOf(rig.backend.calls);
        }
    }

    private static boolean fails(Runnable call) {
        try {
            call.run();
            return false;
        } catch (D3DException refusal) {
            return true;
        }
    }

    private static Light spotLight() {
        Light light = new Light();
        light.type = D3DLIGHT_SPOT;
        return light;
    }

    private static Surface plain(Device device, int pool) {
        return device.createOffscreenPlainSurface(Rig.SIDE, Rig.SIDE, FORMAT, pool);
    }

    private void observeState() {
        for (Setting setting : Setting.values()) {
            note("Set" + setting.property, Scene.differsAfter(setting::change));
            follows("Get" + setting.property, setting::change, setting::read);
        }
        acts("MultiplyTransform", device -> device.multiplyTransform(D3DTS_VIEW, new Matrix4f().scaling(2)));
        acts("SetLight", device -> device.setLight(0, spotLight()));
        acts("LightEnable", device -> device.lightEnable(0, false));
        acts(
                "SetPaletteEntries",
                device -> device.setPaletteEntries(0, IntStream.range(1, 257).toArray()));
        note("SetSoftwareVertexProcessing", !drawsOfAMixedDevice(true).equals(drawsOfAMixedDevice(false)));
        follows("GetLight", rig -> rig.device.setLight(0, spotLight()), device -> device.getLight(0, new Light()).type);
        follows("GetLightEnable", rig -> rig.device.lightEnable(0, true), device -> device.getLightEnable(0));
        follows("GetPaletteEntries", Setting.PALETTE::change, device -> device.getPaletteEntries(1)[9]);
        follows(
                "GetSoftwareVertexProcessing",
                rig -> rig.device.setSoftwareVertexProcessing(true),
                Device::getSoftwareVertexProcessing);
        acts("CreateStateBlock", device -> {
            boolean lit = device.getLightEnable(0);
            device.lightEnable(0, !lit);
            StateBlock block = device.createStateBlock(D3DSBT_ALL);
            device.lightEnable(0, lit);
            block.apply();
        });
        answers("BeginStateBlock", device -> {
            device.beginStateBlock();
            device.setRenderState(D3DRS_ALPHAREF, 5);
            return device.getRenderState(D3DRS_ALPHAREF) == 0;
        });
        acts("EndStateBlock", device -> {
            device.beginStateBlock();
            device.setRenderState(D3DRS_ALPHAREF, 5);
            device.endStateBlock().apply();
        });
    }

    private void observeResources() {
        acts("CreateTexture", device -> device.createTexture(4, 4, 1, 0, FORMAT, D3DPOOL_DEFAULT));
        acts("CreateCubeTexture", device -> device.createCubeTexture(4, 1, 0, FORMAT, D3DPOOL_DEFAULT));
        acts("CreateVolumeTexture", device -> device.createVolumeTexture(4, 4, 4, 1, 0, FORMAT, D3DPOOL_DEFAULT));
        acts("CreateRenderTarget", device -> device.createRenderTarget(4, 4, FORMAT, 0, 0, false));
        acts("CreateDepthStencilSurface", device -> device.createDepthStencilSurface(4, 4, D3DFMT_D16, 0, 0, false));
        acts("CreateOffscreenPlainSurface", device -> plain(device, D3DPOOL_DEFAULT));
        acts(
                "CreateVertexBuffer",
                device -> device.createVertexBuffer(4, 0, 0, D3DPOOL_DEFAULT).preLoad());
        acts(
                "CreateIndexBuffer",
                device -> device.createIndexBuffer(4, 0, D3DFMT_INDEX16, D3DPOOL_DEFAULT)
                        .preLoad());
        acts("CreateQuery", device -> device.createQuery(D3DQUERYTYPE_OCCLUSION).issue(D3DISSUE_BEGIN));
        note("CreateVertexDeclaration", Scene.differsAfter(Setting.VERTEX_DECLARATION::change));
        note("CreateVertexShader", Scene.differsAfter(Setting.VERTEX_SHADER::change));
        note("CreatePixelShader", Scene.differsAfter(Setting.PIXEL_SHADER::change));
        acts(
                "UpdateTexture",
                device -> device.createTexture(4, 4, 1, D3DUSAGE_RENDERTARGET, FORMAT, D3DPOOL_DEFAULT),
                (device, texture) ->
                        device.updateTexture(device.createTexture(4, 4, 1, 0, FORMAT, D3DPOOL_SYSTEMMEM), texture));
        acts(
                "UpdateSurface",
                device -> plain(device, D3DPOOL_SYSTEMMEM),
                (device, surface) -> device.updateSurface(surface, null, device.getBackBuffer(), 0, 0));
        acts(
                "GetRenderTargetData",
                device -> plain(device, D3DPOOL_SYSTEMMEM),
                (device, surface) -> device.getRenderTargetData(device.getBackBuffer(), surface));
        acts(
                "StretchRect",
                device -> plain(device, D3DPOOL_DEFAULT),
                (device, surface) -> device.stretchRect(device.getBackBuffer(), null, surface, null, D3DTEXF_NONE));
        acts("ColorFill", device -> device.colorFill(device.getBackBuffer(), null, 1));
        acts(
                "EvictManagedResources",
                device -> {
                    Texture texture = device.createTexture(4, 4, 1, 0, FORMAT, D3DPOOL_MANAGED);
                    texture.preLoad();
                    return texture;
                },
                (device, texture) -> device.evictManagedResources());
        follows("GetAvailableTextureMem", Rig::target, Device::getAvailableTextureMem);
    }

    private void observeDrawing() {
        acts("Clear", device -> device.clear(D3DCLEAR_TARGET, 0, 1, 0));
        acts("Present", Device::present);
        acts("GetFrontBufferData", device -> plain(device, D3DPOOL_SYSTEMMEM), Device::getFrontBufferData);
        acts(
                "CreateAdditionalSwapChain",
                device -> device.createAdditionalSwapChain(PresentParameters.of(4, 4), SwapOptions.DEFAULT));
        answers(
                "GetSwapChain",
                device -> device.getSwapChain(0).getBackBuffer(0).equals(device.getBackBuffer()));
        answers("GetNumberOfSwapChains", device -> fails(() -> device.getSwapChain(device.getNumberOfSwapChains())));
        for (String method : List.of("SetGammaRamp", "GetGammaRamp")) {
            follows(method, rig -> rig.device.setGammaRamp(GammaRamp.ofGamma(2)), Device::getGammaRamp);
        }
        acts("DrawPrimitive", device -> device.drawPrimitive(D3DPT_LINELIST, 0, 1));
        acts("DrawIndexedPrimitive", device -> device.drawIndexedPrimitive(D3DPT_LINELIST, 0, 0, 2, 0, 1));
        acts("DrawPrimitiveUP", MethodCoverageTest::plainVertices, (device, vertices) -> {
            device.drawPrimitiveUP(D3DPT_LINELIST, 1, vertices, Rig.STRIDE);
            device.statistics();
        });
        acts("DrawIndexedPrimitiveUP", MethodCoverageTest::plainVertices, (device, vertices) -> {
            ByteBuffer indices = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
            device.drawIndexedPrimitiveUP(D3DPT_POINTLIST, 0, 1, 1, indices, D3DFMT_INDEX32, vertices, Rig.STRIDE);
            device.statistics();
        });
        acts(
                "ProcessVertices",
                device -> device.processVertices(
                        0, 0, 1, device.createVertexBuffer(16, 0, D3DFVF_XYZRHW, D3DPOOL_MANAGED), null, 0));
        acts("Reset", Device::getPresentParameters, Device::reset);
        follows(
                "GetBackBuffer",
                rig -> rig.device.reset(PresentParameters.of(8, 8)),
                device -> device.getBackBuffer().getDesc());
        answers("BeginScene", device -> !fails(device::beginScene) && fails(device::beginScene));
        answers(
                "EndScene",
                device -> fails(device::endScene) && !fails(device::beginScene) && !fails(device::endScene));
        answers("GetDirect3D", device -> device.adapter().description().equals("Recorder"));
        answers("GetDeviceCaps", device -> device.getDeviceCaps().maxTextureWidth == 4096);
        answers("ValidateDevice", device -> {
            int passes = device.validateDevice();
            device.setRenderTarget(0, device.createRenderTarget(4, 4, FORMAT, D3DMULTISAMPLE_4_SAMPLES, 0, false));
            return passes == 1 && fails(device::validateDevice);
        });
        follows(
                "TestCooperativeLevel",
                rig -> {
                    rig.backend.lost = true;
                    assertTrue(fails(rig.device::present));
                },
                Device::testCooperativeLevel);
    }

    private static ByteBuffer plainVertices(Device device) {
        device.setFVF(D3DFVF_XYZ);
        return Rig.triangle();
    }

    @Test
    void theMethodsAreAsListed() throws IOException {
        observeState();
        observeResources();
        observeDrawing();
        Set<String> present =
                Stream.of(Device.class.getMethods()).map(Method::getName).collect(Collectors.toSet());
        Set<String> listed = CoveragePage.table("Methods").keySet();
        for (String method : listed) {
            if (!present.contains(
                    RENAMED.getOrDefault(method, Character.toLowerCase(method.charAt(0)) + method.substring(1)))) {
                observed.put(method, CoveragePage.REFUSED);
            }
        }
        CoveragePage.assertLists("Methods", observed);
        assertEquals(METHODS, listed.size());
    }
}
