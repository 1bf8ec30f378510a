package dev.brume.internal.geometry;

import static dev.brume.D3D9.*;

import dev.brume.FogSource;
import dev.brume.VertexBuffer;
import dev.brume.VertexDeclaration;
import dev.brume.VertexElement;
import dev.brume.internal.Errors;
import dev.brume.internal.Names;
import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.format.Bytes;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.resource.BufferResource;
import dev.brume.internal.resource.Child;
import dev.brume.internal.resource.Context;
import dev.brume.internal.resource.Declaration;
import dev.brume.internal.resource.ElementTypes;
import dev.brume.internal.rules.RasterRules;
import dev.brume.internal.rules.Resolver;
import dev.brume.internal.rules.VertexInput;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call of {@code ProcessVertices}. The GPU runs the same vertex stage as in a draw, and this stores its results. */
public final class VertexProcessor {
    private static final String CALL = "processVertices";
    private static final int CHUNK = 4096;
    private static final int INPUT_FLOATS = PipelineKey.ATTRIBUTES * Slots.VECTOR;
    private static final int OUTPUT_FLOATS = PipelineKey.CAPTURED_VECTORS * Slots.VECTOR;
    // Where the results lie among a vertex's captured floats.
    private static final int COLORS = 4;
    private static final int SPECULAR_ALPHA = 11;
    private static final int TEXCOORDS = 12;
    private static final int FOG = 44;
    private static final int POINT_SIZE = 45;

    private final Context context;
    private final StateStore state;
    private final Resolver resolver;
    private final VertexInput input;
    private final BufferResource.Vertices destination;
    private final List<VertexElement> elements;
    private final int stride;
    private final boolean copiesData;

    public VertexProcessor(
            Context context, Resolver resolver, VertexBuffer buffer, @Nullable VertexDeclaration layout, int flags) {
        this.context = context;
        this.resolver = resolver;
        state = context.state;
        input = resolver.input;
        destination = Child.own(context, CALL, "destination", buffer, BufferResource.Vertices.class);
        elements = (layout != null
                        ? Child.own(context, CALL, "declaration", layout, Declaration.class)
                        : Declaration.ofFvf(context, CALL, destination.fvf()))
                .getDeclaration();
        if (elements.isEmpty()
                || elements.stream()
                        .anyMatch(element -> element.stream() != 0 || element.type() > D3DDECLTYPE_D3DCOLOR)) {
            throw Errors.invalid(
                    "%s: the destination's layout is %s; give a declaration or an FVF of floats and colours in stream 0",
                    CALL, elements);
        }
        stride = elements.stream().mapToInt(ElementTypes::end).max().orElseThrow();
        copiesData = (flags & D3DPV_DONOTCOPYDATA) == 0;
    }

    public void checkRoom(int first, int count) {
        if (first < 0 || ((long) first + count) * stride > destination.size()) {
            throw Errors.invalid(
                    "%s: %d vertices from destinationIndex %d do not fit a buffer of %d; process fewer or pass a larger buffer",
                    CALL, count, first, destination.size() / stride);
        }
    }

    public void process(Geometry geometry, int first) {
        if (input.pretransformed) {
            throw Errors.invalid(
                    "%s: the source vertices are pre-transformed already; set a layout with D3DFVF_XYZ", CALL);
        }
        FogSource fog =
                state.isOn(D3DRS_FOGENABLE) ? resolver.fog.vertexSource(input.isFixedTransform()) : FogSource.NONE;
        boolean fogInAlpha = input.shader != null
                ? fog != FogSource.NONE && input.shader.usage().writesFog()
                : resolver.fog.formula(fog) != D3DFOG_NONE;
        SamplerBindings samplers = resolver.prepareCapture(fog);
        byte[] bytes = Bytes.allocate(CALL, (long) geometry.count * stride);
        destination.collectLocks();
        System.arraycopy(destination.bytes(), first * stride, bytes, 0, bytes.length);
        for (int done = 0; done < geometry.count; done += CHUNK) {
            int count = Math.min(CHUNK, geometry.count - done);
            float[] inputs = gather(geometry, (long) geometry.base + done, count);
            float[] outputs = new float[count * OUTPUT_FLOATS];
            context.gpu().processVertices(CALL, resolver.key(), samplers, inputs, count, outputs);
            for (int vertex = 0; vertex < count; vertex++) {
                float[] result = Arrays.copyOfRange(outputs, vertex * OUTPUT_FLOATS, (vertex + 1) * OUTPUT_FLOATS);
                result[SPECULAR_ALPHA] = fogInAlpha ? result[FOG] : result[SPECULAR_ALPHA];
                toScreen(result);
                for (VertexElement element : elements) {
                    store(element, result, fogInAlpha, bytes, (done + vertex) * stride + element.offset());
                }
            }
        }
        destination.write(first * stride, bytes);
    }

