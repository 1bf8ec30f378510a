package dev.brume.tools.demo;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.Fog;
import dev.brume.VertexBuffer;
import dev.brume.VertexShader;
import dev.brume.Viewport;
import dev.brume.spirv.Shaders;
import java.nio.ByteBuffer;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;

/** The landscape on a device, which owns its resources and frees them when it is closed. Used from one thread. */
final class Scene {
    private static final int FVF = D3DFVF_XYZ | D3DFVF_DIFFUSE | D3DFVF_SPECULAR;

    /** So few that the lake shows what vertex fog does to large triangles, and what table fog does not. */
    private static final int COARSE_LAKE_CELLS = 3;

    /** A supplied factor exists only at vertices, so the mist needs many. */
    private static final int FINE_LAKE_CELLS = 80;

    private static final int MATRIX_REGISTERS = 4;
    private static final int MIST_REGISTERS = 2;
    private static final Matrix4fc IDENTITY = new Matrix4f();
    private static final Matrix4fc MIRROR = new Matrix4f().scaling(1, -1, 1);

    private final Device device;
    private final VertexBuffer sky;
    private final VertexBuffer land;
    private final VertexBuffer coarseLake;
    private final VertexBuffer fineLake;
    private final VertexShader mist;
    private final Matrix4f viewProjection = new Matrix4f();

    Scene(Device device) {
        this(device, 1);
    }

    /** Builds a landscape whose facets are {@code coarseness} times as wide, with as many fewer trees as facets. */
    Scene(Device device, int coarseness) {
        this.device = device;
        sky = upload(Sky.build());
        land = upload(Land.build(coarseness));
        coarseLake = upload(Lake.build(COARSE_LAKE_CELLS));
        fineLake = upload(Lake.build(FINE_LAKE_CELLS));
        mist = device.createVertexShader(Shaders.assemble(Resources.text("mist.vsh")));
    }

    /** Draws a view over the whole viewport. */
    void draw(Camera camera, Weather weather) {
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, Sky.HORIZON, 1, 0);
        device.setFVF(FVF);
        device.setTexture(0, null);
        device.setRenderState(D3DRS_LIGHTING, false);
        device.setRenderState(D3DRS_SRCBLEND, D3DBLEND_SRCALPHA);
        device.setRenderState(D3DRS_DESTBLEND, D3DBLEND_INVSRCALPHA);
        device.setRenderState(D3DRS_ALPHABLENDENABLE, false);
        setCamera(camera, weather.source());

        device.setFog(Fog.off());
        device.setVertexShader(null);
        Matrix4f aroundTheEye = new Matrix4f().translation(camera.position());
        drawMesh(sky, aroundTheEye, D3DCULL_NONE, false);
        drawMesh(sky, aroundTheEye.mul(MIRROR), D3DCULL_NONE, false);

        device.setFog(weather.fog());
        device.setVertexShader(weather.source() == Weather.Source.SHADER ? mist : null);
        drawMesh(land, MIRROR, D3DCULL_CW, true);
        device.setRenderState(D3DRS_ALPHABLENDENABLE, true);
        drawMesh(weather.source().suppliesFactor() ? fineLake : coarseLake, IDENTITY, D3DCULL_NONE, false);
        device.setRenderState(D3DRS_ALPHABLENDENABLE, false);
        drawMesh(land, IDENTITY, D3DCULL_CCW, true);
    }

    private void setCamera(Camera camera, Weather.Source source) {
        Viewport viewport = device.getViewport();
        Matrix4f projection = camera.projection(viewport.width(), viewport.height());
        projection.mul(camera.view(), viewProjection);
        // Table fog uses Z only under an affine projection matrix, so for that the view matrix takes the perspective.
        boolean onZ = source == Weather.Source.TABLE_Z;
        device.setTransform(D3DTS_VIEW, onZ ? viewProjection : camera.view());
        device.setTransform(D3DTS_PROJECTION, onZ ? IDENTITY : projection);

        Vector3fc eye = camera.position();
        float[] constants = {
            eye.x(), eye.y(), eye.z(), 1, Mist.HAZE, Mist.DENSITY, -Mist.THINNING, (float) (1 / Math.log(2))
        };
        device.setVertexShaderConstantF(MATRIX_REGISTERS, constants, MIST_REGISTERS);
    }

    private void drawMesh(VertexBuffer mesh, Matrix4fc world, int cullMode, boolean depth) {
        device.setTransform(D3DTS_WORLD, world);
        float[] columns = new Matrix4f(viewProjection).mul(world).transpose().get(new float[4 * MATRIX_REGISTERS]);
        device.setVertexShaderConstantF(0, columns, MATRIX_REGISTERS);
        device.setRenderState(D3DRS_CULLMODE, cullMode);
        device.setRenderState(D3DRS_ZENABLE, depth);
        device.setStreamSource(0, mesh, 0, Mesh.STRIDE);
        device.drawPrimitive(D3DPT_TRIANGLELIST, 0, mesh.size() / (3 * Mesh.STRIDE));
    }

    private VertexBuffer upload(Mesh mesh) {
        ByteBuffer bytes = mesh.bytes();
        VertexBuffer buffer = device.createVertexBuffer(bytes.remaining(), D3DUSAGE_WRITEONLY, FVF, D3DPOOL_MANAGED);
        buffer.lock(0, 0, 0).put(bytes);
        buffer.unlock();
        return buffer;
    }
}
