package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.VertexElement;
import dev.brume.internal.format.Bytes;
import dev.brume.internal.format.PixelCodec;

/** The {@code D3DDECLTYPE}s: their sizes, and how the CPU reads them. */
public final class ElementTypes {
    private static final int[] SIZES = {4, 8, 12, 16, 4, 4, 4, 8, 4, 4, 8, 4, 8, 4, 4, 4, 8};
    private static final int[] COMPONENTS = {1, 2, 3, 4, 4, 4, 2, 4, 4, 2, 4, 2, 4, 3, 3, 2, 4};
    private static final int DEC_BITS = 10;

    private ElementTypes() {}

    public static int size(int type) {
        return SIZES[type];
    }

    public static int components(int type) {
        return COMPONENTS[type];
    }

    /** Returns the byte after an element. */
    public static int end(VertexElement element) {
        return element.offset() + size(element.type());
    }

    /** Returns one of the four components of the element at {@code at}, with 0, 0, 0, 1 for those that it lacks. */
    public static float read(int type, byte[] bytes, int at, int component) {
        if (component >= components(type)) {
            return component == 3 ? 1 : 0;
        }
        return switch (type) {
            case D3DDECLTYPE_D3DCOLOR -> (bytes[at + colorByte(component)] & 0xFF) / 255f;
            case D3DDECLTYPE_UBYTE4 -> bytes[at + component] & 0xFF;
            case D3DDECLTYPE_UBYTE4N -> (bytes[at + component] & 0xFF) / 255f;
            case D3DDECLTYPE_SHORT2, D3DDECLTYPE_SHORT4 -> Bytes.getShort(bytes, at + 2 * component);
            case D3DDECLTYPE_SHORT2N, D3DDECLTYPE_SHORT4N ->
                Math.max(Bytes.getShort(bytes, at + 2 * component) / 32767f, -1);
            case D3DDECLTYPE_USHORT2N, D3DDECLTYPE_USHORT4N ->
                (Bytes.getShort(bytes, at + 2 * component) & 0xFFFF) / 65535f;
            case D3DDECLTYPE_UDEC3 -> Bytes.getInt(bytes, at) >> (DEC_BITS * component) & 0x3FF;
            case D3DDECLTYPE_DEC3N -> Math.max(signedDec(Bytes.getInt(bytes, at), component) / 511f, -1);
            case D3DDECLTYPE_FLOAT16_2, D3DDECLTYPE_FLOAT16_4 ->
                PixelCodec.fromHalf(Bytes.getShort(bytes, at + 2 * component));
            default -> Bytes.getFloat(bytes, at + Float.BYTES * component);
        };
    }

    /** Returns where a component lies in a {@code D3DCOLOR}, whose bytes are blue, green, red and alpha. */
    public static int colorByte(int component) {
        return component == 3 ? 3 : 2 - component;
    }

    private static int signedDec(int packed, int component) {
        return packed << (Integer.SIZE - DEC_BITS * (component + 1)) >> (Integer.SIZE - DEC_BITS);
    }
}
