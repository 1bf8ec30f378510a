package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.IndexBuffer;
import dev.brume.PresentParameters;
import dev.brume.VertexBuffer;
import dev.brume.VertexDeclaration;
import dev.brume.tests.Vertices;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Generates draws, clears and the calls of a frame. */
final class DrawCalls {
    private static final int WIDEST_VERTEX = 48;
    private static final int SMALL = 4;
    private static final int LARGE = 40;

    private DrawCalls() {}

    static void addDraws(Calls calls) {
        calls.add(
                8,
                "drawPrimitive",
                (w, device, d) -> device.drawPrimitive(type(w, d), d.range(0, 8), d.orBad(count(d))));
        calls.add(
                8,
                "drawIndexedPrimitive",
                (w, device, d) -> device.drawIndexedPrimitive(
                        type(w, d),
                        d.range(0, 8),
                        d.orBad(0),
                        d.orBad(Props.VERTICES),
                        d.range(0, 9),
                        d.orBad(count(d))));
        calls.add(4, "drawPrimitiveUP", (w, device, d) -> {
            if (hasLayout(device)) {
                drawUser(w, d);
            }
        });
        calls.add(4, "drawIndexedPrimitiveUP", (w, device, d) -> {
            if (!hasLayout(device)) {
                return;
            }
            int count = count(d);
            int format = d.choice(D3DFMT_INDEX16, D3DFMT_INDEX32);
            device.drawIndexedPrimitiveUP(
                    type(w, d),
                    d.orBad(0),
                    d.orBad(count),
                    d.orBad(count),
                    spoil(d, indices(d, format, count * 3, count * 2)),
                    format,
                    spoil(d, vertices(w, d, count * 2)),
                    d.orBad(stride(w)));
        });
    }

    /** Without one, a draw from a user pointer is refused and yet unbinds the buffers, as on Windows. */
    private static boolean hasLayout(Device device) {
        return device.getFVF() != 0 || device.getVertexDeclaration() != null;
    }

    /** A draw from a user pointer unbinds the buffers, and most draws from those would be refused without these. */
    static void addRebinding(Calls calls) {
        calls.add(
                6,
                "setStreamSource",
                (w, device, d) -> device.setStreamSource(0, w.argument(d, VertexBuffer.class), 0, stride(w)));
        calls.add(4, "setIndices", (w, device, d) -> device.setIndices(w.argument(d, IndexBuffer.class)));
    }

    static void addFrame(Calls calls) {
        calls.add(1, "beginScene", (w, device, d) -> device.beginScene());
        calls.add(1, "endScene", (w, device, d) -> device.endScene());
        calls.add(1, "present", (w, device, d) -> device.present());
        calls.add(
                1,
                "present",
                (w, device, d) ->
                        device.present(d.rect(World.SIDE, World.SIDE), d.orNull(d.rect(World.SIDE, World.SIDE))));
        calls.add(2, "clear", (w, device, d) -> device.clear(d.range(1, 7), d.bits(), d.real(0, 1), d.bits()));
        calls.add(
                1,
                "clear",
                (w, device, d) -> device.clear(
                        d.orNull(Arrays.asList(
                                d.orNull(d.rect(World.SIDE, World.SIDE)), d.rect(World.SIDE, World.SIDE))),
                        d.range(1, 7),
                        d.bits(),
                        d.real(0, 1),
                        d.bits()));
        calls.add(
                1,
                "processVertices",
                (w, device, d) -> device.processVertices(
                        d.range(0, 8),
                        d.range(0, 8),
                        d.range(1, 8),
                        w.argument(d, VertexBuffer.class),
                        d.oneIn(4) ? w.argument(d, VertexDeclaration.class) : null,
                        d.range(0, 1)));
        calls.ask(1, "validateDevice", (w, device, d) -> device.validateDevice());
        calls.ask(1, "testCooperativeLevel", (w, device, d) -> device.testCooperativeLevel());
        calls.add(1, "explain", (w, device, d) -> device.explain());
        calls.add(1, "statistics", (w, device, d) -> device.statistics());
        calls.add(1, "getAvailableTextureMem", (w, device, d) -> device.getAvailableTextureMem());
        calls.add(1, "reset", (w, device, d) -> reset(w, d));
    }

    /** Most resets are bad, since a good one wipes the state that the program has built. */
    private static void reset(World world, Dice dice) {
        int samples = world.plain ? D3DMULTISAMPLE_NONE : dice.choice(D3DMULTISAMPLE_NONE, D3DMULTISAMPLE_4_SAMPLES);
        world.device.reset(dice.orNull(new PresentParameters(
                dice.size(World.SIDE * 2),
                World.SIDE,
                dice.choice(D3DFMT_A8R8G8B8, D3DFMT_DXT1, D3DFMT_D16),
                samples,
                dice.choice(D3DFMT_D24S8, D3DFMT_UNKNOWN, D3DFMT_L8),
                dice.choice(D3DPRESENT_INTERVAL_ONE, -1))));
        world.add(world.device.getBackBuffer());
        world.device.setFVF(Props.FVF);
    }

    /** Draws vertices that suit the layout and lie in sight. */
    static void drawUser(World world, Dice dice) {
        int count = count(dice);
        world.device.drawPrimitiveUP(
                type(world, dice),
                dice.orBad(count),
                spoil(dice, vertices(world, dice, count * 3)),
                dice.orBad(stride(world)));
    }

    private static int stride(World world) {
        return world.plain ? Props.STRIDE : WIDEST_VERTEX;
    }

    private static int type(World world, Dice dice) {
        return world.plain || dice.oneIn(2) ? D3DPT_TRIANGLELIST : dice.range(D3DPT_POINTLIST, D3DPT_TRIANGLEFAN);
    }

    /** Returns a count on either side of the size up to which draws are merged. */
    private static int count(Dice dice) {
        return dice.oneIn(2) ? 1 + dice.below(SMALL) : LARGE;
    }

    private static ByteBuffer vertices(World world, Dice dice, int count) {
        int stride = stride(world);
        ByteBuffer data = dice.fill(ByteBuffer.allocate(count * stride).order(ByteOrder.LITTLE_ENDIAN));
        boolean onScreen = (world.device.getFVF() & D3DFVF_POSITION_MASK) == D3DFVF_XYZRHW;
        for (int at = 0; at < data.limit(); at += stride) {
            data.putFloat(at + 8, dice.real(0.1f, 0.8f));
            if (onScreen) {
                data.putFloat(at, dice.real(0, World.SIDE)).putFloat(at + 4, dice.real(0, World.SIDE));
                data.putFloat(at + 12, dice.real(0.5f, 2));
            }
        }
        return data;
    }

    static ByteBuffer indices(Dice dice, int format, int count, int vertices) {
        Vertices data = new Vertices();
        for (int i = 0; i < count; i++) {
            int index = dice.oneIn(count) ? dice.range(0, vertices - 1) : dice.below(vertices);
            if (format == D3DFMT_INDEX16) {
                data.shorts(index);
            } else {
                data.ints(index);
            }
        }
        return data.buffer();
    }

    private static ByteBuffer spoil(Dice dice, ByteBuffer data) {
        return switch (dice.misbehaves() ? dice.below(5) : -1) {
            case 0 -> null;
            case 1 -> data.order(ByteOrder.BIG_ENDIAN);
            case 2 -> data.position(dice.below(data.limit()));
            case 3 -> data.limit(dice.below(data.limit()));
            case 4 -> data.asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
            default -> data;
        };
    }
}
