package dev.brume.tests.reliability;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs a task on several threads at once. */
final class Threads {
    private Threads() {}

    /** Gives each thread its number, waits for all, and passes on a failure. */
    static void together(int count, IntConsumer task) {
        CompletableFuture.allOf(IntStream.range(0, count)
                        .mapToObj(number ->
                                CompletableFuture.runAsync(() -> task.accept(number), work -> new Thread(work).start()))
                        .toArray(CompletableFuture[]::new))
                .join();
    }
}
