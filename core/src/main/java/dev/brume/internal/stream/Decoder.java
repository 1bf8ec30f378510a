package dev.brume.internal.stream;

import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.DataRange;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuObject;
import dev.brume.internal.backend.GpuQuery;
import dev.brume.internal.backend.GpuReadback;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.backend.UniformData;
import dev.brume.internal.key.PipelineKey;
import java.util.Objects;

/**
 * Runs commands on the backend. It keeps the one {@link DrawCall} that state commands change. A command that fails is
 * noted, and the next one runs; after a loss only the state goes on changing, so that it suits the next backend too.
 */
final class Decoder {
    final DrawCall call = new DrawCall();

    private final BackendLink link;
    private final Targets cleared = new Targets();
    private final ImageRegion source = new ImageRegion();
    private final ImageRegion destination = new ImageRegion();

    Decoder(BackendLink link) {
        this.link = link;
    }

    /** Runs a chunk's commands, and empties it. */
    void run(Chunk chunk) {
        int[] words = chunk.words;
        try {
            for (int at = 0, reference = 0, end = chunk.wordCount; at < end; ) {
                int header = words[at++];
                if (!changeState(header, chunk, reference, at) && !link.isLost()) {
                    attempt(Chunk.opOf(header), chunk, reference, at);
                }
                at += Chunk.wordsOf(header);
                reference += Chunk.referencesOf(header);
            }
        } finally {
            chunk.clear();
        }
    }

    /** Returns whether the GPU is idle, and none of a chunk's commands would wait for a compiler, as a blit may. */
    boolean runsAtOnce(Chunk chunk, int wordCount) {
        boolean atOnce = !link.isLost() && link.backend().isIdle();
        PipelineKey key = call.key;
        for (int at = 0, reference = 0; atOnce && at < wordCount; ) {
            int header = chunk.words[at];
            Op op = Chunk.opOf(header);
            key = op == Op.KEY ? (PipelineKey) at(chunk, reference) : key;
            atOnce = op == Op.DRAW ? link.backend().drawsAtOnce(key) : op != Op.BLIT;
            at += 1 + Chunk.wordsOf(header);
            reference += Chunk.referencesOf(header);
        }
        return atOnce;
    }

    /** Returns false for a command that is not one of state. */
    private boolean changeState(int header, Chunk chunk, int reference, int at) {
        int[] words = chunk.words;
        switch (Chunk.opOf(header)) {
            case KEY -> call.key = (PipelineKey) at(chunk, reference);
            case TARGETS -> read(call.targets, chunk, reference, at);
            case RASTER -> System.arraycopy(words, at, call.raster.values, 0, call.raster.values.length);
            case SAMPLER_MASK -> call.samplers.mask = words[at];
            case SAMPLER -> {
                call.samplers.images[words[at]] = (GpuImage) at(chunk, reference);
                call.samplers.states[words[at]] = Integer.toUnsignedLong(words[at + 1]) | (long) words[at + 2] << 32;
            }
            case UNIFORMS -> {
                UniformData block = call.uniforms[words[at]];
                block.length = words[at + 1];
                block.version++;
                System.arraycopy(words, at + 3, block.words, words[at + 2], Chunk.wordsOf(header) - 3);
            }
            case RANGE -> {
                DataRange range = words[at] == DrawCommands.INDICES ? call.indices : call.streams[words[at]];
                if (at(chunk, reference) instanceof byte[] bytes) {
                    range.set(bytes, words[at + 1], words[at + 2]);
                } else {
                    range.set((GpuBuffer) at(chunk, reference), words[at + 1], words[at + 2]);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void attempt(Op op, Chunk chunk, int reference, int at) {
        try {
            if (op == Op.DRAW) {
                draw(chunk.words, at);
            } else {
                perform(op, link.backend(), chunk, reference, at);
            }
        } catch (RuntimeException | Error failure) {
            link.noteFailure(failure);
        }
    }

    private void draw(int[] words, int at) {
        call.indexSize = words[at];
        call.count = words[at + 1];
        call.baseVertex = words[at + 2];
        call.instances = words[at + 3];
        call.coverage = words[at + 4];
        link.backend().draw(call);
    }

    private void perform(Op op, Backend backend, Chunk chunk, int reference, int at) {
        int[] words = chunk.words;
        switch (op) {
            case CLEAR -> clear(backend, chunk, reference, at);
            case UPLOAD_BUFFER ->
                backend.upload(
                        (GpuBuffer) at(chunk, reference),
                        words[at],
                        (byte[]) at(chunk, reference + 1),
                        words[at + 1],
                        words[at + 2]);
            case UPLOAD_IMAGE ->
                backend.upload(
                        read(destination, chunk, reference, at),
                        (byte[]) at(chunk, reference + 1),
                        words[at + Op.REGION_WORDS]);
            case DOWNLOAD ->
                backend.download(read(source, chunk, reference, at), (GpuReadback) at(chunk, reference + 1));
            case BLIT ->
                backend.blit(
                        read(source, chunk, reference, at),
                        read(destination, chunk, reference + 1, at + Op.REGION_WORDS),
                        words[at + 2 * Op.REGION_WORDS] != 0);
            case GENERATE_MIPS -> backend.generateMips((GpuImage) at(chunk, reference), words[at] != 0);
            case DISCARD -> backend.discard((GpuImage) at(chunk, reference));
            case SUBMIT -> backend.submit();
            case PRESENT -> backend.present();
            case RELEASE -> backend.release((GpuObject) at(chunk, reference));
            case MARK -> {
                Ticket ticket = (Ticket) at(chunk, reference);
                ticket.mark = backend.mark();
                ticket.reached = words[at];
            }
            default -> measure(op, backend, (Ticket) at(chunk, reference));
        }
    }

    private void clear(Backend backend, Chunk chunk, int reference, int at) {
        read(cleared, chunk, reference, at);
        int[] words = chunk.words;
        int i = at + Op.TARGET_WORDS;
        float z = Float.intBitsToFloat(words[i + 6]);
        backend.clear(
                cleared,
                words[i],
                words[i + 1],
                words[i + 2],
                words[i + 3],
                words[i + 4],
                words[i + 5],
                z,
                words[i + 7]);
    }

    private static void measure(Op op, Backend backend, Ticket ticket) {
        GpuQuery measurement = ticket.measurement;
        if (op == Op.END_OCCLUSION) {
            if (measurement != null) {
                backend.endOcclusion(measurement);
            }
            return;
        }
        ticket.measurement = null;
        if (measurement != null) {
            backend.release(measurement);
        }
        if (op != Op.DROP_MEASUREMENT) {
            ticket.measurement = op == Op.TIMESTAMP ? backend.timestamp() : backend.beginOcclusion();
        }
    }

    private static Object at(Chunk chunk, int reference) {
        return Objects.requireNonNull(chunk.references[reference]);
    }

    private static void read(Targets targets, Chunk chunk, int reference, int at) {
        for (int index = 0; index < PipelineKey.TARGETS; index++) {
            targets.colors[index] = (Attachment) chunk.references[reference + index];
        }
        targets.depth = (Attachment) chunk.references[reference + PipelineKey.TARGETS];
        targets.srgbMask = chunk.words[at];
        targets.width = chunk.words[at + 1];
        targets.height = chunk.words[at + 2];
    }

    private static ImageRegion read(ImageRegion region, Chunk chunk, int reference, int at) {
        int[] words = chunk.words;
        return region.setLevel((GpuImage) at(chunk, reference), words[at], words[at + 1])
                .setBox(words[at + 2], words[at + 3], words[at + 4], words[at + 5], words[at + 6], words[at + 7]);
    }
}
