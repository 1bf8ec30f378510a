import dev.brume.internal.backend.BackendProvider;
import dev.brume.vulkan.internal.HeadlessProvider;

/** Draws Brume's Direct3D 9 calls with Vulkan: off screen, in a window, or inside another engine. */
module dev.brume.vulkan {
    requires transitive dev.brume.core;
    requires transitive org.lwjgl.vulkan;
    requires dev.brume.spirv;
    requires org.lwjgl.vma;

    exports dev.brume.vulkan;

    provides BackendProvider with
            HeadlessProvider;
}
