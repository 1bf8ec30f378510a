package dev.brume.spirv;

import dev.brume.D3DException;
import dev.brume.internal.Errors;
import dev.brume.spirv.assembly.Assembler;
import dev.brume.spirv.assembly.AssemblyText;
import dev.brume.spirv.assembly.FolderIncluder;
import dev.brume.spirv.assembly.ForeignText;
import dev.brume.spirv.assembly.Includer;
import dev.brume.spirv.assembly.SourceFile;
import dev.brume.spirv.assembly.Sources;
import dev.brume.spirv.bytecode.Decoder;
import dev.brume.spirv.bytecode.Direct3D8;
import dev.brume.spirv.bytecode.Limits;
import dev.brume.spirv.bytecode.ShaderFault;
import dev.brume.spirv.bytecode.ShaderInspector;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Assembles and reads shaders as {@link Shaders} does, with the caller's macros and places for included files. It is
 * immutable: each setting returns a new one. Any thread may use it.
 *
 * <pre>{@code
 * int[] tokens = Shaders.assembler().define("LIGHTS", "2").includeFolder(common).read(Path.of("water.vsh"));
 * }</pre>
 */
public final class ShaderAssembler {
    static final ShaderAssembler PLAIN = new ShaderAssembler(List.of(), List.of(), null);

    /** The first token that {@code fxc /T fx_2_0} writes. */
    private static final int COMPILED_EFFECT = 0xFEFF0901;

    private final List<String> definitions;
    private final List<Path> folders;
    private final @Nullable IncludeResolver resolver;

    private ShaderAssembler(List<String> definitions, List<Path> folders, @Nullable IncludeResolver resolver) {
        if (resolver != null && !folders.isEmpty()) {
            throw Errors.invalid(
                    "%s: a resolver takes the place of include folders; give one or the other", "includeResolver");
        }
        this.definitions = definitions;
        this.folders = folders;
        this.resolver = resolver;
    }

    /**
     * Adds a macro, as a {@code D3DXMACRO} does.
     *
     * @param name such as {@code FOG}, or {@code ROW(n)} for a macro with parameters
     * @param value what it stands for, which may be empty
     * @throws D3DException if this is no valid definition
     */
    public ShaderAssembler define(String name, String value) {
        try {
            String definition = Assembler.definition(
                    Errors.present("define", "name", name), Errors.present("define", "value", value));
            return new ShaderAssembler(with(definitions, definition), folders, resolver);
        } catch (ShaderFault fault) {
            throw Errors.invalid("define: cannot define '%s': %s", name, fault.reason());
        }
    }

    /**
     * Adds a folder to search for included files. They are looked for beside the file that includes them, then beside the
     * shader, and then in these folders in order. Backslashes and the wrong letter case are accepted, and so is {@code ..}.
     */
    public ShaderAssembler includeFolder(Path folder) {
        return new ShaderAssembler(
                definitions, with(folders, Errors.present("includeFolder", "folder", folder)), resolver);
    }

    /** Takes all included files from a resolver, so that no folder is searched. */
    public ShaderAssembler includeResolver(IncludeResolver resolver) {
        return new ShaderAssembler(definitions, folders, Errors.present("includeResolver", "resolver", resolver));
    }

    /** Does what {@link Shaders#assemble} does, with these settings. */
    public int[] assemble(String text) {
        return assemble("assemble", null, Errors.present("assemble", "text", text));
    }

    /** Does what {@link Shaders#read(Path)} does, with these settings. */
    public int[] read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(Errors.present("read", "file", file))) {
            return read(file.toString(), file, in.readNBytes(Limits.TEXT_LENGTH + 1));
        }
    }

    /** Does what {@link Shaders#read(byte[])} does, with these settings. */
    public int[] read(byte[] contents) {
        return read("read", null, Errors.present("read", "contents", contents));
    }

    private int[] read(String origin, @Nullable Path file, byte[] contents) {
        if (contents.length > Limits.TEXT_LENGTH) {
            throw Errors.invalid("%s: it is longer than %d bytes, which no shader is", origin, Limits.TEXT_LENGTH);
        }
        ByteBuffer bytes = ByteBuffer.wrap(contents).order(ByteOrder.LITTLE_ENDIAN);
        int first = contents.length < Integer.BYTES ? 0 : bytes.getInt(0);
        if (first == COMPILED_EFFECT) {
            throw Errors.invalid("%s: %s", origin, ForeignText.EFFECT);
        }
        if (!Decoder.startsBytecode(first)) {
            return assemble(origin, file, AssemblyText.decode(contents));
        }
        int[] tokens = new int[contents.length / Integer.BYTES];
        bytes.asIntBuffer().get(tokens);
        try {
            return ShaderInspector.inspect(origin, Direct3D8.declareInputs(tokens))
                    .tokens();
        } catch (ShaderFault fault) {
            throw Errors.invalid("%s: %s", origin, fault.inBytecode());
        }
    }

    private int[] assemble(String origin, @Nullable Path file, String text) {
        Sources sources = new Sources(new SourceFile(file == null ? "" : file.toString(), text));
        try {
            return Assembler.assemble(sources, definitions, includer(file));
        } catch (ShaderFault fault) {
            throw Errors.invalid("%s: %s: %s", origin, sources.locate(fault.position()), fault.reason());
        }
    }

    private Includer includer(@Nullable Path file) {
        IncludeResolver own = resolver;
        if (own == null) {
            Path home = file == null ? null : file.toAbsolutePath().getParent();
            return new FolderIncluder(
                    Stream.concat(Stream.ofNullable(home), folders.stream()).toList());
        }
        return (name, from) -> {
            IncludeResolver.Include found = own.resolve(name, from.name());
            if (found == null) {
                throw new IOException("the resolver has no such file; correct the name");
            }
            return new SourceFile(
                    Errors.present("resolve", "name", found.name()), Errors.present("resolve", "text", found.text()));
        };
    }

    private static <T> List<T> with(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
