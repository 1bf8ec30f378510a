package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.Explanation;
import dev.brume.Rect;
import dev.brume.Statistics;
import dev.brume.VertexBuffer;
import dev.brume.VertexDeclaration;
import dev.brume.internal.Errors;
import dev.brume.internal.Turn;
import dev.brume.internal.backend.PipelineCounts;
import dev.brume.internal.explain.Explainer;
import dev.brume.internal.geometry.DirectDraw;
import dev.brume.internal.geometry.Geometry;
import dev.brume.internal.geometry.GeometryFinder;
import dev.brume.internal.geometry.Primitives;
import dev.brume.internal.geometry.Repacker;
import dev.brume.internal.geometry.VertexProcessor;
import dev.brume.internal.geometry.merge.Merger;
import dev.brume.internal.resource.Context;
import dev.brume.internal.rules.Clearing;
import dev.brume.internal.rules.RenderTargets;
import dev.brume.internal.rules.Resolver;
import dev.brume.internal.rules.Route;
import dev.brume.internal.rules.VertexInput;
import dev.brume.internal.state.Slots;
import dev.brume.internal.stream.DrawCommands;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scenes, clears and draws. A draw is checked, resolved, and sent down the cheapest {@link Route} that can take it. */
final class DrawCalls {
    private static final String NEGATIVE_COUNT = "negative count";

    private final Context context;
    private final Clearing clearing;
    private final Geometry geometry = new Geometry();
    private final Resolver resolver;
    private final VertexInput input;
    private final GeometryFinder finder;
    private final Merger merger;
    private final DirectDraw direct;
    private final Repacker repacker;
    private long draws;

    DrawCalls(Context context, RenderTargets targets, boolean forceWFog) {
        this.context = context;
        DrawCommands commands = context.stream.draws;
        clearing = new Clearing(context.state, context.stream, context.warnings, targets);
        resolver = new Resolver(context.state, context.stream.info(), context.warnings, targets, commands, forceWFog);
        input = resolver.input;
        finder = new GeometryFinder(context.state, context.warnings, input, geometry);
        merger = new Merger(resolver, commands);
        direct = new DirectDraw(resolver, commands);
        repacker = new Repacker(resolver, commands);
    }

    void beginScene() {
        try (Turn turn = context.turn()) {
            context.enter("beginScene");
            if (context.inScene) {
                throw Errors.invalid("beginScene: a scene has begun already; call endScene first");
            }
            context.inScene = true;
        }
    }

    void endScene() {
        try (Turn turn = context.turn()) {
            context.enter("endScene");
            if (!context.inScene) {
                throw Errors.invalid("endScene: no scene has begun; call beginScene first");
            }
            abandonScene();
            context.stream.draws.sendBatches();
            context.stream.commit();
        }
    }

    void abandonScene() {
        context.inScene = false;
        for (int binding = Slots.STREAMS; binding <= Slots.INDICES; binding++) {
            context.state.bind(Slots.lingering(binding), null);
        }
    }

    void clear(List<Rect> rects, int flags, int color, float z, int stencil) {
        try (Turn turn = context.turn()) {
            context.enter("clear");
            context.gpu();
            clearing.clear(Errors.present("clear", "rects", rects), flags, color, z, stencil);
        }
    }

    void drawPrimitive(int type, int startVertex, int count) {
        try (Turn turn = context.turn()) {
            String call = "drawPrimitive";
            if (begin(call, type, count, false, startVertex) && bindStreams(call) && finder.fitVertices(call, count)) {
                finder.checkSize(call, count);
                draw(call);
            }
        }
    }

    void drawIndexedPrimitive(int type, int baseVertex, int minVertex, int numVertices, int startIndex, int count) {
        try (Turn turn = context.turn()) {
            String call = "drawIndexedPrimitive";
            if (begin(call, type, count, true, baseVertex)
                    && bindStreams(call)
                    && finder.bindIndices(call, startIndex, count)) {
                finder.checkSize(call, count);
                draw(call);
            }
        }
    }

    void drawPrimitiveUP(int type, int count, ByteBuffer vertices, int stride) {
        try (Turn turn = context.turn()) {
            String call = "drawPrimitiveUP";
            if (begin(call, type, count, false, 0)) {
                boolean placed = bindOtherStreams(call, count, false);
                finder.copyVertices(call, vertices, stride, geometry.count);
                drawUserVertices(call, placed);
            }
        }
    }

