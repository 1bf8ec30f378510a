package dev.brume.spirv.translate;

import static dev.brume.D3D9.D3DDECLUSAGE_COLOR;

import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.key.Uniform;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.Varying;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What generic shaders that were compiled apart need in place of a {@link Linkage}: the varyings of one of them that the
 * fixed function lacks. A pair of these gives the value of {@link Uniform#OUTPUT_ROUTES}. Immutable.
 */
public final class Routes {
    /** The words of the uniform. */
    public static final int WORDS = 4;

    private static final int MOST_OUTPUTS = WORDS * Integer.BYTES;
    private static final int MASK_BITS = 4;

    private final List<Varying> extras;
    private final boolean model3;

    /** Of a pixel shader, the texture coordinate that each input register takes the place of, as the linkage has it. */
    private final Map<Integer, Integer> places = new HashMap<>();

    private Routes(@Nullable ShaderCode shader) {
        model3 = shader != null && shader.major() == 3;
        extras = Linkage.varyings(model3 ? shader : null).stream()
                .filter(varying -> !varying.semantic().isFixed())
                .toList();
        if (shader != null && shader.isPixelShader()) {
            places.putAll(Linkage.places(
                    shader.usage().texcoordMask(),
                    extras.stream().map(input -> input.register().index())));
        }
    }

    /** Returns the routes of a shader, or for null of the fixed function. */
    public static Routes of(@Nullable ShaderCode shader) {
        return new Routes(shader);
    }

    /** Returns whether the varyings fit those that every generic shader has. */
    public boolean fit() {
        return extras.size() <= MOST_OUTPUTS && places.values().stream().allMatch(place -> place < PipelineKey.STAGES);
    }

    /** Returns, as a mask, the texture coordinates whose places a pixel shader's inputs take. */
    public int placeMask() {
        int mask = 0;
        for (int place : places.values()) {
            mask |= 1 << place;
        }
        return mask;
    }

    /** Returns whether a vertex shader with these routes can serve a pixel shader with those. */
    public boolean serve(Routes pixel, boolean flatShading) {
        for (Varying input : pixel.extras) {
            if (!model3 || (flatShading && input.semantic().usage() == D3DDECLUSAGE_COLOR)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the uniform's words, with which a vertex shader with these routes serves a pixel shader with those. */
    public int[] to(Routes pixel) {
        int[] words = new int[WORDS];
        for (int n = 0; n < extras.size(); n++) {
            Varying output = extras.get(n);
            for (Varying input : pixel.extras) {
                if (input.semantic().equals(output.semantic())) {
                    int place = Objects.requireNonNull(
                            pixel.places.get(input.register().index()));
                    int route = place << MASK_BITS | (input.mask() & output.mask());
                    words[n / Integer.BYTES] |= route << (n % Integer.BYTES * Byte.SIZE);
                    break;
                }
            }
        }
        return words;
    }

    /** Writes a vertex shader's calls of {@code routing.glsl}. */
    void write(Lines out) {
        if (model3) {
            out.add("clearUnusedTexcoords();");
        }
        for (int n = 0; n < extras.size(); n++) {
            out.add("routeOutput(" + n + ", "
                    + RegisterFiles.variable(Profile.VS_3_0, extras.get(n).register()) + ");");
        }
    }
}
