package dev.brume.spirv.glsl;

import dev.brume.D3D9;
import dev.brume.FogSource;
import dev.brume.internal.key.Attribute;
import dev.brume.internal.key.Breadth;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.SamplerKind;
import dev.brume.internal.key.SamplerRead;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.key.TextureType;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.UniformBlock;
import dev.brume.internal.key.VertexKind;
import dev.brume.spirv.translate.Translator;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes what the GLSL files need to know from Java: constants, uniform blocks, and the key. Only what the files name is
 * written, so keys that differ in the other stage alone give the same text and share its SPIR-V.
 *
 * <p>A key field with one value is {@code KEY_NAME}, and one with several {@code keyName(index)}: constants in a variant,
 * reads of a uniform in a generic shader. {@code MAY_NAME} is always a constant, the largest value that the field can have
 * in this shader. {@code EACH_THING(X)} applies the macro {@code X} to the number of each thing that the shader has.
 */
final class Preamble {
    /** What this class may have to define. */
    private static final Pattern NAME = Pattern.compile("\\b(?:[A-Z]|key)\\w+");

    private static final Map<UniformBlock, String> BLOCKS = new ConcurrentHashMap<>();
    private static final Map<Enum<?>, String> CAMEL_CASE = new ConcurrentHashMap<>();
    private static final Map<String, Integer> CONSTANTS = constants();
    private static final List<String> SAMPLER_TYPES =
            List.of("sampler2D", "samplerCube", "sampler3D", "sampler2DShadow");

    private final PipelineKey key;
    private final SpirvCompiler.Stage stage;
    private final boolean clipDistances;
    private final boolean generic;
    private final StringBuilder text = new StringBuilder("#version 450\n");
    private final Set<String> named = new TreeSet<>();

    Preamble(PipelineKey key, SpirvCompiler.Stage stage, boolean clipDistances) {
        this.key = key;
        this.stage = stage;
        this.clipDistances = clipDistances;
        this.generic = key.has(KeyField.GENERIC);
    }

    /**
     * A piece of a shader's text.
     *
     * @param text the GLSL
     * @param names the names in it that a preamble may have to define
     */
    record Piece(String text, Set<String> names) {
        static Piece of(String text) {
            Set<String> names = new HashSet<>();
            for (Matcher found = NAME.matcher(text); found.find(); ) {
                names.add(found.group());
            }
            return new Piece(text, names);
        }
    }

    /** Returns the whole shader. Call once. */
    String before(List<Piece> body) {
        for (Piece piece : body) {
            named.addAll(piece.names);
        }
        for (String name : named) {
            if (CONSTANTS.containsKey(name)) {
                define(name, CONSTANTS.get(name));
            }
        }
        defineStage();
        for (UniformBlock block : UniformBlock.values()) {
            boolean visible = stage == SpirvCompiler.Stage.PIXEL ? block.inPixelStage() : block.inVertexStage();
            if (visible && (generic || block != UniformBlock.KEY)) {
                text.append(BLOCKS.computeIfAbsent(block, Preamble::declaration));
            }
        }
        if (generic) {
            text.append(GlslSource.file("generic-key").text);
        }
        for (KeyField field : KeyField.values()) {
            defineField(field);
        }
        defineLists();
        for (Piece piece : body) {
            text.append(piece.text);
        }
        return text.toString();
    }

