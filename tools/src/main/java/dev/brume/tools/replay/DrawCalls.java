package dev.brume.tools.replay;

import static dev.brume.tools.replay.Structures.*;

import dev.brume.BaseTexture;
import dev.brume.Device;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.VertexBuffer;
import dev.brume.VertexDeclaration;
import dev.brume.tools.trace.Call;
import dev.brume.tools.trace.Value;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.BiConsumer;

/** Plays the calls that make pixels or vertices: scenes, clears, draws and copies. */
final class DrawCalls {
    private final Handlers on;
    private final ObjectTable objects;
    private final Audience audience;

    private DrawCalls(Handlers on, ObjectTable objects, Audience audience) {
        this.on = on;
        this.objects = objects;
        this.audience = audience;
    }

    static void register(Handlers on, ObjectTable objects, Audience audience) {
        DrawCalls calls = new DrawCalls(on, objects, audience);
        calls.draws();
        calls.copies();
    }

    private void draws() {
        on.recordedDevice("BeginScene", (d, c) -> d.setInScene(true));
        on.recordedDevice("EndScene", (d, c) -> d.setInScene(false));
        on.device("Clear", DrawCalls::clear);
        draw("DrawPrimitive", (d, c) -> d.drawPrimitive(c.integer(1), c.integer(2), c.integer(3)));
        draw(
                "DrawIndexedPrimitive",
                (d, c) -> d.drawIndexedPrimitive(
                        c.integer(1), c.integer(2), c.integer(3), c.integer(4), c.integer(5), c.integer(6)));
        draw("DrawPrimitiveUP", (d, c) -> d.drawPrimitiveUP(c.integer(1), c.integer(2), memory(c, 3), c.integer(4)));
        draw("DrawIndexedPrimitiveUP", DrawCalls::drawIndexedPrimitiveUP);
        on.device("ProcessVertices", this::processVertices);
    }

    private void copies() {
        on.device(
                "UpdateTexture",
                (d, c) -> d.updateTexture(objects.get(BaseTexture.class, c, 1), objects.get(BaseTexture.class, c, 2)));
        on.device("UpdateSurface", this::updateSurface);
        on.device(
                "StretchRect",
                (d, c) -> d.stretchRect(
                        surface(c, 1),
                        rectOrNull(c.argument(2)),
                        surface(c, 3),
                        rectOrNull(c.argument(4)),
                        c.integer(5)));
        on.device("ColorFill", (d, c) -> d.colorFill(surface(c, 1), rectOrNull(c.argument(2)), c.integer(3)));
        on.device("GetRenderTargetData", (d, c) -> d.getRenderTargetData(surface(c, 1), surface(c, 2)));
    }

    private void draw(String method, BiConsumer<Device, Call> handler) {
        on.device(method, (device, call) -> {
            audience.drawing(call, device);
            handler.accept(device, call);
        });
    }

    private static void clear(Device device, Call call) {
        float z = call.argument(5).asFloat();
        if (call.argument(2).isNull()) {
            device.clear(call.integer(3), call.integer(4), z, call.integer(6));
        } else {
            List<Rect> rects = call.integer(1) == 0 ? List.of() : rects(call.argument(2));
            device.clear(rects, call.integer(3), call.integer(4), z, call.integer(6));
        }
    }

    private static void drawIndexedPrimitiveUP(Device device, Call c) {
        device.drawIndexedPrimitiveUP(
                c.integer(1),
                c.integer(2),
                c.integer(3),
                c.integer(4),
                memory(c, 5),
                c.integer(6),
                memory(c, 7),
                c.integer(8));
    }

    private void processVertices(Device device, Call c) {
        VertexBuffer destination = objects.get(VertexBuffer.class, c, 4);
        VertexDeclaration layout = objects.getOrNull(VertexDeclaration.class, c, 5);
        device.processVertices(c.integer(1), c.integer(2), c.integer(3), destination, layout, c.integer(6));
    }

    private void updateSurface(Device device, Call call) {
        Value point = call.argument(4).target();
        int x = point.isNull() ? 0 : point.item(0).asInt();
        int y = point.isNull() ? 0 : point.item(1).asInt();
        device.updateSurface(surface(call, 1), rectOrNull(call.argument(2)), surface(call, 3), x, y);
    }

    private Surface surface(Call call, int argument) {
        return objects.get(Surface.class, call, argument);
    }

    /** Returns a user pointer's memory. A draw of nothing may pass a null pointer. */
    private static ByteBuffer memory(Call call, int argument) {
        Value blob = call.argument(argument);
        return blob.isNull() ? ByteBuffer.allocate(0).order(ByteOrder.LITTLE_ENDIAN) : blob.asBytes();
    }
}
