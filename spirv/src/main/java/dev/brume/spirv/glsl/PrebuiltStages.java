package dev.brume.spirv.glsl;

import dev.brume.internal.key.Breadth;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The SPIR-V of the fixed function's generic stages. It is the same for every program, so the build compiles it into the
 * jar, and a first start need not wait for shaderc.
 */
public final class PrebuiltStages {
    private PrebuiltStages() {}

    /** Returns a stage's module, or null if it is a shader's, or if the classes were built without {@link #main}. */
    public static byte @Nullable [] find(GenericStage stage, boolean clipDistances) {
        if (!stage.key().isFixedFunction()) {
            return null;
        }
        try (InputStream in = PrebuiltStages.class.getResourceAsStream(name(stage, clipDistances))) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String name(GenericStage stage, boolean clipDistances) {
        String kind = stage.isPixel() ? "pixel" : clipDistances ? "vertex" : "unclipped-vertex";
        return "fixed-" + kind + "-" + Breadth.of(stage.key()).code() + ".spv";
    }

    /** Writes all modules to this package's folder among the compiled classes, which is the one argument. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        for (Breadth breadth : List.of(Breadth.WIDE, Breadth.WIDEST)) {
            write(folder, GenericStage.fixedFunction(true, breadth), false);
            write(folder, GenericStage.fixedFunction(false, breadth), false);
            write(folder, GenericStage.fixedFunction(false, breadth), true);
        }
    }

    private static void write(Path folder, GenericStage stage, boolean clipDistances) throws IOException {
        Files.write(
                folder.resolve(name(stage, clipDistances)),
                SpirvCompiler.compile(stage.glsl(clipDistances), stage.kind()));
    }
}
