package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;

import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.BeforeEach;

/** Generated, transformed and projected coordinates, read from a texture whose red is u and whose green is v. */
class TexcoordsTest extends PipelineScene {
    @BeforeEach
    void bindARamp() {
        int[] ramp = IntStream.range(0, 256 * 256)
                .map(i -> D3DCOLOR_XRGB(i % 256, i / 256, 0))
                .toArray();
        device.setTexture(0, texture(256, ramp));
    }

    private void assertCoordinates(DrawSize size, double u, double v) {
        device.setFVF(D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_TEX1);
        size.drawQuad(device, square(1, 0.5f, rest -> rest.floats(0.6f, 0.8f, 0, 0.1f, 0.3f)));
        assertCenter(D3DCOLOR_XRGB((int) (u * 256), (int) (v * 256), 0));
    }

    @AtBothSizes
    void aTwoDimensionalCoordinateIsMovedByTheThirdRowAndProjectedByItsLastOutput(DrawSize size) {
        device.setTransform(
                D3DTS_TEXTURE0, new Matrix4f().m20(0.25f).m21(0.5f).m22(2).m30(0.4f));
        assertCoordinates(size, 0.1, 0.3);
        device.setTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT2);
        assertCoordinates(size, 0.35, 0.8);
        device.setTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT3 | D3DTTFF_PROJECTED);
        assertCoordinates(size, 0.175, 0.4);
    }

    @AtBothSizes
    void generatedCoordinatesAreInCameraSpace(DrawSize size) {
        device.setTransform(D3DTS_WORLD, new Matrix4f().scaling(2, 4, 1));
        device.setTextureStageState(0, D3DTSS_TEXCOORDINDEX, D3DTSS_TCI_CAMERASPACENORMAL);
        assertCoordinates(size, 0.3, 0.2);
        device.setTextureStageState(0, D3DTSS_TEXCOORDINDEX, D3DTSS_TCI_CAMERASPACEPOSITION);
        device.setTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT2);
        device.setTransform(D3DTS_TEXTURE0, new Matrix4f().m20(0.6f).m31(0.7f));
        assertCoordinates(size, 0.3, 0.7);
    }
}
