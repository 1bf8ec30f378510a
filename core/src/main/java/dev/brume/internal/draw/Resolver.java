package dev.brume.internal.draw;

import static dev.brume.D3D9.*;

import dev.brume.FogSource;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.RasterState;
import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.KeyTable;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.UniformBlock;
import dev.brume.internal.resource.Context;
import dev.brume.internal.resource.Shader;
import dev.brume.internal.state.Dirty;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns the stored state into a {@link DrawCall}, rebuilding only the {@link Dirty} groups. A group that fails
 * stays dirty, so a draw that is refused half way leaves nothing stale.
 *
 * <p>Held draws differ from each other only in key and samplers. They share the rest of the call, so a change to that
 * flushes them first.
 */
final class Resolver {
    private static final int KEY_GROUPS = (Dirty.KEY << 1) - Dirty.TARGETS;
    private static final String DROPPED_DEPTH = "dropped depth";

    /** Holds the targets, raster state and uniforms; whoever submits it fills in the rest. */
    final DrawCall call = new DrawCall();

    final SamplerBindings samplers = new SamplerBindings();
    final VertexInput input;
    final Transforms transforms;
    final FogRules fog;
    PipelineKey key = PipelineKey.EMPTY;
    /** The pixels that a draw may touch. */
    long visibleArea;

    private final Context context;
    private final StateStore state;
    private final RenderTargets surfaces;
    private final KeyBuilder builder = new KeyBuilder();
    private final KeyTable keys = new KeyTable();
    private final StageRules stages;
    private final LightingRules lighting;
    private final SamplerRules samplerRules;
    private final UniformWriter uniforms;
    private final UniformValues values;
    private final Targets nextTargets = new Targets();
    private final RasterState nextRaster = new RasterState();
    /**
     * What rebuilds each group, by the number of its bit. Calling through a table also keeps the JIT from inlining all of
     * them into every draw call, which took it seconds.
     */
    private final Runnable[] rebuilders = new Runnable[Integer.bitCount(Dirty.ALL)];

    private @Nullable ShaderCode pixelShader;
    private @Nullable Route route;
    private int layoutVersion;
    private int topology;
    /** The groups of values that the key's draws read. Any other stays dirty until a draw reads it. */
    private int valuesRead;

    private boolean coordinatesReadNormal;
    private String name = "";

    Resolver(Context context, RenderTargets surfaces, boolean forceWFog) {
        this.context = context;
        this.surfaces = surfaces;
        state = context.state;
        input = new VertexInput(context);
        transforms = new Transforms(state);
        fog = new FogRules(state, forceWFog);
        stages = new StageRules(state);
        lighting = new LightingRules(context);
        samplerRules = new SamplerRules(context, surfaces);
        uniforms = new UniformWriter(context, call.uniforms);
        values = new UniformValues(context, uniforms);
        on(Dirty.TARGETS, this::rebuildTargets);
        on(Dirty.STAGES, this::rebuildStages);
        on(Dirty.TEXCOORDS, this::rebuildTexcoords);
        on(Dirty.LIGHTING, () -> lighting.writeKey(builder, input, coordinatesReadNormal));
        on(Dirty.FOG, () -> fog.writeKey(builder, fog.source(input.isFixedTransform())));
        on(
                Dirty.PRIMITIVE,
                () -> PrimitiveRules.writeKey(name, builder, context, input, topology, surfaces.testsDepth()));
        on(Dirty.BLEND, () -> BlendRules.writeKey(builder, context, surfaces, pixelShader));
        on(Dirty.SAMPLERS, this::rebuildSamplers);
        on(Dirty.KEY, () -> useKey(keys.intern(builder)));
        on(Dirty.RASTER, this::rebuildRaster);
        on(Dirty.VIEW_VALUES, () -> values.writeView(input));
        on(Dirty.PIXEL_VALUES, values::writePixel);
        on(Dirty.LIGHT_VALUES, () -> lighting.writeValues(uniforms));
        on(Dirty.BLEND_MATRICES, () -> transforms.writeBlendMatrices(uniforms));
        on(Dirty.VERTEX_CONSTANTS, () -> values.writeConstants(Objects.requireNonNull(input.shader)));
        on(Dirty.PIXEL_CONSTANTS, () -> values.writeConstants(Objects.requireNonNull(pixelShader)));
    }

    private void on(int group, Runnable rebuilder) {
        rebuilders[Integer.numberOfTrailingZeros(group)] = rebuilder;
    }

    /** Brings everything up to date for a draw. {@link VertexInput#update} and {@link Transforms#update} come first. */
    void prepare(String callName, Route nextRoute, int nextTopology, Geometry geometry) {
        if (nextRoute != route
                || layoutVersion != input.version()
                || (route == Route.DIRECT && !input.streamsMatch(builder, geometry))) {
            route = nextRoute;
            layoutVersion = input.version();
            input.writeKey(builder, nextRoute, geometry);
            state.markDirty(Dirty.KEY);
        }
        if (nextTopology != topology) {
            topology = nextTopology;
            state.markDirty(Dirty.PRIMITIVE);
        }
        if (state.isDirty(KEY_GROUPS | valuesRead)) {
            name = callName;
            if (state.isDirty(KEY_GROUPS)) {
                state.markDirty(Dirty.KEY);
                rebuild(KEY_GROUPS);
            }
            rebuild(valuesRead);
        }
        if (nextRoute != Route.MERGED) {
            writeObject();
        }
    }

