package dev.brume.tools;

import dev.brume.D3DException;
import dev.brume.spirv.ShaderAssembler;
import dev.brume.spirv.Shaders;
import dev.brume.spirv.Translation;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code brume shader}: the command line of {@link Shaders}. It needs no GPU. */
@Command(name = "shader", description = "Shows a shader or a fixed-function key as assembly, GLSL or SPIR-V.")
final class ShaderCommand implements Callable<Integer> {
    enum Form {
        ASSEMBLY,
        GLSL,
        SPIRV,
        BYTECODE,
        SPV
    }

    enum Stage {
        VERTEX,
        PIXEL
    }

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Direct3D 9 bytecode, a C header of it, or assembly text.")
    private @Nullable Path file;

    @Option(
            names = {"-I", "--include"},
            paramLabel = "FOLDER",
            description = "Looks for included files here, after the folder of FILE. May be repeated.")
    private List<Path> folders = new ArrayList<>();

    @Option(
            names = {"-D", "--define"},
            paramLabel = "NAME[=VALUE]",
            description = "Defines a macro, as 1 if no value is given. May be repeated.")
    private List<String> macros = new ArrayList<>();

    @Option(
            names = "--key",
            paramLabel = "KEY",
            description = "In place of FILE, a fixed-function key: a line of 'brume cache show --keys', in quotes.")
    private @Nullable String key;

    @Option(names = "--stage", paramLabel = "STAGE", description = "Which shader of a key: vertex or pixel.")
    private @Nullable Stage stage;

    @Option(
            names = "--as",
            paramLabel = "FORM",
            description = "As text: assembly (the default; of a key, its state by name), glsl or spirv."
                    + " As a binary file: bytecode or spv.")
    private Form form = Form.ASSEMBLY;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUTPUT",
            description = "Writes to this file. The binary forms need it.")
    private @Nullable Path output;

    @Override
    public Integer call() throws IOException {
        if (output == null && (form == Form.BYTECODE || form == Form.SPV)) {
            throw wrong("bytecode and spv are binary; name a file with --output");
        }
        byte[] result;
        if (file != null && key == null) {
            result = show(file);
        } else if (key != null && file == null) {
            result = show(key);
        } else {
            throw wrong("give either a FILE or a --key");
        }
        if (output != null) {
            Files.write(output, result);
        } else {
            PrintWriter out = spec.commandLine().getOut();
            out.print(new String(result, StandardCharsets.UTF_8));
            out.flush();
        }
        return CommandLine.ExitCode.OK;
    }

    private byte[] show(Path shader) throws IOException {
        if (stage != null) {
            throw wrong("--stage goes with --key; a shader states its own");
        }
        if (Files.isDirectory(shader)) {
            throw new IOException(shader + " is a folder; name a shader's file");
        }
        int[] tokens = assembler().read(shader);
        if (output != null && Files.exists(output) && Files.isSameFile(shader, output)) {
            throw wrong("--output would overwrite the shader " + shader + "; name another file");
        }
        return switch (form) {
            case ASSEMBLY -> bytes(Shaders.disassemble(tokens));
            case BYTECODE -> bytes(tokens);
            default -> show(Shaders.translate(tokens));
        };
    }

    private ShaderAssembler assembler() {
        ShaderAssembler assembler = Shaders.assembler();
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw wrong("--include names " + folder + ", which is no folder");
            }
            assembler = assembler.includeFolder(folder);
        }
        for (String macro : macros) {
            String[] parts = macro.split("=", 2);
            try {
                assembler = assembler.define(parts[0], parts.length == 1 ? "1" : parts[1]);
            } catch (D3DException e) {
                throw wrong("--" + e.getMessage());
            }
        }
        return assembler;
    }

    private byte[] show(String fields) {
        if (!folders.isEmpty() || !macros.isEmpty()) {
            throw wrong("--include and --define go with a FILE; a key has no text to preprocess");
        }
        if (form == Form.ASSEMBLY) {
            return bytes(Shaders.describe(fields));
        }
        if (form == Form.BYTECODE) {
            throw wrong("a fixed-function key has no Direct3D bytecode; use --as glsl, spirv or spv");
        }
        if (stage == null) {
            throw wrong("a key makes two shaders; add --stage vertex or --stage pixel");
        }
        return show(stage == Stage.VERTEX ? Shaders.translateVertexStage(fields) : Shaders.translatePixelStage(fields));
    }

    private byte[] show(Translation translation) {
        return switch (form) {
            case GLSL -> bytes(translation.glsl());
            case SPIRV -> bytes(translation.spirvText());
            default -> translation.spirv();
        };
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] bytes(int[] tokens) {
        byte[] bytes = new byte[tokens.length * Integer.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(tokens);
        return bytes;
    }

    private ParameterException wrong(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
