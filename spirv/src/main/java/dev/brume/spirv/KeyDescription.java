package dev.brume.spirv;

import static dev.brume.D3D9.*;

import dev.brume.FogSource;
import dev.brume.internal.Names;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.TextureType;
import dev.brume.internal.key.VertexKind;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes a key for a reader: each field that is not 0 on a line, with names in place of numbers. */
final class KeyDescription {
    private static final String ABSENT = "-";

    private KeyDescription() {}

    static String of(PipelineKey key) {
        StringBuilder text = new StringBuilder();
        for (KeyField field : KeyField.values()) {
            int used = field.count();
            while (used > 0 && key.get(field, used - 1) == 0) {
                used--;
            }
            StringJoiner values = new StringJoiner(", ");
            for (int i = 0; i < used; i++) {
                values.add(name(field, key.get(field, i)));
            }
            if (used > 0) {
                text.append("%-20s%s".formatted(field.name().toLowerCase(Locale.ROOT), values))
                        .append('\n');
            }
        }
        return text.toString();
    }

    private static String name(KeyField field, int value) {
        return switch (field) {
            case VERTEX_KIND -> choice(VertexKind.values(), value);
            case FOG_SOURCE -> choice(FogSource.values(), value);
            case SAMPLER_TYPE -> choice(TextureType.values(), value - 1);
            case TARGET_FORMAT, DEPTH_FORMAT -> choice(StorageFormat.values(), value - 1);
            case TARGET_SURFACE, DEPTH_SURFACE -> optional("D3DFMT_", value);
            case MATERIAL_SOURCE -> Names.of("D3DMCS_", value);
            case COLOR_ARG0, COLOR_ARG1, COLOR_ARG2, ALPHA_ARG0, ALPHA_ARG1, ALPHA_ARG2 -> argument(value);
            case ATTRIBUTE_TYPE -> value == 0 ? ABSENT : Names.of("D3DDECLTYPE_", value - 1);
            case LIGHT_TYPE -> optional("D3DLIGHT_", value);
            case FOG_FORMULA -> optional("D3DFOG_", value);
            case ALPHA_FUNC -> optional("D3DCMP_", value);
            case COLOR_OP, ALPHA_OP -> optional("D3DTOP_", value);
            case TOPOLOGY -> optional("D3DPT_", value);
            case FILL_MODE -> optional("D3DFILL_", value);
            case BLEND_OP -> optional("D3DBLENDOP_", value);
            case BLEND_SOURCE, BLEND_DESTINATION -> optional("D3DBLEND_", value);
            default -> Integer.toString(value);
        };
    }

    private static String optional(String prefix, int value) {
        return value == 0 ? ABSENT : Names.of(prefix, value);
    }

    private static String choice(Enum<?>[] choices, int ordinal) {
        return ordinal >= 0 && ordinal < choices.length ? choices[ordinal].name() : ABSENT;
    }

    private static String argument(int value) {
        return Names.of("D3DTA_", value & D3DTA_SELECTMASK)
                + ((value & D3DTA_COMPLEMENT) != 0 ? " | D3DTA_COMPLEMENT" : "")
                + ((value & D3DTA_ALPHAREPLICATE) != 0 ? " | D3DTA_ALPHAREPLICATE" : "");
    }
}
