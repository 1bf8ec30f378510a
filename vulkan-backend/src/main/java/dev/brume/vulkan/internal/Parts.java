package dev.brume.vulkan.internal;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.BackendOptions;
import dev.brume.vulkan.internal.cache.Pipelines;
import dev.brume.vulkan.internal.command.Pacer;
import dev.brume.vulkan.internal.command.Queries;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.draw.Captures;
import dev.brume.vulkan.internal.draw.Draws;
import dev.brume.vulkan.internal.draw.GeometryBinder;
import dev.brume.vulkan.internal.draw.Passes;
import dev.brume.vulkan.internal.draw.PlanRecorder;
import dev.brume.vulkan.internal.draw.SamplerBinder;
import dev.brume.vulkan.internal.draw.Spreader;
import dev.brume.vulkan.internal.draw.UniformBinder;
import dev.brume.vulkan.internal.memory.Allocator;
import dev.brume.vulkan.internal.memory.Barriers;
import dev.brume.vulkan.internal.memory.ResourceStates;
import dev.brume.vulkan.internal.memory.TransientMemory;
import dev.brume.vulkan.internal.pipeline.Layouts;
import dev.brume.vulkan.internal.transfer.Blits;
import dev.brume.vulkan.internal.transfer.ImageCommands;
import dev.brume.vulkan.internal.transfer.Readbacks;
import dev.brume.vulkan.internal.transfer.Transfers;

/** Builds the parts of one backend, each from those above it. They all end with the context. */
public final class Parts {
    private static final int GEOMETRY_CHUNK = 4 << 20;
    private static final int STAGING_CHUNK = 4 << 20;
    private static final int UNIFORM_CHUNK = 1 << 20;

    public final VulkanContext context;
    public final Submissions submissions;
    public final Pacer pacer;
    public final Allocator allocator;
    public final Barriers barriers;
    public final ResourceStates states;
    public final Queries queries;
    public final Passes passes;
    public final Pipelines pipelines;
    public final Draws draws;
    public final Captures captures;
    public final Readbacks readbacks;
    public final Transfers transfers;
    public final Spreader spreader;
    public final ImageCommands imageCommands;
    public final Blits blits;

    Parts(VulkanContext context, BackendOptions options) {
        this.context = context;
        submissions = new Submissions(context);
        pacer = new Pacer(submissions, context.info().software());
        Layouts layouts = new Layouts(context);
        pipelines = new Pipelines(context, submissions, layouts, options);

        allocator = new Allocator(context, submissions, pacer);
        TransientMemory staging = memory(VK_BUFFER_USAGE_TRANSFER_SRC_BIT, STAGING_CHUNK);
        barriers = new Barriers(submissions);
        states = new ResourceStates(submissions, barriers, staging);
        queries = new Queries(context, submissions);
        passes = new Passes(submissions, pacer, queries, new PlanRecorder(context, submissions, barriers, states));

        var uniforms = new UniformBinder(context, submissions, layouts, memory(UniformBinder.USAGE, UNIFORM_CHUNK));
        var samplers = new SamplerBinder(context, submissions, allocator);
        int geometryUsage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_INDEX_BUFFER_BIT;
        var geometry =
                new GeometryBinder(submissions, allocator, memory(geometryUsage, GEOMETRY_CHUNK), passes.planner);
        draws = new Draws(context, passes, queries, uniforms, samplers, geometry);
        captures = new Captures(context, submissions, layouts, allocator, barriers, states, uniforms, samplers);

        readbacks = new Readbacks(submissions, allocator, barriers, states, passes);
        transfers = new Transfers(submissions, allocator, staging, passes.planner, readbacks);
        spreader = new Spreader(context, pipelines.factory(), draws);
        imageCommands = new ImageCommands(context.info(), submissions, barriers, states, passes);
        blits = new Blits(context.info(), submissions, allocator, imageCommands, spreader);
    }

    private TransientMemory memory(int usage, int chunkSize) {
        return new TransientMemory(allocator, submissions, pacer, usage, chunkSize);
    }
}
