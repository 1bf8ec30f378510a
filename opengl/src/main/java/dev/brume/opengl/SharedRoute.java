package dev.brume.opengl;

import static org.lwjgl.opengl.EXTMemoryObject.*;
import static org.lwjgl.opengl.GL32C.*;
import static org.lwjgl.system.MemoryStack.stackPush;

import dev.brume.Surface;
import dev.brume.SurfaceDesc;
import dev.brume.vulkan.internal.share.MemoryHandle;
import dev.brume.vulkan.internal.share.SharedImage;
import dev.brume.vulkan.internal.share.Sharing;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.EXTMemoryObjectFD;
import org.lwjgl.opengl.EXTMemoryObjectWin32;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.MemoryStack;

/**
 * Textures over memory that Vulkan copies into, so that no pixel leaves the GPU. Not every driver shares semaphores, so
 * the two APIs take turns by waiting on the CPU.
 */
final class SharedRoute implements Route {
    private static final long PATIENCE_NANOS = 1_000_000_000;

    private record Imported(SharedImage image, int memory, Plane plane) {}

    private final Sharing sharing;
    /** The colours, and then any depths. */
    private final List<Imported> imports = new ArrayList<>();

    private long lastRead;
    private boolean fresh;

    private SharedRoute(Sharing sharing) {
        this.sharing = sharing;
    }

    /** Returns null if either driver cannot share such surfaces. */
    static @Nullable Route open(Sharing sharing, SurfaceDesc color, @Nullable SurfaceDesc depth) {
        SharedRoute route = new SharedRoute(sharing);
        boolean complete = false;
        try {
            complete = canImport(sharing)
                    && route.add(color, GL_LINEAR)
                    && (depth == null || route.add(depth, GL_NEAREST));
            return complete ? route : null;
        } finally {
            if (!complete) {
                route.close();
            }
        }
    }

    private static boolean canImport(Sharing sharing) {
        GLCapabilities has = GL.getCapabilities();
        if (!has.GL_EXT_memory_object
                || !(sharing.kind() == MemoryHandle.FD
                        ? has.GL_EXT_memory_object_fd
                        : has.GL_EXT_memory_object_win32)) {
            return false;
        }
        try (MemoryStack stack = stackPush()) {
            ByteBuffer device = stack.calloc(GL_UUID_SIZE_EXT);
            ByteBuffer driver = stack.calloc(GL_UUID_SIZE_EXT);
            glGetUnsignedBytevEXT(GL_DRIVER_UUID_EXT, driver);
            for (int index = glGetInteger(GL_NUM_DEVICE_UUIDS_EXT) - 1; index >= 0; index--) {
                glGetUnsignedBytei_vEXT(GL_DEVICE_UUID_EXT, index, device);
                if (sharing.matches(device, driver)) {
                    return true;
                }
            }
            return false;
        }
    }

    private boolean add(SurfaceDesc desc, int filter) {
        SharedImage image = sharing.create(desc);
        if (image == null) {
            return false;
        }
        int memory = glCreateMemoryObjectsEXT();
        boolean blueFirst = image.format() == SharedImage.Format.B8G8R8A8_UNORM;
        imports.add(
                new Imported(image, memory, new Plane(Plane.newTexture(filter), desc, blueFirst, !image.hasAlpha())));
        glMemoryObjectParameteriEXT(memory, GL_DEDICATED_MEMORY_OBJECT_EXT, GL_TRUE);
        image.export(handle -> {
            if (sharing.kind() == MemoryHandle.FD) {
                EXTMemoryObjectFD.glImportMemoryFdEXT(
                        memory, image.size(), EXTMemoryObjectFD.GL_HANDLE_TYPE_OPAQUE_FD_EXT, (int) handle);
            } else {
                EXTMemoryObjectWin32.glImportMemoryWin32HandleEXT(
                        memory, image.size(), EXTMemoryObjectWin32.GL_HANDLE_TYPE_OPAQUE_WIN32_EXT, handle);
            }
        });
        glTexStorageMem2DEXT(GL_TEXTURE_2D, 1, internalFormat(image.format()), desc.width(), desc.height(), memory, 0);
        // Asking for errors only after a failure leaves the engine's own for the engine to find.
        if (glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH) == 0) {
            glGetError();
            return false;
        }
        return true;
    }

    private static int internalFormat(SharedImage.Format format) {
        return switch (format) {
            case R8G8B8A8_UNORM, B8G8R8A8_UNORM -> GL_RGBA8;
            case D16_UNORM -> GL_DEPTH_COMPONENT16;
            case D24_UNORM_S8_UINT -> GL_DEPTH24_STENCIL8;
            case D32_SFLOAT -> GL_DEPTH_COMPONENT32F;
            case D32_SFLOAT_S8_UINT -> GL_DEPTH32F_STENCIL8;
        };
    }

    @Override
    public Plane color() {
        return imports.get(0).plane;
    }

    @Override
    public @Nullable Plane depth() {
        return imports.size() > 1 ? imports.get(1).plane : null;
    }

    @Override
    public boolean isUsable() {
        return sharing.isCurrent();
    }

    @Override
    public void send(Surface color, @Nullable Surface depth) {
        awaitReads();
        sharing.copy(color, imports.get(0).image);
        try {
            if (depth != null) {
                sharing.copy(depth, imports.get(1).image);
            }
        } finally {
            // Even if the depth is refused, OpenGL must not read while the colours are written.
            sharing.finish();
        }
        fresh = true;
    }

    private void awaitReads() {
        while (lastRead != 0) {
            if (glClientWaitSync(lastRead, GL_SYNC_FLUSH_COMMANDS_BIT, PATIENCE_NANOS) != GL_TIMEOUT_EXPIRED) {
                forgetReads();
            }
        }
    }

    private void forgetReads() {
        if (lastRead != 0) {
            glDeleteSync(lastRead);
            lastRead = 0;
        }
    }

    @Override
    public boolean receive(boolean wait) {
        boolean changed = fresh;
        fresh = false;
        return changed;
    }

    @Override
    public void noteRead() {
        forgetReads();
        lastRead = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    }

    @Override
    public void close() {
        awaitReads();
        for (Imported imported : imports) {
            glDeleteTextures(imported.plane.texture());
            glDeleteMemoryObjectsEXT(imported.memory);
            sharing.destroy(imported.image);
        }
    }
}
