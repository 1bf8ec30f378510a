package dev.brume.engines;

import static dev.brume.D3D9.*;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Sphere;
import com.jme3.system.AppSettings;
import dev.brume.Brume;
import dev.brume.Device;
import dev.brume.PresentParameters;
import dev.brume.examples.Floor;
import dev.brume.opengl.GlFrame;
import org.jspecify.annotations.Nullable;

/** Brume draws a fogged floor, and jMonkeyEngine three balls, of which two are sunk into it. */
public class InJMonkeyEngine extends SimpleApplication {
    private final Device device = Brume.headless(800, 500).create();
    private final Floor floor = new Floor();
    private @Nullable GlFrame frame;

    InJMonkeyEngine() {
        super(new AppState[0]);
        settings = new AppSettings(true);
        settings.setTitle("Brume in jMonkeyEngine");
        settings.setResolution(800, 500);
        settings.setResizable(true);
        settings.setAudioRenderer(null);
        showSettings = false;
    }

    /** Runs until the window is closed. */
    public static void main(String[] args) {
        new InJMonkeyEngine().start();
    }

    @Override
    public void simpleInitApp() {
        // The floor's camera. With the same near and far planes, both APIs give a point the same depth.
        cam.setFrustumPerspective(FastMath.RAD_TO_DEG, (float) cam.getWidth() / cam.getHeight(), 0.5f, 50);
        cam.setLocation(new Vector3f(0, 1.5f, 0));
        // Clearing would wipe out what simpleUpdate draws.
        viewPort.setClearFlags(false, false, false);

        rootNode.addLight(new AmbientLight(ColorRGBA.DarkGray.mult(0.5f)));
        rootNode.addLight(new DirectionalLight(new Vector3f(1, -2, -2).normalize()));
        Material green = new Material(assetManager, "Common/MatDefs/Light/Lighting.j3md");
        green.setBoolean("UseMaterialColors", true);
        green.setColor("Ambient", ColorRGBA.Green);
        green.setColor("Diffuse", new ColorRGBA(0, 0.5f, 0.03f, 1));
        for (float[] at : new float[][] {{0, 0, -5}, {-3, 0.4f, -7}, {3.5f, 1.5f, -8}}) {
            Geometry ball = new Geometry("ball", new Sphere(32, 32, 1), green);
            rootNode.attachChild(ball.move(at[0], at[1], at[2]));
        }
    }

    @Override
    public void simpleUpdate(float seconds) {
        PresentParameters wanted = PresentParameters.of(Math.max(cam.getWidth(), 1), Math.max(cam.getHeight(), 1));
        if (device.testCooperativeLevel() != D3D_OK || !wanted.equals(device.getPresentParameters())) {
            device.reset(wanted);
        }
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, Floor.SKY, 1, 0);
        floor.draw(device, 0);

        if (frame == null) {
            frame = GlFrame.of(device);
        }
        frame.update(device.getBackBuffer(), device.getDepthStencilSurface());
        renderManager.setCamera(cam, false);
        renderer.clearBuffers(true, true, true);
        frame.draw();
    }

    @Override
    public void destroy() {
        if (frame != null) {
            frame.close();
        }
        device.close();
        super.destroy();
    }
}
