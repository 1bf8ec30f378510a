package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.BaseTexture;
import dev.brume.CubeTexture;
import dev.brume.IndexBuffer;
import dev.brume.PixelShader;
import dev.brume.Pixels;
import dev.brume.Query;
import dev.brume.Readback;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.VertexBuffer;
import dev.brume.VertexDeclaration;
import dev.brume.VertexElement;
import dev.brume.VertexShader;
import dev.brume.VolumeTexture;
import dev.brume.internal.Errors;
import dev.brume.internal.Turn;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.resource.BufferResource;
import dev.brume.internal.resource.Context;
import dev.brume.internal.resource.Copies;
import dev.brume.internal.resource.Declaration;
import dev.brume.internal.resource.ImageSpec;
import dev.brume.internal.resource.QueryResource;
import dev.brume.internal.resource.ReadbackResource;
import dev.brume.internal.resource.Shader;
import dev.brume.internal.resource.SurfaceResource;
import dev.brume.internal.resource.TextureResource;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The calls that create, copy and read resources. */
final class ResourceCalls {
    private final Context context;
    private final Copies copies;
    private final Readback reader;

    ResourceCalls(Context context) {
        this.context = context;
        copies = new Copies(context);
        reader = new ReadbackResource(context, "readPixels", "readPixels");
    }

    VertexBuffer createVertexBuffer(int length, int usage, int fvf, int pool) {
        try (Turn turn = context.turn()) {
            context.enter("createVertexBuffer");
            return new BufferResource.Vertices(context, length, usage, fvf, pool);
        }
    }

    IndexBuffer createIndexBuffer(int length, int usage, int format, int pool) {
        try (Turn turn = context.turn()) {
            context.enter("createIndexBuffer");
            return new BufferResource.Indices(context, length, usage, format, pool);
        }
    }

    Texture createTexture(int width, int height, int levels, int usage, int format, int pool) {
        try (Turn turn = context.turn()) {
            context.enter("createTexture");
            return new TextureResource.Flat(context, width, height, levels, usage, format, pool);
        }
    }

    CubeTexture createCubeTexture(int edgeLength, int levels, int usage, int format, int pool) {
        try (Turn turn = context.turn()) {
            context.enter("createCubeTexture");
            return new TextureResource.Cube(context, edgeLength, levels, usage, format, pool);
        }
    }

    VolumeTexture createVolumeTexture(int width, int height, int depth, int levels, int usage, int format, int pool) {
        try (Turn turn = context.turn()) {
            context.enter("createVolumeTexture");
            return new TextureResource.Volume(context, width, height, depth, levels, usage, format, pool);
        }
    }

    Surface createRenderTarget(
            int width, int height, int format, int multiSampleType, int multiSampleQuality, boolean lockable) {
        try (Turn turn = context.turn()) {
            ImageSpec spec =
                    ImageSpec.surface(width, height, D3DUSAGE_RENDERTARGET, format, D3DPOOL_DEFAULT, multiSampleType);
            return createSurface("createRenderTarget", spec, multiSampleQuality, lockable);
        }
    }

    Surface createDepthStencilSurface(
            int width, int height, int format, int multiSampleType, int multiSampleQuality, boolean discard) {
        try (Turn turn = context.turn()) {
            ImageSpec spec =
                    ImageSpec.surface(width, height, D3DUSAGE_DEPTHSTENCIL, format, D3DPOOL_DEFAULT, multiSampleType);
            boolean lockable = SurfaceResource.isLockableDepth(format);
            SurfaceResource surface = createSurface("createDepthStencilSurface", spec, multiSampleQuality, lockable);
            if (discard && !lockable) {
                surface.allowDiscard();
            }
            return surface;
        }
    }

