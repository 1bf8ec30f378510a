package dev.brume.vulkan;

import dev.brume.internal.Errors;
import dev.brume.vulkan.internal.host.HostProvider;
import java.util.concurrent.locks.Lock;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkQueue;

/**
 * An engine's own Vulkan device and queue, for {@link BrumeVulkan#hosted}. Brume never destroys them, and never waits
 * for either to be idle. They must outlive every Brume device that uses them. Immutable.
 */
public final class VulkanHost {
    private final HostProvider provider;

    private VulkanHost(HostProvider provider) {
        this.provider = provider;
    }

    /**
     * Describes a host. Unless {@link #withQueueLock} follows, the engine must not use the queue during a call of Brume's.
     *
     * @param queue where Brume submits its work, in order with the engine's own
     * @param queueFamily the queue's family, which must do graphics and compute
     * @param deviceInfo what the queue's device was created from. Brume reads which features and extensions are on, and
     *     keeps no reference to it.
     * @throws dev.brume.D3DException with {@code D3DERR_NOTAVAILABLE}, naming them, if features that Brume needs are off
     */
    public static VulkanHost of(VkQueue queue, int queueFamily, VkDeviceCreateInfo deviceInfo) {
        String call = "VulkanHost.of";
        Errors.present(call, "queue", queue);
        Errors.present(call, "deviceInfo", deviceInfo);
        return new VulkanHost(HostProvider.of(call, queue, queueFamily, deviceInfo));
    }

    /**
     * Returns a copy in which Brume holds {@code lock} while it submits, for an engine that uses the queue from other
     * threads under the same lock.
     */
    public VulkanHost withQueueLock(Lock lock) {
        Errors.present("VulkanHost.withQueueLock", "lock", lock);
        return new VulkanHost(new HostProvider(provider.gpu(), provider.queue(), lock));
    }

    HostProvider provider() {
        return provider;
    }
}
