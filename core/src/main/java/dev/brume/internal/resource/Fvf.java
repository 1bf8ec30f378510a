package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.VertexElement;
import dev.brume.internal.Warnings;
import dev.brume.internal.key.PipelineKey;
import java.util.ArrayList;
import java.util.List;

/** Spells out a flexible vertex format as elements. */
final class Fvf {
    private static final int[] TEXCOORD_TYPES = {
        D3DDECLTYPE_FLOAT2, D3DDECLTYPE_FLOAT3, D3DDECLTYPE_FLOAT4, D3DDECLTYPE_FLOAT1
    };
    private static final int TEXCOORD_SIZE_SHIFT = 16;

    private final List<VertexElement> elements = new ArrayList<>();
    private int offset;

    private Fvf() {}

    static List<VertexElement> elements(String call, int fvf, Warnings warnings) {
        int sets = (fvf & D3DFVF_TEXCOUNT_MASK) >> D3DFVF_TEXCOUNT_SHIFT;
        int position = fvf & D3DFVF_POSITION_MASK;
        if (sets > PipelineKey.STAGES || (position > D3DFVF_XYZB5 && position != D3DFVF_XYZW)) {
            warnings.once(
                    "FVF",
                    String.format(
                            "%s: 0x%X has bits that mean nothing together, and those are left out; give one kind of position, and one of D3DFVF_TEX0 to D3DFVF_TEX8",
                            call, fvf));
            sets = Math.min(sets, PipelineKey.STAGES);
            position &= position == D3DFVF_XYZW ? D3DFVF_XYZW : D3DFVF_XYZB5;
        }
        Fvf layout = new Fvf();
        layout.addPosition(fvf, position);
        layout.addIf(fvf & D3DFVF_NORMAL, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_NORMAL, 0);
        layout.addIf(fvf & D3DFVF_PSIZE, D3DDECLTYPE_FLOAT1, D3DDECLUSAGE_PSIZE, 0);
        layout.addIf(fvf & D3DFVF_DIFFUSE, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 0);
        layout.addIf(fvf & D3DFVF_SPECULAR, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 1);
        for (int set = 0; set < sets; set++) {
            layout.add(TEXCOORD_TYPES[fvf >>> (TEXCOORD_SIZE_SHIFT + 2 * set) & 3], D3DDECLUSAGE_TEXCOORD, set);
        }
        return layout.elements;
    }

    /** Returns the FVF that Windows reports for a declaration. It finds one only for a position alone. */
    static int of(List<VertexElement> elements) {
        if (elements.equals(List.of(new VertexElement(0, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0)))) {
            return D3DFVF_XYZ;
        }
        return elements.equals(List.of(new VertexElement(0, 0, D3DDECLTYPE_FLOAT4, D3DDECLUSAGE_POSITIONT, 0)))
                ? D3DFVF_XYZRHW
                : 0;
    }

    private void addPosition(int fvf, int position) {
        if (position == D3DFVF_XYZRHW) {
            add(D3DDECLTYPE_FLOAT4, D3DDECLUSAGE_POSITIONT, 0);
            return;
        }
        addIf(position, position == D3DFVF_XYZW ? D3DDECLTYPE_FLOAT4 : D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0);
        if (position < D3DFVF_XYZB1 || position == D3DFVF_XYZW) {
            return;
        }
        // Windows gives this one format a colour for its weight, and plain bytes for its indices.
        if (position == D3DFVF_XYZB2 && (fvf & D3DFVF_LASTBETA_D3DCOLOR) != 0) {
            add(D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_BLENDWEIGHT, 0);
            add(D3DDECLTYPE_UBYTE4, D3DDECLUSAGE_BLENDINDICES, 0);
            return;
        }
        int betas = (position - D3DFVF_XYZB1) / 2 + 1;
        // A vertex has at most four weights, so a fifth beta is always the indices.
        boolean indexed = (fvf & (D3DFVF_LASTBETA_UBYTE4 | D3DFVF_LASTBETA_D3DCOLOR)) != 0 || position == D3DFVF_XYZB5;
        int weights = indexed ? betas - 1 : betas;
        addIf(weights, D3DDECLTYPE_FLOAT1 + weights - 1, D3DDECLUSAGE_BLENDWEIGHT, 0);
        if (indexed) {
            int unlessColor = (fvf & D3DFVF_LASTBETA_UBYTE4) != 0 ? D3DDECLTYPE_UBYTE4 : D3DDECLTYPE_FLOAT1;
            add(
                    (fvf & D3DFVF_LASTBETA_D3DCOLOR) != 0 ? D3DDECLTYPE_D3DCOLOR : unlessColor,
                    D3DDECLUSAGE_BLENDINDICES,
                    0);
        }
    }

    private void addIf(int present, int type, int usage, int usageIndex) {
        if (present != 0) {
            add(type, usage, usageIndex);
        }
    }

    private void add(int type, int usage, int usageIndex) {
        elements.add(new VertexElement(0, offset, type, usage, usageIndex));
        offset += ElementTypes.size(type);
    }
}
