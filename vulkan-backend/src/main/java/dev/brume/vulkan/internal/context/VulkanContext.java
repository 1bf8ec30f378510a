package dev.brume.vulkan.internal.context;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.GpuInfo;
import java.nio.LongBuffer;
import java.util.concurrent.locks.Lock;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkAllocationCallbacks;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkQueue;

/**
 * The device and queue that a backend works on, whether Brume or a host engine created them. It destroys only what was
 * registered with it. Its getters and {@link #destroy} are thread-safe; the rest belongs to the calling thread.
 */
public final class VulkanContext {
    private final Gpu gpu;
    private final GpuInfo info;
    private final VkQueue queue;
    private final @Nullable Lock queueLock;
    private final Cleanup cleanup;
    private final DebugNames names;
    private final boolean dry;
    private boolean mayCloseLate;

    /** One of Vulkan's {@code vkDestroy} functions. */
    public interface Destroyer {
        void destroy(VkDevice device, long handle, @Nullable VkAllocationCallbacks callbacks);
    }

    /** Wraps a queue: a host's, with the lock that guards it, or without a lock Brume's own. */
    public VulkanContext(Gpu gpu, VkQueue queue, @Nullable Lock queueLock, Cleanup cleanup) {
        this(gpu, GpuSurvey.describe(gpu), queue, queueLock, cleanup, false);
    }

    private VulkanContext(
            Gpu gpu, GpuInfo info, VkQueue queue, @Nullable Lock queueLock, Cleanup cleanup, boolean dry) {
        this.dry = dry;
        this.gpu = gpu;
        this.info = info;
        this.queue = queue;
        this.queueLock = queueLock;
        this.cleanup = cleanup;
        this.names = new DebugNames(queue.getDevice());
    }

    /** Returns a {@linkplain #isDry dry} context on the same device, which must close before this one. Thread-safe. */
    public VulkanContext dry(Cleanup ownCleanup) {
        return new VulkanContext(gpu, info, queue, null, ownCleanup, true);
    }

    /** Returns whether commands are only recorded: they never reach the queue, and count as finished at once. */
    public boolean isDry() {
        return dry;
    }

    public Gpu gpu() {
        return gpu;
    }

    public GpuInfo info() {
        return info;
    }

    public VkDevice device() {
        return queue.getDevice();
    }

    /** Returns the queue, which is only used inside {@link #onQueue}. */
    public VkQueue queue() {
        return queue;
    }

    /** Returns whether the device and queue are a host engine's. */
    public boolean isBorrowed() {
        return queueLock != null;
    }

    public DebugNames names() {
        return names;
    }

    /** Runs a call while no other thread uses the queue, and returns its unchecked result. */
    public int onQueue(String name, IntSupplier call) {
        if (queueLock == null) {
            return Vk.attempt(name, call);
        }
        queueLock.lock();
        try {
            return Vk.attempt(name, call);
        } finally {
            queueLock.unlock();
        }
    }

    /** Destroys an object that {@link Vk#create} made; a null handle is left alone. */
    public void destroy(Destroyer destroyer, long handle) {
        if (handle != VK_NULL_HANDLE) {
            destroyer.destroy(device(), handle, null);
            Vk.destroyed();
        }
    }

    /** Creates an object that lives until {@link #close}. */
    public long own(String name, ToIntFunction<LongBuffer> create, Destroyer destroyer) {
        long handle = Vk.create(name, create);
        onClose(() -> destroy(destroyer, handle));
        return handle;
    }

    /** Adds a step to {@link #close}, which runs before all that were added earlier. */
    public void onClose(Runnable step) {
        cleanup.add(step);
    }

    /** Says that the program owns nothing, such as a window, that must outlast the device and the instance. */
    public void allowLateClose() {
        mayCloseLate = true;
    }

    /**
     * Lets a step of {@link #close} take over all steps after it, to run them later. Returns null if that is not allowed,
     * or if they are being run later already.
     */
    public @Nullable Cleanup takeRestOfClose() {
        boolean allowed = mayCloseLate;
        mayCloseLate = false;
        return allowed ? cleanup.takeRest() : null;
    }

    /** Frees all that was registered. The GPU must have finished with it. */
    public void close() {
        cleanup.close();
    }
}
