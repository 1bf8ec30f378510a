/** Hands what Brume draws to OpenGL as textures. */
module dev.brume.opengl {
    requires transitive dev.brume.core;
    requires dev.brume.vulkan;
    requires org.lwjgl.opengl;

    exports dev.brume.opengl;
}
