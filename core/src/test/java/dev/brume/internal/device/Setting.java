package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.Material;
import dev.brume.Rect;
import dev.brume.VertexElement;
import dev.brume.Viewport;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector4f;

/** Each pair of a setter and a getter, with a value that is not the default, and the state blocks that hold it. */
enum Setting {
    RENDER_STATE(
            "RenderState",
            "APV",
            rig -> rig.device.setRenderState(D3DRS_SHADEMODE, D3DSHADE_FLAT),
            device -> device.getRenderState(D3DRS_SHADEMODE)),
    STAGE_STATE(
            "TextureStageState",
            "AP",
            rig -> rig.device.setTextureStageState(0, D3DTSS_COLOROP, D3DTOP_ADD),
            device -> device.getTextureStageState(0, D3DTSS_COLOROP)),
    SAMPLER_STATE(
            "SamplerState",
            "AP",
            rig -> rig.device.setSamplerState(0, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR),
            device -> device.getSamplerState(0, D3DSAMP_MAGFILTER)),
    TEXTURE("Texture", "A", rig -> rig.device.setTexture(0, rig.texture()), device -> device.getTexture(0)),
    TRANSFORM(
            "Transform",
            "A",
            rig -> rig.device.setTransform(D3DTS_VIEW, new Matrix4f().scaling(2)),
            device -> device.getTransform(D3DTS_VIEW, new Matrix4f())),
    VIEWPORT("Viewport", "A", rig -> rig.device.setViewport(new Viewport(1, 2, 3, 4, 0, 1)), Device::getViewport),
    SCISSOR("ScissorRect", "A", rig -> rig.device.setScissorRect(new Rect(1, 2, 3, 4)), Device::getScissorRect),
    CLIP_PLANE(
            "ClipPlane",
            "A",
            rig -> rig.device.setClipPlane(0, new Vector4f(1)),
            device -> device.getClipPlane(0, new Vector4f())),
    MATERIAL("Material", "A", Setting::changeMaterial, device -> device.getMaterial(new Material()).power),
    FVF("FVF", "AV", rig -> rig.device.setFVF(D3DFVF_XYZRHW), Device::getFVF),
    VERTEX_DECLARATION("VertexDeclaration", "AV", Setting::changeDeclaration, Device::getVertexDeclaration),
    STREAM("StreamSource", "A", Setting::changeStream, device -> device.getStreamSource(0)),
    FREQUENCY(
            "StreamSourceFreq",
            "AV",
            rig -> rig.device.setStreamSourceFreq(0, D3DSTREAMSOURCE_INDEXEDDATA | 2),
            device -> device.getStreamSourceFreq(0)),
    INDICES(
            "Indices",
            "A",
            rig -> rig.device.setIndices(rig.device.createIndexBuffer(6, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED)),
            Device::getIndices),
    VERTEX_SHADER(
            "VertexShader", "AV", rig -> rig.device.setVertexShader(rig.vertexShader(1)), Device::getVertexShader),
    PIXEL_SHADER("PixelShader", "AP", rig -> rig.device.setPixelShader(rig.pixelShader(2)), Device::getPixelShader),
    VERTEX_FLOATS(
            "VertexShaderConstantF",
            "AV",
            rig -> rig.device.setVertexShaderConstantF(0, new float[] {1, 2, 3, 4}, 1),
            device -> floats(dest -> device.getVertexShaderConstantF(0, dest, 1))),
    VERTEX_INTS(
            "VertexShaderConstantI",
            "AV",
            rig -> rig.device.setVertexShaderConstantI(15, new int[] {1, 2, 3, 4}, 1),
            device -> ints(dest -> device.getVertexShaderConstantI(15, dest, 1))),
    VERTEX_BOOLS(
            "VertexShaderConstantB",
            "AV",
            rig -> rig.device.setVertexShaderConstantB(15, new boolean[] {true}, 1),
            device -> bool(dest -> device.getVertexShaderConstantB(15, dest, 1))),
    PIXEL_FLOATS(
            "PixelShaderConstantF",
            "AP",
            rig -> rig.device.setPixelShaderConstantF(0, new float[] {1, 2, 3, 4}, 1),
            device -> floats(dest -> device.getPixelShaderConstantF(0, dest, 1))),
    PIXEL_INTS(
            "PixelShaderConstantI",
            "AP",
            rig -> rig.device.setPixelShaderConstantI(15, new int[] {1, 2, 3, 4}, 1),
            device -> ints(dest -> device.getPixelShaderConstantI(15, dest, 1))),
    PIXEL_BOOLS(
            "PixelShaderConstantB",
            "AP",
            rig -> rig.device.setPixelShaderConstantB(15, new boolean[] {true}, 1),
            device -> bool(dest -> device.getPixelShaderConstantB(15, dest, 1))),
    PALETTE("CurrentTexturePalette", "A", Setting::changePalette, Device::getCurrentTexturePalette),
    N_PATCH_MODE("NPatchMode", "AV", rig -> rig.device.setNPatchMode(0.5f), Device::getNPatchMode),
    RENDER_TARGET(
            "RenderTarget",
            "",
            rig -> rig.device.setRenderTarget(1, rig.target()),
            device -> device.getRenderTarget(1)),
    DEPTH_SURFACE(
            "DepthStencilSurface",
            "",
            rig -> rig.device.setDepthStencilSurface(null),
            device -> device.getDepthStencilSurface() == null);

