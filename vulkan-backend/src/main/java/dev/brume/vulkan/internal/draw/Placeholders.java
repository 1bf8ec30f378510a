package dev.brume.vulkan.internal.draw;

import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.SamplerField;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.SamplerKind;
import dev.brume.internal.key.TextureType;
import dev.brume.vulkan.internal.memory.Allocator;
import dev.brume.vulkan.internal.memory.VulkanImage;
import dev.brume.vulkan.internal.pipeline.SamplerPlan;

/** An image of each kind for the bindings that a generic pipeline declares and a draw leaves empty. Owned by {@link SamplerBinder}. */
final class Placeholders {
    private static final SamplerKind[] KINDS = SamplerKind.values();

    private final VulkanImage[] images = new VulkanImage[KINDS.length];

    Placeholders(Allocator allocator) {
        for (SamplerKind kind : KINDS) {
            TextureType type = kind == SamplerKind.DEPTH ? TextureType.FLAT : TextureType.valueOf(kind.name());
            StorageFormat format = kind == SamplerKind.DEPTH ? StorageFormat.D16_UNORM : StorageFormat.B8G8R8A8_UNORM;
            images[kind.ordinal()] = allocator.image(new ImageDesc(type, format, 4, 1, 1, 1, 1, 1, true, false));
        }
    }

    /** Returns all images, which must be ready for sampling before a draw with a {@link SamplerPlan}. */
    VulkanImage[] all() {
        return images;
    }

    VulkanImage image(SamplerKind kind) {
        return images[kind.ordinal()];
    }

    static long state(SamplerKind kind) {
        return SamplerBinder.PLAIN_STATE | SamplerField.COMPARE.with(kind == SamplerKind.DEPTH ? 1 : 0);
    }
}
