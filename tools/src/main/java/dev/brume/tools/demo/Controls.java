package dev.brume.tools.demo;

import static org.lwjgl.glfw.GLFW.*;

import java.util.function.IntPredicate;

/** What the keys do to the camera and the fog. Used from the window's thread. */
final class Controls {
    static final String HELP =
            "WASD QE: fly   arrows: look   1-6: source   F: formula   Z X: start   C V: end   Esc: quit";

    private static final float UNITS_A_SECOND = 220;
    private static final float RADIANS_A_SECOND = 1.1f;

    /** What one press multiplies a fog distance by. */
    private static final float STEP = 1.15f;

    private final Camera camera = new Camera();
    private Weather weather = Weather.FIRST;

    Camera camera() {
        return camera;
    }

    Weather weather() {
        return weather;
    }

    /** Acts on a key that was pressed or repeats. */
    void press(int key) {
        Weather.Source[] sources = Weather.Source.values();
        Weather.Formula[] formulas = Weather.Formula.values();
        weather = switch (key) {
            case GLFW_KEY_F -> weather.with(formulas[(weather.formula().ordinal() + 1) % formulas.length]);
            case GLFW_KEY_Z -> weather.scaled(1 / STEP, 1);
            case GLFW_KEY_X -> weather.scaled(STEP, 1);
            case GLFW_KEY_C -> weather.scaled(1, 1 / STEP);
            case GLFW_KEY_V -> weather.scaled(1, STEP);
            default ->
                key >= GLFW_KEY_1 && key < GLFW_KEY_1 + sources.length
                        ? weather.with(sources[key - GLFW_KEY_1])
                        : weather;
        };
    }

    /** Flies for a while, as the keys that are held down say. */
    void fly(IntPredicate held, float seconds) {
        float angle = RADIANS_A_SECOND * seconds;
        float way = UNITS_A_SECOND * seconds;
        camera.turn(angle * axis(held, GLFW_KEY_LEFT, GLFW_KEY_RIGHT), angle * axis(held, GLFW_KEY_DOWN, GLFW_KEY_UP));
        camera.move(
                way * axis(held, GLFW_KEY_A, GLFW_KEY_D),
                way / 2 * axis(held, GLFW_KEY_Q, GLFW_KEY_E),
                way * axis(held, GLFW_KEY_S, GLFW_KEY_W));
    }

    private static int axis(IntPredicate held, int less, int more) {
        return (held.test(more) ? 1 : 0) - (held.test(less) ? 1 : 0);
    }
}
