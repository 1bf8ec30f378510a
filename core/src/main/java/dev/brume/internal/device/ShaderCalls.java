package dev.brume.internal.device;

import dev.brume.DeviceChild;
import dev.brume.PixelShader;
import dev.brume.VertexShader;
import dev.brume.internal.Errors;
import dev.brume.internal.resource.BackendLink;
import dev.brume.internal.resource.Child;
import dev.brume.internal.resource.Shader;
import dev.brume.internal.state.Slots;
import org.jspecify.annotations.Nullable;

/** The setters and getters of shaders and their constants. */
abstract class ShaderCalls extends ValueCalls {
    ShaderCalls(BackendLink link) {
        super(link);
    }

    final void bind(String call, int binding, String name, @Nullable DeviceChild child, Class<? extends Child> type) {
        context.enter(call);
        sink.bind(binding, Child.ownOrNull(context, call, name, child, type));
    }

    final <T> @Nullable T bound(String call, int binding, Class<T> type) {
        context.enter(call);
        return type.cast(state.bound(binding));
    }

    @Override
    public synchronized void setVertexShader(@Nullable VertexShader shader) {
        bind("setVertexShader", Slots.VERTEX_SHADER, "shader", shader, Shader.Vertex.class);
    }

    @Override
    public synchronized @Nullable VertexShader getVertexShader() {
        return bound("getVertexShader", Slots.VERTEX_SHADER, VertexShader.class);
    }

    @Override
    public synchronized void setPixelShader(@Nullable PixelShader shader) {
        bind("setPixelShader", Slots.PIXEL_SHADER, "shader", shader, Shader.Pixel.class);
    }

    @Override
    public synchronized @Nullable PixelShader getPixelShader() {
        return bound("getPixelShader", Slots.PIXEL_SHADER, PixelShader.class);
    }

    @Override
    public synchronized void setVertexShaderConstantF(int startRegister, float[] data, int count) {
        setFloats("setVertexShaderConstantF", Slots.VERTEX_CONSTANTS, startRegister, data, count);
    }

    @Override
    public synchronized void setVertexShaderConstantI(int startRegister, int[] data, int count) {
        setInts("setVertexShaderConstantI", Slots.VERTEX_CONSTANTS, startRegister, data, count);
    }

    @Override
    public synchronized void setVertexShaderConstantB(int startRegister, boolean[] data, int count) {
        setBools("setVertexShaderConstantB", Slots.VERTEX_CONSTANTS, startRegister, data, count);
    }

    @Override
    public synchronized void getVertexShaderConstantF(int startRegister, float[] dest, int count) {
        getFloats("getVertexShaderConstantF", Slots.VERTEX_CONSTANTS, startRegister, dest, count);
    }

    @Override
    public synchronized void getVertexShaderConstantI(int startRegister, int[] dest, int count) {
        getInts("getVertexShaderConstantI", Slots.VERTEX_CONSTANTS, startRegister, dest, count);
    }

    @Override
    public synchronized void getVertexShaderConstantB(int startRegister, boolean[] dest, int count) {
        getBools("getVertexShaderConstantB", Slots.VERTEX_CONSTANTS, startRegister, dest, count);
    }

    @Override
    public synchronized void setPixelShaderConstantF(int startRegister, float[] data, int count) {
        setFloats("setPixelShaderConstantF", Slots.PIXEL_CONSTANTS, startRegister, data, count);
    }

    @Override
    public synchronized void setPixelShaderConstantI(int startRegister, int[] data, int count) {
        setInts("setPixelShaderConstantI", Slots.PIXEL_CONSTANTS, startRegister, data, count);
    }

    @Override
    public synchronized void setPixelShaderConstantB(int startRegister, boolean[] data, int count) {
        setBools("setPixelShaderConstantB", Slots.PIXEL_CONSTANTS, startRegister, data, count);
    }

    @Override
    public synchronized void getPixelShaderConstantF(int startRegister, float[] dest, int count) {
        getFloats("getPixelShaderConstantF", Slots.PIXEL_CONSTANTS, startRegister, dest, count);
    }

    @Override
    public synchronized void getPixelShaderConstantI(int startRegister, int[] dest, int count) {
        getInts("getPixelShaderConstantI", Slots.PIXEL_CONSTANTS, startRegister, dest, count);
    }

    @Override
    public synchronized void getPixelShaderConstantB(int startRegister, boolean[] dest, int count) {
        getBools("getPixelShaderConstantB", Slots.PIXEL_CONSTANTS, startRegister, dest, count);
    }

    private void setFloats(String call, Slots.Constants constants, int start, float[] data, int count) {
        int length = check(
                call, start, count, constants.floatCount(), Errors.present(call, "data", data).length, Slots.VECTOR);
        for (int i = 0; i < length; i++) {
            words[i] = Float.floatToRawIntBits(data[i]);
        }
        sink.set(constants.floats() + start * Slots.VECTOR, words, length);
    }

    private void setInts(String call, Slots.Constants constants, int start, int[] data, int count) {
        int length = check(
                call, start, count, Slots.Constants.COUNT, Errors.present(call, "data", data).length, Slots.VECTOR);
        sink.set(constants.ints() + start * Slots.VECTOR, data, length);
    }

    private void setBools(String call, Slots.Constants constants, int start, boolean[] data, int count) {
        check(call, start, count, Slots.Constants.COUNT, Errors.present(call, "data", data).length, 1);
        for (int i = 0; i < count; i++) {
            sink.set(constants.bools() + start + i, data[i] ? 1 : 0);
        }
    }

    private void getFloats(String call, Slots.Constants constants, int start, float[] dest, int count) {
        int length = check(
                call, start, count, constants.floatCount(), Errors.present(call, "dest", dest).length, Slots.VECTOR);
        for (int i = 0; i < length; i++) {
            dest[i] = state.getFloat(constants.floats() + start * Slots.VECTOR + i);
        }
    }

    private void getInts(String call, Slots.Constants constants, int start, int[] dest, int count) {
        int length = check(
                call, start, count, Slots.Constants.COUNT, Errors.present(call, "dest", dest).length, Slots.VECTOR);
        state.copy(constants.ints() + start * Slots.VECTOR, dest, 0, length);
    }

    private void getBools(String call, Slots.Constants constants, int start, boolean[] dest, int count) {
        check(call, start, count, Slots.Constants.COUNT, Errors.present(call, "dest", dest).length, 1);
        for (int i = 0; i < count; i++) {
            dest[i] = state.get(constants.bools() + start + i) != 0;
        }
    }

    /** Checks a range of registers of {@code width} values each, and returns the number of values. */
    private int check(String call, int start, int count, int registers, int arrayLength, int width) {
        context.enter(call);
        if (start < 0 || count < 0 || count > registers - start) {
            throw Errors.invalid(
                    "%s: %d registers from %d are out of range; stay within 0 to %d",
                    call, count, start, registers - 1);
        }
        if (arrayLength < count * width) {
            throw Errors.invalid(
                    "%s: count %d needs %d values but the array has %d; count registers, not values",
                    call, count, count * width, arrayLength);
        }
        return count * width;
    }
}
