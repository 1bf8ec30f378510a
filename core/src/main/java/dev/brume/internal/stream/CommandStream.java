package dev.brume.internal.stream;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import dev.brume.GammaRamp;
import dev.brume.internal.Turn;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.GpuObject;
import dev.brume.internal.backend.GpuReadback;
import dev.brume.internal.backend.GpuWindow;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.backend.PipelineCounts;
import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.key.PipelineKey;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A device's whole way to its backend. Most methods append a command and return; they mean what the {@link Backend}'s of
 * the same name do. Those that need an answer wait for the encoder. The stream does not refer to the device, so it can
 * clean up after a forgotten one.
 *
 * <p>Where the backend may not {@linkplain BackendProvider#worksBetweenCalls work between calls}, each command runs at
 * once, and its own call reports its failure. Otherwise the next {@link #check} does.
 */
public final class CommandStream {
    private static final System.Logger LOG = System.getLogger("dev.brume");

    /** Released memory waits for the encoder in steps of this size, and at most two steps at a time. */
    private static final long RELEASE_STEP = 32 << 20;

    public final DrawCommands draws;

    private final BackendLink link;
    private final Decoder decoder;
    private final Encoder encoder;
    private final Writer out;
    private final boolean deferred;

    private long submissions;
    private long lastFrameEnd;
    private long lastReleaseStepEnd;
    private long releasedBytes;
    private int failures;

    /** Whether a submission may have failed since the last was asked for. */
    private boolean submitAgain;

    public CommandStream(BackendProvider provider, BackendOptions options) {
        deferred = provider.worksBetweenCalls();

        link = new BackendLink(provider, options);
        try {
            decoder = new Decoder(link);
            encoder = new Encoder(decoder, deferred);
            out = new Writer(encoder);
            draws = new DrawCommands(out);
        } catch (OutOfMemoryError e) {
            link.close();
            throw e;
        }
    }

    public GpuInfo info() {
        return link.info;
    }

    public boolean isLost() {
        return link.isLost();
    }

    /** Returns how many submissions were asked for. What was last used before one is in no frame that is being planned. */
    public long submissions() {
        return submissions;
    }

    /** Returns a number that changes whenever a failure is reported, after which any upload may have been lost. */
    public int failures() {
        return failures;
    }

    /** Throws the failure of an earlier command, once; and refuses a lost device. */
    public void check(String call) {
        if (link.isTroubled()) {
            report(call);
        }
    }

    private void report(String call) {
        Throwable failure = takeFailure();
        if (failure instanceof D3DException refusal) {
            throw new D3DException(
                    refusal.code(),
                    call + ": the work of an earlier call failed and is missing: " + refusal.getMessage(),
                    refusal);
        } else if (failure instanceof OutOfMemoryError) {
            throw new D3DException(
                    E_OUTOFMEMORY,
                    call + ": the work of an earlier call ran out of Java heap; close resources or raise -Xmx",
                    failure);
        } else if (failure != null) {
            throw new IllegalStateException(call + ": the work of an earlier call met a fault in Brume", failure);
        } else if (link.isLost()) {
            throw new D3DException(
                    D3DERR_DEVICELOST, call + ": the device is lost; call reset, and draw render targets again");
        }
    }

    private @Nullable Throwable takeFailure() {
        Throwable failure = link.takeFailure();
        if (failure != null) {
            failures++;
            submitAgain = true;
        }
        return failure;
    }

    /** Ends an operation that appended commands. */
    public void commit() {
        out.end();
        if (!deferred) {
            runNow();
        }
    }

    /** Runs what was appended, and throws its failure as it is. */
    private void runNow() {
        out.drain();
        Throwable failure = takeFailure();
        if (failure instanceof RuntimeException exception) {
            throw exception;
        } else if (failure instanceof Error error) {
            throw error;
        }
    }

    private Writer begin(Op op, int references, int words) {
        draws.sendBatches();
        out.reserve(references, words + 1);
        return out.begin(op, references, words);
    }

    public void clear(
            Targets targets, int left, int top, int right, int bottom, int flags, int argb, float z, int stencil) {
        begin(Op.CLEAR, Op.TARGET_REFERENCES, Op.TARGET_WORDS + 8).targets(targets);
        out.word(left).word(top).word(right).word(bottom);
        out.word(flags).word(argb).word(Float.floatToRawIntBits(z)).word(stencil);
        commit();
    }

    /** Copies bytes of {@code data} to the same place in {@code buffer}. */
    public void upload(GpuBuffer buffer, byte[] data, int offset, int size) {
        begin(Op.UPLOAD_BUFFER, 2, 3)
                .reference(buffer)
                .word(offset)
                .bytes(data, offset, size)
                .word(size);
        commit();
    }

    public void upload(ImageRegion region, byte[] data) {
        int size = region.byteSize();
        begin(Op.UPLOAD_IMAGE, 2, Op.REGION_WORDS + 1).region(region).bytes(data, 0, size);
        commit();
    }

    public void download(ImageRegion region, GpuReadback memory) {
        begin(Op.DOWNLOAD, 2, Op.REGION_WORDS).region(region).reference(memory);
        commit();
    }

    public void blit(ImageRegion source, ImageRegion destination, boolean linear) {
        begin(Op.BLIT, 2, 2 * Op.REGION_WORDS + 1)
                .region(source)
                .region(destination)
                .flag(linear);
        commit();
    }

    public void generateMips(GpuImage image, boolean linear) {
        begin(Op.GENERATE_MIPS, 1, 1).reference(image).flag(linear);
        commit();
    }

    /** Never fails. */
    public void discard(GpuImage image) {
        begin(Op.DISCARD, 1, 0).reference(image);
    }

    /** Never fails. Creating does not queue, so a program that releases much waits here, or it could outrun the frees. */
    public void release(@Nullable GpuObject object) {
        if (object == null) {
            return;
        }
        begin(Op.RELEASE, 1, 0).reference(object);
        releasedBytes += object.memoryBytes();
        if (!deferred) {
            out.drain();
        } else if (releasedBytes >= RELEASE_STEP) {
            releasedBytes = 0;
            out.handOver();
            encoder.await(lastReleaseStepEnd);
            lastReleaseStepEnd = encoder.position();
        }
    }

    /** Starts an occlusion count in place of the ticket's last measurement. */
    public void beginOcclusion(Ticket ticket) {
        append(Op.BEGIN_OCCLUSION, ticket);
    }

    public void endOcclusion(Ticket ticket) {
        append(Op.END_OCCLUSION, ticket);
    }

    /** Notes the time in place of the ticket's last measurement. */
    public void timestamp(Ticket ticket) {
        append(Op.TIMESTAMP, ticket);
    }

    private void append(Op op, Ticket ticket) {
        begin(op, 1, 0).reference(ticket);
        commit();
    }

    /** Frees the ticket's measurement. Never fails. */
    public void dropMeasurement(Ticket ticket) {
        begin(Op.DROP_MEASUREMENT, 1, 0).reference(ticket);
    }

    /** Puts the ticket behind all work so far. */
    public void issue(Ticket ticket) {
        ticket.submissionsBefore = submissions;
        begin(Op.MARK, 1, 1).reference(ticket).word(++ticket.issues);
        commit();
    }

    /** Returns whether the work before a ticket is finished. Never waits; with {@code flush}, sees to it that it will be. */
    public boolean isFinished(Ticket ticket, boolean flush) {
        if (flush && (ticket.submissionsBefore == submissions || submitAgain)) {
            appendSubmit();
            out.flush();
        } else if (!ticket.isReached()) {
            out.handOver();
        }
        try {
            return ticket.isReached() && link.backend().isFinished(ticket.mark);
        } catch (D3DException e) {
            throw link.watch(e);
        }
    }

    /** Waits until the work before a ticket is finished, and returns what it measured, or else {@code otherwise}. */
    public long await(String call, Ticket ticket, long otherwise) {
        if (!ticket.isReached()) {
            catchUp(call);
        }
        try (Turn mine = encoder.turn.take()) {
            check(call);
            link.backend().await(ticket.mark);
            return ticket.measurement == null ? otherwise : link.backend().result(ticket.measurement);
        } catch (D3DException e) {
            throw link.watch(e);
        }
    }

    public void submit() {
        appendSubmit();
        out.handOver();
    }

    private void appendSubmit() {
        begin(Op.SUBMIT, 0, 0);
        submitAgain = false;
        submissions++;
        commit();
    }

    /** Ends a frame that no window shows. At most one frame waits for the encoder. */
    public void present() {
        begin(Op.PRESENT, 0, 0);
        submissions++;
        if (deferred) {
            out.handOver();
            encoder.await(lastFrameEnd);
            lastFrameEnd = encoder.position();
        } else {
            runNow();
        }
    }

    /** Ends a frame and shows it. A window belongs to the program's thread, so that does it. */
    public void present(String call, GpuWindow window, GpuImage picture, int interval, GammaRamp ramp) {
        catchUp(call);
        submissions++;
        try (Turn mine = encoder.turn.take()) {
            window.present(picture, interval, ramp);
        } catch (D3DException e) {
            link.noteFailure(e);
            runNow();
        }
    }

    /** Lets go of a window at once, even on a lost device. A failure is left for {@link #check}. */
    public void closeWindow(GpuWindow window) {
        try (Turn mine = encoder.turn.take()) {
            window.close();
        } catch (D3DException e) {
            link.noteFailure(e);
        }
    }

    /** Waits for all commands so far to reach the backend, and reports a failure among them. */
    public void catchUp(String call) {
        draws.sendBatches();
        commit();
        out.drain();
        check(call);
    }

    /** Uses the backend itself, after all commands so far. */
    public <T> T inOrder(String call, Function<Backend, T> action) {
        catchUp(call);
        return outOfOrder(call, action);
    }

    /** Uses the backend itself for something that no command affects, between two of the encoder's chunks. */
    public <T> T outOfOrder(String call, Function<Backend, T> action) {
        try (Turn mine = encoder.turn.take()) {
            check(call);
            return action.apply(link.backend());
        } catch (D3DException e) {
            throw link.watch(e);
        }
    }

    /** Creates something. If memory is short, tries again once the pool is empty and all releases have reached the backend. */
    public <T extends GpuObject> T create(String call, Function<Backend, T> creation, StoragePool pool) {
        int failuresBefore = failures;
        try {
            return outOfOrder(call, creation);
        } catch (D3DException e) {
            boolean memory = e.code() == D3DERR_OUTOFVIDEOMEMORY || e.code() == E_OUTOFMEMORY;
            if (!memory || failures != failuresBefore) {
                throw e;
            }
            pool.clear();
            return inOrder(call, creation);
        }
    }

    public void name(String call, GpuObject object, String name) {
        outOfOrder(call, backend -> {
            backend.name(object, name);
            return object;
        });
    }

    /** Returns the backend for those of its methods that may overlap the encoder's work. */
    public Backend concurrent() {
        return link.backend();
    }

    /** Runs {@link Backend#processVertices} with the uniforms that were sent. */
    public void processVertices(
            String call, PipelineKey key, SamplerBindings samplers, float[] input, int count, float[] output) {
        draws.begin(key, samplers);
        inOrder(call, backend -> {
            backend.processVertices(decoder.call, input, count, output);
            return output;
        });
    }

    /** Returns the counts of all backends, with all draws so far. A failure among those is left for {@link #check}. */
    public PipelineCounts pipelineCounts() {
        draws.sendBatches();
        out.drain();
        return link.pipelineCounts();
    }

    /** Waits for all commands so far, and logs a failure among them instead of throwing it. */
    public void settle(String call) {
        draws.sendBatches();
        out.drain();
        Throwable failure = takeFailure();
        if (failure != null && !link.isLost()) {
            LOG.log(System.Logger.Level.WARNING, call + ": the work of an earlier call failed and is missing", failure);
        }
    }

    /** Replaces a lost backend. What the stream still holds for it is dropped. */
    public void reopen() {
        settle("reset");
        link.reopen();
    }

    /** Closes the backend, and leaves the device lost. */
    public void lose() {
        settle("reset");
        link.close();
    }

    /** Ends the encoder and closes the backend. Never fails. */
    public void close() {
        draws.dropBatches();
        encoder.stop();
        settle("close");
        encoder.join(0);
        link.close();
    }
}
