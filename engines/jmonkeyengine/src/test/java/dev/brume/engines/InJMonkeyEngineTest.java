package dev.brume.engines;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(value = OS.MAC, disabledReason = "GLFW needs the first thread")
class InJMonkeyEngineTest {
    @Test
    void theFloorAndTheBallsHideEachOtherAtEachSize() throws Exception {
        Shots shots = new Shots();
        CompletableFuture<Shots> ended = new CompletableFuture<>();
        new InJMonkeyEngine() {
            @Override
            public void update() {
                super.update();
                if (shots.afterFrame(cam.getWidth(), cam.getHeight())) {
                    stop();
                }
            }

            @Override
            public void handleError(String message, Throwable cause) {
                ended.completeExceptionally(new AssertionError(message, cause));
                stop();
            }

            @Override
            public void destroy() {
                super.destroy();
                ended.complete(shots);
            }
        }.start();
        ended.get(2, TimeUnit.MINUTES).check("3.3.6");
    }
}
