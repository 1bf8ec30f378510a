package dev.brume.vulkan.internal.memory;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.util.vma.Vma.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.Errors;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.TextureType;
import dev.brume.vulkan.internal.command.Pacer;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.Formats;
import dev.brume.vulkan.internal.context.Loader;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.nio.LongBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.vma.VmaAllocationCreateInfo;
import org.lwjgl.util.vma.VmaAllocationInfo;
import org.lwjgl.util.vma.VmaAllocatorCreateInfo;
import org.lwjgl.util.vma.VmaBudget;
import org.lwjgl.util.vma.VmaVulkanFunctions;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageFormatListCreateInfo;
import org.lwjgl.vulkan.VkImageFormatProperties;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkPhysicalDeviceMemoryProperties;

/** Creates buffers and images through VMA, and frees all that are left at the end. Belongs to the calling thread. */
public final class Allocator {
    private static final long BLOCK_SIZE = 64 << 20;
    private static final int MAPPED_FOR_WRITING =
            VMA_ALLOCATION_CREATE_MAPPED_BIT | VMA_ALLOCATION_CREATE_HOST_ACCESS_SEQUENTIAL_WRITE_BIT;
    private static final int MAPPED_FOR_READING =
            VMA_ALLOCATION_CREATE_MAPPED_BIT | VMA_ALLOCATION_CREATE_HOST_ACCESS_RANDOM_BIT;

    private final VulkanContext context;
    private final Submissions submissions;
    private final Pacer pacer;
    private final long vma;
    private final Set<Allocation> live = new HashSet<>();
    private final Range flushed = new Range();
    private final Range invalidated = new Range();

    /** A part of a buffer as three lists of one: LWJGL passes on the result only of the functions that take lists. */
    private static final class Range {
        final PointerBuffer memory = BufferUtils.createPointerBuffer(1);
        final LongBuffer offset = BufferUtils.createLongBuffer(1);
        final LongBuffer size = BufferUtils.createLongBuffer(1);

        void set(VulkanBuffer buffer, long start, long length) {
            memory.put(0, buffer.memory);
            offset.put(0, start);
            size.put(0, length);
        }
    }

    public Allocator(VulkanContext context, Submissions submissions, Pacer pacer) {
        this.context = context;
        this.submissions = submissions;
        this.pacer = pacer;
        vma = createVma(context.device());
        context.onClose(() -> {
            List.copyOf(live).forEach(this::destroy);
            vmaDestroyAllocator(vma);
        });
    }

    private static long createVma(VkDevice device) {
        VkInstance instance = device.getPhysicalDevice().getInstance();
        try (MemoryStack stack = stackPush()) {
            VmaAllocatorCreateInfo info = VmaAllocatorCreateInfo.calloc(stack)
                    .instance(instance)
                    .physicalDevice(device.getPhysicalDevice())
                    .device(device)
                    .preferredLargeHeapBlockSize(BLOCK_SIZE)
                    .pVulkanFunctions(VmaVulkanFunctions.calloc(stack).set(instance, device))
                    .vulkanApiVersion(VK_API_VERSION_1_1);
            PointerBuffer handle = stack.mallocPointer(1);
            Vk.call("vmaCreateAllocator", () -> vmaCreateAllocator(info, handle));
            return handle.get(0);
        } catch (LinkageError e) {
            throw Loader.missingNatives("lwjgl-vma", e);
        }
    }

    /** Creates a buffer for vertices or indices in the GPU's own memory; what the CPU can also see is scarce, and kept for rings. */
    public VulkanBuffer geometryBuffer(int size) {
        int usage =
                VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_INDEX_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
        return buffer(size, usage, 0);
    }

    /** Creates a mapped buffer that the CPU writes; {@link #flush} must follow. */
    public VulkanBuffer writableBuffer(int size, int usage) {
        return buffer(size, usage, MAPPED_FOR_WRITING);
    }

    /** Creates a mapped buffer that the CPU reads, after {@link #invalidate}. */
    public VulkanBuffer readableBuffer(int size, int usage) {
        return buffer(size, usage, MAPPED_FOR_READING);
    }

    private VulkanBuffer buffer(int size, int usage, int flags) {
        try (MemoryStack stack = stackPush()) {
            VkBufferCreateInfo info =
                    VkBufferCreateInfo.calloc(stack).sType$Default().size(size).usage(usage);
            VmaAllocationCreateInfo wish = VmaAllocationCreateInfo.calloc(stack)
                    .usage(VMA_MEMORY_USAGE_AUTO)
                    .flags(flags);
            PointerBuffer memory = stack.mallocPointer(1);
            VmaAllocationInfo result = VmaAllocationInfo.calloc(stack);
            long handle = Vk.create("vmaCreateBuffer", out -> vmaCreateBuffer(vma, info, wish, out, memory, result));
            return track(new VulkanBuffer(handle, memory.get(0), size, result.pMappedData()));
        }
    }

    public VulkanImage image(ImageDesc desc) {
        try (MemoryStack stack = stackPush()) {
            VkImageCreateInfo info = imageInfo(desc, stack);
            VmaAllocationCreateInfo wish = VmaAllocationCreateInfo.calloc(stack).usage(VMA_MEMORY_USAGE_AUTO);
            PointerBuffer memory = stack.mallocPointer(1);
            VmaAllocationInfo result = VmaAllocationInfo.calloc(stack);
            requireFit(desc, info, stack);
            long handle = Vk.create("vmaCreateImage", out -> vmaCreateImage(vma, info, wish, out, memory, result));
            boolean mutable = (info.flags() & VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT) != 0;
            return track(new VulkanImage(context, desc, handle, memory.get(0), result.size(), info.usage(), mutable));
        }
    }

