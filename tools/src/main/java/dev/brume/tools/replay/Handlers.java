package dev.brume.tools.replay;

import dev.brume.Device;
import dev.brume.tools.trace.Call;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The table of what to do for each recorded function and method. */
final class Handlers {
    /** Direct3D 9's interfaces, without the {@code Ex} of those that only add methods. */
    private static final Pattern METHOD = Pattern.compile("(IUnknown|IDirect3D[A-Za-z]*9)(?:Ex)?::(\\w+)");

    private static final String ANY_INTERFACE = "*";

    private final ObjectTable objects;
    private final Map<String, Consumer<Call>> declared = new HashMap<>();
    private final Map<String, Consumer<Call>> resolved = new HashMap<>();

    Handlers(ObjectTable objects) {
        this.objects = objects;
    }

    /** Handles a function, or a method named as {@code Interface::Method}. */
    void function(String name, Consumer<Call> handler) {
        if (declared.put(name, handler) != null) {
            throw new IllegalStateException(name + " has two handlers");
        }
    }

    /** Handles a method of whichever interface has one of this name, unless that interface has its own handler. */
    void anyInterface(String method, Consumer<Call> handler) {
        function(ANY_INTERFACE + "::" + method, handler);
    }

    /** As {@link #anyInterface}, for a method whose {@code this} is of one type. */
    <T> void method(Class<T> type, String method, BiConsumer<T, Call> handler) {
        anyInterface(method, call -> handler.accept(objects.get(type, call, 0), call));
    }

    /** Handles a method of the device, whose handler needs the device alone. */
    void device(String method, BiConsumer<Device, Call> handler) {
        recordedDevice(method, (recorded, call) -> handler.accept(recorded.device(), call));
    }

    /** Handles a method of the device. */
    void recordedDevice(String method, BiConsumer<RecordedDevice, Call> handler) {
        function(
                "IDirect3DDevice9::" + method,
                call -> handler.accept(objects.get(RecordedDevice.class, call, 0), call));
    }

    /** Returns the handler of a name as it was recorded. */
    Consumer<Call> find(String name) {
        return resolved.computeIfAbsent(name, this::resolve);
    }

    private Consumer<Call> resolve(String name) {
        Matcher method = METHOD.matcher(name);
        if (!method.matches()) {
            return declared.getOrDefault(name, refusal("it is not a call of Direct3D 9"));
        }
        Consumer<Call> general = declared.getOrDefault(
                ANY_INTERFACE + "::" + method.group(2), refusal("Brume does not implement this method"));
        return declared.getOrDefault(method.group(1) + "::" + method.group(2), general);
    }

    private static Consumer<Call> refusal(String reason) {
        return call -> {
            throw new Unplayable(reason);
        };
    }
}
