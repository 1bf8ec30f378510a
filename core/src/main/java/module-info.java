import dev.brume.internal.backend.BackendProvider;

/** Direct3D 9 for Java: the device, its state and its resources. It draws through {@code dev.brume.vulkan}. */
@SuppressWarnings("module") // The modules of the qualified exports are built after this one.
module dev.brume.core {
    requires transitive java.desktop;
    requires transitive org.joml;
    requires static transitive org.jspecify;

    exports dev.brume;
    exports dev.brume.internal to
            dev.brume.spirv,
            dev.brume.vulkan;
    exports dev.brume.internal.backend to
            dev.brume.junit,
            dev.brume.vulkan;
    exports dev.brume.internal.cache to
            dev.brume.vulkan;
    exports dev.brume.internal.device to
            dev.brume.junit,
            dev.brume.vulkan;
    exports dev.brume.internal.format to
            dev.brume.spirv,
            dev.brume.vulkan;
    exports dev.brume.internal.key to
            dev.brume.spirv,
            dev.brume.vulkan;
    exports dev.brume.internal.stream to
            dev.brume.vulkan;

    uses BackendProvider;
}
