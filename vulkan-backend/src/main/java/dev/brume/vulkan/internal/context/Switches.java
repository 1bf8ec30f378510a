package dev.brume.vulkan.internal.context;

import java.util.Locale;

/**
 * The switches for testing, read from a system property or else the environment each time a backend opens.
 *
 * @param validate {@code brume.vulkan.validate=true} or {@code BRUME_VULKAN_VALIDATE=true}: runs under the Khronos
 *     validation layer with its synchronisation checks, and fails to open without it. Each of its warnings and errors goes to
 *     the {@link System.Logger} {@code dev.brume.vulkan.validation}.
 * @param minimal {@code brume.vulkan.minimal=true} or {@code BRUME_VULKAN_MINIMAL=true}: hides every optional
 *     extension, feature and format, and uses the coarsest alignments that Vulkan allows
 * @param hardware {@code brume.vulkan.hardware=true} or {@code BRUME_VULKAN_HARDWARE=true}: treats a software driver as a
 *     GPU, so that the generic pipeline and the policies of GPUs can be tested without one
 */
public record Switches(boolean validate, boolean minimal, boolean hardware) {
    public static Switches read() {
        return new Switches(isOn("brume.vulkan.validate"), isOn("brume.vulkan.minimal"), isOn("brume.vulkan.hardware"));
    }

    Switches validating() {
        return new Switches(true, minimal, hardware);
    }

    /**
     * Returns whether {@code brume.vulkan.unlinked=true} or {@code BRUME_VULKAN_UNLINKED=true} hides pipeline libraries, and
     * nothing else.
     */
    static boolean hidesLibraries() {
        return isOn("brume.vulkan.unlinked");
    }

    /** Returns whether {@code brume.vulkan.unrehearsed=true} or {@code BRUME_VULKAN_UNREHEARSED=true} forbids the rehearsal. */
    public static boolean skipsRehearsal() {
        return isOn("brume.vulkan.unrehearsed");
    }

    private static boolean isOn(String property) {
        String variable = property.toUpperCase(Locale.ROOT).replace('.', '_');
        return Boolean.parseBoolean(System.getProperty(property, System.getenv(variable)));
    }
}
