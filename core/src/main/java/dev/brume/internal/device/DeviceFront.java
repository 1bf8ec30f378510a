package dev.brume.internal.device;

import dev.brume.Adapter;
import dev.brume.BaseTexture;
import dev.brume.Caps;
import dev.brume.CubeTexture;
import dev.brume.Device;
import dev.brume.Explanation;
import dev.brume.Fog;
import dev.brume.IndexBuffer;
import dev.brume.Light;
import dev.brume.Material;
import dev.brume.PixelShader;
import dev.brume.Pixels;
import dev.brume.PresentParameters;
import dev.brume.Query;
import dev.brume.Readback;
import dev.brume.Rect;
import dev.brume.StateBlock;
import dev.brume.Statistics;
import dev.brume.StreamSource;
import dev.brume.Surface;
import dev.brume.SwapChain;
import dev.brume.SwapOptions;
import dev.brume.Texture;
import dev.brume.VertexBuffer;
import dev.brume.VertexDeclaration;
import dev.brume.VertexElement;
import dev.brume.VertexProcessing;
import dev.brume.VertexShader;
import dev.brume.Viewport;
import dev.brume.VolumeTexture;
import dev.brume.internal.Turn;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendAccess;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuWindow;
import dev.brume.internal.resource.Context;
import dev.brume.internal.resource.Shader;
import dev.brume.internal.stream.CommandStream;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;

/** The {@link Device}: it hands each call to the class of its topic. */
final class DeviceFront implements Device, BackendAccess {
    private static final List<Rect> EVERYWHERE = List.of(new Rect(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE));

    private final Context context;
    private final NumberedCalls numbered;
    private final ValueCalls values;
    private final ShaderCalls shaders;
    private final BindingCalls bindings;
    private final StateBlockCalls blocks;
    private final ResourceCalls resources;
    private final TargetCalls targets;
    private final DrawCalls drawing;
    private final LifeCycle life;

    DeviceFront(
            CommandStream stream,
            PresentParameters parameters,
            SwapOptions options,
            boolean forceWFog,
            VertexProcessing processing) {
        context = new Context(this, stream);
        context.state.createdFor(processing);
        Setters setters = new Setters(context);

        values = new ValueCalls(context, setters);
        shaders = new ShaderCalls(context, setters);
        bindings = new BindingCalls(context, setters);
        blocks = new StateBlockCalls(context, setters);
        resources = new ResourceCalls(context);
        targets = new TargetCalls(context, parameters, options);
        numbered = new NumberedCalls(context, setters, targets.bound);
        drawing = new DrawCalls(context, targets.bound, forceWFog);
        life = new LifeCycle(context, setters, targets, this::resetState);
    }

    private void resetState() {
        drawing.abandonScene();
        blocks.abandon();
        bindings.reset();
        context.state.reset();
    }

    @Override
    public Adapter adapter() {
        return new AdapterInfo(context.formats);
    }

    @Override
    public Caps getDeviceCaps() {
        return CapsTable.of(context.formats.info(), context.state.processing());
    }

    @Override
    public void setRenderState(int number, int value) {
        numbered.setRenderState(number, value);
    }

    @Override
    public void setRenderState(int number, boolean value) {
        setRenderState(number, value ? 1 : 0);
    }

    @Override
    public void setRenderState(int number, float value) {
        numbered.setRenderState(number, value);
    }

    @Override
    public int getRenderState(int number) {
        return numbered.getRenderState(number);
    }

    @Override
    public float getRenderStateFloat(int number) {
        return numbered.getRenderStateFloat(number);
    }

    @Override
    public void setFog(Fog fog) {
        numbered.setFog(fog);
    }

    @Override
    public Fog getFog() {
        return numbered.getFog();
    }

    @Override
    public void setTextureStageState(int stage, int number, int value) {
        numbered.setTextureStageState(stage, number, value);
    }

