package dev.brume.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TurnTest {
    private static final int THREADS = 3;
    private static final int ROUNDS = 300;

    private final Turn turn = new Turn(null);
    private int counted;

    @Test
    void oneThreadHasTheTurnUntilItsOutermostCloseAndWaitingKeepsAnInterrupt() throws InterruptedException {
        AtomicInteger stillInterrupted = new AtomicInteger();
        List<Thread> threads = Stream.generate(() -> new Thread(() -> {
                    Thread.currentThread().interrupt();
                    for (int round = 0; round < ROUNDS; round++) {
                        count();
                    }
                    stillInterrupted.addAndGet(Thread.interrupted() ? 1 : 0);
                }))
                .limit(THREADS)
                .toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        assertEquals(THREADS * ROUNDS, counted);
        assertEquals(THREADS, stillInterrupted.get());
    }

    private void count() {
        try (Turn outer = turn.take()) {
            int before;
            try (Turn inner = turn.take()) {
                before = counted;
            }
            Thread.yield();
            counted = before + 1;
        }
    }
}
