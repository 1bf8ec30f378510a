package dev.brume.internal.backend;

import dev.brume.internal.format.StorageFormat;
import java.util.Map;
import java.util.Set;

/**
 * What a GPU is and can do.
 *
 * @param name the GPU's name
 * @param driver the driver's name and version
 * @param vendorId the PCI vendor
 * @param deviceId the PCI device
 * @param software whether the CPU draws
 * @param limits its sizes
 * @param features the optional abilities that it has
 * @param formats what each format can do; a format that can do nothing may be left out
 * @param vertexTypes bit n is set if it can fetch {@code D3DDECLTYPE} n exactly as Direct3D defines it
 */
public record GpuInfo(
        String name,
        String driver,
        int vendorId,
        int deviceId,
        boolean software,
        Limits limits,
        Set<Feature> features,
        Map<StorageFormat, FormatSupport> formats,
        int vertexTypes) {
    /** A format can be sampled, and copied to and from. */
    public static final int SAMPLE = 1;
    /** A format can be filtered linearly. */
    public static final int FILTER = 2;
    /** A format can be a colour or depth target. */
    public static final int TARGET = 4;
    /** A colour target of a format can be blended. */
    public static final int BLEND = 8;
    /** A format can be the source and the destination of a scaling or converting {@link Backend#blit}. */
    public static final int BLIT = 16;
    /** A format has an sRGB view that can do the same. */
    public static final int SRGB = 32;

    /** An ability that a conformant driver may lack. */
    public enum Feature {
        WIREFRAME,
        POINT_FILL,
        CLIP_PLANES,
        INDEPENDENT_WRITE_MASKS,
        EXACT_OCCLUSION,
        TIMESTAMPS,
        LOD_BIAS,
        DEPTH_BOUNDS,
        /** The rasteriser can add a depth bias that is given in units of depth. */
        EXACT_DEPTH_BIAS,
        /** Samplers do not filter across the faces of a cube. */
        SEPARATE_CUBE_FACES,
        /** Samples lie where Vulkan's standard pattern has them. */
        STANDARD_SAMPLES
    }

    /**
     * The sizes that a GPU allows.
     *
     * @param imageSize the longest side of a flat or cube image, and of a target
     * @param volumeSize the longest side of a volume
     * @param anisotropy 1 if there is none
     * @param pointSize the widest point
     * @param index the highest index
     */
    public record Limits(int imageSize, int volumeSize, int anisotropy, float pointSize, int index) {}

    /**
     * What a format can do.
     *
     * @param abilities bits such as {@link #SAMPLE}
     * @param sampleCounts the counts of a target, each a power of two, as a mask
     */
    public record FormatSupport(int abilities, int sampleCounts) {}

    /** Returns whether a format has all of these abilities. */
    public boolean can(StorageFormat format, int abilities) {
        FormatSupport support = formats.get(format);
        return support != null && (support.abilities() & abilities) == abilities;
    }

    /** Returns the sample counts of a target of this format, as a mask. */
    public int sampleCounts(StorageFormat format) {
        FormatSupport support = formats.get(format);
        return support == null ? 0 : support.sampleCounts();
    }

    /** Returns whether the GPU has a feature. */
    public boolean has(Feature feature) {
        return features.contains(feature);
    }
}