    @Override
    public void setTextureStageState(int stage, int number, float value) {
        numbered.setTextureStageState(stage, number, value);
    }

    @Override
    public int getTextureStageState(int stage, int number) {
        return numbered.getTextureStageState(stage, number);
    }

    @Override
    public void setSamplerState(int sampler, int number, int value) {
        numbered.setSamplerState(sampler, number, value);
    }

    @Override
    public void setSamplerState(int sampler, int number, float value) {
        numbered.setSamplerState(sampler, number, value);
    }

    @Override
    public int getSamplerState(int sampler, int number) {
        return numbered.getSamplerState(sampler, number);
    }

    @Override
    public void setTransform(int number, Matrix4fc matrix) {
        values.setTransform(number, matrix);
    }

    @Override
    public Matrix4f getTransform(int number, Matrix4f dest) {
        return values.getTransform(number, dest);
    }

    @Override
    public void multiplyTransform(int number, Matrix4fc matrix) {
        values.multiplyTransform(number, matrix);
    }

    @Override
    public void setViewport(Viewport viewport) {
        values.setViewport(viewport);
    }

    @Override
    public Viewport getViewport() {
        return values.getViewport();
    }

    @Override
    public void setScissorRect(Rect rect) {
        values.setScissorRect(rect);
    }

    @Override
    public Rect getScissorRect() {
        return values.getScissorRect();
    }

    @Override
    public void setClipPlane(int index, Vector4fc plane) {
        values.setClipPlane(index, plane);
    }

    @Override
    public Vector4f getClipPlane(int index, Vector4f dest) {
        return values.getClipPlane(index, dest);
    }

    @Override
    public void setMaterial(Material material) {
        values.setMaterial(material);
    }

    @Override
    public Material getMaterial(Material dest) {
        return values.getMaterial(dest);
    }

    @Override
    public void setLight(int index, Light light) {
        values.setLight(index, light);
    }

    @Override
    public Light getLight(int index, Light dest) {
        return values.getLight(index, dest);
    }

    @Override
    public void lightEnable(int index, boolean enable) {
        values.lightEnable(index, enable);
    }

    @Override
    public boolean getLightEnable(int index) {
        return values.getLightEnable(index);
    }

    @Override
    public void setVertexShader(@Nullable VertexShader shader) {
        shaders.setVertexShader(shader);
    }

    @Override
    public @Nullable VertexShader getVertexShader() {
        return shaders.getVertexShader();
    }

    @Override
    public void setPixelShader(@Nullable PixelShader shader) {
        shaders.setPixelShader(shader);
    }

    @Override
    public @Nullable PixelShader getPixelShader() {
        return shaders.getPixelShader();
    }

    @Override
    public void setVertexShaderConstantF(int startRegister, float[] data, int count) {
        shaders.setVertexShaderConstantF(startRegister, data, count);
    }

    @Override
    public void setVertexShaderConstantI(int startRegister, int[] data, int count) {
        shaders.setVertexShaderConstantI(startRegister, data, count);
    }

    @Override
    public void setVertexShaderConstantB(int startRegister, boolean[] data, int count) {
        shaders.setVertexShaderConstantB(startRegister, data, count);
    }

    @Override
    public void getVertexShaderConstantF(int startRegister, float[] dest, int count) {
        shaders.getVertexShaderConstantF(startRegister, dest, count);
    }

    @Override
    public void getVertexShaderConstantI(int startRegister, int[] dest, int count) {
        shaders.getVertexShaderConstantI(startRegister, dest, count);
    }

    @Override
    public void getVertexShaderConstantB(int startRegister, boolean[] dest, int count) {
        shaders.getVertexShaderConstantB(startRegister, dest, count);
    }

    @Override
    public void setPixelShaderConstantF(int startRegister, float[] data, int count) {
        shaders.setPixelShaderConstantF(startRegister, data, count);
    }

