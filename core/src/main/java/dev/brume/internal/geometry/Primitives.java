package dev.brume.internal.geometry;

import static dev.brume.D3D9.*;

/** The arithmetic of the six primitive types. */
public final class Primitives {
    /** The most primitives in one draw. */
    public static final int MOST = 0x555555;

    private Primitives() {}

    /** Returns the vertices of one primitive. */
    public static int corners(int type) {
        return type == D3DPT_POINTLIST ? 1 : type <= D3DPT_LINESTRIP ? 2 : 3;
    }

    /** Returns the list type that draws the same primitives. */
    public static int listOf(int type) {
        return type == D3DPT_POINTLIST ? type : type <= D3DPT_LINESTRIP ? D3DPT_LINELIST : D3DPT_TRIANGLELIST;
    }

    /** Returns the vertices, or indices, that so many primitives take. */
    static int vertices(int type, int count) {
        return type == listOf(type) ? count * corners(type) : count + corners(type) - 1;
    }

    /** Returns how many whole primitives so many vertices, or indices, make. */
    static long within(int type, long vertices) {
        return Math.max(type == listOf(type) ? vertices / corners(type) : vertices - corners(type) + 1, 0);
    }

    /** Returns which vertex is a primitive's corner. The winding is kept, and corner 0 gives the colour of flat shading. */
    static int vertexAt(int type, int primitive, int corner) {
        return switch (type) {
            case D3DPT_LINESTRIP -> primitive + corner;
            case D3DPT_TRIANGLESTRIP -> primitive + (corner == 0 || (primitive & 1) == 0 ? corner : 3 - corner);
            case D3DPT_TRIANGLEFAN -> corner == 2 ? 0 : primitive + corner + 1;
            default -> primitive * corners(type) + corner;
        };
    }
}
