package dev.brume.spirv.assembly;

import dev.brume.spirv.bytecode.Limits;
import dev.brume.spirv.bytecode.ShaderFault;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The texts of one shader, laid end to end so that one number is a place in any of them. The shader's own text starts
 * at 0. An instance serves one shader.
 */
public final class Sources {
    private record Entry(SourceFile file, int includedAt) {}

    private final SourceFile main;
    private final NavigableMap<Integer, Entry> entries = new TreeMap<>();
    private int end;

    /** Starts with the shader's own text. */
    public Sources(SourceFile main) {
        this.main = main;
        entries.put(0, new Entry(main, 0));
        end = main.text().length();
    }

    SourceFile main() {
        return main;
    }

    /** Adds the file of the {@code #include} at a place, and returns the place of its first character. */
    int add(SourceFile file, int includedAt) {
        if (entries.size() > Limits.INCLUDES) {
            throw new ShaderFault(includedAt, "the shader includes more than " + Limits.INCLUDES + " files");
        }
        if (file.text().length() >= Limits.TEXT_LENGTH - end) {
            throw new ShaderFault(
                    includedAt, "with this file, the text is longer than " + Limits.TEXT_LENGTH + " characters");
        }
        int start = end + 1; // The end of the previous text is a place too.
        entries.put(start, new Entry(file, includedAt));
        end = start + file.text().length();
        return start;
    }

    /** Returns a place in words, such as "line 3 includes fog.h: line 2, column 5". */
    public String locate(int position) {
        Map.Entry<Integer, Entry> at = entryOf(position);
        String text = at.getValue().file().text();
        int index = position - at.getKey();
        return route(at) + "line " + AssemblyText.line(text, index) + ", column " + AssemblyText.column(text, index);
    }

    private String route(Map.Entry<Integer, Entry> to) {
        if (to.getKey() == 0) {
            return "";
        }
        int position = to.getValue().includedAt();
        Map.Entry<Integer, Entry> from = entryOf(position);
        int line = AssemblyText.line(from.getValue().file().text(), position - from.getKey());
        return route(from) + "line " + line + " includes "
                + to.getValue().file().name() + ": ";
    }

    private Map.Entry<Integer, Entry> entryOf(int position) {
        return Objects.requireNonNull(entries.floorEntry(position));
    }
}
