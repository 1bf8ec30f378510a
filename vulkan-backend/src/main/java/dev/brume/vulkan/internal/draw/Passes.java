package dev.brume.vulkan.internal.draw;

import static dev.brume.D3D9.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.D3DException;
import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.key.PipelineKey;
import dev.brume.vulkan.internal.command.Pacer;
import dev.brume.vulkan.internal.command.Queries;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.Formats;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.frame.Pass;
import dev.brume.vulkan.internal.frame.Planner;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.lwjgl.BufferUtils;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandBufferInheritanceInfo;
import org.lwjgl.vulkan.VkCommandBufferInheritanceRenderingInfo;

/**
 * Feeds the {@link Planner}. How a pass begins and ends is only known once the calls after it are, so what happens inside
 * it goes to a secondary command buffer, and {@link #end} records the plan around those. Whoever records anything else
 * calls that first. Belongs to the backend's calling thread.
 */
public final class Passes {
    /** What the pacer is told that a command buffer holds. */
    private static final int COMMAND_BUFFER_BYTES = 64 << 10;

    private static final int DEPTH_FLAGS = D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL;

    public final Planner planner = new Planner();

    private final Submissions submissions;
    private final Pacer pacer;
    private final Queries queries;
    private final PlanRecorder recorder;
    private final RectangleClears clears = new RectangleClears();
    private final List<VkCommandBuffer> insides = new ArrayList<>();
    private final IntBuffer colorFormats = BufferUtils.createIntBuffer(PipelineKey.TARGETS);
    private final VkCommandBufferInheritanceRenderingInfo formats =
            VkCommandBufferInheritanceRenderingInfo.create().sType$Default();
    private final VkCommandBufferInheritanceInfo inheritance =
            VkCommandBufferInheritanceInfo.create().sType$Default().pNext(formats);
    private final VkCommandBufferBeginInfo beginInfo = VkCommandBufferBeginInfo.create()
            .sType$Default()
            .flags(VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT | VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT)
            .pInheritanceInfo(inheritance);
    private final IntSupplier beginCall;
    private final IntSupplier endCall;
    private boolean recording;
    private long begunCount;

    public Passes(Submissions submissions, Pacer pacer, Queries queries, PlanRecorder recorder) {
        this.submissions = submissions;
        this.pacer = pacer;
        this.queries = queries;
        this.recorder = recorder;
        beginCall = () -> vkBeginCommandBuffer(newest(), beginInfo);
        endCall = () -> vkEndCommandBuffer(newest());
        submissions.beforeSubmit(this::end);
    }

    private VkCommandBuffer newest() {
        return insides.get(insides.size() - 1);
    }

    /** Returns how many command buffers have been begun. Nothing is bound in a new one. */
    long begunCount() {
        return begunCount;
    }

    /** Returns the command buffer for a draw. */
    VkCommandBuffer require(DrawCall call) {
        return inside(pass(call.targets, samplesDepth(call), call.raster.writesDepthOrStencil()));
    }

    private static boolean samplesDepth(DrawCall call) {
        Attachment depth = call.targets.depth;
        boolean found = false;
        for (int rest = depth == null ? 0 : call.samplers.mask; rest != 0; rest &= rest - 1) {
            found |= call.samplers.images[Integer.numberOfTrailingZeros(rest)]
                    == Objects.requireNonNull(depth).image();
        }
        return found;
    }

    /** Does what {@link Backend#clear} describes. */
    public void clear(
            Targets targets, int left, int top, int right, int bottom, int flags, int argb, float z, int stencil) {
        Pass pass = pass(targets, false, (flags & DEPTH_FLAGS) != 0);
        boolean whole = left == 0 && top == 0 && right == targets.width && bottom == targets.height;
        if (!whole || !planner.clearAtStart(flags, argb, z, stencil)) {
            VkCommandBuffer commands = inside(pass);
            queries.suspend();
            clears.record(commands, targets, left, top, right, bottom, flags, argb, z, stencil);
        }
    }

    private Pass pass(Targets targets, boolean samplesDepth, boolean writesDepth) {
        Pass pass = planner.joinable(targets, samplesDepth, writesDepth);
        if (pass != null) {
            return pass;
        }
        endInside();
        pacer.betweenPasses();
        submissions.commands();
        // All that can fail comes before the pass is in the plan.
        recorder.prepare(targets);
        return planner.begin(targets, samplesDepth, writesDepth);
    }

    private VkCommandBuffer inside(Pass pass) {
        if (pass.commands < 0) {
            describe(pass.targets);
            insides.add(submissions.secondary());
            Vk.call("vkBeginCommandBuffer", beginCall);
            pacer.hold(COMMAND_BUFFER_BYTES);
            recording = true;
            begunCount++;
            pass.commands = insides.size() - 1;
        }
        return newest();
    }

    private void describe(Targets targets) {
        int count = 0;
        colorFormats.clear();
        formats.rasterizationSamples(VK_SAMPLE_COUNT_1_BIT);
        for (int slot = 0; slot < PipelineKey.TARGETS; slot++) {
            Attachment color = targets.colors[slot];
            colorFormats.put(slot, VK_FORMAT_UNDEFINED);
            if (color != null) {
                colorFormats.put(slot, Formats.of(color.image().desc().format(), (targets.srgbMask >> slot & 1) != 0));
                formats.rasterizationSamples(color.image().desc().samples());
                count = slot + 1;
            }
        }
        formats.pColorAttachmentFormats(colorFormats.limit(count))
                .depthAttachmentFormat(VK_FORMAT_UNDEFINED)
                .stencilAttachmentFormat(VK_FORMAT_UNDEFINED);
        if (targets.depth != null) {
            ImageDesc depth = targets.depth.image().desc();
            formats.rasterizationSamples(depth.samples())
                    .depthAttachmentFormat(Formats.of(depth.format()))
                    .stencilAttachmentFormat(
                            depth.format().hasStencil() ? Formats.of(depth.format()) : VK_FORMAT_UNDEFINED);
        }
    }

    private void endInside() {
        if (recording) {
            queries.suspend();
            recording = false;
            try {
                Vk.call("vkEndCommandBuffer", endCall);
            } catch (D3DException e) {
                throw Submissions.workLost(e);
            }
        }
    }

    /** Returns a command buffer for a command that may stand inside or outside a pass, behind all draws so far. */
    public VkCommandBuffer anywhere() {
        if (recording) {
            return newest();
        }
        end();
        return submissions.commands();
    }

    /** Records the plan, and starts the next. */
    public void end() {
        endInside();
        try {
            for (int index = 0, count = planner.finish(); index < count; index++) {
                Pass pass = planner.pass(index);
                recorder.record(pass, pass.commands < 0 ? null : insides.get(pass.commands));
            }
        } catch (D3DException e) {
            throw Submissions.workLost(e);
        } finally {
            planner.clear();
            insides.clear();
        }
    }
}
