package dev.brume.internal.rules;

import static dev.brume.D3D9.*;

import dev.brume.VertexElement;
import dev.brume.internal.Errors;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.key.Attribute;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.key.VertexKind;
import dev.brume.internal.resource.Declaration;
import dev.brume.internal.resource.ElementTypes;
import dev.brume.internal.resource.Shader;
import dev.brume.internal.state.Dirty;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Matches the declaration's elements to attribute locations, and writes the key's vertex layout for each route. */
public final class VertexInput {
    /** The bytes of the two fog values, which follow the program's own in a merged vertex that {@link #carriesFog}. */
    public static final int FOG_BYTES = 2 * Float.BYTES;
    /** The bytes of a repacked attribute. */
    public static final int VECTOR_BYTES = 4 * Float.BYTES;

    private static final int MAX_MERGED_BYTES = 256;

    /** By location; null where the vertex has nothing. */
    public final @Nullable VertexElement[] elements = new VertexElement[PipelineKey.ATTRIBUTES];
    /** For each stream, the byte after its furthest element, in whatever order they were declared. */
    public final int[] extents = new int[PipelineKey.STREAMS];

    /** The streams that attributes read. */
    public int streamMask;
    /** The streams that a position may come from. */
    public int placingStreams;
    /** The vertex shader, unless pre-transformed vertices bypass it. */
    @Nullable
    public ShaderCode shader;

    public boolean pretransformed;
    /** Whether the GPU can fetch every element, and no coordinate wraps. */
    public boolean fetchable;
    /** Whether small draws of this layout can be merged. */
    public boolean mergeable;
    /** Their one stream, and the bytes that they read of each vertex. */
    public int mergedStream;

    public int mergedBytes;

    /** Where the fixed function finds the position. */
    public int positionOffset;
    /** Where it finds the normal, or -1. */
    public int normalOffset;

    private final int vertexTypes;
    private final StateStore state;
    /** The elements that go unchanged from pre-transformed vertices to ps_3_0. */
    private List<ShaderCode.Input> passed = List.of();

    private final int[] strides = new int[PipelineKey.STREAMS];
    private int instancedMask;
    private int version;

    private int blendMatrices;
    private boolean blendIndexed;
    private boolean tween;
    private boolean fogHasValues;

    VertexInput(StateStore state, GpuInfo info) {
        this.state = state;
        vertexTypes = info.vertexTypes();
    }

    /** Brings the matching up to date.  An element is there whether or not its stream has a buffer. */
    public void update(String call) {
        boolean shadersChanged = state.isDirty(Dirty.SHADERS);
        if (state.isDirty(Dirty.INPUT)
                || (shadersChanged && pretransformed && !passedOn().equals(passed))) {
            rematch(call);
        } else if (shadersChanged && shader != null) {
            shader = Shader.bound(state, Slots.VERTEX_SHADER);
        }
    }

    private void rematch(String call) {
        if (!(state.bound(Slots.DECLARATION) instanceof Declaration declaration)) {
            throw Errors.invalid("%s: no vertex layout is set; call setFVF or setVertexDeclaration first", call);
        }
        state.markDirty(Dirty.INPUT
                | Dirty.SHADERS
                | Dirty.STAGES
                | Dirty.TEXCOORDS
                | Dirty.LIGHTING
                | Dirty.FOG
                | Dirty.PRIMITIVE);

        boolean wasPretransformed = pretransformed;
        ShaderCode before = shader;
        pretransformed = declaration.isPretransformed();
        shader = pretransformed ? null : Shader.bound(state, Slots.VERTEX_SHADER);
        if (pretransformed != wasPretransformed || (shader == null) != (before == null)) {
            state.markDirty(Dirty.VIEW_VALUES | Dirty.RASTER | Dirty.VERTEX_CONSTANTS);
        }
        if (samplersOf(shader) != samplersOf(before)) {
            state.markDirty(Dirty.SAMPLERS);
        }
        match(declaration);
        measure();
        version++;
        state.markClean(Dirty.INPUT);
    }

    private List<ShaderCode.Input> passedOn() {
        ShaderCode pixelShader = pretransformed ? Shader.bound(state, Slots.PIXEL_SHADER) : null;

        return pixelShader == null ? List.of() : pixelShader.usage().inputs();
    }

    private void match(Declaration declaration) {
        Arrays.fill(elements, null);
        blendMatrices = 0;
        blendIndexed = false;
        tween = false;
        passed = passedOn();
        if (shader != null) {
            matchInputs(declaration, shader.usage().inputs());
        } else {
            matchFixedFunction(declaration);
            matchInputs(declaration, passed);
        }
    }

    private void matchInputs(Declaration declaration, List<ShaderCode.Input> inputs) {
        for (int i = 0; i < inputs.size(); i++) {
            ShaderCode.Input input = inputs.get(i);
            elements[input.register()] = declaration.find(input.usage(), input.usageIndex());
        }
    }

