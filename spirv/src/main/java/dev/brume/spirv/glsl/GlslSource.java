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
    private static final Map<String, String> FILES = new ConcurrentHashMap<>();

    private GlslSource() {}

    /** Returns the vertex shader of a key. */
    public static String vertex(PipelineKey key) {
        return vertex(key, true);
    }

    /** Returns the vertex shader of a key, for a GPU with or without clip distances. */
    public static String vertex(PipelineKey key, boolean clipDistances) {
        String routing = key.has(KeyField.GENERIC) && key.vertexShader() != null ? file("routing") : "";
        String body = file("varyings") + vertexStage(key) + routing + Translator.link(key) + file("vertex-main");
        return new Preamble(key, SpirvCompiler.Stage.VERTEX, clipDistances).before(body);
    }

    /** Returns the compute shader that runs a key's vertex stage for {@code ProcessVertices}. */
    public static String capture(PipelineKey key) {
        return new Preamble(key, SpirvCompiler.Stage.COMPUTE, false).before(vertexStage(key) + file("capture-main"));
    }

    /** Returns the fragment shader of a key. */
    public static String pixel(PipelineKey key) {
        String body = file("varyings")
                + file("fog")
                + file("sampling")
                + file("pixel-registers")
                + shadePixel(key)
                + file("pixel-main");
        return new Preamble(key, SpirvCompiler.Stage.PIXEL, false).before(body);
    }

    private static String vertexStage(PipelineKey key) {
        return file("fog") + file("sampling") + file("vertex-registers") + shadeVertex(key) + file("vertex-finish");
    }

    private static String shadeVertex(PipelineKey key) {
        ShaderCode shader = key.vertexShader();
        if (shader != null) {
            return file("instructions") + Translator.vertex(shader);
        }
        return file("transform") + file("lighting") + file("texcoords") + file("fixed-vertex");
    }

    private static String shadePixel(PipelineKey key) {
        ShaderCode shader = key.pixelShader();
        if (shader != null) {
            String addressing = shader.major() == 1 ? file("texture-instructions") : "";
            return file("instructions") + addressing + Translator.pixel(shader, key);
        }
        return file("stages");
    }

    /** Returns a resource file of this package, by its name without {@code .glsl}. */
    public static String file(String name) {
        return FILES.computeIfAbsent(name, GlslSource::load);
    }

    private static String load(String name) {
        try (InputStream in = Objects.requireNonNull(GlslSource.class.getResourceAsStream(name + ".glsl"), name)) {
            return "\n" + new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
