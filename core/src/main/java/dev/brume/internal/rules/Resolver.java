package dev.brume.internal.rules;

import static dev.brume.D3D9.*;

import dev.brume.FogSource;
import dev.brume.VertexProcessing;
import dev.brume.internal.Errors;
import dev.brume.internal.Warnings;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.RasterState;
import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.KeyTable;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.resource.Shader;
import dev.brume.internal.state.Dirty;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import dev.brume.internal.stream.DrawCommands;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs the rules of the {@link Dirty} groups before a draw. The targets, raster state and uniforms go straight to the
 * stream; the key and the samplers wait here for the draw's route. A group is clean only once its rule has succeeded, so a
 * draw that is refused half way leaves nothing stale.
 */
public final class Resolver {
    /** The groups that write fields of the key whenever they run. */
    private static final int KEY_FIELDS = Dirty.TARGETS
            | Dirty.SHADERS
            | Dirty.STAGES
            | Dirty.TEXCOORDS
            | Dirty.LIGHTING
            | Dirty.FOG
            | Dirty.PRIMITIVE
            | Dirty.BLEND;

    private static final int SHARED_VALUES =
            Dirty.VIEW_VALUES | Dirty.PIXEL_VALUES | Dirty.LIGHT_VALUES | Dirty.BLEND_MATRICES;
    private static final String DROPPED = "dropped surface";

    public final VertexInput input;
    public final Transforms transforms;
    public final FogRules fog;

    private final StateStore state;
    private final GpuInfo info;
    private final Warnings warnings;
    private final RenderTargets surfaces;
    private final DrawCommands commands;
    private final KeyBuilder builder = new KeyBuilder();
    private final KeyTable keys = new KeyTable();
    private final StageRules stages;
    private final LightingRules lighting;
    private final SamplerRules samplers;
    private final SampleRules samples;
    private final UniformWriter uniforms;
    private final UniformValues values;
    private final ConstantRules vertexConstants;
    private final ConstantRules pixelConstants;
    private final Targets targets = new Targets();
    private final RasterState raster = new RasterState();

    private PipelineKey key = PipelineKey.EMPTY;
    private long visibleArea;
    private long selection;
    private @Nullable ShaderCode pixelShader;
    private @Nullable Route route;
    private int layoutVersion;
    private int topology;
    private boolean coordinatesReadNormal;

    /** The groups of values that the key's draws read. Any other stays dirty until a draw reads it. */
    private int valuesRead;

    public Resolver(
            StateStore state,
            GpuInfo info,
            Warnings warnings,
            RenderTargets surfaces,
            DrawCommands commands,
            boolean forceWFog) {
        this.state = state;
        this.info = info;
        this.warnings = warnings;
        this.surfaces = surfaces;
        this.commands = commands;
        input = new VertexInput(state, info);
        transforms = new Transforms(state);
        fog = new FogRules(state, forceWFog);
        stages = new StageRules(state);
        lighting = new LightingRules(state, warnings);
        samplers = new SamplerRules(state, info, surfaces);
        uniforms = new UniformWriter(state, commands);
        samples = new SampleRules(state, info);
        values = new UniformValues(state, info, transforms, samples, uniforms);
        vertexConstants = new ConstantRules(state, commands, false);
        pixelConstants = new ConstantRules(state, commands, true);
    }

    public PipelineKey key() {
        return key;
    }

    public SamplerBindings samplers() {
        return samplers.bindings;
    }

    /** Returns a number that changes whenever the key or the samplers may have. */
    public long selection() {
        return selection;
    }

    public RasterState raster() {
        return raster;
    }

    /** Returns how many pixels a draw may touch. */
    public long visibleArea() {
        return visibleArea;
    }

