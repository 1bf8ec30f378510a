package dev.brume.vulkan.internal.share;

import static dev.brume.D3D9.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.Surface;
import dev.brume.SurfaceDesc;
import dev.brume.internal.backend.BackendAccess;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.format.SurfaceFormat;
import dev.brume.internal.key.TextureType;
import dev.brume.vulkan.internal.Parts;
import dev.brume.vulkan.internal.VulkanBackend;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.memory.VulkanImage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkPhysicalDeviceIDProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;

/**
 * Makes and fills {@link SharedImage}s for one backend of a device, and so ends with a device loss. Its calls are calls
 * of the device. It is the one class here that knows the backend's {@link Parts}.
 */
public final class Sharing {
    private final Device device;
    private final BackendAccess access;
    private final String call;
    private final VulkanBackend backend;
    private final VulkanContext context;
    private final MemoryHandle kind;
    private final VkPhysicalDeviceIDProperties identity = VkPhysicalDeviceIDProperties.create();
    private final List<ExternalImage> live = new ArrayList<>();

    private Sharing(Device device, String call, VulkanBackend backend, MemoryHandle kind) {
        this.device = device;
        this.call = call;
        this.backend = backend;
        this.kind = kind;
        access = (BackendAccess) device;
        context = backend.parts().context;
        vkGetPhysicalDeviceProperties2(
                context.gpu().handle(),
                VkPhysicalDeviceProperties2.create().sType$Default().pNext(identity.sType$Default()));
        // The step must not refer to the device, which could then never be collected.
        List<ExternalImage> left = live;
        context.onClose(() -> left.forEach(ExternalImage::destroy));
    }

    /** Returns null for a device that cannot export memory. Failures bear the name {@code call}. */
    public static @Nullable Sharing open(Device device, String call) {
        if (!(device instanceof BackendAccess access)
                || !(access.withBackend(call, Function.identity()) instanceof VulkanBackend backend)) {
            return null;
        }
        MemoryHandle kind = MemoryHandle.of(backend.parts().context.device());
        return kind == null ? null : access.withBackend(call, same -> new Sharing(device, call, backend, kind));
    }

    /** Returns whether the device still has this backend. */
    public boolean isCurrent() {
        return backend.isOpen();
    }

    public MemoryHandle kind() {
        return kind;
    }

    /** Returns whether another API's GPU and driver are these, without which it cannot make sense of the memory. */
    public boolean matches(ByteBuffer deviceUuid, ByteBuffer driverUuid) {
        return identity.deviceUUID().equals(deviceUuid) && identity.driverUUID().equals(driverUuid);
    }

    /** Creates an image that a colour or depth target can be copied to, or returns null if the GPU cannot share one. */
    public @Nullable SharedImage create(SurfaceDesc source) {
        SurfaceFormat format = sharedFormat(Objects.requireNonNull(SurfaceFormat.of(source.format())));
        StorageFormat storage = storage(format);
        int channels = format.isDepth() || format.hasAlpha() ? 4 : 3;
        var desc = new ImageDesc(
                TextureType.FLAT, storage, channels, source.width(), source.height(), 1, 1, 1, false, true);
        if (!ExternalImage.canExport(context, kind, desc)) {
            return null;
        }
        return locked(() -> {
            ExternalImage external = new ExternalImage(context, kind, desc);
            live.add(external);
            VulkanImage image =
                    backend.parts().allocator.borrow(desc, external.handle(), ExternalImage.usage(storage), false);
            return new SharedImage(external, image, access.adopt(image, format.code()));
        });
    }

    /**
     * OpenGL has no storage with blue first, and a GPU may compress by channel. A software driver stores plain bytes, so
     * there the reader swaps the channels, which spares a conversion.
     */
    private SurfaceFormat sharedFormat(SurfaceFormat source) {
        if (source.isDepth()) {
            return source;
        }
        if (backend.info().software() && storage(source) == StorageFormat.B8G8R8A8_UNORM) {
            return source.hasAlpha() ? SurfaceFormat.A8R8G8B8 : SurfaceFormat.X8R8G8B8;
        }
        return source.hasAlpha() ? SurfaceFormat.A8B8G8R8 : SurfaceFormat.X8B8G8R8;
    }

    private StorageFormat storage(SurfaceFormat target) {
        return target.targetStorage().stream()
                .filter(storage -> backend.info().can(storage, GpuInfo.TARGET))
                .findFirst()
                .orElseThrow();
    }

    /** Records a copy of a surface. The other API must have finished reading, and reads again after {@link #finish}. */
    public void copy(Surface source, SharedImage destination) {
        locked(() -> {
            destination.image.takeOver(VK_IMAGE_LAYOUT_UNDEFINED);
            return this;
        });
        device.stretchRect(source, null, destination.surface, null, D3DTEXF_NONE);
        locked(() -> {
            Parts parts = backend.parts();
            parts.passes.end();
            parts.states.handOver(destination.image, VK_IMAGE_LAYOUT_GENERAL);
            parts.barriers.flush();
            destination.external.recordRelease(parts.submissions.commands());
            return this;
        });
    }

    /** Waits for the device's work so far. */
    public void finish() {
        locked(() -> {
            backend.await(backend.mark());
            return this;
        });
    }

    /** Frees an image. If its device is lost or closed, the image goes with the backend. */
    public void destroy(SharedImage shared) {
        shared.surface.close();
        try {
            finish();
            locked(() -> {
                shared.external.destroy();
                return live.remove(shared.external);
            });
        } catch (D3DException lostOrClosed) {
            // It stays among the live ones.
        }
    }

    private <T> T locked(Supplier<T> step) {
        return access.withBackend(call, current -> {
            if (current != backend) {
                throw new D3DException(D3DERR_DEVICELOST, call + ": another thread reset the lost device; call again");
            }
            return step.get();
        });
    }
}
