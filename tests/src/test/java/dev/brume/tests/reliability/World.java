package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.DeviceChild;
import dev.brume.Light;
import dev.brume.Material;
import dev.brume.Pixels;
import dev.brume.PresentParameters;
import dev.brume.StreamSource;
import dev.brume.Surface;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** A device and the objects that a generated program has made on it, closed ones too. */
final class World implements AutoCloseable {
    static final int SIDE = 32;
    static final PresentParameters PARAMETERS = PresentParameters.of(SIDE, SIDE).withFormat(D3DFMT_A8R8G8B8);

    final Device device;
    final List<DeviceChild> children = new ArrayList<>();

    /** What locks returned, to be written to long after. */
    final List<ByteBuffer> kept = new ArrayList<>();

    /** Whether those writes are made. What they reach depends on when the resource is next looked at. */
    boolean writesLate = true;

    /** The objects of another device. */
    List<DeviceChild> strangers = List.of();

    /** Whether calls keep to a few formats and layouts, so that their draws share a few pipelines. */
    boolean plain;

    World(Device device) {
        this.device = device;
    }

    <T extends DeviceChild> T add(T child) {
        children.add(child);
        return child;
    }

    /** Returns an object to call. */
    <T> T own(Dice dice, Class<T> type) {
        return pick(dice, children, type, any -> true);
    }

    /** Returns an object to pass, which suits the call unless the dice misbehave. */
    <T> T argument(Dice dice, Class<T> type, Predicate<T> suits) {
        if (dice.misbehaves()) {
            return dice.orNull(pick(dice, dice.oneIn(3) ? strangers : children, type, any -> true));
        }
        return pick(dice, children, type, suits);
    }

    <T> T argument(Dice dice, Class<T> type) {
        return argument(dice, type, any -> true);
    }

    /** Returns an object to bind, or sometimes none. */
    <T> T optional(Dice dice, Class<T> type) {
        return dice.oneIn(4) ? null : argument(dice, type);
    }

    Surface surface(Dice dice, int usage) {
        return argument(dice, Surface.class, surface -> (surface.usage() & usage) != 0);
    }

    private static <T> T pick(Dice dice, List<DeviceChild> from, Class<T> type, Predicate<T> suits) {
        List<T> fitting = from.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(suits)
                .toList();
        return fitting.isEmpty() ? null : dice.among(fitting);
    }

    /** Returns a value that is equal for the like results of two worlds that were made alike. */
    Object comparable(Object value) {
        if (value instanceof DeviceChild child) {
            return "object " + children.indexOf(child);
        } else if (value instanceof StreamSource source) {
            return Arrays.asList(comparable(source.buffer()), source.offset(), source.stride());
        } else if (value instanceof Pixels pixels) {
            return Arrays.hashCode(pixels.toArray());
        } else if (value instanceof Material m) {
            return List.of(m.diffuse, m.ambient, m.specular, m.emissive, m.power);
        } else if (value instanceof Light l) {
            return List.of(
                    List.of(l.type, l.diffuse, l.specular, l.ambient, l.position, l.direction, l.range, l.falloff),
                    List.of(l.attenuation0, l.attenuation1, l.attenuation2, l.theta, l.phi));
        }
        if (value instanceof int[] words) {
            return Arrays.hashCode(words);
        }
        return value != null && value.getClass().isArray() ? Arrays.deepToString(new Object[] {value}) : value;
    }

    /** Closes every object, and leaves the device as new. */
    @Override
    public void close() {
        children.forEach(DeviceChild::close);
        device.reset(PARAMETERS);
    }
}