    Surface createOffscreenPlainSurface(int width, int height, int format, int pool) {
        try (Turn turn = context.turn()) {
            return createSurface(
                    "createOffscreenPlainSurface",
                    ImageSpec.surface(width, height, 0, format, pool, D3DMULTISAMPLE_NONE),
                    0,
                    true);
        }
    }

    private SurfaceResource createSurface(String call, ImageSpec spec, int multiSampleQuality, boolean lockable) {
        context.enter(call);
        if (multiSampleQuality != 0 && spec.multiSampleType() != D3DMULTISAMPLE_NONE) {
            throw Errors.invalid(
                    "%s: multiSampleQuality is %d; each type has one quality level, so use 0",
                    call, multiSampleQuality);
        }
        return SurfaceResource.create(context, call, spec, lockable, false);
    }

    VertexDeclaration createVertexDeclaration(VertexElement... elements) {
        try (Turn turn = context.turn()) {
            context.enter("createVertexDeclaration");
            return Declaration.of(context, elements);
        }
    }

    VertexShader createVertexShader(int[] tokens) {
        try (Turn turn = context.turn()) {
            context.enter("createVertexShader");
            return new Shader.Vertex(context, tokens);
        }
    }

    PixelShader createPixelShader(int[] tokens) {
        try (Turn turn = context.turn()) {
            context.enter("createPixelShader");
            return new Shader.Pixel(context, tokens);
        }
    }

    Query createQuery(int type) {
        try (Turn turn = context.turn()) {
            context.enter("createQuery");
            return new QueryResource(context, type);
        }
    }

    void updateTexture(BaseTexture source, BaseTexture destination) {
        try (Turn turn = context.turn()) {
            context.enter("updateTexture");
            copies.updateTexture(source, destination);
        }
    }

    void updateSurface(Surface source, @Nullable Rect sourceRect, Surface destination, int x, int y) {
        try (Turn turn = context.turn()) {
            context.enter("updateSurface");
            copies.updateSurface(source, sourceRect, destination, x, y);
        }
    }

    void stretchRect(
            Surface source,
            @Nullable Rect sourceRect,
            Surface destination,
            @Nullable Rect destinationRect,
            int filter) {
        try (Turn turn = context.turn()) {
            context.enter("stretchRect");
            copies.stretchRect(source, sourceRect, destination, destinationRect, filter);
        }
    }

    void colorFill(Surface surface, @Nullable Rect rect, int color) {
        try (Turn turn = context.turn()) {
            context.enter("colorFill");
            copies.colorFill(surface, rect, color);
        }
    }

    void getRenderTargetData(Surface renderTarget, Surface destination) {
        try (Turn turn = context.turn()) {
            context.enter("getRenderTargetData");
            copies.getRenderTargetData(renderTarget, destination);
        }
    }

    long getAvailableTextureMem() {
        try (Turn turn = context.turn()) {
            context.enter("getAvailableTextureMem");
            return context.gpu().inOrder("getAvailableTextureMem", Backend::availableMemory);
        }
    }

    void evictManagedResources() {
        try (Turn turn = context.turn()) {
            context.enter("evictManagedResources");
            context.evictManaged();
        }
    }

    Pixels readPixels(Surface surface) {
        try (Turn turn = context.turn()) {
            context.enter("readPixels");
            return copies.readPixels(surface);
        }
    }

    void readPixels(Surface surface, int[] argb) {
        try (Turn turn = context.turn()) {
            reader.request(surface);
            reader.read(argb);
        }
    }

    void readPixels(Surface surface, ByteBuffer destination) {
        try (Turn turn = context.turn()) {
            reader.request(surface);
            reader.read(destination);
        }
    }

    void readPixels(Surface surface, BufferedImage destination) {
        try (Turn turn = context.turn()) {
            reader.request(surface);
            reader.read(destination);
        }
    }

    Readback createReadback() {
        try (Turn turn = context.turn()) {
            context.enter("createReadback");
            return new ReadbackResource(context, "Readback.request", "Readback.read");
        }
    }
}
