package dev.brume.tools.replay;

import static dev.brume.D3D9.*;

import dev.brume.Adapter;
import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.GammaRamp;
import dev.brume.PresentParameters;
import dev.brume.Surface;
import dev.brume.SwapChain;
import dev.brume.SwapOptions;
import dev.brume.VertexProcessing;
import dev.brume.tools.trace.Call;
import dev.brume.tools.trace.Value;
import java.util.List;
import java.util.function.Supplier;

/** Plays the life of devices and swap chains: creation, reset and presentation. */
final class DeviceCalls {
    private static final int SOFTWARE_PROCESSING = 0x20;
    private static final int MIXED_PROCESSING = 0x80;
    /** The size of a window, for a recording that leaves the size to one and does not say what came of it. */
    private static final PresentParameters ASSUMED = PresentParameters.of(640, 480);

    private static final int MOST_BACK_BUFFERS = 3;

    // The members of D3DPRESENT_PARAMETERS.
    private static final int WIDTH = 0;
    private static final int HEIGHT = 1;
    private static final int FORMAT = 2;
    private static final int BACK_BUFFER_COUNT = 3;
    private static final int MULTISAMPLE_TYPE = 4;
    private static final int SWAP_EFFECT = 6;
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
        on.device("SetGammaRamp", DeviceCalls::setGammaRamp);
        on.device("CreateAdditionalSwapChain", (d, c) -> objects.created(c, 2, () -> createSwapChain(d, c)));
        on.method(SwapChain.class, "Present", this::present);
        on.method(SwapChain.class, "GetBackBuffer", (chain, c) -> lendBackBuffer(chain, c, 1));
        on.method(SwapChain.class, "GetFrontBufferData", (chain, c) -> copyFrontBuffer(chain, c, 1));
    }

    private void createDevice(Call call, int out) {
        objects.closeAbandonedDevices();
        objects.created(call, out, () -> {
            DeviceBuilder builder = builders.get().vertexProcessing(processing(call.integer(4)));
            builder.presentParameters(parameters(call, 5, builder::adapter, ASSUMED))
                    .swapOptions(options(call, 5));
            return new RecordedDevice(
                    builder.create(),
                    call.name().startsWith("IDirect3D9Ex") || call.name().endsWith("Ex"));
        });
    }

    /** Reads the {@code D3DCREATE} flags. */
    private static VertexProcessing processing(int behavior) {
        return (behavior & SOFTWARE_PROCESSING) != 0
                ? VertexProcessing.SOFTWARE
                : (behavior & MIXED_PROCESSING) != 0 ? VertexProcessing.MIXED : VertexProcessing.HARDWARE;
    }

    private void reset(RecordedDevice recorded, Call call) {
        Device device = recorded.device();
        PresentParameters parameters = parameters(call, 1, device::adapter, device.getPresentParameters());
        objects.forgetLent(recorded);
        recorded.reset(parameters, options(call, 1));
    }

    private SwapChain createSwapChain(Device device, Call call) {
        return device.createAdditionalSwapChain(
                parameters(call, 1, device::adapter, device.getPresentParameters()), options(call, 1));
    }

    private void present(SwapChain chain, Call call) {
        audience.presenting(chain.getDevice(), chain.getBackBuffer(0));
        chain.present(Structures.rectOrNull(call.argument(1)), Structures.rectOrNull(call.argument(2)));
        objects.closeUnbound();
    }

    /** This call has no result, so a recording also holds those that Direct3D ignored. */
    private static void setGammaRamp(Device device, Call call) {
        if (call.integer(1) == 0 && !call.argument(3).isNull()) {
            Value ramp = call.argument(3).target();
            device.setGammaRamp(GammaRamp.of(words(ramp.item(0)), words(ramp.item(1)), words(ramp.item(2))));
        }
    }

    private static int[] words(Value array) {
        return array.items().stream().mapToInt(Value::asInt).toArray();
    }

    /** Lends a back buffer, whose index is the given argument, with its type and the result after it. */
    private void lendBackBuffer(SwapChain chain, Call call, int index) {
        Surface buffer = chain.getBackBuffer(call.integer(index));
        objects.lent(
                call, index + 2, buffer, chain.equals(objects.deviceOf(call).swapChain()) ? buffer : chain);
    }

    private void copyFrontBuffer(SwapChain chain, Call call, int argument) {
        chain.getFrontBufferData(objects.get(Surface.class, call, argument));
    }

    /** Leaves out the flags, so that depth which the program let go is still there, as on most drivers. */
    private static SwapOptions options(Call call, int argument) {
        Value members = call.argument(argument).target();
        // Direct3D 9Ex has up to 30 back buffers, and further effects, which promise no more than discarding does.
        int count = Math.min(members.item(BACK_BUFFER_COUNT).asInt(), MOST_BACK_BUFFERS);
        if (members.item(SWAP_EFFECT).asInt() == D3DSWAPEFFECT_FLIP) {
            return new SwapOptions(count, D3DSWAPEFFECT_FLIP, 0);
        }
        // Copying keeps a front buffer, which a later call may read.
        return new SwapOptions(count, count > 1 ? D3DSWAPEFFECT_DISCARD : D3DSWAPEFFECT_COPY, 0);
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
