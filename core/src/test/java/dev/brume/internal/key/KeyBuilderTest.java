package dev.brume.internal.key;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyBuilderTest {
    private static final int KEYS = 256;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void shadersThatDifferInOneConstantSpreadOverASmallTable(boolean pixel) {
        long places = IntStream.range(0, KEYS)
                .mapToObj(KeyBuilderTest::shaderWith)
                .map(shader -> new KeyBuilder().shaders(pixel ? null : shader, pixel ? shader : null))
                .mapToInt(key -> key.hash() & (KEYS - 1))
                .distinct()
                .count();

        // Random hashes would fill 63% of the places.
        assertTrue(places > KEYS / 2, places + " places");
    }

    private static ShaderCode shaderWith(float constant) {
        return new ShaderCode(
                new int[] {Float.floatToIntBits(constant)}, new ShaderCode.Usage(List.of(), 0, 0, 0, false, 0, false));
    }

    @ParameterizedTest
    @EnumSource(KeyField.Role.class)
    void aCopyWithoutARoleIsTheKeyThatNeverHadIt(KeyField.Role role) {
        KeyBuilder all = new KeyBuilder();
        KeyBuilder others = new KeyBuilder();
        for (KeyField field : KeyField.values()) {
            for (int index = 0; index < field.count(); index++) {
                all.set(field, index, field.max());
                others.set(field, index, field.role() == role ? 0 : field.max());
            }
        }

        assertEquals(others.build(), new KeyBuilder(all.build()).clear(role).build());
    }
}
