/** Direct3D 9 shaders and fixed-function state as GLSL and SPIR-V. It knows no device. */
@SuppressWarnings("module") // The module of the qualified exports is built after this one.
module dev.brume.spirv {
    requires transitive dev.brume.core;
    requires org.lwjgl;
    requires org.lwjgl.shaderc;

    exports dev.brume.spirv;
    exports dev.brume.spirv.glsl to
            dev.brume.vulkan;
    exports dev.brume.spirv.bytecode to
            dev.brume.vulkan;
}
