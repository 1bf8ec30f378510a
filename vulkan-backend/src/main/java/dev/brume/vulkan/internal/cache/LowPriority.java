package dev.brume.vulkan.internal.cache;

import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** Lets a thread give way to those that draw. */
final class LowPriority {
    /** A thread this nice gets a tenth of a core that another wants, so that it still gets on. */
    private static final int NICENESS = 10;

    private LowPriority() {}

    /** Lowers the calling thread's priority for good. */
    static void enter() {
        Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
        // On Linux, Java's priorities have no effect, and each thread has a niceness of its own.
        if (Platform.get() == Platform.LINUX) {
            long nice = DynamicLinkLoader.dlsym(
                    DynamicLinkLoader.dlopen((CharSequence) null, DynamicLinkLoader.RTLD_LAZY), "nice");
            if (nice != MemoryUtil.NULL) {
                JNI.invokeI(NICENESS, nice);
            }
        }
    }
}
