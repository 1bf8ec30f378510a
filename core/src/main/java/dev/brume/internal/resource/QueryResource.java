package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.Query;
import dev.brume.internal.Errors;
import dev.brume.internal.Names;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.GpuQuery;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A query. Every type is answered when the GPU passes a mark; some also carry a measurement. */
public final class QueryResource extends Child implements Query, GpuCopy {
    private static final long TICKS_PER_SECOND = 1_000_000_000L;

    private final int type;
    private @Nullable GpuQuery measurement;
    private boolean begun;
    private boolean pending;
    private long mark;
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
        synchronized (context.device) {
            enter("issue");
            if ((flags & (D3DISSUE_BEGIN | D3DISSUE_END)) == 0) {
                context.warnOnce(
                        "issue", "issue: flags " + flags + " have no effect; use D3DISSUE_BEGIN or D3DISSUE_END");
            }
            // Direct3D refuses no flags here; programs bracket events and timestamps as they do occlusion queries.
            boolean spans = type == D3DQUERYTYPE_OCCLUSION || type == D3DQUERYTYPE_TIMESTAMPDISJOINT;
            Backend gpu = context.gpu();
            if (spans && (flags & D3DISSUE_BEGIN) != 0) {
                begin(gpu);
            }
            if ((flags & D3DISSUE_END) != 0) {
                end(gpu);
            }
        }
    }

    private void begin(Backend gpu) {
        if (type == D3DQUERYTYPE_OCCLUSION) {
            measure(gpu.beginOcclusion());
        }
        begun = true;
    }

    private void end(Backend gpu) {
        if (type == D3DQUERYTYPE_TIMESTAMP) {
            measure(gpu.timestamp());
        } else if (type == D3DQUERYTYPE_OCCLUSION) {
            if (!begun) {
                begin(gpu);
            }
            gpu.endOcclusion(Objects.requireNonNull(measurement));
        }
        begun = false;
        mark = gpu.mark();
        pending = true;
        context.track(this);
    }

    private void measure(GpuQuery next) {
        dispose();
        measurement = next;
        context.track(this);
    }

    @Override
    public boolean isDone(int flags) {
        synchronized (context.device) {
            enter("isDone");
            if (pending && !context.gpuOutOfOrder().isFinished(mark) && (flags & D3DGETDATA_FLUSH) != 0) {
                context.gpu().submit();
            }
            return !begun && (!pending || context.gpuOutOfOrder().isFinished(mark));
        }
    }

    @Override
    public long getData() {
        synchronized (context.device) {
            enter("getData");
            if (begun) {
                throw Errors.invalid("getData: the query has begun but not ended; call issue(D3DISSUE_END) first");
            }
            if (pending) {
                Backend gpu = context.gpuOutOfOrder();
                gpu.await(mark);
                answer = measurement == null ? answer : gpu.result(measurement);
                dispose();
            }
            return answer;
        }
    }

    @Override
    public void forget() {
        measurement = null;
        begun = false;
        pending = false;
    }

    @Override
    protected void dispose() {
        context.release(measurement);
        context.untrack(this);
        forget();
    }
}
