package dev.brume.engines;

import static dev.brume.D3D9.*;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.brume.Brume;
import dev.brume.Device;
import dev.brume.PresentParameters;
import dev.brume.examples.Floor;
import dev.brume.opengl.GlFrame;
import java.util.List;

/** Brume draws a fogged floor, and libGDX three balls, of which two are sunk into it. */
@SuppressWarnings("NullAway.Init") // libGDX calls create before anything else.
public class InLibGdx extends ApplicationAdapter {
    private final Device device = Brume.headless(800, 500).create();
    private final Floor floor = new Floor();
    private final PerspectiveCamera camera = new PerspectiveCamera();
    private final Environment lights = new Environment();
    private GlFrame frame;
    private ModelBatch batch;
    private Model ball;
    private List<ModelInstance> balls;

    /** Runs until the window is closed. */
    public static void main(String[] args) {
        new InLibGdx().run();
    }

    void run() {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setTitle("Brume in libGDX");
        configuration.setWindowedMode(800, 500);
        configuration.setBackBufferConfig(8, 8, 8, 8, 24, 0, 0);
        configuration.disableAudio(true);
        new Lwjgl3Application(this, configuration);
    }

    @Override
    public void create() {
        frame = GlFrame.of(device);
        // The floor's camera. With the same near and far planes, both APIs give a point the same depth.
        camera.fieldOfView = MathUtils.radiansToDegrees;
        camera.near = 0.5f;
        camera.far = 50;
        camera.position.set(0, 1.5f, 0);

        batch = new ModelBatch();
        lights.set(ColorAttribute.createAmbientLight(Color.DARK_GRAY));
        lights.add(new DirectionalLight().set(Color.WHITE, 1, -2, -2));
        Material green = new Material(ColorAttribute.createDiffuse(0, 0.7f, 0.15f, 1));
        ball = new ModelBuilder().createSphere(2, 2, 2, 32, 32, green, Usage.Position | Usage.Normal);
        balls = List.of(
                new ModelInstance(ball, 0, 0, -5),
                new ModelInstance(ball, -3, 0.4f, -7),
                new ModelInstance(ball, 3.5f, 1.5f, -8));
    }

    @Override
    public void render() {
        int width = Math.max(Gdx.graphics.getBackBufferWidth(), 1);
        int height = Math.max(Gdx.graphics.getBackBufferHeight(), 1);
        PresentParameters wanted = PresentParameters.of(width, height);
        if (device.testCooperativeLevel() != D3D_OK || !wanted.equals(device.getPresentParameters())) {
            device.reset(wanted);
        }
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, Floor.SKY, 1, 0);
        floor.draw(device, 0);

        frame.update(device.getBackBuffer(), device.getDepthStencilSurface());
        ScreenUtils.clear(Color.BLACK, true);
        frame.draw();

        camera.viewportWidth = width;
        camera.viewportHeight = height;
        camera.update();
        batch.begin(camera);
        batch.render(balls, lights);
        batch.end();
    }

    @Override
    public void dispose() {
        ball.dispose();
        batch.dispose();
        frame.close();
        device.close();
    }
}