    @Override
    public void setPixelShaderConstantI(int startRegister, int[] data, int count) {
        shaders.setPixelShaderConstantI(startRegister, data, count);
    }

    @Override
    public void setPixelShaderConstantB(int startRegister, boolean[] data, int count) {
        shaders.setPixelShaderConstantB(startRegister, data, count);
    }

    @Override
    public void getPixelShaderConstantF(int startRegister, float[] dest, int count) {
        shaders.getPixelShaderConstantF(startRegister, dest, count);
    }

    @Override
    public void getPixelShaderConstantI(int startRegister, int[] dest, int count) {
        shaders.getPixelShaderConstantI(startRegister, dest, count);
    }

    @Override
    public void getPixelShaderConstantB(int startRegister, boolean[] dest, int count) {
        shaders.getPixelShaderConstantB(startRegister, dest, count);
    }

    @Override
    public void setTexture(int sampler, @Nullable BaseTexture texture) {
        bindings.setTexture(sampler, texture);
    }

    @Override
    public @Nullable BaseTexture getTexture(int sampler) {
        return bindings.getTexture(sampler);
    }

    @Override
    public void setFVF(int fvf) {
        bindings.setFVF(fvf);
    }

    @Override
    public int getFVF() {
        return bindings.getFVF();
    }

    @Override
    public void setVertexDeclaration(@Nullable VertexDeclaration declaration) {
        bindings.setVertexDeclaration(declaration);
    }

    @Override
    public @Nullable VertexDeclaration getVertexDeclaration() {
        return bindings.getVertexDeclaration();
    }

    @Override
    public void setStreamSource(int stream, @Nullable VertexBuffer buffer, int offset, int stride) {
        bindings.setStreamSource(stream, buffer, offset, stride);
    }

    @Override
    public StreamSource getStreamSource(int stream) {
        return bindings.getStreamSource(stream);
    }

    @Override
    public void setStreamSourceFreq(int stream, int setting) {
        bindings.setStreamSourceFreq(stream, setting);
    }

    @Override
    public int getStreamSourceFreq(int stream) {
        return bindings.getStreamSourceFreq(stream);
    }

    @Override
    public void setIndices(@Nullable IndexBuffer buffer) {
        bindings.setIndices(buffer);
    }

    @Override
    public @Nullable IndexBuffer getIndices() {
        return bindings.getIndices();
    }

    @Override
    public void setPaletteEntries(int palette, int[] colors) {
        bindings.setPaletteEntries(palette, colors);
    }

    @Override
    public int[] getPaletteEntries(int palette) {
        return bindings.getPaletteEntries(palette);
    }

    @Override
    public void setCurrentTexturePalette(int palette) {
        bindings.setCurrentTexturePalette(palette);
    }

    @Override
    public int getCurrentTexturePalette() {
        return bindings.getCurrentTexturePalette();
    }

    @Override
    public void setSoftwareVertexProcessing(boolean software) {
        shaders.setSoftwareVertexProcessing(software);
    }

    @Override
    public boolean getSoftwareVertexProcessing() {
        return shaders.getSoftwareVertexProcessing();
    }

    @Override
    public void setNPatchMode(float segments) {
        bindings.setNPatchMode(segments);
    }

    @Override
    public float getNPatchMode() {
        return bindings.getNPatchMode();
    }

    @Override
    public StateBlock createStateBlock(int type) {
        return blocks.createStateBlock(type);
    }

    @Override
    public void beginStateBlock() {
        blocks.beginStateBlock();
    }

    @Override
    public StateBlock endStateBlock() {
        return blocks.endStateBlock();
    }

    @Override
    public VertexBuffer createVertexBuffer(int length, int usage, int fvf, int pool) {
        return resources.createVertexBuffer(length, usage, fvf, pool);
    }

    @Override
    public IndexBuffer createIndexBuffer(int length, int usage, int format, int pool) {
        return resources.createIndexBuffer(length, usage, format, pool);
    }

