package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.DeviceChild;
import dev.brume.Resource;
import dev.brume.internal.Errors;
import dev.brume.internal.Turn;
import dev.brume.internal.state.Bindable;
import org.jspecify.annotations.Nullable;

/** The life of a device's child: the program holds one reference until it closes it, and each binding holds another. */
public abstract class Child implements DeviceChild, Bindable {
    protected final Context context;
    private int references = 1;
    private boolean closed;
    private int priority;

    protected Child(Context context) {
        this.context = context;
    }

    /** Returns a program's argument as what it is here, refusing it if it is freed or belongs elsewhere. */
    public static <T extends Child> T own(
            Context context, String call, String name, @Nullable DeviceChild argument, Class<T> type) {
        DeviceChild given = Errors.present(call, name, argument);
        if (!(given instanceof Child child) || !type.isInstance(child) || child.context != context) {
            throw Errors.invalid(
                    "%s: %s was not created by this device; create it with the device that uses it", call, name);
        }
        if (!child.isAlive()) {
            throw Errors.invalid("%s: %s is closed; close it only after its last use", call, name);
        }
        return type.cast(child);
    }

    /** As {@link #own}, for an argument that may be null. */
    public static <T extends Child> @Nullable T ownOrNull(
            Context context, String call, String name, @Nullable DeviceChild argument, Class<T> type) {
        return argument == null ? null : own(context, call, name, argument, type);
    }

    /** Refuses a call on a freed child or a closed device. */
    protected final void enter(String call) {
        context.enter(call);
        if (!isAlive()) {
            throw Errors.invalid("%s: this object is closed; close it only after its last use", call);
        }
    }

    boolean isAlive() {
        return references > 0;
    }

    /** Returns whether a texture or the device holds the program's reference, so that closing does nothing. */
    boolean isOwned() {
        return false;
    }

    /** Frees what this holds. Called once, and must not fail. */
    protected void dispose() {}

    @Override
    public void retain() {
        references++;
    }

    @Override
    public void release() {
        if (--references == 0) {
            dispose();
        }
    }

    /** Implements {@link Resource#setPriority} for the children that are resources. */
    public final int setPriority(int newPriority) {
        try (Turn turn = context.turn()) {
            enter("setPriority");
            int before = priority;
            if (this instanceof Resource resource
                    && resource.pool() == D3DPOOL_MANAGED
                    && resource.getType() != D3DRTYPE_SURFACE) {
                priority = newPriority;
            }
            return before;
        }
    }

    /** Implements {@link Resource#getPriority} for the children that are resources. */
    public final int getPriority() {
        try (Turn turn = context.turn()) {
            return priority;
        }
    }

    @Override
    public final Device getDevice() {
        return context.device;
    }

    @Override
    public final void close() {
        try (Turn turn = context.turn()) {
            if (!closed && !isOwned() && !context.isClosed()) {
                closed = true;
                release();
            }
        }
    }
}
