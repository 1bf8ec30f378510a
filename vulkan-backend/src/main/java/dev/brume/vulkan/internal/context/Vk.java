package dev.brume.vulkan.internal.context;

import static dev.brume.D3D9.*;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.D3DException;
import dev.brume.internal.Errors;
import java.nio.LongBuffer;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.KHRSurface;

/** The one place where a {@code VkResult} is checked and becomes a {@code D3DERR}. Thread-safe. */
public final class Vk {
    private static final AtomicLong LIVE_OBJECTS = new AtomicLong();

    private static final Set<CompletableFuture<?>> CLOSING = ConcurrentHashMap.newKeySet();

    private Vk() {}

    /** Runs a call, and returns its result without judging it. */
    public static int attempt(String name, IntSupplier call) {
        int injected = Faults.resultOf(name);
        return injected != VK_SUCCESS ? injected : call.getAsInt();
    }

    /** Runs a call, and throws if it fails. */
    public static int call(String name, IntSupplier call) {
        return check(name, attempt(name, call));
    }

    /** Returns a result that is a success, and throws for any other. */
    public static int check(String name, int result) {
        if (result < VK_SUCCESS) {
            throw failure(name, result);
        }
        return result;
    }

    /** Runs a call that writes one handle, and counts the object until {@link #destroyed}. */
    public static long create(String name, ToIntFunction<LongBuffer> call) {
        try (MemoryStack stack = stackPush()) {
            LongBuffer handle = stack.callocLong(1);
            call(name, () -> call.applyAsInt(handle));
            created();
            return handle.get(0);
        }
    }

    static void created() {
        LIVE_OBJECTS.incrementAndGet();
    }

    /** Notes that a counted object is gone. */
    public static void destroyed() {
        LIVE_OBJECTS.decrementAndGet();
    }

    /** Notes that a backend, which counts as closed, frees its objects on another thread until this is complete. */
    // Removing cannot fail, and futures are told apart by identity.
    @SuppressWarnings({"FutureReturnValueIgnored", "CollectionUndefinedEquality"})
    public static void closeLater(CompletableFuture<?> freed) {
        CLOSING.add(freed);
        freed.thenRun(() -> CLOSING.remove(freed));
    }

    /** Returns how many Vulkan objects all backends of the process hold, for tests that look for leaks. */
    public static long liveObjects() {
        CLOSING.forEach(CompletableFuture::join);
        return LIVE_OBJECTS.get();
    }

    /** Returns whether a failure is a lack of memory, which may pass. */
    public static boolean isOutOfMemory(D3DException failure) {
        return failure.code() == D3DERR_OUTOFVIDEOMEMORY || failure.code() == E_OUTOFMEMORY;
    }

    private static D3DException failure(String name, int result) {
        return switch (result) {
            case VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_MEMORY_MAP_FAILED ->
                new D3DException(E_OUTOFMEMORY, name + ": the driver is out of system memory; close some resources");
            case VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_FRAGMENTATION ->
                new D3DException(
                        D3DERR_OUTOFVIDEOMEMORY, name + ": the GPU is out of memory; use fewer or smaller resources");
            case VK_ERROR_DEVICE_LOST ->
                new D3DException(D3DERR_DEVICELOST, name + ": the GPU was lost; call reset to go on");
            case KHRSurface.VK_ERROR_SURFACE_LOST_KHR ->
                new D3DException(D3DERR_DEVICELOST, name + ": the window's surface was lost; call reset to go on");
            case KHRSurface.VK_ERROR_NATIVE_WINDOW_IN_USE_KHR ->
                Errors.unavailable("%s: something else draws to this window; close that first", name);
            case VK_ERROR_LAYER_NOT_PRESENT ->
                Errors.unavailable(
                        "%s: a Vulkan layer, such as the validation layer, did not load; VK_LOADER_DEBUG=error in the environment says why",
                        name);
            case VK_ERROR_INCOMPATIBLE_DRIVER,
                    VK_ERROR_INITIALIZATION_FAILED,
                    VK_ERROR_EXTENSION_NOT_PRESENT,
                    VK_ERROR_FEATURE_NOT_PRESENT,
                    VK_ERROR_FORMAT_NOT_SUPPORTED ->
                Errors.unavailable(
                        "%s: no Vulkan driver can do this (VkResult %d); %s", name, result, Loader.DRIVER_ADVICE);
            default ->
                new D3DException(
                        D3DERR_DRIVERINTERNALERROR,
                        name + ": the driver failed with VkResult " + result + "; try a newer driver");
        };
    }
}
