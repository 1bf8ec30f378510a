package dev.brume.vulkan.internal.draw;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.UniformData;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.UniformBlock;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.memory.TransientMemory;
import dev.brume.vulkan.internal.memory.VulkanBuffer;
import dev.brume.vulkan.internal.pipeline.Layouts;
import dev.brume.vulkan.internal.pipeline.Pipeline;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * Uploads the uniform blocks that changed, and binds their offsets. All blocks of a draw lie in one chunk of
 * memory. Belongs to the backend's calling thread.
 */
public final class UniformBinder {
    /** What the memory is used as. */
    public static final int USAGE = VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;

    private static final int VECTOR_WORDS = 4;
    private static final int VERTEX_CONSTANTS = UniformBlock.VERTEX_CONSTANTS.ordinal();
    private static final int[] BLOCK_BYTES = Stream.of(UniformBlock.values())
            .mapToInt(block -> block.words() * Integer.BYTES)
            .toArray();
    private static final int BLOCKS = BLOCK_BYTES.length;
    private static final int KEY = UniformBlock.KEY.ordinal();

    private final UniformSets sets;
    private final TransientMemory memory;
    private final int alignment;
    /** A descriptor spans a whole block however little of it is uploaded, so each draw needs room for all. */
    private final int roomForOneDraw;

    private final IntBuffer offsets = BufferUtils.createIntBuffer(BLOCKS);
    private final @Nullable UniformData[] uploaded = new UniformData[BLOCKS];
    private final long[] versions = new long[BLOCKS];
    private @Nullable PipelineKey uploadedKey;
    private @Nullable VulkanBuffer chunk;
    private boolean bound;

    public UniformBinder(VulkanContext context, Submissions submissions, Layouts layouts, TransientMemory memory) {
        sets = new UniformSets(context, submissions, layouts);
        this.memory = memory;
        alignment = context.gpu().uniformAlignment();
        roomForOneDraw = IntStream.of(BLOCK_BYTES).sum() + (BLOCKS + 1) * alignment;
    }

    void forget() {
        bound = false;
    }

    void bind(VkCommandBuffer commands, int bindPoint, DrawCall call, Pipeline pipeline) {
        VulkanBuffer buffer = memory.reserve(roomForOneDraw + call.uniforms[VERTEX_CONSTANTS].length * Integer.BYTES);
        if (buffer != chunk) {
            moveTo(buffer);
        }
        for (int block = 0; block < BLOCKS; block++) {
            UniformData data = call.uniforms[block];
            if (block != KEY && data.length > 0 && (uploaded[block] != data || versions[block] != data.version)) {
                int first = place(block, data.length);
                buffer.words().put(first, data.words, 0, data.length);
                if (data.length * Integer.BYTES > BLOCK_BYTES[block]) {
                    // Software vertex processing: the shader reads what lies past the block as storage, and must know
                    // where.
                    buffer.words()
                            .put(
                                    first + Uniform.VERTEX_BOOLS.offset(0) + 2,
                                    (first + Uniform.VERTEX_FLOATS.offset(0)) / VECTOR_WORDS);
                }
                uploaded[block] = data;
                versions[block] = data.version;
            }
        }
        if (pipeline.generic() && !call.key.equals(uploadedKey)) {
            pipeline.writeKey(call.key, buffer.words(), place(KEY, Pipeline.KEY_WORDS));
            uploadedKey = call.key;
        }
        if (!bound) {
            sets.bind(commands, bindPoint, pipeline.layout().pipeline(), offsets);
            bound = true;
        }
    }

    /** Gives a block a new place in the chunk, and returns its first word. */
    private int place(int block, int words) {
        int offset = memory.allocate(words * Integer.BYTES, alignment);
        offsets.put(block, offset);
        bound = false;
        return offset / Integer.BYTES;
    }

    private void moveTo(VulkanBuffer buffer) {
        // A chunk can come round again before the next draw that succeeds, so nothing in the old one may be trusted.
        chunk = null;
        sets.moveTo(buffer);
        for (int block = 0; block < BLOCKS; block++) {
            offsets.put(block, 0);
            uploaded[block] = null;
        }
        uploadedKey = null;
        bound = false;
        chunk = buffer;
    }
}
