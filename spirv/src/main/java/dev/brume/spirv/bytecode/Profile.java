package dev.brume.spirv.bytecode;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A shader's stage and version, which its first token states. */
public enum Profile {
    VS_1_0(false, 10),
    VS_1_1(false, 11),
    VS_2_0(false, 20),
    VS_2_X(false, 21),
    VS_3_0(false, 30),
    PS_1_0(true, 10),
    PS_1_1(true, 11),
    PS_1_2(true, 12),
    PS_1_3(true, 13),
    PS_1_4(true, 14),
    PS_2_0(true, 20),
    PS_2_X(true, 21),
    PS_3_0(true, 30);

    /** The profiles in words, for error messages. */
    public static final String CHOICES = "vs_1_1, vs_2_0, vs_2_x, vs_3_0, ps_1_1 to ps_1_4, ps_2_0, ps_2_x or ps_3_0";

    private static final int VERTEX_MARK = 0xFFFE0000;
    private static final int PIXEL_MARK = 0xFFFF0000;

    private final boolean pixel;
    private final int level;

    Profile(boolean pixel, int level) {
        this.pixel = pixel;
        this.level = level;
    }

    /** Returns the profile of a version token, or null if it has none. */
    public static @Nullable Profile ofToken(int token) {
        for (Profile profile : values()) {
            if (profile.token() == token) {
                return profile;
            }
        }
        return null;
    }

    /** Returns true for a pixel shader and false for a vertex shader. */
    public boolean pixel() {
        return pixel;
    }

    /** Returns ten times the major version plus the minor; 2_x counts as 2.1, as in its token. */
    int level() {
        return level;
    }

    /** Returns the shader model: 1, 2 or 3. */
    public int major() {
        return level / 10;
    }

    /** Returns the minor version. */
    public int minor() {
        return level % 10;
    }

    /** Returns true for ps_1_0 to ps_1_4. */
    public boolean isPixel1x() {
        return pixel && major() == 1;
    }

    /** Returns true for ps_1_0 to ps_1_3, where a t register is a variable that texture instructions fill. */
    public boolean hasTextureVariables() {
        return isPixel1x() && this != PS_1_4;
    }

    /** Returns the version token. */
    public int token() {
        return (pixel ? PIXEL_MARK : VERTEX_MARK) | major() << Byte.SIZE | minor();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
