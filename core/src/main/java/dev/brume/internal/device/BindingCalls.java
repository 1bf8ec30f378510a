package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.BaseTexture;
import dev.brume.IndexBuffer;
import dev.brume.StateBlock;
import dev.brume.StreamSource;
import dev.brume.VertexBuffer;
import dev.brume.VertexDeclaration;
import dev.brume.internal.Errors;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.resource.BackendLink;
import dev.brume.internal.resource.BufferResource;
import dev.brume.internal.resource.Child;
import dev.brume.internal.resource.Declaration;
import dev.brume.internal.resource.TextureResource;
import dev.brume.internal.state.Dirty;
import dev.brume.internal.state.Palettes;
import dev.brume.internal.state.SavedState;
import dev.brume.internal.state.Slots;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The setters and getters of textures, vertex input and palettes, and the state blocks that record all setters. */
abstract class BindingCalls extends ShaderCalls {
    /** The FVFs whose declarations are kept. A program has a handful. */
    private static final int FVF_CACHE = 64;

    private final List<Declaration> fvfs = new ArrayList<>();
    private SavedState.@Nullable Recorder recorder;
    private boolean softwareVertexProcessing;

    BindingCalls(BackendLink link) {
        super(link);
    }

    @Override
    public synchronized void setTexture(int sampler, @Nullable BaseTexture texture) {
        String call = "setTexture";
        int index = samplerIndex(call, sampler);
        TextureResource own = Child.ownOrNull(context, call, "texture", texture, TextureResource.class);
        if (own != null && own.pool() == D3DPOOL_SCRATCH) {
            throw Errors.invalid(
                    "setTexture: the texture is in D3DPOOL_SCRATCH, which draws cannot read; create it in D3DPOOL_MANAGED");
        }
        if (own != null && sampler == D3DDMAPSAMPLER) {
            context.warnOnce(
                    "displacement map",
                    "setTexture: D3DDMAPSAMPLER serves patches, which are not implemented; use a vertex texture");
        }
        if (index != NOWHERE) {
            sink.bind(Slots.TEXTURES + index, own);
        }
    }

    @Override
    public synchronized @Nullable BaseTexture getTexture(int sampler) {
        int index = samplerIndex("getTexture", sampler);
        return index == NOWHERE ? null : bound("getTexture", Slots.TEXTURES + index, BaseTexture.class);
    }

