package dev.brume.opengl;

import static dev.brume.D3D9.*;
import static org.lwjgl.opengl.GL32C.*;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.Readback;
import dev.brume.Surface;
import dev.brume.SurfaceDesc;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads frames back and uploads them, a few at a time, so that neither API waits for the other. */
final class CopyRoute implements Route {
    private static final int RING = 3;

    private final Device device;
    private final Plane color;
    private final @Nullable Plane depth;
    private final Readback[] colors = new Readback[RING];
    private final Readback[] depths = new Readback[RING];
    private final int buffer;
    private @Nullable ByteBuffer mapped;
    private long sent;
    private long received;
    private boolean fresh;

    CopyRoute(Device device, SurfaceDesc colorDesc, @Nullable SurfaceDesc depthDesc) {
        this.device = device;
        for (int i = 0; i < RING; i++) {
            colors[i] = device.createReadback();
            depths[i] = device.createReadback();
        }
        color = plane(colorDesc, GL_RGBA8, GL_LINEAR);
        depth = depthDesc == null ? null : plane(depthDesc, GL_R32F, GL_NEAREST);
        buffer = glGenBuffers();
    }

    private static Plane plane(SurfaceDesc desc, int format, int filter) {
        int texture = Plane.newTexture(filter);
        glTexImage2D(GL_TEXTURE_2D, 0, format, desc.width(), desc.height(), 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
        return new Plane(texture, desc, false, false);
    }

    @Override
    public Plane color() {
        return color;
    }

    @Override
    public @Nullable Plane depth() {
        return depth;
    }

    @Override
    public boolean isUsable() {
        return true;
    }

    @Override
    public void send(Surface colorSurface, @Nullable Surface depthSurface) {
        dropLost();
        if (sent - received == RING) {
            upload(received);
        }
        colors[slot(sent)].request(colorSurface);
        if (depthSurface != null) {
            depths[slot(sent)].request(depthSurface);
        }
        sent++;
    }

    @Override
    public boolean receive(boolean wait) {
        dropLost();
        for (long frame = sent - 1; frame >= received; frame--) {
            if (wait || (depth == null ? colors : depths)[slot(frame)].isReady()) {
                upload(frame);
            }
        }
        boolean changed = fresh;
        fresh = false;
        return changed;
    }

    /** A device loss takes the frames that were under way, and its reset leaves their readbacks empty. */
    private void dropLost() {
        if (received < sent && (!isDeviceUsable() || colors[slot(received)].width() == 0)) {
            received = sent;
        }
    }

    private boolean isDeviceUsable() {
        try {
            return device.testCooperativeLevel() == D3D_OK;
        } catch (D3DException closed) {
            return false;
        }
    }

    private static int slot(long frame) {
        return (int) (frame % RING);
    }

    /** Skips all earlier frames. */
    private void upload(long frame) {
        upload(colors[slot(frame)], color, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV);
        if (depth != null) {
            upload(depths[slot(frame)], depth, GL_RED, GL_FLOAT);
        }
        received = frame + 1;
        fresh = true;
    }

    private void upload(Readback readback, Plane plane, int format, int type) {
        long size = (long) readback.width() * readback.height() * Integer.BYTES;
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
        try {
            // New storage each time, so that mapping does not wait for the last upload.
            glBufferData(GL_PIXEL_UNPACK_BUFFER, size, GL_STREAM_DRAW);
            mapped = glMapBufferRange(GL_PIXEL_UNPACK_BUFFER, 0, size, GL_MAP_WRITE_BIT, mapped);
            if (mapped == null) {
                throw new D3DException(
                        E_OUTOFMEMORY, "GlFrame: OpenGL has no room for " + size + " bytes; use a smaller surface");
            }
            try {
                readback.read(mapped);
            } finally {
                glUnmapBuffer(GL_PIXEL_UNPACK_BUFFER);
            }
            glBindTexture(GL_TEXTURE_2D, plane.texture());
            glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, readback.width(), readback.height(), format, type, 0L);
        } finally {
            glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
        }
    }

    @Override
    public void close() {
        for (int i = 0; i < RING; i++) {
            colors[i].close();
            depths[i].close();
        }
        glDeleteBuffers(buffer);
        glDeleteTextures(color.texture());
        if (depth != null) {
            glDeleteTextures(depth.texture());
        }
    }
}
