package dev.brume.vulkan.internal.draw;

import static dev.brume.D3D9.*;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.SamplerField;
import dev.brume.internal.key.Breadth;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.Option;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.util.Arrays;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.EXTNonSeamlessCubeMap;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkSamplerCreateInfo;

/** The Vulkan samplers, one for each state in use, in a bounded table. Owned by {@link SamplerSets}. */
final class Samplers {
    /** Vulkan promises 4,000, and a host engine needs its share. */
    private static final int MOST_SAMPLERS = 1024;

    private static final int TABLE_BITS = 11;
    private static final int HASH_MULTIPLIER = 0x9E3779B1;

    private final VulkanContext context;
    private final int[] states = new int[1 << TABLE_BITS];
    private final long[] handles = new long[1 << TABLE_BITS];
    private int count;

    Samplers(VulkanContext context) {
        this.context = context;
        context.onClose(this::clear);
    }

    /** Returns whether the next draw might not find room for its samplers. */
    boolean isFull() {
        return count + Breadth.WIDEST.bindings() > MOST_SAMPLERS;
    }

    /** Destroys all samplers, which the GPU must have finished with. */
    void clear() {
        for (long handle : handles) {
            context.destroy(VK10::vkDestroySampler, handle);
        }
        Arrays.fill(handles, VK_NULL_HANDLE);
        count = 0;
    }

    long get(long state) {
        int samplerState = (int) state;
        int slot = samplerState * HASH_MULTIPLIER >>> (Integer.SIZE - TABLE_BITS);
        while (handles[slot] != VK_NULL_HANDLE && states[slot] != samplerState) {
            slot = (slot + 1) % handles.length;
        }
        if (handles[slot] == VK_NULL_HANDLE) {
            handles[slot] = create(state);
            states[slot] = samplerState;
            count++;
        }
        return handles[slot];
    }

    private long create(long state) {
        Gpu gpu = context.gpu();
        float mostBias = gpu.has(Option.LOD_BIAS) ? gpu.limits().maxSamplerLodBias() : 0;
        float bias = (float) (SamplerField.LOD_BIAS.of(state) - SamplerField.BIAS_ZERO) / SamplerField.BIAS_STEPS;
        int anisotropy = Math.min(
                SamplerField.ANISOTROPY.of(state), context.info().limits().anisotropy());
        boolean compare = SamplerField.COMPARE.of(state) != 0;
        try (MemoryStack stack = stackPush()) {
            VkSamplerCreateInfo info = VkSamplerCreateInfo.calloc(stack)
                    .sType$Default()
                    .flags(
                            gpu.has(Option.NON_SEAMLESS_CUBES)
                                    ? EXTNonSeamlessCubeMap.VK_SAMPLER_CREATE_NON_SEAMLESS_CUBE_MAP_BIT_EXT
                                    : 0)
                    .magFilter(SamplerField.MAG_LINEAR.of(state) != 0 ? VK_FILTER_LINEAR : VK_FILTER_NEAREST)
                    .minFilter(SamplerField.MIN_LINEAR.of(state) != 0 ? VK_FILTER_LINEAR : VK_FILTER_NEAREST)
                    .mipmapMode(
                            SamplerField.MIP_FILTER.of(state) == D3DTEXF_LINEAR
                                    ? VK_SAMPLER_MIPMAP_MODE_LINEAR
                                    : VK_SAMPLER_MIPMAP_MODE_NEAREST)
                    .addressModeU(addressMode(SamplerField.ADDRESS_U.of(state)))
                    .addressModeV(addressMode(SamplerField.ADDRESS_V.of(state)))
                    .addressModeW(addressMode(SamplerField.ADDRESS_W.of(state)))
                    .mipLodBias(Math.max(-mostBias, Math.min(mostBias, bias)))
                    .anisotropyEnable(anisotropy > 1)
                    .maxAnisotropy(Math.max(1, anisotropy))
                    .compareEnable(compare)
                    .compareOp(compare ? VK_COMPARE_OP_LESS_OR_EQUAL : VK_COMPARE_OP_NEVER)
                    .maxLod(VK_LOD_CLAMP_NONE);
            return Vk.create("vkCreateSampler", out -> vkCreateSampler(context.device(), info, null, out));
        }
    }

    private static int addressMode(int address) {
        return switch (address) {
            case D3DTADDRESS_MIRROR -> VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT;
            case D3DTADDRESS_CLAMP -> VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
            default -> VK_SAMPLER_ADDRESS_MODE_REPEAT;
        };
    }
}
