package dev.brume.vulkan.internal.command;

import static dev.brume.D3D9.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.D3DException;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntSupplier;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandBufferSubmitInfo;
import org.lwjgl.vulkan.VkSemaphoreSubmitInfo;
import org.lwjgl.vulkan.VkSubmitInfo2;

/**
 * A ring of command buffers, of which one is being recorded and the others may be in flight. Submissions are numbered
 * from 1 and finish in order, so one serial tells when anything may be used again or freed. Belongs to the backend's
 * calling thread.
 */
public final class Submissions {
    /** How many submissions can exist at once. Beginning one waits for the one this many before it. */
    public static final int RING = 4;

    private final VulkanContext context;
    private final Timeline timeline;
    private final CommandPool[] pools = new CommandPool[RING];
    private final List<Runnable> closingSteps = new ArrayList<>();
    private final Deque<Garbage> garbage = new ArrayDeque<>();

    private final VkCommandBufferBeginInfo beginInfo = VkCommandBufferBeginInfo.create();
    private final VkCommandBufferSubmitInfo.Buffer bufferInfo = VkCommandBufferSubmitInfo.create(1);
    private final VkSemaphoreSubmitInfo.Buffer waitInfo = VkSemaphoreSubmitInfo.create(1);
    private final VkSemaphoreSubmitInfo.Buffer signalInfo = VkSemaphoreSubmitInfo.create(2);
    private final VkSemaphoreSubmitInfo binarySignal = signalInfo.get(1);
    private final VkSubmitInfo2.Buffer submitInfo = VkSubmitInfo2.create(1);

    private final IntSupplier beginCall;
    private final IntSupplier endCall;
    private final IntSupplier submitCall;

    private State state = State.IDLE;
    private long awaited;

    private enum State {
        IDLE,
        RECORDING,
        /** The queue had no memory for the buffer, which is offered again before anything else is recorded. */
        ENDED
    }

    private record Garbage(long serial, Runnable free) {}

    public Submissions(VulkanContext context) {
        this.context = context;
        timeline = new Timeline(context);
        for (int slot = 0; slot < RING; slot++) {
            pools[slot] = new CommandPool(context);
        }
        beginInfo.sType$Default().flags(VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT);
        bufferInfo.sType$Default();
        waitInfo.sType$Default().stageMask(VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT);
        signalInfo.sType$Default().semaphore(timeline.semaphore()).stageMask(VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT);
        binarySignal.sType$Default().stageMask(VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT);
        submitInfo.sType$Default().pCommandBufferInfos(bufferInfo);

        beginCall = () -> vkBeginCommandBuffer(pool().primary, beginInfo);
        endCall = () -> vkEndCommandBuffer(pool().primary);
        submitCall = context.isDry()
                ? timeline::signalNext
                : () -> vkQueueSubmit2(context.queue(), submitInfo, VK_NULL_HANDLE);
    }

    private CommandPool pool() {
        return pools[(int) (timeline.submitted() % RING)];
    }

    /** Adds a step that runs at the end of each command buffer, before those that were added earlier. */
    public void beforeSubmit(Runnable step) {
        closingSteps.add(0, step);
    }

    /** Returns the command buffer to record into, beginning one if need be. */
    public VkCommandBuffer commands() {
        if (state != State.RECORDING) {
            submit();
            timeline.await(timeline.submitted() + 1 - RING);
            pool().reset();
            Vk.call("vkBeginCommandBuffer", beginCall);
            state = State.RECORDING;
        }
        return pool().primary;
    }

    /** Returns the serial of the newest submission, which may still be being recorded. */
    public long mark() {
        return state == State.IDLE ? timeline.submitted() : timeline.submitted() + 1;
    }

    /** Returns whether anything was recorded and not yet submitted. */
    public boolean hasWork() {
        return state != State.IDLE;
    }

    /** Hands the recorded work, if there is any, to the queue. */
    public void submit() {
        submit(VK_NULL_HANDLE);
    }

