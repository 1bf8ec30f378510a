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
import org.jspecify.annotations.Nullable;

/**
 * Turns the stored state into a {@link DrawCall}, rebuilding only the {@link Dirty} groups. A group is marked clean after
 * it is rebuilt, so a draw that is refused half way leaves nothing stale.
 *
 * <p>Held draws differ from each other only in key and samplers. They share the rest of the call, so a change to that
 * flushes them first.
 */
final class Resolver {
    /** Holds the targets, raster state and uniforms; whoever submits it fills in the rest. */
    final DrawCall call = new DrawCall();

    final SamplerBindings samplers = new SamplerBindings();
    final VertexInput input;
    final Transforms transforms;
    final FogRules fog;
    PipelineKey key = PipelineKey.EMPTY;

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
    private @Nullable ShaderCode pixelShader;
    private @Nullable Route route;
    private int layoutVersion;
    private int topology;
    private boolean coordinatesReadNormal;
    private boolean keyStale;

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
    }

    /** Brings everything up to date for a draw. {@link VertexInput#update} and {@link Transforms#update} come first. */
    void prepare(String name, Route nextRoute, int nextTopology, Geometry geometry) {
        if (nextRoute != route
                || layoutVersion != input.version()
                || (route == Route.DIRECT && !input.streamsMatch(builder, geometry))) {
            route = nextRoute;
            layoutVersion = input.version();
            input.writeKey(builder, nextRoute, geometry);
            keyStale = true;
        }
        if (nextTopology != topology) {
            topology = nextTopology;
            state.markDirty(Dirty.PRIMITIVE);
        }
        if (keyStale || state.isDirty(Dirty.KEY)) {
            keyStale = true;
            rebuildKey(name);
            key = keys.intern(builder);
            keyStale = false;
        }
        if (state.isDirty(Dirty.RASTER)) {
            rebuildRaster();
        }
        rebuildUniforms();
        if (nextRoute != Route.MERGED) {
            writeObject();
        }
    }

    private void rebuildKey(String name) {
        if (state.isDirty(Dirty.TARGETS)) {
            rebuildTargets(name);
        }
        if (state.isDirty(Dirty.STAGES)) {
            rebuildStages();
        }
        if (state.isDirty(Dirty.TEXCOORDS | Dirty.LIGHTING)) {
            rebuildVertexStage();
        }
        if (state.isDirty(Dirty.FOG)) {
            fog.writeKey(builder, fog.source(input.isFixedTransform()));
            state.markClean(Dirty.FOG);
        }
        if (state.isDirty(Dirty.PRIMITIVE)) {
            PrimitiveRules.writeKey(name, builder, context, input, topology, surfaces.testsDepth());
            state.markClean(Dirty.PRIMITIVE);
        }
        if (state.isDirty(Dirty.BLEND)) {
            BlendRules.writeKey(builder, context, surfaces, pixelShader);
            state.markClean(Dirty.BLEND);
        }
        if (state.isDirty(Dirty.SAMPLERS)
                && !samplerRules.write(builder, samplers, stages.samplerMask | vertexSamplers())) {
            state.markClean(Dirty.SAMPLERS);
        }
    }

    private int vertexSamplers() {
        return input.shader == null ? 0 : input.shader.usage().samplerMask() << PipelineKey.PIXEL_SAMPLERS;
    }

    private void rebuildTargets(String name) {
        surfaces.writeKey(name, builder, nextTargets);
        if (!nextTargets.sameAs(call.targets)) {
            context.flush();
            call.targets.set(nextTargets);
        }
        state.markDirty(Dirty.BLEND | Dirty.RASTER | Dirty.PRIMITIVE);
        state.markClean(Dirty.TARGETS);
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
        state.markClean(Dirty.STAGES);
    }

    private void rebuildVertexStage() {
        if (state.isDirty(Dirty.TEXCOORDS)) {
            coordinatesReadNormal = TexcoordRules.writeKey(builder, state, input, pixelShader);
        }
        lighting.writeKey(builder, input, coordinatesReadNormal);
        state.markClean(Dirty.TEXCOORDS | Dirty.LIGHTING);
    }

    private void rebuildRaster() {
        RasterRules.write(nextRaster, state, surfaces, call.targets, input.pretransformed);
        if (!nextRaster.sameAs(call.raster)) {
            context.flush();
            call.raster.set(nextRaster);
        }
        state.markClean(Dirty.RASTER);
    }

    /** A block that this draw does not read stays dirty until one does. */
    private void rebuildUniforms() {
        if (state.isDirty(Dirty.VIEW_VALUES)) {
            values.writeView(input);
            state.markClean(Dirty.VIEW_VALUES);
        }
        if (state.isDirty(Dirty.PIXEL_VALUES)) {
            values.writePixel();
            state.markClean(Dirty.PIXEL_VALUES);
        }
        if (state.isDirty(Dirty.LIGHT_VALUES) && key.has(KeyField.LIGHTING)) {
            lighting.writeValues(uniforms);
            state.markClean(Dirty.LIGHT_VALUES);
        }
        if (input.blendMatrices() != 0 && state.isDirty(Dirty.BLEND_MATRICES)) {
            transforms.writeBlendMatrices(uniforms);
            state.markClean(Dirty.BLEND_MATRICES);
        }
        if (input.shader != null && state.isDirty(Dirty.VERTEX_CONSTANTS)) {
            values.writeConstants(input.shader);
            state.markClean(Dirty.VERTEX_CONSTANTS);
        }
        if (pixelShader != null && state.isDirty(Dirty.PIXEL_CONSTANTS)) {
            values.writeConstants(pixelShader);
            state.markClean(Dirty.PIXEL_CONSTANTS);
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
            key = capture.build();
            call.key = key;
            pixelShader = null;
            rebuildUniforms();
            writeObject();
        } finally {
            state.markDirty(Dirty.ALL);
        }
    }
}