    /** What follows "Set" and "Get" in the names of the two methods. */
    final String property;

    private final String blocks;
    private final Consumer<Rig> setter;
    private final Function<Device, Object> getter;

    /** The blocks are the initials of all, pixel and vertex. */
    Setting(String property, String blocks, Consumer<Rig> setter, Function<Device, Object> getter) {
        this.property = property;
        this.blocks = blocks;
        this.setter = setter;
        this.getter = getter;
    }

    void change(Rig rig) {
        setter.accept(rig);
    }

    Object read(Device device) {
        return getter.apply(device);
    }

    static List<Object> readAll(Device device) {
        return Stream.of(values()).map(setting -> setting.read(device)).toList();
    }

    /** Returns whether a block of a {@code D3DSBT} type holds this. */
    boolean isIn(int type) {
        return blocks.contains(type == D3DSBT_ALL ? "A" : type == D3DSBT_PIXELSTATE ? "P" : "V");
    }

    private static void changeMaterial(Rig rig) {
        Material material = new Material();
        material.power = 8;
        rig.device.setMaterial(material);
    }

    private static void changeDeclaration(Rig rig) {
        rig.device.setVertexDeclaration(rig.device.createVertexDeclaration(
                new VertexElement(0, 4, D3DDECLTYPE_FLOAT2, D3DDECLUSAGE_POSITION, 0)));
    }

    private static void changeStream(Rig rig) {
        rig.device.setStreamSource(
                0, rig.device.createVertexBuffer(4 * Rig.STRIDE, 0, 0, D3DPOOL_MANAGED), 4, Rig.STRIDE);
    }

    private static void changePalette(Rig rig) {
        rig.device.setPaletteEntries(1, IntStream.range(0, 256).map(i -> ~i).toArray());
        rig.device.setCurrentTexturePalette(1);
    }

    private static Object floats(Consumer<float[]> getter) {
        float[] dest = new float[4];
        getter.accept(dest);
        return FloatBuffer.wrap(dest);
    }

    private static Object ints(Consumer<int[]> getter) {
        int[] dest = new int[4];
        getter.accept(dest);
        return IntBuffer.wrap(dest);
    }

    private static Object bool(Consumer<boolean[]> getter) {
        boolean[] dest = new boolean[1];
        getter.accept(dest);
        return dest[0];
    }
}
