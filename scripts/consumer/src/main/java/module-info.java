/** A program that uses Brume from outside its build. */
module consumer {
    requires dev.brume.awt;
    requires dev.brume.opengl;
    requires dev.brume.textures;
    requires dev.brume.vulkan;
    requires org.lwjgl.glfw;
    requires org.lwjgl.opengl;
}
