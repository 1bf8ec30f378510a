package dev.brume.vulkan.internal.cache;

import static org.lwjgl.system.MemoryStack.stackPush;

import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** How far a compiling thread gives way to the others. */
enum Priority {
    NORMAL,
    /** It gets a tenth of a core that another thread wants, so that it gets on beside a software driver. */
    LOW,
    /** It runs where a core is free, and is put aside the moment that a frame needs it. */
    IDLE;

    private static final int LOW_NICENESS = 10;
    private static final int SCHED_IDLE = 5;

    /** Gives the calling thread this priority for good. A system that refuses only costs smoothness. */
    // Nothing relies on a priority to be correct, and the native calls use nothing that a finalizer frees.
    @SuppressWarnings({"ThreadPriorityCheck", "UnsafeFinalization"})
    void enter() {
        if (this == NORMAL) {
            return;
        }
        Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
        // On Linux, Java's priorities have no effect, and these functions concern the calling thread alone.
        if (Platform.get() == Platform.LINUX) {
            long process = DynamicLinkLoader.dlopen((CharSequence) null, DynamicLinkLoader.RTLD_LAZY);
            long function = DynamicLinkLoader.dlsym(process, this == LOW ? "nice" : "sched_setscheduler");
            if (function != MemoryUtil.NULL && this == LOW) {
                JNI.invokeI(LOW_NICENESS, function);
            } else if (function != MemoryUtil.NULL) {
                try (MemoryStack stack = stackPush()) {
                    JNI.callPI(0, SCHED_IDLE, MemoryUtil.memAddress(stack.ints(0)), function);
                }
            }
        }
    }
}
