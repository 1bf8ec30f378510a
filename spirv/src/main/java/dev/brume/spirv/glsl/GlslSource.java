package dev.brume.spirv.glsl;

import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.key.Uniform;
import dev.brume.spirv.translate.Translator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Puts together the GLSL of a key: a {@link Preamble} made from the key, then resource files of one topic each. The same
 * files make the variant of one key and the generic shader that reads its key from a uniform.
 *
 * <p>A translated shader takes the place of the fixed-function files, and must define one function:
 *
 * <ul>
 *   <li>{@code void shadeVertex()}, over the globals of {@code vertex-registers.glsl}. Register {@code v}n is
 *       {@code vsInput[n]}. Colour clamping, fog, clip planes, point size limits and Vulkan's conventions follow it.
 *   <li>{@code void shadePixel()}, over the globals of {@code pixel-registers.glsl}. Flat shading and point sprites come
 *       before it; the alpha test and fog follow it.
 * </ul>
 *
 * <p>It reads textures through {@code sampling.glsl}, where the vertex stage's samplers are 16 to 19, and constants
 * through the names of {@link Uniform}. What ps_3_0 reads beyond {@code varyings.glsl} has varyings of its own, which
 * {@code linkVaryings()} fills.
 */
public final class GlslSource {
    private static final Map<String, Preamble.Piece> FILES = new ConcurrentHashMap<>();

    private GlslSource() {}

    /** Returns the vertex shader of a key. */
    public static String vertex(PipelineKey key) {
        return vertex(key, true);
    }

    /** Returns the vertex shader of a key, for a GPU with or without clip distances. */
    public static String vertex(PipelineKey key, boolean clipDistances) {
        List<Preamble.Piece> body = new ArrayList<>();
        add(body, "varyings");
        addVertexStage(body, key);
        if (key.has(KeyField.GENERIC) && key.vertexShader() != null) {
            add(body, "routing");
        }
        body.add(Preamble.Piece.of(Translator.link(key)));
        add(body, "vertex-main");
        return new Preamble(key, SpirvCompiler.Stage.VERTEX, clipDistances).before(body);
    }

    /** Returns the compute shader that runs a key's vertex stage for {@code ProcessVertices}. */
    public static String capture(PipelineKey key) {
        List<Preamble.Piece> body = new ArrayList<>();
        addVertexStage(body, key);
        add(body, "capture-main");
        return new Preamble(key, SpirvCompiler.Stage.COMPUTE, false).before(body);
    }

    /** Returns the fragment shader of a key. */
    public static String pixel(PipelineKey key) {
        List<Preamble.Piece> body = new ArrayList<>();
        add(body, "varyings", "fog", "sampling", "pixel-registers");
        ShaderCode shader = key.pixelShader();
        if (shader == null) {
            add(body, "stages");
        } else {
            add(body, "instructions");
            if (shader.major() == 1) {
                add(body, "texture-instructions");
            }
            body.add(Preamble.Piece.of(Translator.pixel(shader, key)));
        }
        add(body, "pixel-main");
        return new Preamble(key, SpirvCompiler.Stage.PIXEL, false).before(body);
    }

    private static void addVertexStage(List<Preamble.Piece> body, PipelineKey key) {
        add(body, "fog", "sampling", "vertex-registers");
        ShaderCode shader = key.vertexShader();
        if (shader == null) {
            add(body, "transform", "lighting", "texcoords", "fixed-vertex");
        } else {
            add(body, "instructions");
            body.add(Preamble.Piece.of(Translator.vertex(shader)));
        }
        add(body, "vertex-finish");
    }

    private static void add(List<Preamble.Piece> body, String... files) {
        for (String name : files) {
            body.add(file(name));
        }
    }

    /** Returns a resource file of this package, by its name without {@code .glsl}. It is read and searched once. */
    static Preamble.Piece file(String name) {
        return FILES.computeIfAbsent(name, first -> Preamble.Piece.of(load(name)));
    }

    private static String load(String name) {
        try (InputStream in = Objects.requireNonNull(GlslSource.class.getResourceAsStream(name + ".glsl"), name)) {
            return "\n" + new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