    /** Makes one pass over the stale ones of these groups. One that marks itself or an earlier one waits for the next draw. */
    private void rebuild(int groups) {
        int later = groups;
        for (int stale = state.dirty(later); stale != 0; stale = state.dirty(later)) {
            int group = Integer.lowestOneBit(stale);
            state.markClean(group);
            try {
                rebuilders[Integer.numberOfTrailingZeros(group)].run();
            } catch (RuntimeException | OutOfMemoryError e) {
                state.markDirty(group);
                throw e;
            }
            later &= -(group << 1);
        }
    }

    private void useKey(PipelineKey next) {
        key = next;
        valuesRead = Dirty.RASTER
                | Dirty.VIEW_VALUES
                | Dirty.PIXEL_VALUES
                | (next.has(KeyField.LIGHTING) ? Dirty.LIGHT_VALUES : 0)
                | (input.blendMatrices() != 0 ? Dirty.BLEND_MATRICES : 0)
                | (next.vertexShader() != null ? Dirty.VERTEX_CONSTANTS : 0)
                | (next.pixelShader() != null ? Dirty.PIXEL_CONSTANTS : 0);
    }

    private void rebuildSamplers() {
        if (samplerRules.write(builder, samplers, stages.samplerMask | vertexSamplers())) {
            state.markDirty(Dirty.SAMPLERS);
        }
    }

    private int vertexSamplers() {
        return input.shader == null ? 0 : input.shader.usage().samplerMask() << PipelineKey.PIXEL_SAMPLERS;
    }

    private void rebuildTargets() {
        surfaces.writeKey(name, builder, nextTargets);
        if (surfaces.dropsDepth() && !context.hasWarned(DROPPED_DEPTH)) {
            context.warnOnce(DROPPED_DEPTH, surfaces.depthMismatch(name));
        }
        if (!nextTargets.sameAs(call.targets)) {
            context.flush();
            call.targets.set(nextTargets);
        }
        state.markDirty(Dirty.BLEND | Dirty.RASTER | Dirty.PRIMITIVE);
    }

    private void rebuildStages() {
        int samplersBefore = stages.samplerMask;
        int coordinatesBefore = builder.get(KeyField.TEXCOORDS);
        pixelShader = Shader.bound(state, Slots.PIXEL_SHADER);
        builder.shaders(input.shader, pixelShader);
        stages.writeKey(builder, pixelShader, input);
        if (stages.samplerMask != samplersBefore || builder.get(KeyField.TEXCOORDS) != coordinatesBefore) {
            state.markDirty(Dirty.SAMPLERS | Dirty.TEXCOORDS);
        }
    }

    private void rebuildTexcoords() {
        coordinatesReadNormal = TexcoordRules.writeKey(builder, state, input, pixelShader);
        state.markDirty(Dirty.LIGHTING);
    }

    private void rebuildRaster() {
        RasterRules.write(nextRaster, state, surfaces, call.targets, input.pretransformed);
        if (!nextRaster.sameAs(call.raster)) {
            context.flush();
            call.raster.set(nextRaster);
            visibleArea = RasterRules.area(nextRaster);
        }
    }

    private void writeObject() {
        uniforms.begin(UniformBlock.OBJECT);
        if (input.isFixedTransform()) {
            uniforms.matrix(Uniform.WORLD_VIEW, 0, transforms.worldView);
            uniforms.matrix(Uniform.NORMAL_MATRIX, 0, transforms.normal);
        }
        uniforms.vector(Uniform.OBJECT_VALUES, 0, fog.first, fog.second, transforms.lastBlendMatrix(), 0);
        uniforms.commit();
    }

    /** Fills the whole call for {@code ProcessVertices}, which has only a vertex stage and makes all eight coordinates. */
    void prepareCapture(Geometry geometry, FogSource fogSource) {
        context.flush();
        try {
            KeyBuilder capture = new KeyBuilder().set(KeyField.CAPTURE, true).shaders(input.shader, null);
            capture.set(KeyField.TEXCOORDS, (1 << PipelineKey.STAGES) - 1).set(KeyField.POINTS, true);
            capture.set(KeyField.POINT_SCALE, input.isFixedTransform() && state.isOn(D3DRS_POINTSCALEENABLE));
            input.writeKey(capture, Route.REPACKED, geometry);
            lighting.writeKey(capture, input, TexcoordRules.writeKey(capture, state, input, null));
            fog.writeKey(capture, fogSource);
            samplerRules.write(capture, call.samplers, vertexSamplers());
            useKey(capture.build());
            call.key = key;
            rebuild(valuesRead & ~Dirty.RASTER);
            writeObject();
        } finally {
            state.markDirty(Dirty.ALL);
        }
    }
}