    /** Brings everything up to date for a draw. {@link VertexInput#update} and {@link Transforms#update} come first. */
    public void prepare(String call, Route nextRoute, int nextTopology) {
        if (nextRoute != route || layoutVersion != input.version()) {
            route = nextRoute;
            layoutVersion = input.version();
            input.writeKey(builder, nextRoute);
            state.markDirty(Dirty.KEY);
        }
        if (nextTopology != topology) {
            topology = nextTopology;
            state.markDirty(
                    state.isOn(D3DRS_DEPTHBIAS) ? Dirty.PRIMITIVE | Dirty.RASTER | Dirty.VIEW_VALUES : Dirty.PRIMITIVE);
        }
        surfaces.review();
        if (state.isDirty(KEY_FIELDS)) {
            state.markDirty(Dirty.KEY);
            writeKeyFields(call);
        }
        if (state.isDirty(Dirty.RASTER)) {
            RasterRules.write(raster, state, surfaces, targets, input.pretransformed, info, topology);
            visibleArea = RasterRules.area(raster);
            commands.raster(raster);
            state.markClean(Dirty.RASTER);
        }
        if (state.isDirty(Dirty.SAMPLERS)) {
            selection++;
            samplers.write(builder, stages.samplerMask | input.samplerMask(), raster);
        }
        if (state.isDirty(Dirty.KEY)) {
            useKey(keys.intern(builder), nextRoute == Route.MERGED);
            state.markClean(Dirty.KEY);
        }
        writeValues(samplers);
    }

    /** Returns how often the draw that was prepared must be sent again, each time after {@link #prepareRepeat}. */
    public int repeats() {
        return samples.repeats();
    }

    /** Prepares the same draw for another sample. */
    public void prepareRepeat(String call) {
        samples.advance();
        prepare(call, Objects.requireNonNull(route), topology);
    }

    private void writeKeyFields(String call) {
        if (state.isDirty(Dirty.TARGETS)) {
            writeTargets(call);
        }
        if (state.isDirty(Dirty.SHADERS)) {
            pixelShader = Shader.bound(state, Slots.PIXEL_SHADER);
            builder.shaders(input.shader, pixelShader);
            if (state.processing() != VertexProcessing.HARDWARE) {
                vertexConstants.checkShader(call, input);
                vertexConstants.writeKey(builder, input.shader);
            }
        }
        if (state.isDirty(Dirty.STAGES)) {
            writeStages();
        }
        if (state.isDirty(Dirty.TEXCOORDS)) {
            coordinatesReadNormal = TexcoordRules.writeKey(builder, state, input, pixelShader);
        }
        if (state.isDirty(Dirty.LIGHTING | Dirty.TEXCOORDS)) {
            lighting.writeKey(builder, input, coordinatesReadNormal);
        }
        if (state.isDirty(Dirty.FOG)) {
            writeFog();
        }
        if (state.isDirty(Dirty.PRIMITIVE)) {
            PrimitiveRules.writeKey(call, builder, state, info, input, topology, surfaces.testsDepth());
        }
        if (state.isDirty(Dirty.BLEND)) {
            samples.writeKey(builder, surfaces);
            BlendRules.writeKey(builder, state, warnings, surfaces, pixelShader);
        }
        state.markClean(KEY_FIELDS);
    }

    private void writeFog() {
        fog.writeKey(builder, fog.source(input.isFixedTransform()));
        if (input.noteFog(builder.get(KeyField.FOG_FORMULA) != 0)) {
            input.writeKey(builder, Objects.requireNonNull(route));
        }
        state.markDirty(Dirty.OBJECT_VALUES);
    }

    private void writeTargets(String call) {
        surfaces.writeKey(builder, targets);
        if (surfaces.dropped() != null && warnings.isNew(DROPPED)) {
            warnings.once(DROPPED, surfaces.sampleMismatch(call));
        }
        commands.targets(targets);
        state.markDirty(Dirty.BLEND | Dirty.RASTER | Dirty.PRIMITIVE);
    }

    private void writeStages() {
        int samplersBefore = stages.samplerMask;
        int coordinatesBefore = builder.get(KeyField.TEXCOORDS);
        stages.writeKey(builder, pixelShader, input);
        if (stages.samplerMask != samplersBefore || builder.get(KeyField.TEXCOORDS) != coordinatesBefore) {
            state.markSamplers(stages.samplerMask ^ samplersBefore);
            state.markDirty(Dirty.TEXCOORDS);
        }
    }

