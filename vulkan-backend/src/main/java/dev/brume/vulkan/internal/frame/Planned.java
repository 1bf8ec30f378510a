package dev.brume.vulkan.internal.frame;

/** A buffer or an image that can take part in a plan. */
public interface Planned {
    History history();
}
