/** A program that uses Brume from outside its build. */
module consumer {
    requires dev.brume.textures;
    requires dev.brume.vulkan;
}
