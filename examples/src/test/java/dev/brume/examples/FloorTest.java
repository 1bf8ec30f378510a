package dev.brume.examples;

import static dev.brume.D3D9.*;
import static dev.brume.junit.PictureAssertions.assertPicture;

import dev.brume.Device;
import dev.brume.junit.TestDevice;
import org.junit.jupiter.api.Test;

/** A rendering test as a user writes it. Its picture is {@code src/test/pictures/floor.png}. */
class FloorTest {
    @Test
    void theFloorFadesIntoTheSky(@TestDevice(width = 320, height = 200) Device device) {
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, Floor.SKY, 1, 0);
        new Floor().draw(device, 0.3f);
        assertPicture("floor.png", device.readPixels());
    }
}
