package dev.brume.spirv.translate;

/** GLSL in the making, indented by its braces. */
final class Lines {
    private static final String INDENT = "    ";

    private final StringBuilder text = new StringBuilder();
    private int depth;

    /** Adds one line. A brace at its start closes a block, and one at its end opens one. */
    Lines add(String line) {
        depth -= line.startsWith("}") ? 1 : 0;
        text.append(INDENT.repeat(line.isEmpty() ? 0 : depth)).append(line).append('\n');
        depth += line.endsWith("{") ? 1 : 0;
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