    /** Makes the transfers of the command buffer that is being recorded wait for a binary semaphore. */
    public void transfersWaitFor(long semaphore) {
        awaited = semaphore;
    }

    /** Submits so that a binary semaphore, unless it is null, is signalled at the end. */
    public void submit(long signal) {
        if (state == State.RECORDING) {
            end();
            waitInfo.limit(1).semaphore(awaited).limit(awaited == VK_NULL_HANDLE ? 0 : 1);
            awaited = VK_NULL_HANDLE;
            binarySignal.semaphore(signal);
            signalInfo.value(timeline.submitted() + 1).limit(signal == VK_NULL_HANDLE ? 1 : 2);
            bufferInfo.commandBuffer(pool().primary);
            submitInfo.pWaitSemaphoreInfos(waitInfo).pSignalSemaphoreInfos(signalInfo);
        }
        if (state == State.ENDED) {
            Vk.check("vkQueueSubmit2", context.onQueue("vkQueueSubmit2", submitCall));
            timeline.countSubmission();
            state = State.IDLE;
        }
        collect();
    }

    private void end() {
        try {
            for (int i = 0; i < closingSteps.size(); i++) {
                closingSteps.get(i).run();
            }
            Vk.call("vkEndCommandBuffer", endCall);
        } catch (D3DException e) {
            throw workLost(e);
        }
        state = State.ENDED;
    }

    /** Returns what to throw when a failure takes the work of earlier calls with it. Only a device loss can say so. */
    public static D3DException workLost(D3DException cause) {
        return cause.code() == D3DERR_DEVICELOST
                ? cause
                : new D3DException(
                        D3DERR_DEVICELOST,
                        "vkEndCommandBuffer: the recorded work was lost; call reset to go on",
                        cause);
    }

    /** Returns a secondary command buffer, not yet begun, that lasts as long as the one being recorded. */
    public VkCommandBuffer secondary() {
        commands();
        return pool().nextSecondary();
    }

    /** Returns whether a submission is finished, asking the driver only if that is not known yet. */
    public boolean isFinished(long serial) {
        if (serial > timeline.finished() && serial <= timeline.submitted()) {
            timeline.poll();
        }
        return serial <= timeline.finished();
    }

    /** As {@link #isFinished}, for one other thread beside the calling one. */
    public boolean isFinishedConcurrently(long serial) {
        return serial <= timeline.submitted() && serial <= timeline.peek();
    }

    /** Returns whether the GPU has finished all that was submitted. */
    public boolean isGpuIdle() {
        return isFinished(timeline.submitted());
    }

    /** As {@link #isGpuIdle}, by what the driver has last told either thread. */
    public boolean wasSeenIdle() {
        return timeline.submitted() <= Math.max(timeline.finished(), timeline.lastPeeked());
    }

    /** Submits if need be, and waits until a submission is finished. */
    public void await(long serial) {
        if (serial > timeline.submitted()) {
            submit();
        }
        timeline.await(Math.min(serial, timeline.submitted()));
        collect();
    }

    /** Submits, and waits for all work so far. */
    public void finish() {
        await(mark());
    }

    /** Frees something once a submission is finished. Never fails. */
    public void free(long lastUse, Runnable free) {
        if (lastUse <= timeline.finished()) {
            free.run();
        } else {
            garbage.add(new Garbage(lastUse, free));
        }
    }

    /** Returns whether waiting would free anything. */
    public boolean hasGarbage() {
        return !garbage.isEmpty();
    }

    private void collect() {
        while (!garbage.isEmpty() && isFinished(garbage.element().serial)) {
            garbage.remove().free.run();
        }
    }

    /** Waits for what was submitted, drops what was not, and frees the garbage. Never fails. */
    public void drain() {
        timeline.drain(Timeline.FOREVER);
        while (!garbage.isEmpty()) {
            garbage.remove().free.run();
        }
    }
}
