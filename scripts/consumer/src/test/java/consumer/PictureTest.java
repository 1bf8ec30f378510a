package consumer;

import static dev.brume.D3D9.*;
import static dev.brume.junit.PictureAssertions.assertPicture;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brume.Device;
import dev.brume.Pixels;
import dev.brume.junit.TestDevice;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureTest {
    private static final int COLOR = 0xFF2060C0;

    @Test
    void aClearMatchesItsColor(@TestDevice(width = 2, height = 1) Device device, @TempDir Path folder)
            throws IOException {
        Path stored = folder.resolve("clear.png");
        Pixels.of(2, 1, new int[] {COLOR, COLOR}).writePng(stored);
        device.clear(D3DCLEAR_TARGET, COLOR, 1, 0);
        assertPicture(stored.toString(), device.readPixels());
    }

    @Test
    void aMissingPictureFails(@TestDevice Device device) {
        assertThrows(AssertionError.class, () -> assertPicture("missing.png", device.readPixels()));
    }
}
