package dev.brume.tests.shader;

import dev.brume.tests.PixelTest;
import org.junit.jupiter.api.BeforeEach;

/** The base of the pixel tests of shaders, which draw to a {@link ShaderBench} in place of the back buffer. */
abstract class ShaderTest extends PixelTest {
    protected ShaderBench bench;

    @BeforeEach
    void openBench() {
        bench = new ShaderBench(device);
    }
}
