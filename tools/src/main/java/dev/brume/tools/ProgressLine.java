package dev.brume.tools;

import java.io.Console;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One line that a terminal shows and rewrites; without a terminal, nothing. Used from one thread. */
final class ProgressLine {
    private static final long INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final @Nullable PrintWriter terminal = terminal();
    private long shownAt = System.nanoTime();
    private int length;

    /** Shows a new text, unless the last one is still fresh. */
    void show(Supplier<String> text) {
        if (terminal != null && System.nanoTime() - shownAt >= INTERVAL_NANOS) {
            showNow(text.get());
        }
    }

    /** Shows a text that may stand for long. */
    void showNow(String text) {
        shownAt = System.nanoTime();
        write(text);
    }

    /** Makes room for other output. */
    void erase() {
        if (length > 0) {
            write("");
        }
    }

    private void write(String text) {
        if (terminal != null) {
            terminal.print(text + " ".repeat(Math.max(0, length - text.length())) + "\r");
            terminal.flush();
            length = text.length();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Before Java 22, null is the only sign that there is no terminal.
    private static @Nullable PrintWriter terminal() {
        Console console = System.console();
        if (console == null) {
            return null;
        }
        try {
            return (boolean) Console.class.getMethod("isTerminal").invoke(console) ? console.writer() : null;
        } catch (ReflectiveOperationException beforeJava22) {
            return console.writer();
        }
    }
}
