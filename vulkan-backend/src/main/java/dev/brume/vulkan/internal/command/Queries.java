package dev.brume.vulkan.internal.command;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.GpuQuery;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.Option;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * Occlusion counts and timestamps. Vulkan allows one occlusion query at a time, within one pass, so a count is the sum
 * of segments, each of which is credited to all counts that were running. Belongs to the backend's calling thread.
 */
public final class Queries {
    /** Finished segments are read without being asked for once there are this many. */
    private static final int MOST_UNREAD = 256;

    private final Submissions submissions;
    private final QuerySlots occlusionSlots;
    private final QuerySlots timestampSlots;
    private final int controlFlags;
    private final long timestampMask;
    private final double nanosPerTick;
    private final List<Sum> running = new ArrayList<>();
    private final Deque<Segment> unread = new ArrayDeque<>();
    private @Nullable Segment open;
    private @Nullable VkCommandBuffer openIn;

    private static final class Sum implements GpuQuery {
        long value;
    }

    private record Segment(QuerySlots.Slot slot, boolean timestamp, long serial, List<Sum> sums) {}

    public Queries(VulkanContext context, Submissions submissions) {
        this.submissions = submissions;
        Gpu gpu = context.gpu();
        occlusionSlots = new QuerySlots(context, VK_QUERY_TYPE_OCCLUSION);
        timestampSlots = new QuerySlots(context, VK_QUERY_TYPE_TIMESTAMP);
        controlFlags = gpu.has(Option.PRECISE_OCCLUSION) ? VK_QUERY_CONTROL_PRECISE_BIT : 0;
        timestampMask = -1L >>> (Long.SIZE - gpu.timestampBits());
        nanosPerTick = gpu.limits().timestampPeriod();
    }

    public GpuQuery beginOcclusion() {
        suspend();
        Sum count = new Sum();
        running.add(count);
        return count;
    }

    /** Stops a count, if it is running. */
    public void endOcclusion(GpuQuery query) {
        if (running.remove(query)) {
            suspend();
        }
    }

    /** Makes the running counts see the next draw. A pass is open. */
    public void resume(VkCommandBuffer commands) {
        if (open == null && !running.isEmpty()) {
            QuerySlots.Slot slot = take(occlusionSlots);
            vkCmdBeginQuery(commands, slot.pool(), slot.index(), controlFlags);
            open = new Segment(slot, false, submissions.mark(), List.copyOf(running));
            openIn = commands;
        }
    }

    /** Ends the open segment: before its pass ends, and before anything that must not be counted. */
    public void suspend() {
        if (open != null) {
            vkCmdEndQuery(Objects.requireNonNull(openIn), open.slot.pool(), open.slot.index());
            unread.add(open);
            open = null;
        }
    }

    public GpuQuery timestamp(VkCommandBuffer commands) {
        QuerySlots.Slot slot = take(timestampSlots);
        vkCmdWriteTimestamp2(commands, VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT, slot.pool(), slot.index());
        Sum time = new Sum();
        unread.add(new Segment(slot, true, submissions.mark(), List.of(time)));
        return time;
    }

    public long result(GpuQuery query) {
        readFinished();
        return ((Sum) query).value;
    }

    private QuerySlots.Slot take(QuerySlots slots) {
        if (unread.size() >= MOST_UNREAD) {
            readFinished();
        }
        return slots.take();
    }

    private void readFinished() {
        while (!unread.isEmpty() && submissions.isFinished(unread.element().serial)) {
            Segment segment = unread.element();
            long value = segment.timestamp
                    ? (long) ((timestampSlots.redeem(segment.slot) & timestampMask) * nanosPerTick)
                    : occlusionSlots.redeem(segment.slot);
            for (Sum sum : segment.sums) {
                sum.value += value;
            }
            unread.remove();
        }
    }
}
