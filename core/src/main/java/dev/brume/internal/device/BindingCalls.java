package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.BaseTexture;
import dev.brume.IndexBuffer;
import dev.brume.StreamSource;
import dev.brume.VertexBuffer;
import dev.brume.VertexDeclaration;
import dev.brume.internal.Errors;
import dev.brume.internal.Turn;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.resource.BufferResource;
import dev.brume.internal.resource.Child;
import dev.brume.internal.resource.Context;
import dev.brume.internal.resource.Declaration;
import dev.brume.internal.resource.TextureResource;
import dev.brume.internal.state.Bindable;
import dev.brume.internal.state.Dirty;
import dev.brume.internal.state.Palettes;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The setters and getters of textures, vertex input and palettes. */
final class BindingCalls {
    /** The FVFs whose declarations are kept. A program has a handful. */
    private static final int FVF_CACHE = 64;

    private final Context context;
    private final StateStore state;
    private final Setters setters;
    private final List<Declaration> fvfs = new ArrayList<>();

    BindingCalls(Context context, Setters setters) {
        this.context = context;
        this.setters = setters;
        state = context.state;
    }

    void setTexture(int sampler, @Nullable BaseTexture texture) {
        if (sampler >= 0
                && sampler < PipelineKey.PIXEL_SAMPLERS
                && setters.isBound(Slots.TEXTURES + sampler, texture)) {
            return;
        }
        try (Turn turn = context.turn()) {
            String call = "setTexture";
            int index = setters.samplerIndex(call, sampler);
            TextureResource own = Child.ownOrNull(context, call, "texture", texture, TextureResource.class);
            boolean scratch = own != null && own.pool() == D3DPOOL_SCRATCH;
            if (scratch) {
                context.warnings.once(
                        "scratch texture",
                        "setTexture: the texture is in D3DPOOL_SCRATCH, so draws go without it; create it in D3DPOOL_MANAGED");
            }
            if (own != null && sampler == D3DDMAPSAMPLER) {
                context.warnings.once(
                        "displacement map",
                        "setTexture: D3DDMAPSAMPLER serves patches, which are not implemented; use a vertex texture");
            }
            if (index != Setters.NOWHERE) {
                setters.sink().bind(Slots.TEXTURES + index, own != null && scratch ? new ScratchBinding(own) : own);
            }
        }
    }

    @Nullable
    BaseTexture getTexture(int sampler) {
        try (Turn turn = context.turn()) {
            int index = setters.samplerIndex("getTexture", sampler);
            Bindable bound = index == Setters.NOWHERE ? null : state.bound(Slots.TEXTURES + index);
            return bound instanceof ScratchBinding scratch ? scratch.texture() : (BaseTexture) bound;
        }
    }

    void setFVF(int fvf) {
        if (state.bound(Slots.DECLARATION) instanceof Declaration current
                && current.fvf() == fvf
                && setters.isBound(Slots.DECLARATION, current)) {
            return;
        }
        try (Turn turn = context.turn()) {
            context.requireOpen("setFVF");
            if (fvf != 0) {
                setters.sink().bind(Slots.DECLARATION, declarationOf(fvf));
            }
        }
    }

    private Declaration declarationOf(int fvf) {
        for (int i = 0; i < fvfs.size(); i++) {
            if (fvfs.get(i).fvf() == fvf) {
                return fvfs.get(i);
            }
        }
        Declaration declaration = Declaration.ofFvf(context, "setFVF", fvf);
        if (fvfs.size() == FVF_CACHE) {
            fvfs.remove(0);
        }
        fvfs.add(declaration);
        return declaration;
    }

    int getFVF() {
        try (Turn turn = context.turn()) {
            Declaration declaration = setters.bound("getFVF", Slots.DECLARATION, Declaration.class);
            return declaration == null ? 0 : declaration.reportedFvf();
        }
    }

    void setVertexDeclaration(@Nullable VertexDeclaration declaration) {

        setters.bind("setVertexDeclaration", Slots.DECLARATION, "declaration", declaration, Declaration.class);
    }

    @Nullable
    VertexDeclaration getVertexDeclaration() {

        return setters.bound("getVertexDeclaration", Slots.DECLARATION, VertexDeclaration.class);
    }

    private void checkStream(String call, int stream) {
        context.requireOpen(call);
        Errors.inRange(call, "stream", stream, 0, PipelineKey.STREAMS - 1);
    }

    void setStreamSource(int stream, @Nullable VertexBuffer buffer, int offset, int stride) {
        if (stream >= 0
                && stream < PipelineKey.STREAMS
                && setters.isBound(Slots.STREAMS + stream, buffer)
                && setters.holds(Slots.STREAM_OFFSETS + stream, offset)
                && setters.holds(Slots.STREAM_STRIDES + stream, stride)) {
            return;
        }
        try (Turn turn = context.turn()) {
            String call = "setStreamSource";
            checkStream(call, stream);
            if (buffer == null) {
                linger(Slots.STREAMS + stream);
            }
            setters.sink()
                    .bind(
                            Slots.STREAMS + stream,
                            Child.ownOrNull(context, call, "buffer", buffer, BufferResource.Vertices.class));
            // As on Windows, unbinding keeps the offset and the stride.
            if (buffer != null) {
                setters.sink().set(Slots.STREAM_OFFSETS + stream, offset);
                setters.sink().set(Slots.STREAM_STRIDES + stream, stride);
            }
        }
    }

