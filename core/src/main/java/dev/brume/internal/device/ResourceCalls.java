package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.BaseTexture;
import dev.brume.CubeTexture;
import dev.brume.DeviceResources;
import dev.brume.IndexBuffer;
import dev.brume.PixelShader;
import dev.brume.Query;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.VertexBuffer;
import dev.brume.VertexDeclaration;
import dev.brume.VertexElement;
import dev.brume.VertexShader;
import dev.brume.VolumeTexture;
import dev.brume.internal.Errors;
import dev.brume.internal.resource.BackendLink;
import dev.brume.internal.resource.BufferResource;
import dev.brume.internal.resource.Copies;
import dev.brume.internal.resource.Declaration;
import dev.brume.internal.resource.ImageSpec;
import dev.brume.internal.resource.QueryResource;
import dev.brume.internal.resource.Shader;
import dev.brume.internal.resource.SurfaceResource;
import dev.brume.internal.resource.TextureResource;
import org.jspecify.annotations.Nullable;

/** The calls of {@link DeviceResources}. */
abstract class ResourceCalls extends BindingCalls {
    final Copies copies;

    ResourceCalls(BackendLink link) {
        super(link);
        copies = new Copies(context);
    }

    @Override
    public synchronized VertexBuffer createVertexBuffer(int length, int usage, int fvf, int pool) {
        context.enter("createVertexBuffer");
        return new BufferResource.Vertices(context, length, usage, fvf, pool);
    }

    @Override
    public synchronized IndexBuffer createIndexBuffer(int length, int usage, int format, int pool) {
        context.enter("createIndexBuffer");
        return new BufferResource.Indices(context, length, usage, format, pool);
    }

    @Override
    public synchronized Texture createTexture(int width, int height, int levels, int usage, int format, int pool) {
        context.enter("createTexture");
        return new TextureResource.Flat(context, width, height, levels, usage, format, pool);
    }

    @Override
    public synchronized CubeTexture createCubeTexture(int edgeLength, int levels, int usage, int format, int pool) {
        context.enter("createCubeTexture");
        return new TextureResource.Cube(context, edgeLength, levels, usage, format, pool);
    }

    @Override
    public synchronized VolumeTexture createVolumeTexture(
            int width, int height, int depth, int levels, int usage, int format, int pool) {
        context.enter("createVolumeTexture");
        return new TextureResource.Volume(context, width, height, depth, levels, usage, format, pool);
    }

    @Override
    public synchronized Surface createRenderTarget(
            int width, int height, int format, int multiSampleType, int multiSampleQuality, boolean lockable) {
        ImageSpec spec =
                ImageSpec.surface(width, height, D3DUSAGE_RENDERTARGET, format, D3DPOOL_DEFAULT, multiSampleType);
        return createSurface("createRenderTarget", spec, multiSampleQuality, lockable);
    }

    @Override
    public synchronized Surface createDepthStencilSurface(
            int width, int height, int format, int multiSampleType, int multiSampleQuality, boolean discard) {
        ImageSpec spec =
                ImageSpec.surface(width, height, D3DUSAGE_DEPTHSTENCIL, format, D3DPOOL_DEFAULT, multiSampleType);
        return createSurface(
                "createDepthStencilSurface", spec, multiSampleQuality, SurfaceResource.isLockableDepth(format));
    }

    @Override
    public synchronized Surface createOffscreenPlainSurface(int width, int height, int format, int pool) {
        return createSurface(
                "createOffscreenPlainSurface",
                ImageSpec.surface(width, height, 0, format, pool, D3DMULTISAMPLE_NONE),
                0,
                true);
    }

    private Surface createSurface(String call, ImageSpec spec, int multiSampleQuality, boolean lockable) {
        context.enter(call);
        if (multiSampleQuality != 0 && spec.multiSampleType() != D3DMULTISAMPLE_NONE) {
            throw Errors.invalid(
                    "%s: multiSampleQuality is %d; each type has one quality level, so use 0",
                    call, multiSampleQuality);
        }
        return SurfaceResource.create(context, call, spec, lockable, false);
    }

    @Override
    public synchronized VertexDeclaration createVertexDeclaration(VertexElement... elements) {
        context.enter("createVertexDeclaration");
        return Declaration.of(context, elements);
    }

    @Override
    public synchronized VertexShader createVertexShader(int[] tokens) {
        context.enter("createVertexShader");
        return new Shader.Vertex(context, tokens);
    }

    @Override
    public VertexShader createVertexShader(byte[] bytecode) {
        return createVertexShader(Shader.tokens("createVertexShader", bytecode));
    }

    @Override
    public synchronized PixelShader createPixelShader(int[] tokens) {
        context.enter("createPixelShader");
        return new Shader.Pixel(context, tokens);
    }

    @Override
    public PixelShader createPixelShader(byte[] bytecode) {
        return createPixelShader(Shader.tokens("createPixelShader", bytecode));
    }

    @Override
    public synchronized Query createQuery(int type) {
        context.enter("createQuery");
        return new QueryResource(context, type);
    }

    @Override
    public synchronized void updateTexture(BaseTexture source, BaseTexture destination) {
        context.enter("updateTexture");
        copies.updateTexture(source, destination);
    }

    @Override
    public synchronized void updateSurface(
            Surface source, @Nullable Rect sourceRect, Surface destination, int x, int y) {
        context.enter("updateSurface");
        copies.updateSurface(source, sourceRect, destination, x, y);
    }

    @Override
    public synchronized void stretchRect(
            Surface source,
            @Nullable Rect sourceRect,
            Surface destination,
            @Nullable Rect destinationRect,
            int filter) {
        context.enter("stretchRect");
        copies.stretchRect(source, sourceRect, destination, destinationRect, filter);
    }

    @Override
    public synchronized void colorFill(Surface surface, @Nullable Rect rect, int color) {
        context.enter("colorFill");
        copies.colorFill(surface, rect, color);
    }

    @Override
    public synchronized void getRenderTargetData(Surface renderTarget, Surface destination) {
        context.enter("getRenderTargetData");
        copies.getRenderTargetData(renderTarget, destination);
    }

    @Override
    public synchronized long getAvailableTextureMem() {
        context.enter("getAvailableTextureMem");
        return context.gpuOutOfOrder().availableMemory();
    }

    @Override
    public synchronized void evictManagedResources() {
        context.enter("evictManagedResources");
        context.evictManaged();
    }
}
