package dev.brume.spirv.assembly;

/**
 * A text to assemble or include.
 *
 * @param name tells it from all others, and stands in messages; empty for a text that the caller gave
 * @param text its contents
 */
public record SourceFile(String name, String text) {}
