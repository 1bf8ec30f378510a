package dev.brume.internal.resource;

import dev.brume.Readback;
import dev.brume.Surface;
import dev.brume.internal.Errors;
import dev.brume.internal.Turn;
import dev.brume.internal.format.Bytes;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A {@link Readback}: checks each call, and hands the rows of its {@link SurfaceCopy} to the program. */
public final class ReadbackResource extends Child implements Readback {
    private final SurfaceCopy copy;
    private final String requestCall;
    private final String readCall;
    private int[] imageRow = {};

    /** Creates one whose errors bear these names, as the device's {@code readPixels} has one of its own. */
    public ReadbackResource(Context context, String requestCall, String readCall) {
        super(context);
        this.requestCall = requestCall;
        this.readCall = readCall;
        copy = new SurfaceCopy(context);
    }

    @Override
    public void request(Surface surface) {
        try (Turn turn = context.turn()) {
            enter(requestCall);
            Level level = Child.own(context, requestCall, "surface", surface, SurfaceResource.class).level;
            if (level.isLocked()) {
                throw Errors.invalid("%s: surface is locked; unlock it first", requestCall);
            }
            copy.start(requestCall, level);
        }
    }

    @Override
    public boolean isReady() {
        try (Turn turn = context.turn()) {
            enter("Readback.isReady");
            return copy.isReady();
        }
    }

    @Override
    public int width() {
        try (Turn turn = context.turn()) {
            return copy.width;
        }
    }

    @Override
    public int height() {
        try (Turn turn = context.turn()) {
            return copy.height;
        }
    }

    @Override
    public void read(int[] argb) {
        try (Turn turn = context.turn()) {
            begin(argb);
            requireDepth(false);
            awaitWithRoom(argb.length, 1, "elements");
            for (int y = 0; y < copy.height; y++) {
                readRow(y, argb, y * copy.width);
            }
        }
    }

    @Override
    public void read(float[] depths) {
        try (Turn turn = context.turn()) {
            begin(depths);
            requireDepth(true);
            awaitWithRoom(depths.length, 1, "elements");
            int width = copy.width;
            for (int y = 0; y < copy.height; y++) {
                byte[] words = copy.row(y);
                for (int x = 0; x < width; x++) {
                    depths[y * width + x] = Bytes.getFloat(words, x * Float.BYTES);
                }
            }
        }
    }

    @Override
    public void read(ByteBuffer destination) {
        try (Turn turn = context.turn()) {
            begin(destination);
            if (destination.isReadOnly()) {
                throw Errors.invalid("%s: the destination is read-only; pass a buffer that can be written", readCall);
            }
            awaitWithRoom(destination.remaining(), Integer.BYTES, "bytes left");
            int pitch = copy.width * Integer.BYTES;
            for (int y = 0; y < copy.height; y++) {
                put(copy.row(y), pitch, destination, destination.position() + y * pitch);
            }
        }
    }

    private static void put(byte[] words, int size, ByteBuffer destination, int at) {
        if (destination.order() == ByteOrder.LITTLE_ENDIAN) {
            destination.put(at, words, 0, size);
            return;
        }
        for (int offset = 0; offset < size; offset += Integer.BYTES) {
            destination.putInt(at + offset, Bytes.getInt(words, offset));
        }
    }

    @Override
    public void read(BufferedImage destination) {
        try (Turn turn = context.turn()) {
            begin(destination);
            requireDepth(false);
            int width = copy.width;
            if (destination.getWidth() != width || destination.getHeight() != copy.height) {
                throw Errors.invalid(
                        "%s: the destination is %d x %d; pass an image of %d x %d",
                        readCall, destination.getWidth(), destination.getHeight(), width, copy.height);
            }
            copy.await();
            imageRow = imageRow.length < width ? new int[width] : imageRow;
            int type = destination.getType();
            for (int y = 0; y < copy.height; y++) {
                readRow(y, imageRow, 0);
                if (type == BufferedImage.TYPE_INT_ARGB || type == BufferedImage.TYPE_INT_RGB) {
                    destination.getRaster().setDataElements(0, y, width, 1, imageRow);
                } else {
                    destination.setRGB(0, y, width, 1, imageRow, 0, width);
                }
            }
        }
    }

    private void readRow(int y, int[] argb, int at) {
        byte[] words = copy.row(y);
        int width = copy.width;
        for (int x = 0; x < width; x++) {
            argb[at + x] = Bytes.getInt(words, x * Integer.BYTES);
        }
    }

    private void begin(Object destination) {
        enter(readCall);
        Errors.present(readCall, "the destination", destination);
        if (copy.width == 0) {
            throw Errors.invalid("%s: nothing was requested, or the device was lost since; call request", readCall);
        }
    }

    private void requireDepth(boolean wanted) {
        if (copy.isDepth != wanted) {
            throw Errors.invalid(
                    "%s: the surface holds %s; read it into a ByteBuffer, or with a Readback into %s",
                    readCall, wanted ? "colours" : "depths", wanted ? "an int[]" : "a float[]");
        }
    }

    private void awaitWithRoom(int room, int perPixel, String unit) {
        long needed = (long) copy.width * copy.height * perPixel;
        if (room < needed) {
            throw Errors.invalid(
                    "%s: the destination has %d %s, too few for %d x %d pixels; pass one with %d",
                    readCall, room, unit, copy.width, copy.height, needed);
        }
        copy.await();
    }

    @Override
    protected void dispose() {
        copy.release();
    }
}