    private void useKey(PipelineKey next, boolean merged) {
        key = next;
        selection++;
        valuesRead = Dirty.VIEW_VALUES
                | Dirty.PIXEL_VALUES
                | (merged ? 0 : Dirty.OBJECT_VALUES)
                | (next.has(KeyField.LIGHTING) ? Dirty.LIGHT_VALUES | Dirty.MATERIAL : 0)
                | (input.blendMatrices() != 0 ? Dirty.BLEND_MATRICES : 0)
                | (next.vertexShader() != null ? Dirty.VERTEX_CONSTANTS : 0)
                | (next.pixelShader() != null ? Dirty.PIXEL_CONSTANTS : 0);
    }

    private void writeValues(SamplerRules read) {
        if (state.isDirty(valuesRead & SHARED_VALUES)) {
            writeSharedValues(read.edgeMask);
        }
        if (isWanted(Dirty.OBJECT_VALUES)) {
            values.writeObject(input, fog);
        }
        if (isWanted(Dirty.MATERIAL)) {
            lighting.writeMaterial(uniforms);
        }
        if (isWanted(Dirty.VERTEX_CONSTANTS)) {
            vertexConstants.write(Objects.requireNonNull(key.vertexShader()));
        }
        if (isWanted(Dirty.PIXEL_CONSTANTS)) {
            pixelConstants.write(Objects.requireNonNull(key.pixelShader()));
        }
        state.markClean(valuesRead);
    }

    private void writeSharedValues(int edgeMask) {
        if (isWanted(Dirty.VIEW_VALUES)) {
            values.writeView(input, topology);
        }
        if (isWanted(Dirty.PIXEL_VALUES)) {
            values.writePixel(edgeMask);
        }
        if (isWanted(Dirty.LIGHT_VALUES)) {
            lighting.writeValues(uniforms);
        }
        if (isWanted(Dirty.BLEND_MATRICES)) {
            transforms.writeBlendMatrices(uniforms);
        }
    }

    private boolean isWanted(int group) {
        return state.isDirty(valuesRead & group);
    }

    /**
     * Prepares for {@code ProcessVertices}, which has only a vertex stage and makes all eight coordinates. Returns its
     * samplers; {@link #key} is its key until the next draw.
     */
    public SamplerBindings prepareCapture(FogSource fogSource) {
        try {
            KeyBuilder capture = new KeyBuilder().set(KeyField.CAPTURE, true).shaders(input.shader, null);
            capture.set(KeyField.TEXCOORDS, (1 << PipelineKey.STAGES) - 1).set(KeyField.POINTS, true);
            capture.set(KeyField.POINT_SCALE, input.isFixedTransform() && state.isOn(D3DRS_POINTSCALEENABLE));
            input.writeKey(capture, Route.REPACKED);
            vertexConstants.writeKey(capture, input.shader);
            lighting.writeKey(capture, input, TexcoordRules.writeKey(capture, state, input, null));
            fog.writeKey(capture, fogSource);
            state.markDirty(Dirty.ALL);
            SamplerRules read = new SamplerRules(state, info, surfaces);
            read.write(capture, input.samplerMask(), new RasterState());
            useKey(capture.build(), false);
            writeValues(read);
            return read.bindings;
        } finally {
            state.markDirty(Dirty.ALL);
        }
    }

    /** Refuses what would make a draw of triangles fail or go untested, whatever its vertices. */
    public void validate(String call) {
        if (surfaces.dropped() != null) {
            throw Errors.invalid("%s", surfaces.sampleMismatch(call));
        }
        KeyBuilder unused = new KeyBuilder();
        surfaces.writeKey(unused, new Targets());
        PrimitiveRules.writeKey(call, unused, state, info, input, D3DPT_TRIANGLELIST, false);
    }
}
