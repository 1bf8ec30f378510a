package dev.brume.tools.replay;

import static dev.brume.D3D9.*;

import dev.brume.Adapter;
import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.LockedRect;
import dev.brume.Pixels;
import dev.brume.PresentParameters;
import dev.brume.Surface;
import dev.brume.SurfaceDesc;
import dev.brume.tools.trace.Call;
import dev.brume.tools.trace.Value;
import java.util.List;
import java.util.function.Supplier;

/** Plays the life of devices and swap chains: creation, reset and presentation. */
final class DeviceCalls {
    /** The size of a window, for a recording that leaves the size to one and does not say what came of it. */
    private static final PresentParameters ASSUMED = PresentParameters.of(640, 480);

    // The members of D3DPRESENT_PARAMETERS.
    private static final int WIDTH = 0;
    private static final int HEIGHT = 1;
    private static final int FORMAT = 2;
    private static final int MULTISAMPLE_TYPE = 4;
    private static final int HAS_DEPTH = 9;
    private static final int DEPTH_FORMAT = 10;

    private final ObjectTable objects;
    private final Audience audience;
    private final Supplier<DeviceBuilder> builders;

    DeviceCalls(ObjectTable objects, Audience audience, Supplier<DeviceBuilder> builders) {
        this.objects = objects;
        this.audience = audience;
        this.builders = builders;
    }

    void register(Handlers on) {
        on.function("IDirect3D9::CreateDevice", call -> createDevice(call, 6));
        on.function("IDirect3D9::CreateDeviceEx", call -> createDevice(call, 7));
        for (String form : List.of("", "Ex")) {
            on.recordedDevice("Reset" + form, this::reset);
            on.recordedDevice("Present" + form, (d, c) -> present(d.swapChain(), c));
        }
        on.recordedDevice("GetSwapChain", (d, c) -> objects.lent(c, 2, implicit(d, c), d.swapChain()));
        on.recordedDevice("GetBackBuffer", (d, c) -> lendBackBuffer(implicit(d, c), c, 2));
        on.recordedDevice("GetFrontBufferData", (d, c) -> copyFrontBuffer(implicit(d, c), c, 2));
        on.device("CreateAdditionalSwapChain", (d, c) -> objects.created(c, 2, () -> createSwapChain(d, c)));
        on.method(SwapChain.class, "Present", this::present);
        on.method(SwapChain.class, "GetBackBuffer", (chain, c) -> lendBackBuffer(chain, c, 1));
        on.method(SwapChain.class, "GetFrontBufferData", (chain, c) -> copyFrontBuffer(chain, c, 1));
    }

    private void createDevice(Call call, int out) {
        objects.closeAbandonedDevices();
        objects.created(call, out, () -> {
            DeviceBuilder builder = builders.get();
            builder.presentParameters(parameters(call, 5, builder::adapter, ASSUMED));
            return new RecordedDevice(
                    builder.create(),
                    call.name().startsWith("IDirect3D9Ex") || call.name().endsWith("Ex"));
        });
    }

    private void reset(RecordedDevice recorded, Call call) {
        Device device = recorded.device();
        PresentParameters parameters = parameters(call, 1, device::adapter, device.getPresentParameters());
        objects.forgetLent(recorded);
        recorded.reset(parameters);
    }

    private SwapChain createSwapChain(Device device, Call call) {
        PresentParameters p = parameters(call, 1, device::adapter, device.getPresentParameters());
        boolean lockable = p.multiSampleType() == D3DMULTISAMPLE_NONE;
        Surface target = device.createRenderTarget(p.width(), p.height(), p.format(), p.multiSampleType(), 0, lockable);
        return () -> target;
    }

    private void present(SwapChain chain, Call call) {
        Device device = objects.deviceOf(call).device();
        audience.presenting(device, chain.backBuffer());
        device.present();
        objects.closeUnbound();
    }

    /** Lends a back buffer, whose index is the given argument, with its type and the result after it. */
    private void lendBackBuffer(SwapChain chain, Call call, int index) {
        if (call.integer(index) != 0) {
            audience.note(call, "Brume has one back buffer, which stands in for the later ones");
        }
        boolean implicit = chain.equals(objects.deviceOf(call).swapChain());
        objects.lent(call, index + 2, chain.backBuffer(), implicit ? chain.backBuffer() : chain);
    }

    private void copyFrontBuffer(SwapChain chain, Call call, int argument) {
        Surface destination = objects.get(Surface.class, call, argument);
        SurfaceDesc desc = destination.getDesc();
        if (desc.format() != D3DFMT_A8R8G8B8) {
            throw new Unplayable("the destination must have the format A8R8G8B8");
        }
        audience.note(call, "the screen is not in the recording, so the back buffer stands in for it");
        Pixels pixels = destination.getDevice().readPixels(chain.backBuffer()).opaque();
        LockedRect locked = destination.lockRect(null, 0);
        for (int y = 0; y < Math.min(desc.height(), pixels.height()); y++) {
            for (int x = 0; x < Math.min(desc.width(), pixels.width()); x++) {
                locked.bits().putInt(y * locked.pitch() + x * Integer.BYTES, pixels.get(x, y));
            }
        }
        destination.unlockRect();
    }

    private static SwapChain implicit(RecordedDevice device, Call call) {
        if (call.integer(1) != 0) {
            throw new Unplayable("a device that spans several monitors cannot be replayed");
        }
        return device.swapChain();
    }

    private PresentParameters parameters(Call call, int argument, Supplier<Adapter> adapter, PresentParameters window) {
        Value members = call.argument(argument).target();
        int width = members.item(WIDTH).asInt();
        int height = members.item(HEIGHT).asInt();
        if (width == 0 || height == 0) {
            width = width == 0 ? window.width() : width;
            height = height == 0 ? window.height() : height;
            audience.note(
                    call, "the window's size is not in the recording; %d x %d is assumed".formatted(width, height));
        }
        int format = members.item(FORMAT).asInt();
        int samples = members.item(MULTISAMPLE_TYPE).asInt();
        if (samples != D3DMULTISAMPLE_NONE) {
            samples = Multisampling.nearest(adapter.get(), samples, note -> audience.note(call, note));
        }
        return new PresentParameters(
                width,
                height,
                format == D3DFMT_UNKNOWN ? D3DFMT_X8R8G8B8 : format,
                samples,
                members.item(HAS_DEPTH).asInt() == 0
                        ? D3DFMT_UNKNOWN
                        : members.item(DEPTH_FORMAT).asInt(),
                D3DPRESENT_INTERVAL_IMMEDIATE);
    }
}
