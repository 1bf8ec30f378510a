package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.Query;
import dev.brume.internal.Errors;
import dev.brume.internal.Names;
import dev.brume.internal.Turn;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.stream.CommandStream;
import dev.brume.internal.stream.Ticket;

/** A query. Every type is answered when the GPU passes a mark; some also carry a measurement. */
public final class QueryResource extends Child implements Query, GpuCopy {
    private static final long TICKS_PER_SECOND = 1_000_000_000L;

    private final int type;
    private Ticket ticket = new Ticket();
    private boolean begun;
    private boolean pending;

    private long answer;

    public QueryResource(Context context, int type) {
        super(context);
        boolean timing = type >= D3DQUERYTYPE_TIMESTAMP && type <= D3DQUERYTYPE_TIMESTAMPFREQ;
        if (type != D3DQUERYTYPE_EVENT
                && type != D3DQUERYTYPE_OCCLUSION
                && !(timing && context.formats.info().has(GpuInfo.Feature.TIMESTAMPS))) {
            throw Errors.unavailable(
                    "createQuery: %s is not available; use an event, occlusion or, if the GPU has a clock, timestamp query",
                    Names.of("D3DQUERYTYPE_", type));
        }
        this.type = type;
        answer = type == D3DQUERYTYPE_EVENT ? 1 : type == D3DQUERYTYPE_TIMESTAMPFREQ ? TICKS_PER_SECOND : 0;
    }

    @Override
    public int getType() {
        return type;
    }

    @Override
    public void issue(int flags) {
        try (Turn turn = context.turn()) {
            enter("issue");
            if ((flags & (D3DISSUE_BEGIN | D3DISSUE_END)) == 0) {
                context.warnings.once(
                        "issue", "issue: flags " + flags + " have no effect; use D3DISSUE_BEGIN or D3DISSUE_END");
            }
            // Direct3D refuses no flags here; programs bracket events and timestamps as they do occlusion queries.
            boolean spans = type == D3DQUERYTYPE_OCCLUSION || type == D3DQUERYTYPE_TIMESTAMPDISJOINT;
            CommandStream gpu = context.gpu();
            if (spans && (flags & D3DISSUE_BEGIN) != 0) {
                begin(gpu);
            }
            if ((flags & D3DISSUE_END) != 0) {
                end(gpu);
            }
        }
    }

    private void begin(CommandStream gpu) {
        context.track(this);
        if (type == D3DQUERYTYPE_OCCLUSION) {
            gpu.beginOcclusion(ticket);
        }
        begun = true;
    }

    private void end(CommandStream gpu) {
        context.track(this);
        if (type == D3DQUERYTYPE_TIMESTAMP) {
            gpu.timestamp(ticket);
        } else if (type == D3DQUERYTYPE_OCCLUSION) {
            if (!begun) {
                begin(gpu);
            }
            gpu.endOcclusion(ticket);
        }
        begun = false;
        gpu.issue(ticket);
        pending = true;
    }

    @Override
    public boolean isDone(int flags) {
        try (Turn turn = context.turn()) {
            enter("isDone");
            return !begun && (!pending || context.gpu().isFinished(ticket, (flags & D3DGETDATA_FLUSH) != 0));
        }
    }

    @Override
    public long getData() {
        try (Turn turn = context.turn()) {
            enter("getData");
            if (begun) {
                throw Errors.invalid("getData: the query has begun but not ended; call issue(D3DISSUE_END) first");
            }
            if (pending) {
                answer = context.gpu().await("getData", ticket, answer);
                pending = false;
            }
            return answer;
        }
    }

    @Override
    public void forget() {
        ticket = new Ticket();
        begun = false;
        pending = false;
    }

    @Override
    protected void dispose() {
        context.stream.dropMeasurement(ticket);
        context.untrack(this);
    }
}
