package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.VertexDeclaration;
import dev.brume.VertexElement;
import dev.brume.internal.Errors;
import dev.brume.internal.Names;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked vertex layout, from elements or from an FVF. Immutable. */
public final class Declaration extends Child implements VertexDeclaration {
    private static final int MAX_ELEMENTS = 64;
    private static final int USAGE_INDICES = 16;

    private final List<VertexElement> elements;
    private final @Nullable VertexElement[] bySemantic = new VertexElement[(D3DDECLUSAGE_SAMPLE + 1) * USAGE_INDICES];
    private final int fvf;
    private final int reportedFvf;

    private Declaration(Context context, List<VertexElement> elements, int fvf) {
        super(context);
        this.elements = List.copyOf(elements);
        this.fvf = fvf;
        reportedFvf = fvf != 0 ? fvf : Fvf.of(elements);
        for (VertexElement element : elements) {
            int semantic = element.usage() * USAGE_INDICES + element.usageIndex();
            if (bySemantic[semantic] == null) {
                bySemantic[semantic] = element;
            }
        }
    }

    public static Declaration of(Context context, VertexElement[] elements) {
        String call = "createVertexDeclaration";
        Errors.inRange(
                call, "the number of elements", Errors.present(call, "elements", elements).length, 0, MAX_ELEMENTS);
        VertexElement[] copy = elements.clone();
        for (int i = 0; i < copy.length; i++) {
            check(call + ": element " + i, Errors.present(call, "element " + i, copy[i]));
        }
        return new Declaration(context, List.of(copy), 0);
    }

    public static Declaration ofFvf(Context context, String call, int fvf) {
        return new Declaration(context, Fvf.elements(call, fvf, context.warnings), fvf);
    }

    private static void check(String call, VertexElement element) {
        Errors.inRange(call, "stream", element.stream(), 0, PipelineKey.STREAMS - 1);
        Errors.inRange(call, "type", element.type(), D3DDECLTYPE_FLOAT1, D3DDECLTYPE_FLOAT16_4);
        Errors.inRange(call, "usage", element.usage(), D3DDECLUSAGE_POSITION, D3DDECLUSAGE_SAMPLE);
        Errors.inRange(call, "usageIndex", element.usageIndex(), 0, USAGE_INDICES - 1);
        Errors.inRange(call, "offset", element.offset(), 0, KeyField.ATTRIBUTE_OFFSET.max());
        if (element.offset() % Integer.BYTES != 0) {
            throw Errors.invalid("%s: offset is %d; use a multiple of 4", call, element.offset());
        }
        if (element.method() != D3DDECLMETHOD_DEFAULT) {
            throw Errors.unavailable(
                    "%s: %s serves patches, which are not implemented; use D3DDECLMETHOD_DEFAULT",
                    call, Names.of("D3DDECLMETHOD_", element.method()));
        }
    }

    /** Returns the first element with this usage and index. */
    public @Nullable VertexElement find(int usage, int usageIndex) {
        return usage <= D3DDECLUSAGE_SAMPLE ? bySemantic[usage * USAGE_INDICES + usageIndex] : null;
    }

    /** Returns what {@code getFVF} answers while this is bound. */
    public int reportedFvf() {
        return reportedFvf;
    }

    public boolean isPretransformed() {
        return find(D3DDECLUSAGE_POSITIONT, 0) != null;
    }

    /** Returns the FVF that this was made from, or 0. */
    public int fvf() {
        return fvf;
    }

    @Override
    boolean isOwned() {
        return fvf != 0;
    }

    @Override
    public List<VertexElement> getDeclaration() {
        return elements;
    }
}
