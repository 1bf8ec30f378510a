package dev.brume.vulkan.internal.context;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import org.lwjgl.system.Library;
import org.lwjgl.vulkan.VK;

/** Loads the native libraries, and says what to install when one is missing. Thread-safe. */
public final class Loader {
    static final String DRIVER_ADVICE = "install a Vulkan 1.3 driver: your GPU vendor's current one; on Debian or "
            + "Ubuntu the packages libvulkan1 and mesa-vulkan-drivers, which also draw without a GPU; on macOS MoltenVK";

    private Loader() {}

    /** Loads LWJGL and the Vulkan loader. */
    public static void load() {
        LwjglJars.requireCompatible();
        try {
            Library.initialize();
        } catch (LinkageError e) {
            throw missingNatives("lwjgl", e);
        }
        try {
            VK.getFunctionProvider();
        } catch (IncompatibleClassChangeError e) {
            throw new D3DException(
                    D3DERR_NOTAVAILABLE, "create: lwjgl-vulkan does not fit lwjgl; " + LwjglJars.ADVICE, e);
        } catch (LinkageError | IllegalStateException e) {
            throw new D3DException(D3DERR_NOTAVAILABLE, "create: no Vulkan loader was found; " + DRIVER_ADVICE, e);
        }
    }

    /** Returns whether a failure to open means that the system has no usable Vulkan driver. */
    public static boolean lacksDriver(D3DException failure) {
        return String.valueOf(failure.getMessage()).contains(DRIVER_ADVICE);
    }

    /** Returns the error for an LWJGL artifact whose native library did not load. */
    public static D3DException missingNatives(String artifact, LinkageError cause) {
        return new D3DException(
                D3DERR_NOTAVAILABLE,
                "A native library did not load; add the dependency org.lwjgl:" + artifact
                        + " with this system's classifier, such as natives-linux, in the version of the other LWJGL jars",
                cause);
    }
}
