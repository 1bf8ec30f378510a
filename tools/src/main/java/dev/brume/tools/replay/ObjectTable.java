package dev.brume.tools.replay;

import dev.brume.BaseTexture;
import dev.brume.DeviceChild;
import dev.brume.Surface;
import dev.brume.tools.trace.Call;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a recording by their recorded pointers, and their lifetimes.
 *
 * <p>A texture shares one reference count with its surfaces, as does a swap chain with its back buffer; here they are
 * a family. A family that the program created is closed once the recording says that its count is 0 and it is no longer
 * bound, since programs do use a pointer that only the device keeps alive. What the device lends stays known until its
 * pointer is used for something else.
 */
final class ObjectTable {
    /** Objects that live and die together. */
    private static final class Family {
        final Object root;
        final RecordedDevice device;
        final boolean created;
        final Set<Long> addresses = new HashSet<>();
        long references;

        Family(Object root, RecordedDevice device, boolean created) {
            this.root = root;
            this.device = device;
            this.created = created;
        }
    }

    private record Entry(Object object, Family family) {}

    private final Map<Long, Entry> entries = new HashMap<>();
    private final IdentityHashMap<Object, Family> families = new IdentityHashMap<>();
    private final Set<Family> releasedButBound = new LinkedHashSet<>();
    private final Consumer<Object> onClose;

    /** Creates an empty table that tells {@code onClose} of each family's root before closing it. */
    ObjectTable(Consumer<Object> onClose) {
        this.onClose = onClose;
    }

    /** Returns the object that an argument points to. */
    <T> T get(Class<T> type, Call call, int argument) {
        long address = call.address(argument);
        Object object = entry(address).object();
        if (!type.isInstance(object)) {
            throw new Unplayable("the object at 0x%x is no %s".formatted(address, type.getSimpleName()));
        }
        return type.cast(object);
    }

    /** As {@link #get}, for an argument that may be a null pointer. */
    <T> @Nullable T getOrNull(Class<T> type, Call call, int argument) {
        return call.address(argument) == 0 ? null : get(type, call, argument);
    }

    /** Returns whether a pointer means this object. */
    boolean isAt(long address, Object object) {
        Entry entry = entries.get(address);
        return entry != null && entry.object().equals(object);
    }

    /** Returns the device of a method's {@code this}. */
    RecordedDevice deviceOf(Call call) {
        return entry(call.address(0)).family().device;
    }

    /** Returns the texture or swap chain that a method's {@code this} is a part of, or else its device. */
    Object containerOf(Call call) {
        Entry entry = entry(call.address(0));
        return entry.object().equals(entry.family().root) ? entry.family().device : entry.family().root;
    }

    /** Enters what a call created, under the pointer that it stored through its argument {@code out}. */
    void created(Call call, int out, Supplier<Object> creation) {
        long address = call.argument(out).target().asLong();
        if (address == 0) {
            return; // The program only asked whether it could.
        }
        vacate(address); // Even if the creation fails, the pointer no longer means what it did.
        Object object = creation.get();
        Family family = new Family(object, object instanceof RecordedDevice device ? device : deviceOf(call), true);
        families.put(object, family);
        enter(address, object, family);
    }

    /** Enters a reference to an existing object, which is {@code root} or a part of it. */
    void lent(Call call, int out, Object object, Object root) {
        long address = call.argument(out).target().asLong();
        if (address == 0) {
            return;
        }
        RecordedDevice device = deviceOf(call);
        Family family = families.computeIfAbsent(root, unused -> new Family(root, device, false));
        if (!family.addresses.contains(address)) {
            vacate(address);
        }
        enter(address, object, family);
    }

    /** Enters a reference to what a getter found bound, which is {@code bound} unless the pointer is known. */
    void found(Call call, int out, @Nullable Object bound) {
        Entry known = entries.get(call.argument(out).target().asLong());
        if (known != null && (known.family().references > 0 || known.object().equals(bound))) {
            lent(call, out, known.object(), known.family().root);
        } else if (bound != null) {
            BaseTexture container = bound instanceof Surface surface ? surface.getContainer() : null;
            lent(call, out, bound, container == null ? bound : container);
        }
    }

    void queryInterface(Call call) {
        Entry entry = entries.get(call.address(0));
        if (entry != null) {
            lent(call, 2, entry.object(), entry.family().root);
        }
    }

    void addRef(Call call) {
        Entry entry = entries.get(call.address(0));
        if (entry != null) {
            enter(call.address(0), entry.object(), entry.family());
        }
    }

    void release(Call call) {
        Entry entry = entries.get(call.address(0));
        if (entry == null) {
            return;
        }
        Family family = entry.family();
        family.references--;
        if (call.result().asLong() != 0 || !family.created) {
            return;
        }
        if (family.root instanceof RecordedDevice) {
            close(family);
        } else if (family.references <= 0) {
            releasedButBound.add(family);
            closeUnbound();
        }
    }

    /** Closes what was released while it was bound, and no longer is. */
    void closeUnbound() {
        for (Family family : List.copyOf(releasedButBound)) {
            if (!family.device.binds(family.root)) {
                close(family);
            }
        }
    }

    /** Forgets what a device has lent of its own, which a reset replaces. */
    void forgetLent(RecordedDevice device) {
        closeAll(family -> family.device.equals(device) && !family.created && family.root instanceof Surface);
    }

    /** Closes each device whose last reference was held by a resource, so that no {@code Release} of it gave 0. */
    void closeAbandonedDevices() {
        Set<RecordedDevice> held = families.values().stream()
                .filter(family -> family.references > 0)
                .map(family -> family.device)
                .collect(Collectors.toSet());
        closeAll(family -> family.root instanceof RecordedDevice && !held.contains(family.device));
    }

    /** Closes every device. */
    void closeDevices() {
        closeAll(family -> family.root instanceof RecordedDevice);
    }

    private Entry entry(long address) {
        Entry entry = entries.get(address);
        if (entry == null) {
            throw new Unplayable("there is no object at 0x%x: it was released, or never created".formatted(address));
        }
        return entry;
    }

    private void enter(long address, Object object, Family family) {
        entries.put(address, new Entry(object, family));
        family.addresses.add(address);
        family.references = Math.max(0, family.references) + 1;
        releasedButBound.remove(family);
    }

    /** Frees a pointer for a new object, which shows that the old one is gone. */
    private void vacate(long address) {
        Entry old = entries.remove(address);
        if (old != null) {
            old.family().addresses.remove(address);
            if (old.object().equals(old.family().root)) {
                close(old.family());
            }
        }
    }

    private void closeAll(Predicate<Family> which) {
        families.values().stream().filter(which).toList().forEach(this::close);
    }

    private void close(Family family) {
        families.remove(family.root);
        releasedButBound.remove(family);
        family.addresses.forEach(entries::remove);
        onClose.accept(family.root);
        if (family.root instanceof RecordedDevice device) {
            closeAll(child -> child.device.equals(device));
            device.device().close();

        } else if (family.root instanceof DeviceChild child) {
            child.close();
        }
    }
}
