package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.BaseTexture;
import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.DeviceChild;
import dev.brume.Light;
import dev.brume.Material;
import dev.brume.StreamSource;
import dev.brume.VertexBuffer;
import dev.brume.internal.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector4f;

/** The state of a device as its getters tell it, to compare it with another's or to give it to another. */
final class StateList {
    private static final List<Entry<?>> ENTRIES = new ArrayList<>();
    private static final int STAGES = 8;
    private static final int TARGETS = 4;
    private static final int CLIP_PLANES = 6;

    private record Entry<T>(String name, Function<Device, T> getter, BiConsumer<Device, T> setter) {
        /** Returns the value, or null for a light or palette that is not defined. */
        T get(Device device) {
            try {
                return getter.apply(device);
            } catch (D3DException undefined) {
                return null;
            }
        }

        @SuppressWarnings("unchecked")
        void copy(World from, World to) {
            T value = get(from.device);
            if (!Objects.equals(from.comparable(value), to.comparable(get(to.device)))) {
                setter.accept(to.device, (T) counterpart(value, from, to));
            }
        }
    }

    static {
        // Targets come first, as setting one resets the viewport.
        for (int index : IntStream.range(0, TARGETS).toArray()) {
            add("target " + index, d -> d.getRenderTarget(index), (d, v) -> d.setRenderTarget(index, v));
        }
        add("depth", Device::getDepthStencilSurface, Device::setDepthStencilSurface);
        addNumbered();
        addValues();
        addBindings();
        addConstants();
    }

    private StateList() {}

    private static <T> void add(String name, Function<Device, T> getter, BiConsumer<Device, T> setter) {
        ENTRIES.add(new Entry<>(name, getter, setter));
    }

    private static void addNumbered() {
        Names.all("D3DRS_")
                .forEach((state, name) ->
                        add(name, d -> d.getRenderState(state), (d, v) -> d.setRenderState(state, (int) v)));
        for (int unit : IntStream.range(0, STAGES).toArray()) {
            for (int state : IntStream.rangeClosed(D3DTSS_COLOROP, D3DTSS_CONSTANT)
                    .filter(Names.all("D3DTSS_")::containsKey)
                    .toArray()) {
                add(
                        "stage " + unit + " " + state,
                        d -> d.getTextureStageState(unit, state),
                        (d, v) -> d.setTextureStageState(unit, state, (int) v));
            }
        }
        for (int unit : new int[] {0, 1, 2, 3, D3DVERTEXTEXTURESAMPLER0}) {
            add("texture " + unit, d -> d.getTexture(unit), (d, v) -> d.setTexture(unit, v));
            Names.all("D3DSAMP_")
                    .forEach((state, name) -> add(
                            name + unit,
                            d -> d.getSamplerState(unit, state),
                            (d, v) -> d.setSamplerState(unit, state, (int) v)));
        }
    }

    private static void addValues() {
        Names.all("D3DTS_")
                .forEach((state, name) ->
                        add(name, d -> d.getTransform(state, new Matrix4f()), (d, v) -> d.setTransform(state, v)));
        add("viewport", Device::getViewport, Device::setViewport);
        add("scissor", Device::getScissorRect, Device::setScissorRect);
        add("material", d -> d.getMaterial(new Material()), Device::setMaterial);
        add("palette", Device::getCurrentTexturePalette, Device::setCurrentTexturePalette);
        add("patches", Device::getNPatchMode, Device::setNPatchMode);
        add("software", Device::getSoftwareVertexProcessing, Device::setSoftwareVertexProcessing);
        for (int index : IntStream.range(0, CLIP_PLANES).toArray()) {
            add("plane " + index, d -> d.getClipPlane(index, new Vector4f()), (d, v) -> d.setClipPlane(index, v));
            add("light " + index, d -> d.getLight(index, new Light()), (d, v) -> d.setLight(index, v));
            add("light on " + index, d -> d.getLightEnable(index), (d, v) -> d.lightEnable(index, v));
            add("palette " + index, d -> d.getPaletteEntries(index), (d, v) -> d.setPaletteEntries(index, v));
        }
    }

    private static void addBindings() {
        add("FVF", Device::getFVF, Device::setFVF);
        add("declaration", d -> d.getFVF() == 0 ? d.getVertexDeclaration() : null, Device::setVertexDeclaration);
        add("indices", Device::getIndices, Device::setIndices);
        add("vertex shader", Device::getVertexShader, Device::setVertexShader);
        add("pixel shader", Device::getPixelShader, Device::setPixelShader);
        for (int stream : IntStream.range(0, StateCalls.FEW).toArray()) {
            add(
                    "stream " + stream,
                    d -> d.getStreamSource(stream),
                    (d, v) -> d.setStreamSource(stream, v.buffer(), v.offset(), v.stride()));
            add("frequency " + stream, d -> d.getStreamSourceFreq(stream), (d, v) -> d.setStreamSourceFreq(stream, v));
        }
    }

    private static void addConstants() {
        int count = StateCalls.FEW;
        add(
                "vertex c",
                d -> filled(new float[count * 4], v -> d.getVertexShaderConstantF(0, v, count)),
                (d, v) -> d.setVertexShaderConstantF(0, v, count));
        add(
                "vertex i",
                d -> filled(new int[count * 4], v -> d.getVertexShaderConstantI(0, v, count)),
                (d, v) -> d.setVertexShaderConstantI(0, v, count));
        add(
                "vertex b",
                d -> filled(new boolean[count], v -> d.getVertexShaderConstantB(0, v, count)),
                (d, v) -> d.setVertexShaderConstantB(0, v, count));
        add(
                "pixel c",
                d -> filled(new float[count * 4], v -> d.getPixelShaderConstantF(0, v, count)),
                (d, v) -> d.setPixelShaderConstantF(0, v, count));
        add(
                "pixel i",
                d -> filled(new int[count * 4], v -> d.getPixelShaderConstantI(0, v, count)),
                (d, v) -> d.setPixelShaderConstantI(0, v, count));
        add(
                "pixel b",
                d -> filled(new boolean[count], v -> d.getPixelShaderConstantB(0, v, count)),
                (d, v) -> d.setPixelShaderConstantB(0, v, count));
    }

    private static <T> T filled(T array, Consumer<T> getter) {
        getter.accept(array);
        return array;
    }

    private static Object counterpart(Object value, World from, World to) {
        if (value instanceof StreamSource source) {
            return new StreamSource(
                    (VertexBuffer) counterpart(source.buffer(), from, to), source.offset(), source.stride());
        }
        return value instanceof DeviceChild ? to.children.get(from.children.indexOf(value)) : value;
    }

    /** Returns every state by name. */
    static Map<String, Object> of(World world) {
        Map<String, Object> values = new LinkedHashMap<>();
        ENTRIES.forEach(entry -> values.put(entry.name, world.comparable(entry.get(world.device))));
        return values;
    }

    /** Gives a world of {@link Props} the state of another. */
    static void copy(World from, World to) {
        ENTRIES.forEach(entry -> entry.copy(from, to));
        for (int i = 0; i < to.children.size(); i++) {
            if (from.children.get(i) instanceof BaseTexture texture) {
                ((BaseTexture) to.children.get(i)).setLOD(texture.getLOD());
            }
        }
    }

    /** Asserts that two maps are equal, naming the first entry that is not. */
    static void assertSame(Map<String, Object> expected, Map<String, Object> actual, String where) {
        expected.forEach((name, value) -> assertEquals(value, actual.get(name), () -> name + " " + where));
        assertEquals(expected.keySet(), actual.keySet(), where);
    }
}
