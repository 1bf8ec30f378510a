package dev.brume.spirv.bytecode;

import dev.brume.internal.key.UniformBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The register files: their codes in bytecode, their names in assembly and their sizes in each profile. */
public enum RegisterType {
    TEMP(0, "r"),
    INPUT(1, "v"),
    CONSTANT(2, "c"),
    ADDRESS(3, "a"),
    TEXTURE(3, "t"),
    RASTER_OUT(4, "", "oPos", "oFog", "oPts"),
    VERTEX_COLOR_OUT(5, "oD"),
    TEXCOORD_OUT(6, "oT"),
    OUTPUT(6, "o"),
    INTEGER(7, "i"),
    COLOR_OUT(8, "oC"),
    DEPTH_OUT(9, "", "oDepth"),
    SAMPLER(10, "s"),
    BOOLEAN(14, "b"),
    LOOP(15, "", "aL"),
    PIXEL_INFO(17, "", "vPos", "vFace"),
    LABEL(18, "l"),
    PREDICATE(19, "p");

    private final int code;
    private final String prefix;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> names;

    RegisterType(int code, String prefix, String... names) {
        this.code = code;
        this.prefix = prefix;
        this.names = List.of(names);
    }

    /** Returns the file with this code, or null. Two codes mean different files in different profiles. */
    static @Nullable RegisterType ofCode(int code, Profile profile) {
        if (code == TEXTURE.code) {
            return profile.pixel() ? TEXTURE : ADDRESS;
        }
        if (code == OUTPUT.code) {
            return profile.major() == 3 ? OUTPUT : TEXCOORD_OUT;
        }
        for (RegisterType type : values()) {
            if (type.code == code) {
                return type;
            }
        }
        return null;
    }

    int code() {
        return code;
    }

    /** Returns what precedes a register's number in assembly, or nothing if the registers have names. */
    public String prefix() {
        return prefix;
    }

    /** Returns the registers' own names, or nothing if they are numbered. */
    public List<String> names() {
        return names;
    }

    /** Returns the assembly name of one register. */
    public String nameOf(int index) {
        if (names.isEmpty()) {
            return prefix + index;
        }
        return index < names.size() ? names.get(index) : names.get(0) + "+" + index;
    }

    /** Returns how many registers of this file the profile has; 0 if it lacks the file. */
    public int count(Profile profile) {
        return profile.pixel() ? pixelCount(profile) : vertexCount(profile);
    }

    private int vertexCount(Profile profile) {
        int major = profile.major();
        boolean extended = profile.level() > Profile.VS_2_0.level();
        return switch (this) {
            case TEMP -> extended ? 32 : 12;
            case INPUT -> 16;
            case CONSTANT -> UniformBlock.SOFTWARE_FLOATS;
            case ADDRESS -> 1;
            case RASTER_OUT -> major < 3 ? 3 : 0;
            case VERTEX_COLOR_OUT -> major < 3 ? 2 : 0;
            case TEXCOORD_OUT -> major < 3 ? 8 : 0;
            case OUTPUT -> major == 3 ? 12 : 0;
            case INTEGER, BOOLEAN -> major > 1 ? 16 : 0;
            case SAMPLER -> major == 3 ? 4 : 0;
            case LOOP -> major > 1 ? 1 : 0;
            case LABEL -> major > 1 ? 2048 : 0;
            case PREDICATE -> extended ? 1 : 0;
            case TEXTURE, COLOR_OUT, DEPTH_OUT, PIXEL_INFO -> 0;
        };
    }

    private int pixelCount(Profile profile) {
        if (profile.major() == 1) {
            return switch (this) {
                case TEMP -> profile == Profile.PS_1_4 ? 6 : 2;
                case INPUT -> 2;
                case CONSTANT -> 8;
                case TEXTURE -> profile == Profile.PS_1_4 ? 6 : 4;
                default -> 0;
            };
        }
        boolean three = profile.major() == 3;
        boolean extended = profile != Profile.PS_2_0;
        return switch (this) {
            case TEMP -> extended ? 32 : 12;
            case INPUT -> three ? 10 : 2;
            case CONSTANT -> three ? 224 : 32;
            case TEXTURE -> three ? 0 : 8;
            case INTEGER, BOOLEAN -> extended ? 16 : 0;
            case COLOR_OUT -> 4;
            case DEPTH_OUT -> 1;
            case SAMPLER -> 16;
            case LOOP -> three ? 1 : 0;
            case PIXEL_INFO -> three ? 2 : 0;
            case LABEL -> extended ? 2048 : 0;
            case PREDICATE -> extended ? 1 : 0;
            case ADDRESS, RASTER_OUT, VERTEX_COLOR_OUT, TEXCOORD_OUT, OUTPUT -> 0;
        };
    }
}
