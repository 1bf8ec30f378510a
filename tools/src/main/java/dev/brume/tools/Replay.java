package dev.brume.tools;

import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.Pixels;
import dev.brume.Surface;
import dev.brume.tools.replay.Audience;
import dev.brume.tools.replay.Player;
import dev.brume.tools.trace.Call;
import dev.brume.tools.trace.TraceReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of {@code brume replay}: feeds the player, writes snapshots and tells the user. Used from one thread. */
final class Replay implements Audience {
    /** In place of a call number, asks for a summary. */
    static final long EVERY_DRAW = -1;

    // One fault tends to bring many like it, which would bury the others.
    private static final int MOST_REPORTS = 50;
    private static final int MOST_REPORTS_OF_A_NAME = 5;

    /** What the user asked for. */
    record Wishes(
            @Nullable Path snapshots,
            boolean alpha,
            FrameRange frames,
            @Nullable Long explain) {}

    private final Wishes wishes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final ProgressLine progress = new ProgressLine();
    private final FogSummary summary = new FogSummary();
    private final Map<String, Integer> reportsByName = new HashMap<>();
    private final Set<String> notes = new HashSet<>();
    private long calls;
    private long frames;
    private long written;
    private long failures;
    private int reports;
    private long lastDraw = -1;
    private boolean explained;

    Replay(Wishes wishes, PrintWriter out, PrintWriter err) {
        this.wishes = wishes;
        this.out = out;
        this.err = err;
    }

    /** Plays as much as the wishes need, and returns whether all went well. */
    boolean run(TraceReader reader, Supplier<DeviceBuilder> builders) throws IOException {
        if (wishes.snapshots() != null) {
            Files.createDirectories(wishes.snapshots());
        }
        try (Player player = new Player(builders, this)) {
            while (frames <= wishes.frames().last() && playNext(reader, player)) {
                progress.show(() -> "%3.0f%%  frame %d".formatted(100 * reader.progress(), frames));
            }
        } catch (OutOfMemoryError e) {
            // The player is closed by now, which has made room again.
            tell("Java's heap is full after " + Words.count(calls, "call") + "; raise it, as with JAVA_OPTS=-Xmx4g");
            return false;
        } finally {
            progress.erase();
        }
        if (reader.wasCutOff()) {
            tell("the recording is cut off after " + Words.count(calls, "call") + "; it was played up to there");
        }
        return conclude();
    }

    /** Plays a call, which no variable outlives since it may hold much memory. Returns whether to go on. */
    private boolean playNext(TraceReader reader, Player player) throws IOException {
        Call call = reader.next();
        if (call == null) {
            return false;
        }
        calls++;
        Optional<String> failure;
        try {
            failure = player.play(call);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (RuntimeException e) {
            throw new IllegalStateException("a fault in Brume at " + describe(call), e);
        }
        failure.ifPresent(reason -> report(call, reason));
        if (failure.isPresent() && call.name().contains("::CreateDevice")) {
            return false;
        }
        return !isAskedAbout(call) || wishes.snapshots() != null;
    }

    @Override
    public void drawing(Call call, Device device) {
        if (isAskedAbout(call)) {
            progress.erase();
            out.println("Frame " + frames + ", " + describe(call));
            out.println(device.explain());
            explained = true;
        } else if (explainsEveryDraw() && wishes.frames().contains(frames)) {
            summary.add(call.number(), device.explain());
        } else if (wishes.explain() != null && call.number() < wishes.explain()) {
            lastDraw = call.number();
        }
    }

    @Override
    public void presenting(Device device, Surface backBuffer) {
        long frame = frames++;
        if (wishes.snapshots() == null || !wishes.frames().contains(frame)) {
            return;
        }
        Pixels pixels = device.readPixels(backBuffer);
        try {
            (wishes.alpha() ? pixels : pixels.opaque())
                    .writePng(wishes.snapshots().resolve(String.format(Locale.ROOT, "frame-%05d.png", frame)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        written++;
    }

    @Override
    public void note(Call call, String difference) {
        if (notes.size() < MOST_REPORTS && notes.add(difference)) {
            tell("note: " + describe(call) + ": " + difference);
        }
    }

    private void report(Call call, String reason) {
        failures++;
        if (reports < MOST_REPORTS && reportsByName.merge(call.name(), 1, Integer::sum) <= MOST_REPORTS_OF_A_NAME) {
            reports++;
            tell("cannot play " + describe(call) + ": " + reason);
        }
    }

    private boolean conclude() {
        boolean complete = failures == 0;
        if (explainsEveryDraw()) {
            summary.print(out);
        } else if (wishes.explain() != null && !explained) {
            tell("call " + wishes.explain() + " is not a draw that was played"
                    + (lastDraw < 0 ? "" : "; the last draw before it is call " + lastDraw));
            complete = false;
        }
        if (!wishes.frames().equals(FrameRange.ALL) && frames <= wishes.frames().first() && !explained) {
            tell("frame " + wishes.frames().first() + " was not reached, after " + Words.count(frames, "frame"));
            complete = false;
        }
        if (wishes.explain() == null || wishes.snapshots() != null) {
            out.println("Played " + Words.count(frames, "frame") + " in " + Words.count(calls, "call")
                    + (wishes.snapshots() == null ? "." : "; wrote " + written + " to " + wishes.snapshots() + "."));
        }
        if (failures > 0) {
            tell(Words.count(failures, "call") + " could not be played"
                    + (failures > reports ? ", of which " + reports + " are shown" : ""));
        }
        out.flush();
        return complete;
    }

    private boolean isAskedAbout(Call call) {
        return wishes.explain() != null && wishes.explain() == call.number();
    }

    private boolean explainsEveryDraw() {
        return wishes.explain() != null && wishes.explain() == EVERY_DRAW;
    }

    private void tell(String message) {
        progress.erase();
        err.println("brume: " + message);
        err.flush();
    }

    private static String describe(Call call) {
        return "call " + call.number() + " " + call.name();
    }
}