    private void matchFixedFunction(Declaration declaration) {
        elements[Attribute.POSITION] =
                declaration.find(pretransformed ? D3DDECLUSAGE_POSITIONT : D3DDECLUSAGE_POSITION, 0);
        elements[Attribute.DIFFUSE] = declaration.find(D3DDECLUSAGE_COLOR, 0);
        elements[Attribute.SPECULAR] = declaration.find(D3DDECLUSAGE_COLOR, 1);
        elements[Attribute.POINT_SIZE] = declaration.find(D3DDECLUSAGE_PSIZE, 0);
        elements[Attribute.FOG] = declaration.find(D3DDECLUSAGE_FOG, 0);
        for (int set = 0; set < PipelineKey.STAGES; set++) {
            elements[Attribute.TEXCOORD + set] = declaration.find(D3DDECLUSAGE_TEXCOORD, set);
        }
        if (!pretransformed) {
            elements[Attribute.NORMAL] = declaration.find(D3DDECLUSAGE_NORMAL, 0);
            matchBlending(declaration, state.render(D3DRS_VERTEXBLEND));
        }
    }

    /** A kind of blending whose elements are missing is off, as on Windows. */
    private void matchBlending(Declaration declaration, int mode) {
        if (mode == D3DVBF_TWEENING) {
            elements[Attribute.EXTRA_A] = declaration.find(D3DDECLUSAGE_POSITION, 1);
            tween = has(Attribute.EXTRA_A);
            elements[Attribute.EXTRA_B] = tween ? declaration.find(D3DDECLUSAGE_NORMAL, 1) : null;
        } else if (mode != D3DVBF_DISABLE) {
            VertexElement weights = mode == D3DVBF_0WEIGHTS ? null : declaration.find(D3DDECLUSAGE_BLENDWEIGHT, 0);
            VertexElement indices =
                    state.isOn(D3DRS_INDEXEDVERTEXBLENDENABLE) ? declaration.find(D3DDECLUSAGE_BLENDINDICES, 0) : null;
            if (weights != null || (mode == D3DVBF_0WEIGHTS && indices != null)) {
                elements[Attribute.EXTRA_A] = weights;
                elements[Attribute.EXTRA_B] = indices;
                blendMatrices = weights == null ? 1 : mode + 1;
                blendIndexed = indices != null;
            }
        }
    }

    private void measure() {
        Arrays.fill(extents, 0);
        streamMask = 0;
        fetchable = true;
        for (int location = 0; location < elements.length; location++) {
            VertexElement element = elements[location];
            if (element != null) {
                streamMask |= 1 << element.stream();
                extents[element.stream()] = Math.max(extents[element.stream()], ElementTypes.end(element));
                fetchable &= (vertexTypes >> element.type() & 1) != 0 && wrapping(location) == 0;
            }
        }
        positionOffset = offset(Attribute.POSITION);
        normalOffset = offset(Attribute.NORMAL);
        VertexElement position = elements[Attribute.POSITION];
        placingStreams = shader != null ? streamMask : position == null ? 0 : 1 << position.stream();
        mergedStream = streamMask == 0 ? 0 : Integer.numberOfTrailingZeros(streamMask);
        mergedBytes = extents[mergedStream];
        mergeable = fetchable
                && shader == null
                && passed.isEmpty()
                && blendMatrices == 0
                && !tween
                && Integer.bitCount(streamMask) == 1
                && mergedBytes <= MAX_MERGED_BYTES
                && isBakeable(Attribute.POSITION)
                && isBakeable(Attribute.NORMAL);
    }

    /** Returns whether an attribute is missing, or is floats that can be replaced without spoiling another. */
    private boolean isBakeable(int location) {
        VertexElement element = elements[location];
        if (element == null) {
            return true;
        }
        for (int other = 0; other < elements.length; other++) {
            VertexElement neighbour = elements[other];
            if (other != location
                    && neighbour != null
                    && neighbour.offset() < ElementTypes.end(element)
                    && element.offset() < ElementTypes.end(neighbour)) {
                return false;
            }
        }
        return element.type() == D3DDECLTYPE_FLOAT3 || element.type() == D3DDECLTYPE_FLOAT4;
    }

    /** Returns the {@code D3DWRAPCOORD} bits of an attribute. */
    public int wrapping(int location) {
        VertexElement element = elements[location];
        boolean wraps = element != null
                && element.usage() == D3DDECLUSAGE_TEXCOORD
                && element.usageIndex() < PipelineKey.STAGES;
        return wraps
                ? state.render(D3DRS_WRAP0 + Objects.requireNonNull(element).usageIndex()) & 0xF
                : 0;
    }