    @Override
    public Texture createTexture(int width, int height, int levels, int usage, int format, int pool) {
        return resources.createTexture(width, height, levels, usage, format, pool);
    }

    @Override
    public CubeTexture createCubeTexture(int edgeLength, int levels, int usage, int format, int pool) {
        return resources.createCubeTexture(edgeLength, levels, usage, format, pool);
    }

    @Override
    public VolumeTexture createVolumeTexture(
            int width, int height, int depth, int levels, int usage, int format, int pool) {
        return resources.createVolumeTexture(width, height, depth, levels, usage, format, pool);
    }

    @Override
    public Surface createRenderTarget(
            int width, int height, int format, int multiSampleType, int multiSampleQuality, boolean lockable) {
        return resources.createRenderTarget(width, height, format, multiSampleType, multiSampleQuality, lockable);
    }

    @Override
    public Surface createDepthStencilSurface(
            int width, int height, int format, int multiSampleType, int multiSampleQuality, boolean discard) {
        return resources.createDepthStencilSurface(width, height, format, multiSampleType, multiSampleQuality, discard);
    }

    @Override
    public Surface createOffscreenPlainSurface(int width, int height, int format, int pool) {
        return resources.createOffscreenPlainSurface(width, height, format, pool);
    }

    @Override
    public VertexDeclaration createVertexDeclaration(VertexElement... elements) {
        return resources.createVertexDeclaration(elements);
    }

    @Override
    public VertexShader createVertexShader(int[] tokens) {
        return resources.createVertexShader(tokens);
    }

    @Override
    public VertexShader createVertexShader(byte[] bytecode) {
        return createVertexShader(Shader.tokens("createVertexShader", bytecode));
    }

    @Override
    public PixelShader createPixelShader(int[] tokens) {
        return resources.createPixelShader(tokens);
    }

    @Override
    public PixelShader createPixelShader(byte[] bytecode) {
        return createPixelShader(Shader.tokens("createPixelShader", bytecode));
    }

    @Override
    public Query createQuery(int type) {
        return resources.createQuery(type);
    }

    @Override
    public void updateTexture(BaseTexture source, BaseTexture destination) {
        resources.updateTexture(source, destination);
    }

    @Override
    public void updateSurface(Surface source, @Nullable Rect sourceRect, Surface destination, int x, int y) {
        resources.updateSurface(source, sourceRect, destination, x, y);
    }

    @Override
    public void stretchRect(
            Surface source,
            @Nullable Rect sourceRect,
            Surface destination,
            @Nullable Rect destinationRect,
            int filter) {
        resources.stretchRect(source, sourceRect, destination, destinationRect, filter);
    }

    @Override
    public void colorFill(Surface surface, @Nullable Rect rect, int color) {
        resources.colorFill(surface, rect, color);
    }

    @Override
    public void getRenderTargetData(Surface renderTarget, Surface destination) {
        resources.getRenderTargetData(renderTarget, destination);
    }

    @Override
    public long getAvailableTextureMem() {
        return resources.getAvailableTextureMem();
    }

    @Override
    public void evictManagedResources() {
        resources.evictManagedResources();
    }

    @Override
    public Pixels readPixels() {
        try (Turn turn = context.turn()) {
            context.enter("readPixels");
            return readPixels(getBackBuffer());
        }
    }

    @Override
    public Pixels readPixels(Surface surface) {
        return resources.readPixels(surface);
    }

    @Override
    public void readPixels(Surface surface, int[] argb) {
        resources.readPixels(surface, argb);
    }

    @Override
    public void readPixels(Surface surface, ByteBuffer destination) {
        resources.readPixels(surface, destination);
    }

    @Override
    public void readPixels(Surface surface, BufferedImage destination) {
        resources.readPixels(surface, destination);
    }

    @Override
    public Readback createReadback() {
        return resources.createReadback();
    }

