package consumer;

import static dev.brume.D3D9.*;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL11.*;
import static org.lwjgl.opengl.GL12.GL_BGRA;

import dev.brume.Brume;
import dev.brume.Device;
import dev.brume.awt.BrumeCanvas;
import dev.brume.opengl.GlFrame;
import dev.brume.vulkan.BrumeVulkan;
import java.awt.AWTException;
import java.awt.Frame;
import java.awt.Robot;
import java.io.IOException;
import org.lwjgl.opengl.GL;

/** Draws off screen, into OpenGL and into an AWT window, and fails unless each shows the right colour. */
public final class EveryWay {
    private static final int SIZE = 64;
    private static final int COLOR = 0xFF2060C0;
    private static final int LOOKS = 500;

    private EveryWay() {}

    /** Takes the argument of {@link FoggedFrame#main}. */
    public static void main(String[] args) throws IOException, AWTException {
        FoggedFrame.main(args);
        inOpenGl();
        inAwt();
    }

    private static void inOpenGl() {
        glfwInit();
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwMakeContextCurrent(glfwCreateWindow(SIZE, SIZE, "consumer", 0, 0));
        GL.createCapabilities();
        int[] argb = {0};
        try (Device device = Brume.headless(SIZE, SIZE).create();
                GlFrame frame = GlFrame.of(device)) {
            device.clear(D3DCLEAR_TARGET, COLOR, 1, 0);
            frame.update(device.getRenderTarget(0), null);
            frame.finish();
            frame.draw();
            glReadPixels(1, 1, 1, 1, GL_BGRA, GL_UNSIGNED_BYTE, argb);
        }
        glfwTerminate();
        expectColor("OpenGL", argb[0]);
    }

    private static void inAwt() throws AWTException {
        Frame window = new Frame();
        BrumeCanvas canvas = new BrumeCanvas();
        window.add(canvas);
        window.setUndecorated(true);
        window.setBounds(0, 0, SIZE, SIZE);
        window.setVisible(true);
        Robot robot = new Robot();
        int shown = 0;
        try (Device device = BrumeVulkan.window(canvas).create()) {
            device.clear(D3DCLEAR_TARGET, COLOR, 1, 0);
            for (int look = 0; look < LOOKS && shown != COLOR; look++) {
                device.present();
                robot.delay(20);
                shown = robot.getPixelColor(SIZE / 2, SIZE / 2).getRGB();
            }
        } finally {
            window.dispose();
        }
        expectColor("AWT", shown);
    }

    private static void expectColor(String where, int argb) {
        if (argb != COLOR) {
            throw new AssertionError("expected %08X but %s shows %08X".formatted(COLOR, where, argb));
        }
    }
}
