package dev.brume.tools.replay;

import static dev.brume.D3D9.*;
import static dev.brume.tools.replay.Structures.boxOrNull;
import static dev.brume.tools.replay.Structures.rectOrNull;

import dev.brume.Box;
import dev.brume.CubeTexture;
import dev.brume.GeometryBuffer;
import dev.brume.LockedBox;
import dev.brume.LockedRect;
import dev.brume.Rect;
import dev.brume.Resource;
import dev.brume.Surface;
import dev.brume.SurfaceDesc;
import dev.brume.Texture;
import dev.brume.VolumeTexture;
import dev.brume.tools.trace.Call;
import dev.brume.tools.trace.Value;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Plays locks, and the {@code memcpy} calls by which a recording tells what the program wrote into them. */
final class Locks {
    /** Each {@code memcpy} searches the open locks, so their number is bounded. */
    private static final int MOST_OPEN = 16_384;

    private static final int YV12 = MAKEFOURCC('Y', 'V', '1', '2');
    private static final int NV12 = MAKEFOURCC('N', 'V', '1', '2');

    /** A lock of {@code target}, a buffer, surface or {@link Volume}, which dies with {@code owner}. */
    private record Lock(Object target, Object owner, List<Mapping> planes) {
        Lock(Object target, Object owner, Mapping mapping) {
            this(target, owner, List.of(mapping));
        }
    }

    private final Deque<Lock> newestFirst = new ArrayDeque<>();
    private final Map<GeometryBuffer, Integer> nesting = new HashMap<>();

    /** The address of the latest lock that ended, for each owner. */
    private final Map<Object, Long> ended = new HashMap<>();

    void register(Handlers on, ObjectTable objects, Audience audience) {
        on.function("memcpy", call -> memcpy(call, audience));
        on.method(GeometryBuffer.class, "Lock", this::lock);
        on.method(GeometryBuffer.class, "Unlock", (buffer, call) -> unlock(buffer));
        on.anyInterface("LockRect", call -> lockRect(surface(objects, call), call));
        on.anyInterface("UnlockRect", call -> unlockRect(surface(objects, call)));
        on.anyInterface("LockBox", call -> lockBox(volume(objects, call), call));
        on.anyInterface("UnlockBox", call -> unlockBox(volume(objects, call)));
    }

    /** Forgets the locks of an object that is being closed. */
    void forget(Object owner) {
        newestFirst.removeIf(lock -> lock.owner().equals(owner));
        ended.remove(owner);
        if (owner instanceof GeometryBuffer buffer) {
            nesting.remove(buffer);
        }
    }

    private void memcpy(Call call, Audience audience) {
        ByteBuffer data = call.argument(1).asBytes();
        long pointer = call.address(0);
        if (!data.hasRemaining()) {
            return;
        }
        for (Lock lock : newestFirst) {
            for (Mapping plane : lock.planes()) {
                if (plane.contains(pointer)) {
                    lock.planes().forEach(each -> each.write(pointer, data));
                    return;
                }
            }
        }
        // At an unlock too many, apitrace records the memory of the last lock once more.
        if (!ended.containsValue(pointer)) {
            throw new Unplayable("0x%x is in no locked memory".formatted(pointer));
        }
        audience.note(call, "a lock was ended twice; anything written after the first time is left out");
    }

    private void lock(GeometryBuffer buffer, Call call) {
        int offset = call.integer(1);
        long address = call.argument(3).target().asLong();
        // Windows accepts a range that runs past the end, and keeps what is written under a read-only lock.
        int size = Integer.compareUnsigned(call.integer(2), buffer.size() - offset) > 0 ? 0 : call.integer(2);
        ByteBuffer bits = buffer.lock(offset, size, flags(call) & ~D3DLOCK_READONLY);
        nesting.merge(buffer, 1, Integer::sum);
        open(new Lock(buffer, buffer, Mapping.linear(address, bits)));
    }

    private void unlock(GeometryBuffer buffer) {
        Integer depth = nesting.get(buffer);
        if (depth == null) {
            return; // Windows accepts an unlock too many.
        }
        if (depth > 1) {
            nesting.put(buffer, depth - 1);
        } else {
            nesting.remove(buffer);
            close(buffer);
        }
        buffer.unlock();
    }

    private void lockRect(Surface surface, Call call) {
        Value recorded = fromEnd(call, 3).target();
        Rect rect = rectOrNull(fromEnd(call, 2));
        SurfaceDesc desc = surface.getDesc();
        Rect area = rect == null ? new Rect(0, 0, desc.width(), desc.height()) : rect;
        if (desc.format() == YV12 || desc.format() == NV12) {
            lockPlanes(surface, area, recorded, flags(call));
            return;
        }
        Mapping.Extent extent = Block.of(desc.format())
                .extent(
                        span(area.left(), area.right(), desc.width()),
                        span(area.top(), area.bottom(), desc.height()),
                        1);
        Mapping.Pitches pitches =
                Mapping.checked(Block.pitches(desc, recorded.item(0).asInt(), 0), extent);
        unlockRect(surface); // It was recorded as a success, so any earlier lock is over.
        LockedRect locked = surface.lockRect(rect, flags(call));
        Mapping mapping = new Mapping(
                recorded.item(1).asLong(), pitches, locked.bits(), new Mapping.Pitches(locked.pitch(), 0), extent);
        open(new Lock(surface, Objects.requireNonNullElse(surface.getContainer(), surface), mapping));
    }

