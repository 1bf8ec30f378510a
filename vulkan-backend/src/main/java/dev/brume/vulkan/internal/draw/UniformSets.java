package dev.brume.vulkan.internal.draw;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.key.UniformBlock;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.memory.VulkanBuffer;
import dev.brume.vulkan.internal.pipeline.Layouts;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDescriptorBufferInfo;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/**
 * Points the uniform blocks at their places in a chunk of memory. On a GPU each chunk has one descriptor set, and the places
 * are dynamic offsets. A software driver copies the whole set to new memory for those, which took a third of a frame of
 * meshes; so there each draw gets a plain set, which a later submission writes again. Owned by {@link UniformBinder}.
 */
final class UniformSets {
    private static final int BLOCKS = UniformBlock.values().length;
    private static final int FIRST_SETS = 64;

    private final VulkanContext context;
    private final Submissions submissions;
    private final Layouts layouts;
    private final boolean dynamic;
    private final Map<VulkanBuffer, Long> byChunk = new HashMap<>();
    private final LongBuffer set = BufferUtils.createLongBuffer(1);
    private final IntBuffer noOffsets = BufferUtils.createIntBuffer(BLOCKS);

    /** The plain sets of each submission in the ring, and how many of them the current one has used. */
    private final long[][] plain = new long[Submissions.RING][0];

    private long submission;
    private int used;

    private final VkWriteDescriptorSet.Buffer writeInfos = VkWriteDescriptorSet.create(BLOCKS + 1);
    private final VkWriteDescriptorSet[] writes = writeInfos.stream().toArray(VkWriteDescriptorSet[]::new);
    private final VkDescriptorBufferInfo.Buffer[] ranges = new VkDescriptorBufferInfo.Buffer[BLOCKS + 1];
    private @Nullable VulkanBuffer chunk;

    UniformSets(VulkanContext context, Submissions submissions, Layouts layouts) {
        this.context = context;
        this.submissions = submissions;
        this.layouts = layouts;
        dynamic = layouts.uniformType == VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC;
        for (int block = 0; block <= BLOCKS; block++) {
            boolean storage = block == BLOCKS;
            ranges[block] = VkDescriptorBufferInfo.create(1)
                    .range(storage ? VK_WHOLE_SIZE : (long) UniformBlock.values()[block].words() * Integer.BYTES);
            writes[block]
                    .sType$Default()
                    .dstBinding(storage ? UniformBlock.STORAGE_BINDING : block)
                    .descriptorCount(1)
                    .descriptorType(storage ? VK_DESCRIPTOR_TYPE_STORAGE_BUFFER : layouts.uniformType)
                    .pBufferInfo(ranges[block]);
        }
    }

    void moveTo(VulkanBuffer buffer) {
        chunk = buffer;
        if (dynamic) {
            Long known = byChunk.get(buffer);
            if (known == null) {
                known = pool(1).allocate(layouts.uniforms, BLOCKS);
                write(known, noOffsets);
                byChunk.put(buffer, known);
            }
            set.put(0, known);
        }
    }

    void bind(VkCommandBuffer commands, int bindPoint, long layout, IntBuffer offsets) {
        if (!dynamic) {
            set.put(0, nextPlain());
            write(set.get(0), offsets);
        }
        vkCmdBindDescriptorSets(commands, bindPoint, layout, UniformBlock.UNIFORM_SET, set, dynamic ? offsets : null);
    }

    /** The submission that had this place in the ring before is finished, or the current one could not have begun. */
    private long nextPlain() {
        if (submission != submissions.mark()) {
            submission = submissions.mark();
            used = 0;
        }
        int place = (int) (submission % Submissions.RING);
        if (used == plain[place].length) {
            long[] more = Arrays.copyOf(plain[place], Math.max(2 * used, FIRST_SETS));
            DescriptorPool pool = pool(more.length - used);
            for (int i = used; i < more.length; i++) {
                more[i] = pool.allocate(layouts.uniforms, BLOCKS);
            }
            plain[place] = more;
        }
        return plain[place][used++];
    }

    private DescriptorPool pool(int sets) {
        return new DescriptorPool(
                context, sets, sets * BLOCKS, new int[] {layouts.uniformType, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER});
    }

    private void write(long written, IntBuffer offsets) {
        long buffer = Objects.requireNonNull(chunk).handle;
        for (int block = 0; block <= BLOCKS; block++) {
            ranges[block].buffer(buffer).offset(block == BLOCKS ? 0 : offsets.get(block));
            writes[block].dstSet(written);
        }
        vkUpdateDescriptorSets(context.device(), writeInfos, null);
    }
}