    StreamSource getStreamSource(int stream) {
        try (Turn turn = context.turn()) {
            checkStream("getStreamSource", stream);
            return new StreamSource(
                    setters.bound("getStreamSource", Slots.STREAMS + stream, VertexBuffer.class),
                    state.get(Slots.STREAM_OFFSETS + stream),
                    state.get(Slots.STREAM_STRIDES + stream));
        }
    }

    void setStreamSourceFreq(int stream, int setting) {
        try (Turn turn = context.turn()) {
            checkStream("setStreamSourceFreq", stream);
            boolean perInstance = (setting & D3DSTREAMSOURCE_INSTANCEDATA) != 0;
            if (setting == 0 || (perInstance && (stream == 0 || (setting & D3DSTREAMSOURCE_INDEXEDDATA) != 0))) {
                throw Errors.invalid(
                        "setStreamSourceFreq: setting 0x%X is not valid for stream %d; use 1, D3DSTREAMSOURCE_INDEXEDDATA | instances,"
                                + " or from stream 1 on D3DSTREAMSOURCE_INSTANCEDATA | divisor",
                        setting, stream);
            }
            setters.sink().set(Slots.STREAM_FREQUENCIES + stream, setting);
        }
    }

    int getStreamSourceFreq(int stream) {
        try (Turn turn = context.turn()) {
            checkStream("getStreamSourceFreq", stream);
            return state.get(Slots.STREAM_FREQUENCIES + stream);
        }
    }

    void setIndices(@Nullable IndexBuffer buffer) {

        if (!setters.isBound(Slots.INDICES, buffer)) {
            try (Turn turn = context.turn()) {
                String call = "setIndices";
                context.requireOpen(call);
                if (buffer == null) {
                    linger(Slots.INDICES);
                }
                setters.sink()
                        .bind(
                                Slots.INDICES,
                                Child.ownOrNull(context, call, "buffer", buffer, BufferResource.Indices.class));
            }
        }
    }

    /** Windows goes on drawing from a buffer that is set to null, until the scene ends. */
    private void linger(int binding) {
        if (context.inScene && setters.recorder() == null && state.bound(binding) != null) {
            state.bind(Slots.lingering(binding), state.bound(binding));
        }
    }

    @Nullable
    IndexBuffer getIndices() {

        return setters.bound("getIndices", Slots.INDICES, IndexBuffer.class);
    }

    private void checkPalette(String call, int palette) {
        context.requireOpen(call);
        Errors.inRange(call, "palette", palette, 0, Palettes.LAST);
    }

    void setPaletteEntries(int palette, int[] colors) {
        try (Turn turn = context.turn()) {
            String call = "setPaletteEntries";
            checkPalette(call, palette);
            if (Errors.present(call, "colors", colors).length != Palettes.ENTRIES) {
                throw Errors.invalid("%s: colors has %d entries; give %d", call, colors.length, Palettes.ENTRIES);
            }
            context.palettes.define(palette, colors);
            state.markDirty(Dirty.SAMPLERS);
        }
    }

    int[] getPaletteEntries(int palette) {
        try (Turn turn = context.turn()) {
            checkPalette("getPaletteEntries", palette);
            int[] colors = context.palettes.find(palette);
            if (colors == null) {
                throw Errors.invalid(
                        "getPaletteEntries: palette %d is not defined; call setPaletteEntries first", palette);
            }
            return colors.clone();
        }
    }

    void setCurrentTexturePalette(int palette) {
        try (Turn turn = context.turn()) {
            checkPalette("setCurrentTexturePalette", palette);
            setters.sink().set(Slots.PALETTE, palette);
        }
    }

    int getCurrentTexturePalette() {
        try (Turn turn = context.turn()) {
            context.requireOpen("getCurrentTexturePalette");
            return state.get(Slots.PALETTE);
        }
    }

    void setNPatchMode(float segments) {
        try (Turn turn = context.turn()) {
            context.requireOpen("setNPatchMode");
            if (segments > 1) {
                context.warnings.once(
                        "N-patches",
                        "setNPatchMode: N-patches are not implemented, so triangles are drawn as they are; use 0");
            }
            setters.sink().set(Slots.N_PATCH_MODE, Float.floatToRawIntBits(segments));
        }
    }

    float getNPatchMode() {
        try (Turn turn = context.turn()) {
            context.requireOpen("getNPatchMode");
            return state.getFloat(Slots.N_PATCH_MODE);
        }
    }

    /** Puts what is no part of the store back to its default. */
    void reset() {

        context.palettes.clear();
    }
}