    /** Wraps an image that someone else owns. Releasing it destroys only the views. */
    public VulkanImage borrow(ImageDesc desc, long handle, int usage, boolean mutableFormat) {
        return track(new VulkanImage(context, desc, handle, VK_NULL_HANDLE, 0, usage, mutableFormat));
    }

    private VkImageCreateInfo imageInfo(ImageDesc desc, MemoryStack stack) {
        StorageFormat format = desc.format();
        VkImageCreateInfo info = VkImageCreateInfo.calloc(stack)
                .sType$Default()
                .flags(desc.type() == TextureType.CUBE ? VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0)
                .imageType(desc.type() == TextureType.VOLUME ? VK_IMAGE_TYPE_3D : VK_IMAGE_TYPE_2D)
                .format(Formats.of(format))
                .mipLevels(desc.levels())
                .arrayLayers(desc.layers())
                .samples(desc.samples())
                .usage(VK_IMAGE_USAGE_TRANSFER_SRC_BIT
                        | VK_IMAGE_USAGE_TRANSFER_DST_BIT
                        | (desc.sampled() ? VK_IMAGE_USAGE_SAMPLED_BIT : 0)
                        | (desc.target() ? Formats.targetUsage(format) : 0));
        info.extent().set(desc.width(), desc.height(), desc.depth());
        if ((desc.sampled() || desc.target()) && context.info().can(format, GpuInfo.SRGB)) {
            // The list lets a driver keep the image compressed although its format is mutable.
            info.flags(info.flags() | VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)
                    .pNext(VkImageFormatListCreateInfo.calloc(stack)
                            .sType$Default()
                            .pViewFormats(stack.ints(Formats.of(format), Formats.of(format, true))));
        }
        return info;
    }

    /** A format's abilities do not promise every shape and size; creating one that a driver lacks is undefined. */
    private void requireFit(ImageDesc desc, VkImageCreateInfo info, MemoryStack stack) {
        VkImageFormatProperties most = VkImageFormatProperties.calloc(stack);
        int result = vkGetPhysicalDeviceImageFormatProperties(
                context.gpu().handle(),
                info.format(),
                info.imageType(),
                info.tiling(),
                info.usage(),
                info.flags(),
                most);
        if (result == VK_ERROR_FORMAT_NOT_SUPPORTED) {
            throw Errors.unavailable(
                    "create: this GPU has no %s image in %s; use another format", desc.type(), desc.format());
        }
        Vk.check("vkGetPhysicalDeviceImageFormatProperties", result);
        long bytes =
                desc.format().byteSize(desc.width(), desc.height()) * desc.depth() * desc.layers() * desc.samples();
        if (desc.width() > most.maxExtent().width()
                || desc.height() > most.maxExtent().height()
                || desc.depth() > most.maxExtent().depth()
                || Long.compareUnsigned(bytes, most.maxResourceSize()) > 0) {
            Vk.check("vmaCreateImage", VK_ERROR_OUT_OF_DEVICE_MEMORY);
        }
    }

    private <T extends Allocation> T track(T allocation) {
        live.add(allocation);
        return allocation;
    }

    /** Makes the CPU's writes available to the GPU, where the memory is not coherent. */
    public void flush(VulkanBuffer buffer, long offset, long size) {
        flushed.set(buffer, offset, size);
        Vk.check("vmaFlushAllocations", vmaFlushAllocations(vma, flushed.memory, flushed.offset, flushed.size));
    }

    /** Makes the GPU's writes visible to the CPU, where the memory is not coherent. May overlap the other methods. */
    public void invalidate(VulkanBuffer buffer) {
        invalidated.set(buffer, 0, buffer.size);
        Vk.check(
                "vmaInvalidateAllocations",
                vmaInvalidateAllocations(vma, invalidated.memory, invalidated.offset, invalidated.size));
    }

    /** Frees an allocation once all work so far is finished, or at once if no work ever used it. Never fails. */
    public void release(Allocation allocation) {

        if (allocation.lastUse == 0 && !allocation.history().wasPlanned()) {
            destroy(allocation);
        } else {
            pacer.hold(allocation.size);
            long lastUse = allocation instanceof VulkanBuffer ? allocation.lastUse : submissions.mark();
            submissions.free(lastUse, () -> destroy(allocation));
        }
    }

    private void destroy(Allocation allocation) {
        if (!live.remove(allocation)) {
            return;
        }
        if (allocation instanceof VulkanImage image) {
            image.destroyViews();
            if (image.memory == VK_NULL_HANDLE) {
                return;
            }
            vmaDestroyImage(vma, image.handle, image.memory);
        } else {
            vmaDestroyBuffer(vma, allocation.handle, allocation.memory);
        }
        Vk.destroyed();
    }

    /** Returns what is left of the budgets of the GPU's own heaps. */
    public long availableMemory() {
        try (MemoryStack stack = stackPush()) {
            VkPhysicalDeviceMemoryProperties memory = VkPhysicalDeviceMemoryProperties.calloc(stack);
            vkGetPhysicalDeviceMemoryProperties(context.gpu().handle(), memory);
            VmaBudget.Buffer budgets = VmaBudget.calloc(VK_MAX_MEMORY_HEAPS, stack);
            vmaGetHeapBudgets(vma, budgets);
            long available = 0;
            for (int heap = 0; heap < memory.memoryHeapCount(); heap++) {
                if ((memory.memoryHeaps(heap).flags() & VK_MEMORY_HEAP_DEVICE_LOCAL_BIT) != 0) {
                    VmaBudget budget = budgets.get(heap);
                    available +=
                            Math.max(0, budget.budget() - budget.statistics().allocationBytes());
                }
            }
            return available;
        }
    }
}