    /** Video has its chroma below all of its luma, whatever part was locked. In YV12 that has half the pitch. */
    private void lockPlanes(Surface surface, Rect area, Value recorded, int flags) {
        SurfaceDesc desc = surface.getDesc();
        int parts = desc.format() == YV12 ? 2 : 1;
        int pitch = recorded.item(0).asInt();
        long start = recorded.item(1).asLong() - (long) area.top() * pitch - area.left();
        Mapping.Extent luma = new Mapping.Extent(desc.width(), desc.height(), 1);
        Mapping.Extent chroma =
                new Mapping.Extent((desc.width() + 1) / 2 * 2 / parts, (desc.height() + 1) / 2 * parts, 1);
        Mapping.Pitches lumaPitch = Mapping.checked(new Mapping.Pitches(pitch, 0), luma);
        Mapping.Pitches chromaPitch = Mapping.checked(new Mapping.Pitches(pitch / parts, 0), chroma);
        unlockRect(surface);
        LockedRect locked = surface.lockRect(null, flags);
        ByteBuffer below = locked.bits().duplicate().position(locked.pitch() * desc.height());
        List<Mapping> planes = List.of(
                new Mapping(start, lumaPitch, locked.bits(), new Mapping.Pitches(locked.pitch(), 0), luma),
                new Mapping(
                        start + (long) pitch * desc.height(),
                        chromaPitch,
                        below,
                        new Mapping.Pitches(locked.pitch() / parts, 0),
                        chroma));
        open(new Lock(surface, Objects.requireNonNullElse(surface.getContainer(), surface), planes));
    }

    /** Returns the pixels between two edges of a lock that lie within its surface. */
    private static int span(int from, int to, int size) {
        return to > from ? Math.max(0, Math.min(to, size) - from) : 0;
    }

    private void unlockRect(Surface surface) {
        if (close(surface)) {
            surface.unlockRect();
        }
    }

    private void lockBox(Volume volume, Call call) {
        Value recorded = fromEnd(call, 3).target();
        Box box = boxOrNull(fromEnd(call, 2));
        SurfaceDesc desc = volume.texture().getLevelDesc(volume.level());
        Box area = box == null ? new Box(0, 0, desc.width(), desc.height(), 0, desc.depth()) : box;
        Mapping.Extent extent = Block.of(desc.format())
                .extent(area.right() - area.left(), area.bottom() - area.top(), area.back() - area.front());
        Mapping.Pitches pitches = Mapping.checked(
                Block.pitches(desc, recorded.item(0).asInt(), recorded.item(1).asInt()), extent);
        unlockBox(volume);
        LockedBox locked = volume.texture().lockBox(volume.level(), box, flags(call));
        Mapping mapping = new Mapping(
                recorded.item(2).asLong(),
                pitches,
                locked.bits(),
                new Mapping.Pitches(locked.rowPitch(), locked.slicePitch()),
                extent);
        open(new Lock(volume, volume.texture(), mapping));
    }

    private void unlockBox(Volume volume) {
        if (close(volume)) {
            volume.texture().unlockBox(volume.level());
        }
    }

    private void open(Lock lock) {
        if (newestFirst.size() == MOST_OPEN) {
            throw new Unplayable("more than " + MOST_OPEN + " locks would be open at once");
        }
        newestFirst.addFirst(lock);
    }

    private boolean close(Object target) {
        for (Lock lock : newestFirst) {
            if (lock.target().equals(target)) {
                ended.put(lock.owner(), lock.planes().get(0).address());
                return newestFirst.removeIf(open -> open.target().equals(target));
            }
        }
        return false;
    }

    /** Returns the surface that a method of a surface, a texture or a cube texture means. */
    private static Surface surface(ObjectTable objects, Call call) {
        Resource resource = objects.get(Resource.class, call, 0);
        if (resource instanceof Texture texture) {
            return texture.getSurfaceLevel(call.integer(1));
        }
        if (resource instanceof CubeTexture cube) {
            return cube.getCubeMapSurface(call.integer(1), call.integer(2));
        }
        return objects.get(Surface.class, call, 0);
    }

    /** Returns the volume that a method of a volume or a volume texture means. */
    private static Volume volume(ObjectTable objects, Call call) {
        return objects.get(Object.class, call, 0) instanceof VolumeTexture texture
                ? new Volume(texture, call.integer(1))
                : objects.get(Volume.class, call, 0);
    }

    /** Every lock ends in its result, its region and its flags, whatever comes before them. */
    private static Value fromEnd(Call call, int place) {
        return call.argument(Math.max(0, call.arguments().size() - place));
    }

    /** The recorded lock succeeded, so this one must even if it has to wait. */
    private static int flags(Call call) {
        return fromEnd(call, 1).asInt() & ~D3DLOCK_DONOTWAIT;
    }
}
