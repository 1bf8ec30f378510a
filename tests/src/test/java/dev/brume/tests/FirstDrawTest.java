package dev.brume.tests;

import org.junit.jupiter.api.Test;

class FirstDrawTest extends PixelTest {
    @Test
    void theDefaultStageMultipliesTextureAndDiffuse() {
        device.setTexture(0, texture(2, RED, WHITE, GREEN, BLUE));
        drawScreen(0xFF808080, 0.5f);
        assertPixel(0xFF800000, 31, 31);
        assertPixel(0xFF808080, 32, 31);
        assertPixel(0xFF008000, 31, 32);
        assertCenter(0xFF000080);
    }
}
