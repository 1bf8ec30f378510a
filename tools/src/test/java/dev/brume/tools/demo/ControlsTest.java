package dev.brume.tools.demo;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.glfw.GLFW.*;

import dev.brume.Fog;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class ControlsTest {
    private final Controls controls = new Controls();

    @Test
    void keysChooseSourceFormulaAndDistances() {
        IntStream.of(GLFW_KEY_2, GLFW_KEY_F, GLFW_KEY_X, GLFW_KEY_C, GLFW_KEY_7).forEach(controls::press);

        Fog fog = controls.weather().fog();
        assertTrue(fog.range());
        assertEquals(D3DFOG_LINEAR, fog.vertexMode());
        assertTrue(fog.start() > Weather.FIRST.start() && fog.end() < Weather.FIRST.end());
    }

    @Test
    void theFogNeverEndsBeforeItStarts() {
        IntStream.range(0, 200).forEach(i -> controls.press(i % 2 == 0 ? GLFW_KEY_X : GLFW_KEY_C));

        assertTrue(controls.weather().start() < controls.weather().end());
    }

    @Test
    void flyingForwardGoesWhereTheCameraLooks() {
        controls.fly(key -> key == GLFW_KEY_RIGHT, 0.3f);
        Matrix4f view = controls.camera().view();

        controls.fly(key -> key == GLFW_KEY_W, 0.2f);

        Vector3f seen = view.transformPosition(new Vector3f(controls.camera().position()));
        assertTrue(controls.camera().position().x() > 0);
        assertEquals(0, seen.x, 0.001);
        assertTrue(seen.z > 0);
    }

    @Test
    void everyCaptionCanBeLettered() {
        Lettering lettering = new Lettering(10, 1, 0.4f, 0);
        for (Weather.Source source : Weather.Source.values()) {
            for (Weather.Formula formula : Weather.Formula.values()) {
                assertTrue(
                        lettering.width(Weather.FIRST.with(source).with(formula).describe() + Controls.HELP) > 0);
            }
        }
    }
}
