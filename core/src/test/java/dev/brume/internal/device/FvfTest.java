package dev.brume.internal.device;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.Device;
import dev.brume.VertexElement;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How Windows converts between an FVF and a declaration. */
class FvfTest {
    private static List<Integer> types(Device device, int fvf) {
        device.setFVF(fvf);
        return device.getVertexDeclaration().getDeclaration().stream()
                .map(VertexElement::type)
                .toList();
    }

    private static int fvf(Device device, int type, int usage) {
        device.setVertexDeclaration(device.createVertexDeclaration(new VertexElement(0, 0, type, usage, 0)));
        return device.getFVF();
    }

    @Test
    void onlyADeclarationOfAPositionHasAnFvf() {
        try (Rig rig = new Rig()) {
            assertEquals(D3DFVF_XYZ, fvf(rig.device, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION));
            assertEquals(D3DFVF_XYZRHW, fvf(rig.device, D3DDECLTYPE_FLOAT4, D3DDECLUSAGE_POSITIONT));
            assertEquals(0, fvf(rig.device, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_NORMAL));
        }
    }

    @Test
    void twoBlendFormatsHaveTypesOfTheirOwn() {
        try (Rig rig = new Rig()) {
            assertEquals(
                    List.of(D3DDECLTYPE_FLOAT3, D3DDECLTYPE_FLOAT4, D3DDECLTYPE_FLOAT1),
                    types(rig.device, D3DFVF_XYZB5));
            assertEquals(
                    List.of(D3DDECLTYPE_FLOAT3, D3DDECLTYPE_D3DCOLOR, D3DDECLTYPE_UBYTE4),
                    types(rig.device, D3DFVF_XYZB2 | D3DFVF_LASTBETA_D3DCOLOR));
        }
    }

    @Test
    void setsPastTheEighthAreLeftOutAndLogged() {
        try (Rig rig = new Rig()) {
            assertEquals(9, types(rig.device, D3DFVF_XYZ | D3DFVF_TEXCOUNT_MASK).size());
            assertEquals(1, rig.warnings.size());
        }
    }
}
