package dev.brume.tools.replay;

import dev.brume.D3DException;
import dev.brume.DeviceBuilder;
import dev.brume.tools.trace.Call;
import dev.brume.tools.trace.Value;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Plays recorded calls one by one, and owns the devices and resources that they create. Whoever creates a player closes
 * it, and uses it from one thread.
 */
public final class Player implements AutoCloseable {
    private final Locks locks = new Locks();
    private final ObjectTable objects = new ObjectTable(locks::forget);
    private final Handlers handlers = new Handlers(objects);

    /** Creates a player that takes a new builder for each device, and replaces only its present parameters. */
    public Player(Supplier<DeviceBuilder> builders, Audience audience) {
        InertCalls.register(handlers);
        StateCalls.register(handlers, objects);
        DrawCalls.register(handlers, objects, audience);
        ResourceCalls.register(handlers, objects, audience);
        new DeviceCalls(objects, audience, builders).register(handlers);
        locks.register(handlers, objects, audience);
    }

    /** Plays a call, and returns why it could not be played if so. Later calls can be played either way. */
    public Optional<String> play(Call call) {
        if (failedWhenRecorded(call)) {
            return Optional.empty();
        }
        try {
            handlers.find(call.name()).accept(call);
            return Optional.empty();
        } catch (D3DException | Unplayable | Value.Mismatch e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void close() {
        objects.closeDevices();
    }

    /** An {@code HRESULT} with its top bit set is a failure. The other results with that bit answer questions. */
    private static boolean failedWhenRecorded(Call call) {
        return call.result() instanceof Value.Whole result && result.asInt() < 0;
    }
}
