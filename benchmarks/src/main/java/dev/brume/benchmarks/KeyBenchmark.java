package dev.brume.benchmarks;

import static dev.brume.D3D9.*;

import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.KeyTable;
import dev.brume.internal.key.PipelineKey;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What a change of state costs in keys: rewriting fields, finding the key, and finding its pipeline in a map. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KeyBenchmark {
    /** Shares no factor with either count, so that every key is visited, and not in the order of creation. */
    private static final int STEP = 7919;

    /** The number of pipelines that exist. */
    @Param({"10", "10000"})
    public int pipelines;

    private final KeyBuilder builder = new KeyBuilder();
    private final KeyTable table = new KeyTable();
    private final Map<PipelineKey, Integer> compiled = new HashMap<>();
    private int next;

    /** Fills the table. */
    @Setup
    public void fill() {
        for (int number = 0; number < pipelines; number++) {
            compiled.put(table.intern(write(number)), number);
        }
    }

    /** Builds the next key and finds its pipeline. */
    @Benchmark
    public int buildAndFind() {
        next = (next + STEP) % pipelines;
        return Objects.requireNonNull(compiled.get(table.intern(write(next))));
    }

    private KeyBuilder write(int number) {
        builder.clear(KeyField.STAGE_COUNT, KeyField.RESULT_IN_TEMP).set(KeyField.STAGE_COUNT, 3);
        for (int stage = 0; stage < 3; stage++) {
            builder.set(KeyField.COLOR_OP, stage, D3DTOP_SELECTARG1 + (number >> 4 * stage & 15));
            builder.set(KeyField.COLOR_ARG1, stage, D3DTA_TEXTURE).set(KeyField.COLOR_ARG2, stage, D3DTA_CURRENT);
        }
        return builder.set(KeyField.FOG_FORMULA, number >> 12);
    }
}
