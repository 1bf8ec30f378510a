package dev.brume.tools.measure;

import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.Surface;
import dev.brume.tools.demo.Tour;
import dev.brume.tools.replay.Audience;
import dev.brume.tools.replay.Player;
import dev.brume.tools.trace.Call;
import dev.brume.tools.trace.TraceReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Plays what can be measured against a stopwatch. */
public final class Scenes {
    private Scenes() {}

    /** Plays the demo's tour. */
    public static void tour(DeviceBuilder builder, Stopwatch watch) {
        try (Device device = builder.presentParameters(Tour.SIZE).create()) {
            Tour tour = new Tour(device);
            watch.loaded();
            for (int done = 1; done <= tour.length() && watch.wantsMore(); done++) {
                tour.next();
                watch.presented(device, done / (double) tour.length());
            }
        }
    }

    /** Plays a recording. The time that reading the file takes is left out. */
    public static void recording(TraceReader reader, Supplier<DeviceBuilder> builders, Stopwatch watch)
            throws IOException {
        Presents presents = new Presents();
        long unplayed = 0;
        try (Player player = new Player(builders, presents)) {
            for (Call call = read(reader, watch); call != null; call = read(reader, watch)) {
                Optional<String> failure = player.play(call);
                if (call.name().contains("::CreateDevice")) {
                    if (failure.isPresent()) {
                        throw new IOException(
                                "cannot play call " + call.number() + " " + call.name() + ": " + failure.get());
                    }
                    watch.loaded();
                }
                unplayed += failure.isPresent() ? 1 : 0;
                Device presenter = presents.devices.poll();
                if (presenter != null) {
                    watch.presented(presenter, reader.progress());
                    if (!watch.wantsMore()) {
                        break;
                    }
                }
            }
        }
        watch.unplayed(unplayed);
    }

    private static @Nullable Call read(TraceReader reader, Stopwatch watch) throws IOException {
        long before = System.nanoTime();
        Call call = reader.next();
        watch.leaveOut(System.nanoTime() - before);
        return call;
    }

    /** Notes which device presents. Its frame ends only after the call. */
    private static final class Presents implements Audience {
        final Queue<Device> devices = new ArrayDeque<>();

        @Override
        public void presenting(Device device, Surface backBuffer) {
            devices.add(device);
        }
    }
}
