package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.D3D9;
import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.PixelShader;
import dev.brume.PresentParameters;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.VertexShader;
import dev.brume.internal.key.PipelineKey;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.logging.Filter;
import java.util.logging.Logger;

/** A device on a {@link RecordingBackend}, with short ways to draw and to see what was logged. */
final class Rig implements AutoCloseable {
    static final int SIDE = 64;

    /** Longer than any vertex here. */
    static final int STRIDE = 128;

    private static final Logger LOGGER = Logger.getLogger("dev.brume");

    final RecordingBackend backend = new RecordingBackend();
    final Device device;
    final List<String> warnings = new ArrayList<>();

    private final Filter filterBefore = LOGGER.getFilter();

    Rig() {
        this(builder -> {});
    }

    Rig(Consumer<DeviceBuilder> settings) {
        DeviceBuilder builder = Devices.builder(backend, SIDE, SIDE).noPipelineCache();
        settings.accept(
                builder.presentParameters(PresentParameters.of(SIDE, SIDE).withFormat(D3DFMT_A8R8G8B8)));
        device = builder.create();
        LOGGER.setFilter(message -> !warnings.add(message.getMessage()));
    }

    /** Returns three vertices of any layout, whose every float differs from one to the next. */
    static ByteBuffer triangle() {
        ByteBuffer vertices = ByteBuffer.allocate(3 * STRIDE).order(ByteOrder.LITTLE_ENDIAN);
        for (float value : new float[] {0.1f, 0.9f, 0.5f}) {
            for (int i = 0; i < STRIDE / Float.BYTES; i++) {
                vertices.putFloat(value + i % 2 * value * value / 16);
            }
        }
        return vertices.flip();
    }

    /** Draws one primitive in the current layout, and returns the key that reached the backend. */
    PipelineKey draw(int type) {
        device.drawPrimitiveUP(type, 1, triangle(), STRIDE);
        device.present();
        return backend.key;
    }

    Texture texture() {
        return device.createTexture(4, 4, 0, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
    }

    Surface target() {
        return device.createRenderTarget(16, 8, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, 0, false);
    }

    VertexShader vertexShader(int colorMask) {
        return device.createVertexShader(new int[] {D3DVS_VERSION(1, 1), colorMask});
    }

    PixelShader pixelShader(int major) {
        return device.createPixelShader(new int[] {D3DPS_VERSION(major, 0), 0b1111});
    }

    /** Returns the constants of {@link D3D9} that begin with a prefix, by name. */
    static Map<String, Integer> constants(String prefix) {
        Map<String, Integer> constants = new TreeMap<>();
        for (Field field : D3D9.class.getFields()) {
            try {
                if (field.getName().startsWith(prefix)) {
                    constants.put(field.getName(), field.getInt(null));
                }
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
        return constants;
    }

    /** Returns the {@code D3DTSS} constants that are states, not values. */
    static Map<String, Integer> stageStates() {
        Map<String, Integer> states = constants("D3DTSS_");
        states.keySet().removeIf(name -> name.startsWith("D3DTSS_TCI_"));
        return states;
    }

    @Override
    public void close() {
        LOGGER.setFilter(filterBefore);
        device.close();
    }
}