    void drawIndexedPrimitiveUP(
            int type,
            int minVertex,
            int numVertices,
            int count,
            ByteBuffer indices,
            int indexFormat,
            ByteBuffer vertices,
            int stride) {
        try (Turn turn = context.turn()) {
            String call = "drawIndexedPrimitiveUP";
            if (begin(call, type, count, true, 0)) {
                boolean placed = bindOtherStreams(call, count, true);
                finder.copyIndices(call, indices, indexFormat);
                finder.copyVertices(
                        call,
                        vertices,
                        stride,
                        Integer.toUnsignedLong(minVertex) + Integer.toUnsignedLong(numVertices));
                drawUserVertices(call, placed);
                unbind(Slots.INDICES);
            }
        }
    }

    private boolean bindStreams(String call) {
        input.update(call);
        return finder.bindStreams(call, false);
    }

    /** Begins a draw from a user pointer. Windows unbinds its buffers even when it refuses it for want of a layout. */
    private boolean bindOtherStreams(String call, int count, boolean indexed) {
        if (context.state.bound(Slots.DECLARATION) == null) {
            unbind(Slots.STREAMS);
            if (indexed) {
                unbind(Slots.INDICES);
            }
        }
        input.update(call);
        boolean placed = finder.bindStreams(call, true);
        finder.checkSize(call, count);
        return placed;
    }

    private void drawUserVertices(String call, boolean placed) {
        if (placed) {
            draw(call);
        }
        unbind(Slots.STREAMS);
        context.state.set(Slots.STREAM_OFFSETS, 0);
        context.state.set(Slots.STREAM_STRIDES, 0);
    }

    private void unbind(int binding) {
        context.state.bind(binding, null);
        context.state.bind(Slots.lingering(binding), null);
    }

    /** Returns whether there is anything to draw. */
    private boolean begin(String call, int type, int count, boolean indexed, int base) {
        context.enter(call);
        Errors.inRange(call, "primitiveType", type, D3DPT_POINTLIST, D3DPT_TRIANGLEFAN);
        context.gpu();
        if (count < 0 && context.warnings.isNew(NEGATIVE_COUNT)) {
            context.warnings.once(
                    NEGATIVE_COUNT, call + ": primitiveCount is " + count + ", so nothing is drawn; use 0 or more");
        }
        // One too many stands for any larger count, whose vertices might not fit an int.
        geometry.begin(type, Math.min(count, Primitives.MOST + 1), indexed, base);
        return count > 0;
    }

    private void draw(String call) {
        resolver.transforms.update();
        Route route =
                merger.accepts(geometry) ? Route.MERGED : direct.canDraw(geometry) ? Route.DIRECT : Route.REPACKED;
        boolean asGiven = route == Route.DIRECT && geometry.type != D3DPT_TRIANGLEFAN;
        resolver.prepare(call, route, asGiven ? geometry.type : Primitives.listOf(geometry.type));
        if (resolver.visibleArea() > 0) {
            send(route);
            for (int left = resolver.repeats(); left > 0; left--) {
                resolver.prepareRepeat(call);
                send(route);
            }
        }
        context.stream.commit();
        draws++;
    }

    private void send(Route route) {
        if (route == Route.MERGED) {
            merger.add(geometry);
        } else if (route == Route.DIRECT) {
            direct.draw(geometry);
        } else {
            repacker.draw(geometry);
        }
    }

    void processVertices(
            int start,
            int destinationIndex,
            int count,
            VertexBuffer destination,
            @Nullable VertexDeclaration layout,
            int flags) {
        try (Turn turn = context.turn()) {
            String call = "processVertices";
            context.enter(call);
            Errors.inRange(call, "vertexCount", count, 0, Primitives.MOST);
            VertexProcessor processor = new VertexProcessor(context, resolver, destination, layout, flags);
            processor.checkRoom(destinationIndex, count);
            if (begin(call, D3DPT_POINTLIST, count, false, start)
                    && bindStreams(call)
                    && finder.fitVertices(call, count)) {
                resolver.transforms.update();
                processor.process(geometry, destinationIndex);
            }
        }
    }

    int validateDevice() {
        try (Turn turn = context.turn()) {
            context.enter("validateDevice");
            resolver.validate("validateDevice");
            return 1;
        }
    }

    Explanation explain() {
        try (Turn turn = context.turn()) {
            context.enter("explain");
            return new Explainer(context.state, resolver.fog).explain();
        }
    }

    Statistics statistics() {
        try (Turn turn = context.turn()) {
            context.enter("statistics");
            PipelineCounts counts = context.stream.pipelineCounts();
            return new Counts(
                    draws,
                    context.stream.draws.sent(),
                    counts.hits(),
                    counts.misses(),
                    counts.compiled(),
                    Duration.ofNanos(counts.compileNanos()));
        }
    }

    private record Counts(long draws, long batches, long hits, long misses, long pipelines, Duration compileTime)
            implements Statistics {}
}
