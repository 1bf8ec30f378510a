package dev.brume.internal.draw;

import static dev.brume.D3D9.*;

import dev.brume.Explanation;
import dev.brume.VertexBuffer;
import dev.brume.VertexDeclaration;
import dev.brume.internal.Errors;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.resource.Context;
import dev.brume.internal.state.Slots;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The draw calls: each is checked, resolved, and sent down the cheapest {@link Route} that can draw it. */
public final class Drawing {
    /** The most primitives in one draw. */
    public static final int MAX_PRIMITIVES = 0x555555;

    public final RenderTargets targets;
    public final Clearing clearing;

    private final Context context;
    private final Geometry geometry = new Geometry();
    private final Resolver resolver;
    private final VertexInput input;
    private final GeometryBinder binder;
    private final Batcher batcher;
    private final DirectDraw direct;
    private final Repacker repacker;
    private long draws;

    public Drawing(Context context, boolean forceWFog) {
        this.context = context;
        targets = new RenderTargets(context.state);
        clearing = new Clearing(context, targets);
        resolver = new Resolver(context, targets, forceWFog);
        input = resolver.input;
        binder = new GeometryBinder(context.state, input, geometry);
        batcher = new Batcher(context, resolver);
        direct = new DirectDraw(resolver);
        repacker = new Repacker(resolver, batcher);
        context.holdDrawsIn(batcher);
    }

    public void drawPrimitive(int type, int startVertex, int count) {
        String call = "drawPrimitive";
        if (begin(call, type, count, false, startVertex)) {
            input.update(call, false);
            binder.bindStreams(call);
            binder.checkStreams(call, "primitiveCount", count);
            draw(call);
        }
    }

    public void drawIndexedPrimitive(int type, int baseVertex, int startIndex, int count) {
        String call = "drawIndexedPrimitive";
        if (begin(call, type, count, true, baseVertex)) {
            input.update(call, false);
            binder.bindStreams(call);
            binder.bindIndices(call, startIndex);
            draw(call);
        }
    }

    public void drawPrimitiveUP(int type, int count, ByteBuffer vertices, int stride) {
        String call = "drawPrimitiveUP";
        if (begin(call, type, count, false, 0)) {
            drawUserVertices(call, vertices, stride);
        }
    }

    public void drawIndexedPrimitiveUP(
            int type, int count, ByteBuffer indices, int indexFormat, ByteBuffer vertices, int stride) {
        String call = "drawIndexedPrimitiveUP";
        if (begin(call, type, count, true, 0)) {
            binder.copyIndices(call, indices, indexFormat);
            drawUserVertices(call, vertices, stride);
            context.state.bind(Slots.INDICES, null);
        }
    }

    private void drawUserVertices(String call, ByteBuffer vertices, int stride) {
        input.update(call, true);
        binder.copyVertices(call, vertices, stride);
        draw(call);
        context.state.bind(Slots.STREAMS, null);
        context.state.set(Slots.STREAM_OFFSETS, 0);
        context.state.set(Slots.STREAM_STRIDES, 0);
    }

    /** Returns whether there is anything to draw. */
    private boolean begin(String call, int type, int count, boolean indexed, int base) {
        context.enter(call);
        Errors.inRange(call, "primitiveType", type, D3DPT_POINTLIST, D3DPT_TRIANGLEFAN);
        Errors.inRange(call, "primitiveCount", count, 0, MAX_PRIMITIVES);
        context.gpuOutOfOrder();
        geometry.begin(type, count, indexed, base);
        return count > 0;
    }

    /**
     * Chooses the route and takes it. This is one long method on purpose: HotSpot does not inline one of more than 325
     * bytes, so it is compiled once rather than into each draw call and again into each of the program's loops.
     */
    private void draw(String name) {
        resolver.transforms.update();
        Route route = null;
        if (input.mergeable
                && geometry.count <= VertexBaker.MAX_INDICES
                && (input.pretransformed || resolver.transforms.isAffine())) {
            Source source = geometry.streams[input.firstStream()];
            int size = input.extents[input.firstStream()];
            long lowest = geometry.lowestVertex();
            long highest = geometry.highestVertex();
            boolean small = source.divisor == 0 && highest - lowest < VertexBaker.MAX_VERTICES;
            route = small && source.holds(lowest, size) && source.holds(highest, size) ? Route.MERGED : null;
        }
        if (route == null) {
            route = direct.canDraw(geometry) ? Route.DIRECT : Route.REPACKED;
        }
        boolean asGiven = route == Route.DIRECT && geometry.type != D3DPT_TRIANGLEFAN;
        resolver.prepare(name, route, asGiven ? geometry.type : Primitives.listOf(geometry.type), geometry);
        long area = resolver.visibleArea;
        if (area > 0 && route == Route.MERGED) {
            batcher.add(geometry, area);
        } else if (area > 0) {
            context.flush();
            DrawCall call = resolver.call;
            call.key = resolver.key;
            call.samplers.set(resolver.samplers);
            call.coverage = area;
            if (route == Route.DIRECT) {
                direct.fill(geometry);
                batcher.submit();
            } else {
                repacker.draw(geometry);
            }
        }
        draws++;
    }

    public void processVertices(
            int start,
            int destinationIndex,
            int count,
            VertexBuffer destination,
            @Nullable VertexDeclaration layout,
            int flags) {
        String call = "processVertices";
        context.enter(call);
        Errors.inRange(call, "vertexCount", count, 0, MAX_PRIMITIVES);
        VertexProcessor processor = new VertexProcessor(context, resolver, destination, layout, flags);
        processor.checkRoom(destinationIndex, count);
        if (begin(call, D3DPT_POINTLIST, count, false, start)) {
            input.update(call, false);
            binder.bindStreams(call);
            binder.checkStreams(call, "vertexCount", count);
            resolver.transforms.update();
            processor.process(geometry, destinationIndex);
        }
    }

    /** Refuses what would make a draw of triangles fail or go untested, whatever its vertices. */
    public void validate() {
        String call = "validateDevice";
        if (targets.dropsDepth()) {
            throw Errors.invalid("%s", targets.depthMismatch(call));
        }
        KeyBuilder unused = new KeyBuilder();
        targets.writeKey(call, unused, new Targets());
        PrimitiveRules.writeKey(call, unused, context, input, D3DPT_TRIANGLELIST, false);
    }

    public Explanation explain() {
        return new Explainer(context.state, resolver.fog).explain();
    }

    /** Drops the held draws, whose device is lost or closing. */
    public void discardHeld() {
        batcher.discard();
    }

    public long draws() {
        return draws;
    }

    public long batches() {
        return batcher.submitted();
    }
}
