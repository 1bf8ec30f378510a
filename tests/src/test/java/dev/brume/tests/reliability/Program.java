package dev.brume.tests.reliability;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.DeviceChild;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** A generated program of good and bad calls to the whole API. Each call has a seed of its own, so any can be left out. */
final class Program {
    static final int LENGTH = 500;
    static final Calls PLAIN = calls(true);
    static final Calls WILD = calls(false);

    private static final int ODDS_OF_A_BAD_CALL = 3;
    private static final int ODDS_OF_ANOTHER_THREAD = 100;
    private static final int MOST_OPENING_CHANGES = 300;
    private static final Calls CHANGES = changes();

    private final int seed;

    Program(int seed) {
        this.seed = seed;
    }

    private static Calls calls(boolean plain) {
        Calls calls = new Calls();
        if (!plain) {
            StateCalls.addModes(calls);
        }
        StateCalls.addValues(calls);
        StateCalls.addQuestions(calls);
        ResourceCalls.addTo(calls);
        DrawCalls.addDraws(calls);
        DrawCalls.addRebinding(calls);
        DrawRuns.addTo(calls);
        DrawCalls.addFrame(calls);
        return calls;
    }

    /** Returns the calls that change state. */
    static Calls changes() {
        Calls calls = new Calls();
        StateCalls.addModes(calls);
        StateCalls.addValues(calls);
        return calls;
    }

    /** Returns whether this program keeps to a few pipelines, so that most of its draws reach the GPU. */
    boolean isPlain() {
        return seed % 2 == 0;
    }

    /** Makes the program's first objects, and unless it is plain moves the state far from its defaults. */
    World begin(Device device, List<DeviceChild> strangers) {
        World world = Props.on(device);
        world.strangers = strangers;
        world.plain = isPlain();
        Dice dice = new Dice(seed, seed % 4 == 1);
        for (int left = isPlain() ? 0 : dice.below(MOST_OPENING_CHANGES); left > 0; left--) {
            CHANGES.runOne(world, dice);
        }
        return world;
    }

    String name(int position) {
        return call(position).name();
    }

    private Calls.Call call(int position) {
        return (isPlain() ? PLAIN : WILD).pick(new Dice(~seedOf(position), false));
    }

    private long seedOf(int position) {
        return (long) seed * LENGTH + position;
    }

    /** Makes one call, and returns its result or its refusal. Any other exception fails the test. */
    Object run(World world, int position) {
        Supplier<Object> call = () -> {
            try {
                return call(position).run(world, new Dice(seedOf(position), position % ODDS_OF_A_BAD_CALL == 0));
            } catch (D3DException refusal) {
                return refusal;
            } catch (RuntimeException | OutOfMemoryError e) {
                throw new AssertionError(where(position), e);
            }
        };
        return position % ODDS_OF_ANOTHER_THREAD == 1
                ? CompletableFuture.supplyAsync(call).join()
                : call.get();
    }

    String where(int position) {
        return "in " + name(position) + ", call " + position + " of seed " + seed;
    }
}