    @Override
    public Surface getBackBuffer() {
        return getBackBuffer(0);
    }

    @Override
    public SwapChain getSwapChain(int index) {
        return targets.getSwapChain(index);
    }

    @Override
    public int getNumberOfSwapChains() {
        return 1;
    }

    @Override
    public SwapChain createAdditionalSwapChain(PresentParameters parameters, SwapOptions options) {
        return createSwapChain("createAdditionalSwapChain", parameters, options, backend -> null);
    }

    @Override
    public SwapChain createSwapChain(
            String call,
            PresentParameters parameters,
            SwapOptions options,
            Function<Backend, @Nullable GpuWindow> window) {
        return targets.createSwapChain(call, parameters, options, window);
    }

    @Override
    public void setRenderTarget(int index, @Nullable Surface surface) {
        targets.setRenderTarget(index, surface);
    }

    @Override
    public @Nullable Surface getRenderTarget(int index) {
        return targets.getRenderTarget(index);
    }

    @Override
    public void setDepthStencilSurface(@Nullable Surface surface) {
        targets.setDepthStencilSurface(surface);
    }

    @Override
    public @Nullable Surface getDepthStencilSurface() {
        return targets.getDepthStencilSurface();
    }

    @Override
    public void present() {
        targets.chain.present();
    }

    @Override
    public PresentParameters getPresentParameters() {
        return targets.chain.getPresentParameters();
    }

    @Override
    public void beginScene() {
        drawing.beginScene();
    }

    @Override
    public void endScene() {
        drawing.endScene();
    }

    @Override
    public void clear(int flags, int color, float z, int stencil) {
        clear(EVERYWHERE, flags, color, z, stencil);
    }

    @Override
    public void clear(List<Rect> rects, int flags, int color, float z, int stencil) {
        drawing.clear(rects, flags, color, z, stencil);
    }

    @Override
    public void drawPrimitive(int type, int startVertex, int count) {
        drawing.drawPrimitive(type, startVertex, count);
    }

    @Override
    public void drawIndexedPrimitive(
            int type, int baseVertex, int minVertex, int numVertices, int startIndex, int count) {
        drawing.drawIndexedPrimitive(type, baseVertex, minVertex, numVertices, startIndex, count);
    }

    @Override
    public void drawPrimitiveUP(int type, int count, ByteBuffer vertices, int stride) {
        drawing.drawPrimitiveUP(type, count, vertices, stride);
    }

    @Override
    public void drawIndexedPrimitiveUP(
            int type,
            int minVertex,
            int numVertices,
            int count,
            ByteBuffer indices,
            int indexFormat,
            ByteBuffer vertices,
            int stride) {
        drawing.drawIndexedPrimitiveUP(type, minVertex, numVertices, count, indices, indexFormat, vertices, stride);
    }

    @Override
    public void processVertices(
            int start,
            int destinationIndex,
            int count,
            VertexBuffer destination,
            @Nullable VertexDeclaration layout,
            int flags) {
        drawing.processVertices(start, destinationIndex, count, destination, layout, flags);
    }

    @Override
    public int validateDevice() {
        return drawing.validateDevice();
    }

    @Override
    public Explanation explain() {
        return drawing.explain();
    }

    @Override
    public Statistics statistics() {
        return drawing.statistics();
    }

    @Override
    public void reset(PresentParameters parameters) {
        life.reset(parameters);
    }

    @Override
    public void reset(PresentParameters parameters, SwapOptions options) {
        life.reset(parameters, options);
    }

    @Override
    public int testCooperativeLevel() {
        return life.testCooperativeLevel();
    }

    @Override
    public <T> T withBackend(String call, Function<Backend, T> action) {
        return life.withBackend(call, action);
    }

    @Override
    public Surface adopt(GpuImage image, int format) {
        return life.adopt(image, format);
    }

    @Override
    public void close() {
        life.close();
    }
}
