package dev.brume.internal.rules;

import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.UniformBlock;
import dev.brume.internal.state.Dirty;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import java.util.Arrays;
import org.joml.Matrix4f;

/** The matrices that the vertex stage needs, in the order of a {@code D3DMATRIX}: translation in 12 to 14. */
public final class Transforms {
    private static final int ROW = 4;
    private static final int[] IDENTITY_DIAGONAL = {0, 5, 10, 15};

    public final float[] worldView = new float[Slots.MATRIX];
    /** The upper three rows and columns of the inverse transpose of {@link #worldView}. */
    public final float[] normal = new float[Slots.MATRIX];

    public final float[] projection = new float[Slots.MATRIX];

    /** As {@link Uniform#SCREEN_TO_CLIP}. */
    public final float[] screenToClip = new float[Slots.VECTOR];

    private final StateStore state;
    private final float[] view = new float[Slots.MATRIX];
    private final float[] product = new float[Slots.MATRIX];
    private final Matrix4f inverse = new Matrix4f();
    private boolean viewIsAffine;
    private boolean affine;

    Transforms(StateStore state) {
        this.state = state;
    }

    public void update() {
        if (state.isDirty(Dirty.WORLD_VIEW)) {
            if (state.isDirty(Dirty.VIEW_MATRIX)) {
                state.matrix(Slots.VIEW, view);
                viewIsAffine = isAffine(view);
            }
            multiplyByView(0, worldView);
            affine = isAffine(worldView);
            if (affine) {
                invertAndTranspose(worldView, normal);
            } else {
                invertProjective();
            }
            state.markClean(Dirty.WORLD_VIEW | Dirty.VIEW_MATRIX);
            state.markDirty(Dirty.OBJECT_VALUES);
        }
    }

    void updateProjection() {
        state.matrix(Slots.PROJECTION, projection);
        float width = state.get(Slots.VIEWPORT + 2);
        float height = state.get(Slots.VIEWPORT + 3);
        screenToClip[0] = 2 / width;
        screenToClip[1] = -2 / height;
        screenToClip[2] = -1 - 2 * state.get(Slots.VIEWPORT) / width;
        screenToClip[3] = 1 + 2 * state.get(Slots.VIEWPORT + 1) / height;
    }

    /** Returns whether eye positions have a w of 1. */
    public boolean isAffine() {
        return affine;
    }

    private static boolean isAffine(float[] m) {
        return m[15] == 1 && m[3] == 0 && m[7] == 0 && m[11] == 0;
    }

    private void multiplyByView(int worldIndex, float[] dest) {
        int world = Slots.WORLD + worldIndex * Slots.MATRIX;
        float[] v = view;
        for (int row = 0; row < Slots.MATRIX; row += ROW) {
            float x = state.getFloat(world + row);
            float y = state.getFloat(world + row + 1);
            float z = state.getFloat(world + row + 2);
            float w = state.getFloat(world + row + 3);
            dest[row] = x * v[0] + y * v[4] + z * v[8] + w * v[12];
            dest[row + 1] = x * v[1] + y * v[5] + z * v[9] + w * v[13];
            dest[row + 2] = x * v[2] + y * v[6] + z * v[10] + w * v[14];
            dest[row + 3] = viewIsAffine ? w : x * v[3] + y * v[7] + z * v[11] + w * v[15];
        }
    }

    /** Windows inverts the whole matrix, which gives other normals once it is not affine. */
    private void invertProjective() {
        inverse.set(worldView).invert().transpose();
        if (!inverse.isFinite()) {
            inverse.identity();
        }
        inverse.m30(0).m31(0).m32(0).get(normal);
    }

    /** A singular matrix leaves normals as they are. */
    private static void invertAndTranspose(float[] m, float[] dest) {
        float x = m[5] * m[10] - m[6] * m[9];
        float y = m[6] * m[8] - m[4] * m[10];
        float z = m[4] * m[9] - m[5] * m[8];
        float scale = 1 / (m[0] * x + m[1] * y + m[2] * z);
        if (!Float.isFinite(scale)) {
            Arrays.fill(dest, 0);
            for (int entry : IDENTITY_DIAGONAL) {
                dest[entry] = 1;
            }
            return;
        }
        dest[0] = x * scale;
        dest[1] = y * scale;
        dest[2] = z * scale;
        dest[4] = (m[9] * m[2] - m[10] * m[1]) * scale;
        dest[5] = (m[10] * m[0] - m[8] * m[2]) * scale;
        dest[6] = (m[8] * m[1] - m[9] * m[0]) * scale;
        dest[8] = (m[1] * m[6] - m[2] * m[5]) * scale;
        dest[9] = (m[2] * m[4] - m[0] * m[6]) * scale;
        dest[10] = (m[0] * m[5] - m[1] * m[4]) * scale;
    }

    /** Returns the last matrix that blending is given. One past the highest that was set stands for all the rest. */
    int lastBlendMatrix() {
        return Math.min(state.highestWorld() + 1, Slots.WORLDS - 1);
    }

    void writeBlendMatrices(UniformWriter out) {
        out.begin(UniformBlock.BLEND, Uniform.BLEND_MATRIX.offset(lastBlendMatrix() + 1));
        for (int index = 0; index <= lastBlendMatrix(); index++) {
            multiplyByView(index, product);
            out.matrix(Uniform.BLEND_MATRIX, index, product);
        }
        out.commit();
    }
}