    private static Map<String, Integer> constants() {
        Map<String, Integer> constants = new HashMap<>();
        try {
            for (Field field : D3D9.class.getFields()) {
                constants.put(field.getName(), field.getInt(null));
            }
            for (Field field : Attribute.class.getFields()) {
                constants.put("ATTRIBUTE_" + field.getName(), field.getInt(null));
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError("the constants are public", e);
        }
        Stream.of(FogSource.values()).forEach(source -> constants.put("FOG_" + source, source.ordinal()));
        Stream.of(VertexKind.values()).forEach(kind -> constants.put("KIND_" + kind, kind.ordinal()));
        Stream.of(TextureType.values()).forEach(type -> constants.put("TYPE_" + type, type.code()));
        constants.put("SAMPLER_SET", UniformBlock.SAMPLER_SET);
        Stream.of(SamplerRead.values()).forEach(read -> constants.put("READ_" + read, read.ordinal()));
        constants.put("UNIFORM_SET", UniformBlock.UNIFORM_SET);
        constants.put("STORAGE_BINDING", UniformBlock.STORAGE_BINDING);
        constants.put("CAPTURE_SET", UniformBlock.CAPTURE_SET);
        constants.put("CAPTURE_GROUP", UniformBlock.CAPTURE_GROUP);
        constants.put("CAPTURED_VECTORS", PipelineKey.CAPTURED_VECTORS);
        return constants;
    }

    private void defineStage() {
        ShaderCode shader = key.vertexShader();
        define("VARYING", stage == SpirvCompiler.Stage.PIXEL ? "in" : "out");
        defineFlag("PIXEL_STAGE", stage == SpirvCompiler.Stage.PIXEL);
        defineFlag("HAS_CLIP_DISTANCES", clipDistances);
        defineFlag("CENTROID_COLORS", key.pixelShader() != null && Translator.mayMultisample(key));
        defineFlag("WIDE", Breadth.isWide(key));
        defineFlag("VERTEX_SHADER", shader != null);
        defineFlag("VERTEX_SHADER_3", shader != null && shader.major() == 3);
        defineFlag("VERTEX_SHADER_FOG", shader != null && shader.usage().writesFog());
    }

    private static String declaration(UniformBlock block) {
        StringBuilder text = new StringBuilder();
        text.append("layout(std140, set = " + UniformBlock.UNIFORM_SET + ", binding = " + block.ordinal()
                        + ") uniform ")
                .append(camelCase(block))
                .append("Block {\n");
        for (Uniform member : block.members()) {
            text.append("    " + member.type().name().toLowerCase(Locale.ROOT) + " u" + camelCase(member))
                    .append(member.count() > 1 ? "[" + member.count() + "];\n" : ";\n");
        }
        return text.append("};\n").toString();
    }

    private void defineField(KeyField field) {
        if (field.count() == 1) {
            define("MAY_" + field, largest(field));
            define(
                    "KEY_" + field,
                    generic ? "keyBits(" + field.firstBit() + ", " + field.bits() + ")" : key.get(field));
        } else if (named.contains("key" + camelCase(field))) {
            text.append("int key" + camelCase(field) + "(int i) { return " + indexedValue(field) + "; }\n");
        }
    }

    private int largest(KeyField field) {
        return generic && field.role() == KeyField.Role.SHADER ? field.max() : key.get(field);
    }

    private String indexedValue(KeyField field) {
        if (generic) {
            return "keyBits(" + field.firstBit() + " + i * " + field.bits() + ", " + field.bits() + ")";
        }
        StringBuilder choice = new StringBuilder();
        for (int i = 0; i < field.count(); i++) {
            if (key.get(field, i) != 0) {
                choice.append("i == " + i + " ? " + key.get(field, i) + " : ");
            }
        }
        return choice.append(0).toString();
    }

    private void defineLists() {
        defineTexcoords();
        defineEach("STAGE", key.get(KeyField.STAGE_COUNT), n -> true);
        defineEach("CLIP_PLANE", largest(KeyField.CLIP_PLANES), n -> true);
        defineEach("ATTRIBUTE", PipelineKey.ATTRIBUTES, n -> generic || key.get(KeyField.ATTRIBUTE_TYPE, n) != 0);
        defineEach("TARGET", PipelineKey.TARGETS, this::writesTarget);
        boolean pixel = stage == SpirvCompiler.Stage.PIXEL;
        ShaderCode shader = pixel ? key.pixelShader() : key.vertexShader();
        int read = shader != null ? shader.usage().samplerMask() : pixel ? (1 << key.get(KeyField.STAGE_COUNT)) - 1 : 0;
        text.append("#define EACH_SAMPLER(BOUND, UNBOUND, CHOICE)");
        for (int rest = read; rest != 0; rest &= rest - 1) {
            text.append(sampler(Integer.numberOfTrailingZeros(rest) + (pixel ? 0 : PipelineKey.PIXEL_SAMPLERS)));
        }
        text.append('\n');
    }

    private boolean writesTarget(int n) {
        ShaderCode shader = key.pixelShader();
        if (generic && shader != null) {
            return n == 0 || (shader.usage().colorMask() >> n & 1) != 0;
        }
        boolean bound = key.get(KeyField.TARGET_FORMAT, n) != 0 || key.get(KeyField.TARGET_SURFACE, n) != 0;
        return (bound || (n == 0 && key.has(KeyField.ALPHA_TO_COVERAGE)))
                && (n == 0 || (!generic && key.get(KeyField.WRITE_MASK, n) != 0));
    }

    private void defineTexcoords() {
        ShaderCode shader = key.pixelShader();
        int all = key.get(KeyField.TEXCOORDS);
        int centroid = shader != null && Translator.mayMultisample(key) ? Translator.centroidTexcoords(shader) : 0;
        defineEach("TEXCOORD", PipelineKey.STAGES, n -> (all >> n & 1) != 0);
        defineEach("CENTER_TEXCOORD", PipelineKey.STAGES, n -> ((all & ~centroid) >> n & 1) != 0);
        defineEach("CENTROID_TEXCOORD", PipelineKey.STAGES, n -> ((all & centroid) >> n & 1) != 0);
    }

    private String sampler(int n) {
        SamplerKind declared = SamplerKind.of(key, n);
        if (declared == null) {
            return " UNBOUND(" + n + ")";
        }
        if (!Breadth.isWide(key)) {
            return bound(Integer.toString(n), n, declared);
        }
        StringBuilder forms = new StringBuilder();
        StringJoiner choice = new StringJoiner(", ", " CHOICE(" + n + ", ", ")");
        for (SamplerKind kind : SamplerKind.values()) {
            boolean readable = kind.bindingIn(key, n) >= 0;
            String name = readable ? camelCase(kind) + n : "Nothing";
            forms.append(readable ? bound(name, n, kind) : "");
            choice.add(name);
        }
        return forms.append(choice).toString();
    }

    private String bound(String name, int n, SamplerKind kind) {
        boolean edge = key.get(KeyField.SAMPLER_EDGE, n) != 0 && kind != SamplerKind.CUBE;
        boolean special = key.get(KeyField.SAMPLER_READ, n) != 0;
        String read = special && kind == SamplerKind.FLAT
                ? "FETCH4_READ"
                : special && kind == SamplerKind.CUBE ? "FACE_READ" : edge ? "EDGE_READ" : "PLAIN_READ";
        return " BOUND(" + name + ", " + n + ", " + kind.bindingIn(key, n) + ", " + SAMPLER_TYPES.get(kind.ordinal())
                + ", " + read + ")";
    }

    private void defineEach(String thing, int limit, IntPredicate present) {
        if (named.contains("EACH_" + thing)) {
            text.append("#define EACH_" + thing + "(X)");
            IntStream.range(0, limit).filter(present).forEach(n -> text.append(" X(" + n + ")"));
            text.append('\n');
        }
    }

    private void defineFlag(String name, boolean value) {
        define(name, value ? 1 : 0);
    }

    private void define(String name, Object value) {
        if (named.contains(name)) {
            text.append("#define ").append(name).append(' ').append(value).append('\n');
        }
    }

    private static String camelCase(Enum<?> constant) {
        return CAMEL_CASE.computeIfAbsent(
                constant,
                first -> Stream.of(constant.name().split("_"))
                        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining()));
    }
}
