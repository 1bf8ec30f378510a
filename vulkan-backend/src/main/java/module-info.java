import dev.brume.internal.backend.BackendProvider;
import dev.brume.vulkan.internal.HeadlessProvider;

/** Draws Brume's Direct3D 9 calls with Vulkan: off screen, in a window, or inside another engine. */
@SuppressWarnings("module") // The modules of the qualified exports are built after this one.
module dev.brume.vulkan {
    requires transitive dev.brume.core;
    requires transitive org.lwjgl.vulkan;
    requires dev.brume.spirv;
    requires org.lwjgl.vma;

    exports dev.brume.vulkan;
    exports dev.brume.vulkan.internal.share to
            dev.brume.opengl;
    exports dev.brume.vulkan.internal to
            dev.brume.junit;
    exports dev.brume.vulkan.internal.context to
            dev.brume.junit;

    provides BackendProvider with
            HeadlessProvider;
}