    private float[] gather(Geometry geometry, long first, int count) {
        float[] inputs = new float[count * INPUT_FLOATS];
        for (int location = 0; location < PipelineKey.ATTRIBUTES; location++) {
            for (int vertex = 0; input.has(location) && vertex < count; vertex++) {
                geometry.read(
                        input, location, first + vertex, 0, inputs, vertex * INPUT_FLOATS + location * Slots.VECTOR);
            }
        }
        return inputs;
    }

    private void toScreen(float[] position) {
        float rhw = 1 / position[3];
        float near = RasterRules.minDepth(state, false);
        position[0] = state.get(Slots.VIEWPORT) + (1 + position[0] * rhw) * state.get(Slots.VIEWPORT + 2) / 2;
        position[1] = state.get(Slots.VIEWPORT + 1) + (1 - position[1] * rhw) * state.get(Slots.VIEWPORT + 3) / 2;
        position[2] = near + position[2] * rhw * (RasterRules.maxDepth(state, false) - near);
        position[3] = rhw;
    }

    private void store(VertexElement element, float[] result, boolean fogInAlpha, byte[] bytes, int at) {
        int from = resultOf(element);
        if (from < 0 || !(copiesData || isComputed(element, fogInAlpha))) {
            return;
        }
        int available = from >= FOG ? 1 : Slots.VECTOR;
        for (int component = 0; component < Math.min(available, ElementTypes.components(element.type())); component++) {
            if (element.type() == D3DDECLTYPE_D3DCOLOR) {
                bytes[at + ElementTypes.colorByte(component)] =
                        (byte) Math.round(RasterRules.unit(result[from + component]) * 255);
            } else {
                Bytes.putFloat(bytes, at + component * Float.BYTES, result[from + component]);
            }
        }
    }

    /** Returns where an element's value lies, or -1 if the vertex stage has no such result. */
    private int resultOf(VertexElement element) {
        int index = element.usageIndex();
        int from =
                switch (element.usage()) {
                    case D3DDECLUSAGE_POSITION, D3DDECLUSAGE_POSITIONT -> index == 0 ? 0 : -1;
                    case D3DDECLUSAGE_COLOR -> index < 2 ? COLORS + index * Slots.VECTOR : -1;
                    case D3DDECLUSAGE_TEXCOORD -> index < PipelineKey.STAGES ? TEXCOORDS + index * Slots.VECTOR : -1;
                    case D3DDECLUSAGE_FOG -> FOG;
                    case D3DDECLUSAGE_PSIZE -> POINT_SIZE;
                    default -> -1;
                };
        if (from < 0) {
            String usage = Names.of("D3DDECLUSAGE_", element.usage()) + " " + index;
            context.warnings.once(
                    usage, CALL + ": " + usage + " is no result of the vertex stage, and is left as it is");
        }
        return from;
    }

    /** Returns whether a value is more than a copy of the source's, which {@code D3DPV_DONOTCOPYDATA} would leave out. */
    private boolean isComputed(VertexElement element, boolean fogInAlpha) {
        PipelineKey key = resolver.key();
        int index = element.usageIndex();
        return input.shader != null
                || switch (element.usage()) {
                    case D3DDECLUSAGE_COLOR ->
                        index == 0 ? key.has(KeyField.LIGHTING) : key.has(KeyField.HIGHLIGHTS) || fogInAlpha;
                    case D3DDECLUSAGE_TEXCOORD ->
                        key.get(KeyField.TEXCOORD_TRANSFORM, index) != 0
                                || key.get(KeyField.TEXCOORD_SOURCE, index) >= PipelineKey.STAGES;
                    default -> true;
                };
    }
}