    public boolean has(int location) {
        return elements[location] != null;
    }

    /** Returns an attribute's offset, or -1 if it is missing. */
    private int offset(int location) {
        VertexElement element = elements[location];
        return element == null ? -1 : element.offset();
    }

    /** Returns whether the fixed function transforms and lights the vertices. */
    public boolean isFixedTransform() {
        return shader == null && !pretransformed;
    }

    int blendMatrices() {
        return blendMatrices;
    }

    /** Returns a number that changes whenever the matching may have. */
    int version() {
        return version;
    }

    /** Returns whether merged vertices have the fog values. Sprites seldom need them, and are then copied in one piece. */
    public boolean carriesFog() {
        return !pretransformed || fogHasValues;
    }

    /** Notes whether the fog has a formula, and returns whether the key must be written again. */
    boolean noteFog(boolean hasFormula) {
        boolean before = carriesFog();
        fogHasValues = hasFormula;
        return before != carriesFog();
    }

    void writeKey(KeyBuilder key, Route route) {
        boolean fogged = route == Route.MERGED && carriesFog();
        VertexKind kind = shader != null
                ? VertexKind.SHADER
                : pretransformed ? VertexKind.SCREEN : route == Route.MERGED ? VertexKind.EYE : VertexKind.MODEL;
        key.set(KeyField.VERTEX_KIND, kind.ordinal()).set(KeyField.FOG_IN_VERTEX, fogged);
        key.set(KeyField.BLEND_MATRICES, blendMatrices)
                .set(KeyField.BLEND_INDEXED, blendIndexed)
                .set(KeyField.TWEEN, tween);
        key.clear(KeyField.ATTRIBUTE_TYPE, KeyField.STREAM_INSTANCED);
        int packed = 0;
        for (int location = 0; location < elements.length; location++) {
            VertexElement element = elements[location];
            if (element != null && route == Route.REPACKED) {
                writeAttribute(key, location, D3DDECLTYPE_FLOAT4, 0, packed);
                packed += VECTOR_BYTES;
            } else if (element != null) {
                int binding = Integer.bitCount(streamMask & ((1 << element.stream()) - 1));
                writeAttribute(key, location, element.type(), binding, element.offset());
            }
        }
        if (route == Route.DIRECT) {
            writeStreams(key);
        } else if (route == Route.MERGED) {
            if (fogged) {
                writeAttribute(key, Attribute.EXTRA_A, D3DDECLTYPE_FLOAT2, 0, mergedBytes);
            }
            key.set(KeyField.STREAM_COUNT, 1).set(KeyField.STREAM_STRIDE, 0, mergedBytes + (fogged ? FOG_BYTES : 0));
        } else {
            key.set(KeyField.STREAM_COUNT, packed > 0).set(KeyField.STREAM_STRIDE, 0, packed);
        }
    }

    private static void writeAttribute(KeyBuilder key, int location, int type, int binding, int offset) {
        key.set(KeyField.ATTRIBUTE_TYPE, location, type + 1);
        key.set(KeyField.ATTRIBUTE_STREAM, location, binding).set(KeyField.ATTRIBUTE_OFFSET, location, offset);
    }

    private void writeStreams(KeyBuilder key) {
        int binding = 0;
        for (int rest = streamMask; rest != 0; rest &= rest - 1) {
            int stream = Integer.numberOfTrailingZeros(rest);
            key.set(KeyField.STREAM_STRIDE, binding, strides[stream])
                    .set(KeyField.STREAM_INSTANCED, binding++, instancedMask >> stream & 1);
        }
        key.set(KeyField.STREAM_COUNT, binding);
    }

    /** Says how the direct route steps through a stream. */
    public void setStream(int stream, int stride, boolean instanced) {
        int mask = instanced ? instancedMask | 1 << stream : instancedMask & ~(1 << stream);
        if (strides[stream] != stride || mask != instancedMask) {
            strides[stream] = stride;
            instancedMask = mask;
            version++;
        }
    }

    /** Returns the samplers that the vertex stage reads, as they are numbered among all. */
    int samplerMask() {
        return samplersOf(shader);
    }

    private static int samplersOf(@Nullable ShaderCode code) {
        return code == null ? 0 : code.usage().samplerMask() << PipelineKey.PIXEL_SAMPLERS;
    }

    /**
     * Returns the {@code D3DDECLTYPE} that the CPU reads an attribute as. Blend indices in a colour are its bytes in memory
     * order, which the shader can no longer tell once they are floats.
     */
    public int typeOnCpu(int location) {
        int type = Objects.requireNonNull(elements[location]).type();
        return blendIndexed && location == Attribute.EXTRA_B && type == D3DDECLTYPE_D3DCOLOR
                ? D3DDECLTYPE_UBYTE4
                : type;
    }
}
