/** An AWT canvas, also for Swing, that a Brume device presents to. */
module dev.brume.awt {
    requires transitive dev.brume.vulkan;
    requires org.lwjgl.jawt;

    exports dev.brume.awt;
}
