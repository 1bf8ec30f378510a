package dev.brume.internal.device;

import dev.brume.PixelShader;
import dev.brume.VertexShader;
import dev.brume.internal.Errors;
import dev.brume.internal.Turn;
import dev.brume.internal.resource.Context;
import dev.brume.internal.resource.Shader;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import org.jspecify.annotations.Nullable;

/** The setters and getters of shaders and their constants. */
final class ShaderCalls {
    private final Context context;
    private final StateStore state;
    private final Setters setters;

    ShaderCalls(Context context, Setters setters) {
        this.context = context;
        this.setters = setters;
        state = context.state;
    }

    void setVertexShader(@Nullable VertexShader shader) {

        setters.bind("setVertexShader", Slots.VERTEX_SHADER, "shader", shader, Shader.Vertex.class);
    }

    @Nullable
    VertexShader getVertexShader() {

        return setters.bound("getVertexShader", Slots.VERTEX_SHADER, VertexShader.class);
    }

    void setPixelShader(@Nullable PixelShader shader) {

        setters.bind("setPixelShader", Slots.PIXEL_SHADER, "shader", shader, Shader.Pixel.class);
    }

    @Nullable
    PixelShader getPixelShader() {

        return setters.bound("getPixelShader", Slots.PIXEL_SHADER, PixelShader.class);
    }

    void setVertexShaderConstantF(int startRegister, float[] data, int count) {
        try (Turn turn = context.turn()) {
            setFloats("setVertexShaderConstantF", Slots.VERTEX_CONSTANTS, startRegister, data, count);
        }
    }

    void setVertexShaderConstantI(int startRegister, int[] data, int count) {
        try (Turn turn = context.turn()) {
            setInts("setVertexShaderConstantI", Slots.VERTEX_CONSTANTS, startRegister, data, count);
        }
    }

    void setVertexShaderConstantB(int startRegister, boolean[] data, int count) {
        try (Turn turn = context.turn()) {
            setBools("setVertexShaderConstantB", Slots.VERTEX_CONSTANTS, startRegister, data, count);
        }
    }

    void getVertexShaderConstantF(int startRegister, float[] dest, int count) {
        try (Turn turn = context.turn()) {
            getFloats("getVertexShaderConstantF", Slots.VERTEX_CONSTANTS, startRegister, dest, count);
        }
    }

    void getVertexShaderConstantI(int startRegister, int[] dest, int count) {
        try (Turn turn = context.turn()) {
            getInts("getVertexShaderConstantI", Slots.VERTEX_CONSTANTS, startRegister, dest, count);
        }
    }

    void getVertexShaderConstantB(int startRegister, boolean[] dest, int count) {
        try (Turn turn = context.turn()) {
            getBools("getVertexShaderConstantB", Slots.VERTEX_CONSTANTS, startRegister, dest, count);
        }
    }

    void setPixelShaderConstantF(int startRegister, float[] data, int count) {
        try (Turn turn = context.turn()) {
            setFloats("setPixelShaderConstantF", Slots.PIXEL_CONSTANTS, startRegister, data, count);
        }
    }

    void setPixelShaderConstantI(int startRegister, int[] data, int count) {
        try (Turn turn = context.turn()) {
            setInts("setPixelShaderConstantI", Slots.PIXEL_CONSTANTS, startRegister, data, count);
        }
    }

    void setPixelShaderConstantB(int startRegister, boolean[] data, int count) {
        try (Turn turn = context.turn()) {
            setBools("setPixelShaderConstantB", Slots.PIXEL_CONSTANTS, startRegister, data, count);
        }
    }

    void getPixelShaderConstantF(int startRegister, float[] dest, int count) {
        try (Turn turn = context.turn()) {
            getFloats("getPixelShaderConstantF", Slots.PIXEL_CONSTANTS, startRegister, dest, count);
        }
    }

    void getPixelShaderConstantI(int startRegister, int[] dest, int count) {
        try (Turn turn = context.turn()) {
            getInts("getPixelShaderConstantI", Slots.PIXEL_CONSTANTS, startRegister, dest, count);
        }
    }

    void getPixelShaderConstantB(int startRegister, boolean[] dest, int count) {
        try (Turn turn = context.turn()) {
            getBools("getPixelShaderConstantB", Slots.PIXEL_CONSTANTS, startRegister, dest, count);
        }
    }

    void setSoftwareVertexProcessing(boolean software) {
        try (Turn turn = context.turn()) {
            context.requireOpen("setSoftwareVertexProcessing");
            state.askForSoftware(software);
        }
    }

    boolean getSoftwareVertexProcessing() {
        try (Turn turn = context.turn()) {
            context.requireOpen("getSoftwareVertexProcessing");
            return state.asksForSoftware();
        }
    }

    private int floatCount(Slots.Constants constants) {
        return Math.min(constants.floatCount(), state.vertexFloats());
    }

    private void setFloats(String call, Slots.Constants constants, int start, float[] data, int count) {
        int length = check(
                call, start, count, floatCount(constants), Errors.present(call, "data", data).length, Slots.VECTOR);

        setters.sink().set(constants.floats() + start * Slots.VECTOR, data, length);
    }

    private void setInts(String call, Slots.Constants constants, int start, int[] data, int count) {
        int length = check(
                call, start, count, Slots.Constants.COUNT, Errors.present(call, "data", data).length, Slots.VECTOR);
        setters.sink().set(constants.ints() + start * Slots.VECTOR, data, length);
    }

    private void setBools(String call, Slots.Constants constants, int start, boolean[] data, int count) {
        check(call, start, count, Slots.Constants.COUNT, Errors.present(call, "data", data).length, 1);
        for (int i = 0; i < count; i++) {
            setters.sink().set(constants.bools() + start + i, data[i] ? 1 : 0);
        }
    }

    private void getFloats(String call, Slots.Constants constants, int start, float[] dest, int count) {
        int length = check(
                call, start, count, floatCount(constants), Errors.present(call, "dest", dest).length, Slots.VECTOR);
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
        context.requireOpen(call);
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
