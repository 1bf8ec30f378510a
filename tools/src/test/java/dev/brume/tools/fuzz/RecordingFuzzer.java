package dev.brume.tools.fuzz;

import dev.brume.Device;
import dev.brume.Surface;
import dev.brume.tools.replay.Audience;
import dev.brume.tools.replay.Player;
import dev.brume.tools.trace.Call;
import dev.brume.tools.trace.Packing;
import dev.brume.tools.trace.TraceException;
import dev.brume.tools.trace.TraceReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * The fuzz target for a recording: the reader, the player and a device. An input that begins with a version number is a
 * bare stream and is packed first, since few changes to a compressed file get past its container.
 */
public final class RecordingFuzzer implements Audience {
    private static final int NEWEST_VERSION = 6;

    private RecordingFuzzer() {}

    /** Writes the seeds to the folder that is named. */
    public static void main(String[] arguments) throws IOException {
        List<byte[]> streams = RecordingSeeds.all();
        for (int i = 0; i < streams.size(); i++) {
            Files.write(Path.of(arguments[0], "stream-" + i), streams.get(i));
        }
        for (Packing packing : Packing.values()) {
            Files.write(Path.of(arguments[0], packing.name()), packing.pack(streams.get(0)));
        }
    }

    /** Loads the classes, which would otherwise count against the first input's time. */
    public static void fuzzerInitialize() throws IOException {
        Logger.getLogger("").setLevel(Level.OFF);
        for (byte[] stream : RecordingSeeds.all()) {
            play(stream);
        }
        for (Packing packing : Packing.values()) {
            play(packing.pack(RecordingSeeds.all().get(0)));
        }
    }

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        play(input);
    }

    /** Returns the refusals. */
    static List<String> play(byte[] input) throws IOException {
        boolean bare = input.length > 0 && Byte.toUnsignedInt(input[0]) <= NEWEST_VERSION;
        List<String> refusals = new ArrayList<>();
        try (TraceReader reader = TraceReader.open(Scratch.holding(bare ? Packing.SNAPPY.pack(input) : input));
                Player player = new Player(IdleBackend::builder, new RecordingFuzzer())) {
            for (Call call = reader.next(); call != null; call = reader.next()) {
                try {
                    player.play(call).ifPresent(refusals::add);
                } catch (OutOfMemoryError e) {
                    // A program may need more than any given heap. The command says so and stops.
                    return List.of(e.toString());
                }
            }
        } catch (TraceException refusal) {
            refusals.add(refusal.getMessage());
        }
        return refusals;
    }

    @Override
    public void drawing(Call call, Device device) {
        device.explain();
    }

    @Override
    public void presenting(Device device, Surface backBuffer) {}

    @Override
    public void note(Call call, String difference) {}
}
