package dev.brume.engines;

import com.badlogic.gdx.Gdx;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(value = OS.MAC, disabledReason = "GLFW needs the first thread")
class InLibGdxTest {
    @Test
    void theFloorAndTheBallsHideEachOtherAtEachSize() throws IOException {
        Shots shots = new Shots();
        new InLibGdx() {
            @Override
            public void render() {
                super.render();
                if (shots.afterFrame(Gdx.graphics.getBackBufferWidth(), Gdx.graphics.getBackBufferHeight())) {
                    Gdx.app.exit();
                }
            }
        }.run();
        shots.check("3.3.3");
    }
}