    @Override
    public synchronized void setFVF(int fvf) {
        context.enter("setFVF");
        if (fvf != 0) {
            sink.bind(Slots.DECLARATION, declarationOf(fvf));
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

    @Override
    public synchronized int getFVF() {
        Declaration declaration = bound("getFVF", Slots.DECLARATION, Declaration.class);
        return declaration == null ? 0 : declaration.fvf();
    }

    @Override
    public synchronized void setVertexDeclaration(@Nullable VertexDeclaration declaration) {
        bind("setVertexDeclaration", Slots.DECLARATION, "declaration", declaration, Declaration.class);
    }

    @Override
    public synchronized @Nullable VertexDeclaration getVertexDeclaration() {
        return bound("getVertexDeclaration", Slots.DECLARATION, VertexDeclaration.class);
    }

    private void checkStream(String call, int stream) {
        context.enter(call);
        Errors.inRange(call, "stream", stream, 0, PipelineKey.STREAMS - 1);
    }

    @Override
    public synchronized void setStreamSource(int stream, @Nullable VertexBuffer buffer, int offset, int stride) {
        String call = "setStreamSource";
        checkStream(call, stream);
        if (buffer != null) {
            Errors.inRange(call, "offset", offset, 0, Integer.MAX_VALUE);
            Errors.inRange(call, "stride", stride, 0, KeyField.STREAM_STRIDE.max());
        }
        bind(call, Slots.STREAMS + stream, "buffer", buffer, BufferResource.Vertices.class);
        // As on Windows, unbinding keeps the offset and the stride.
        if (buffer != null) {
            sink.set(Slots.STREAM_OFFSETS + stream, offset);
            sink.set(Slots.STREAM_STRIDES + stream, stride);
        }
    }

    @Override
    public synchronized StreamSource getStreamSource(int stream) {
        checkStream("getStreamSource", stream);
        return new StreamSource(
                bound("getStreamSource", Slots.STREAMS + stream, VertexBuffer.class),
                state.get(Slots.STREAM_OFFSETS + stream),
                state.get(Slots.STREAM_STRIDES + stream));
    }

    @Override
    public synchronized void setStreamSourceFreq(int stream, int setting) {
        checkStream("setStreamSourceFreq", stream);
        boolean perInstance = (setting & D3DSTREAMSOURCE_INSTANCEDATA) != 0;
        if (setting == 0 || (perInstance && (stream == 0 || (setting & D3DSTREAMSOURCE_INDEXEDDATA) != 0))) {
            throw Errors.invalid(
                    "setStreamSourceFreq: setting 0x%X is not valid for stream %d; use 1, D3DSTREAMSOURCE_INDEXEDDATA | instances,"
                            + " or from stream 1 on D3DSTREAMSOURCE_INSTANCEDATA | divisor",
                    setting, stream);
        }
        sink.set(Slots.STREAM_FREQUENCIES + stream, setting);
    }

    @Override
    public synchronized int getStreamSourceFreq(int stream) {
        checkStream("getStreamSourceFreq", stream);
        return state.get(Slots.STREAM_FREQUENCIES + stream);
    }

    @Override
    public synchronized void setIndices(@Nullable IndexBuffer buffer) {
        bind("setIndices", Slots.INDICES, "buffer", buffer, BufferResource.Indices.class);
    }

    @Override
    public synchronized @Nullable IndexBuffer getIndices() {
        return bound("getIndices", Slots.INDICES, IndexBuffer.class);
    }

    private void checkPalette(String call, int palette) {
        context.enter(call);
        Errors.inRange(call, "palette", palette, 0, Palettes.LAST);
    }

    @Override
    public synchronized void setPaletteEntries(int palette, int[] colors) {
        String call = "setPaletteEntries";
        checkPalette(call, palette);
        if (Errors.present(call, "colors", colors).length != Palettes.ENTRIES) {
            throw Errors.invalid("%s: colors has %d entries; give %d", call, colors.length, Palettes.ENTRIES);
        }
        context.palettes.define(palette, colors);
        state.markDirty(Dirty.SAMPLERS);
    }

    @Override
    public synchronized int[] getPaletteEntries(int palette) {
        checkPalette("getPaletteEntries", palette);
        int[] colors = context.palettes.find(palette);
        if (colors == null) {
            throw Errors.invalid("getPaletteEntries: palette %d is not defined; call setPaletteEntries first", palette);
        }
        return colors.clone();
    }

    @Override
    public synchronized void setCurrentTexturePalette(int palette) {
        checkPalette("setCurrentTexturePalette", palette);
        sink.set(Slots.PALETTE, palette);
    }

    @Override
    public synchronized int getCurrentTexturePalette() {
        context.enter("getCurrentTexturePalette");
        return state.get(Slots.PALETTE);
    }

    @Override
    public synchronized void setSoftwareVertexProcessing(boolean software) {
        context.enter("setSoftwareVertexProcessing");
        softwareVertexProcessing = software;
    }

    @Override
    public synchronized boolean getSoftwareVertexProcessing() {
        context.enter("getSoftwareVertexProcessing");
        return softwareVertexProcessing;
    }

    @Override
    public synchronized void setNPatchMode(float segments) {
        context.enter("setNPatchMode");
        if (segments > 1) {
            context.warnOnce(
                    "N-patches",
                    "setNPatchMode: N-patches are not implemented, so triangles are drawn as they are; use 0");
        }
        sink.set(Slots.N_PATCH_MODE, Float.floatToRawIntBits(segments));
    }

    @Override
    public synchronized float getNPatchMode() {
        context.enter("getNPatchMode");
        return state.getFloat(Slots.N_PATCH_MODE);
    }

    @Override
    public synchronized StateBlock createStateBlock(int type) {
        checkNotRecording("createStateBlock");
        Errors.inRange("createStateBlock", "the D3DSBT type", type, D3DSBT_ALL, D3DSBT_VERTEXSTATE);
        return new Block(SavedState.of(type, state));
    }

    @Override
    public synchronized void beginStateBlock() {
        checkNotRecording("beginStateBlock");
        recorder = new SavedState.Recorder();
        sink = recorder;
    }

    @Override
    public synchronized StateBlock endStateBlock() {
        context.enter("endStateBlock");
        if (recorder == null) {
            throw Errors.invalid("endStateBlock: no state block is being recorded; call beginStateBlock first");
        }
        SavedState saved = recorder.finish();
        recorder = null;
        sink = state;
        return new Block(saved);
    }

    private void checkNotRecording(String call) {
        context.enter(call);
        if (recorder != null) {
            throw Errors.invalid("%s: a state block is being recorded; call endStateBlock first", call);
        }
    }

    /** Puts all state back to its default. */
    final void resetState() {
        if (recorder != null) {
            endStateBlock().close();
        }
        softwareVertexProcessing = false;
        context.palettes.clear();
        state.reset();
    }

    private final class Block extends Child implements StateBlock {
        private final SavedState saved;

        Block(SavedState saved) {
            super(BindingCalls.this.context);
            this.saved = saved;
        }

        @Override
        public void capture() {
            synchronized (context.device) {
                enter("capture");
                checkNotRecording("capture");
                saved.capture(state);
            }
        }

        @Override
        public void apply() {
            synchronized (context.device) {
                enter("apply");
                checkNotRecording("apply");
                saved.apply(state);
            }
        }

        @Override
        protected void dispose() {
            saved.release();
        }
    }
}
