package dev.brume.vulkan.internal.cache;

import dev.brume.vulkan.internal.pipeline.Compiled;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A table of slots, from which those used longest ago are evicted. Any thread may add; only the drawing thread evicts. */
final class Slots<K, S extends Slot<?>> {
    /** A full table loses one part in this many, so that it is seldom sorted. */
    private static final int EVICTED_SHARE = 8;

    private final Map<K, S> slots = new ConcurrentHashMap<>();
    private final int limit;
    private final Function<K, S> maker;

    Slots(int limit, Function<K, S> maker) {
        this.limit = limit;
        this.maker = maker;
    }

    /** Returns the slot of a key, which is made if need be. */
    S get(K key) {
        return slots.computeIfAbsent(key, maker);
    }

    boolean isFull() {
        return slots.size() >= limit;
    }

    /** Returns the keys to evict from a full table. */
    Set<K> oldest() {
        List<Map.Entry<K, Long>> ages = new ArrayList<>();
        slots.forEach((key, slot) -> ages.add(Map.entry(key, slot.used)));
        return ages.stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(limit / EVICTED_SHARE)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** Retires the slots of some keys, and hands over what they have compiled. */
    void evict(Predicate<K> which, Consumer<Compiled> destroyer) {
        slots.forEach((key, slot) -> {
            Compiled compiled = which.test(key) && slots.remove(key, slot) ? slot.retire() : null;
            if (compiled != null) {
                destroyer.accept(compiled);
            }
        });
    }
}
