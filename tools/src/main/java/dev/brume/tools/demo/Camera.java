package dev.brume.tools.demo;

import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Where the viewer is and looks. Belongs to the thread that draws. */
final class Camera {
    static final Vector3fc HOME = new Vector3f(0, 46, 0);

    /** Far out, so that depth spreads over 0..1 and fog on Z has something to show. */
    static final float NEAR = 40;

    static final float FAR = 9000;

    private static final float HOME_FIELD_DEGREES = 100;
    private static final float HOME_PITCH = 0.08f;
    private static final float STEEPEST_PITCH = 1.4f;
    private static final float CEILING = 500;

    /** Keeps the corners of the near plane out of the ground. */
    private static final float CLEARANCE = 2 * NEAR;

    private final Vector3f position = new Vector3f(HOME);
    private final double horizontalField;
    private float yaw;
    private float pitch = HOME_PITCH;

    Camera() {
        this(HOME_FIELD_DEGREES);
    }

    Camera(float horizontalFieldDegrees) {
        horizontalField = Math.toRadians(horizontalFieldDegrees);
    }

    Vector3fc position() {
        return position;
    }

    /** Turns to the right and up, in radians. */
    void turn(float right, float up) {
        yaw += right;
        pitch = Math.max(-STEEPEST_PITCH, Math.min(STEEPEST_PITCH, pitch + up));
    }

    /** Moves as seen by the viewer, but never off the landscape or into it. */
    void move(float right, float up, float forward) {
        position.add(new Vector3f(right, up, forward).rotateY(yaw));
        position.x = Math.max(-Terrain.REACH / 2, Math.min(Terrain.REACH / 2, position.x));
        position.z = Math.max(-Terrain.REACH / 2, Math.min(Terrain.REACH / 2, position.z));
        float floor = Math.max(0, Terrain.height(position.x, position.z)) + CLEARANCE;
        position.y = Math.max(floor, Math.min(CEILING, position.y));
    }

    Matrix4f view() {
        return new Matrix4f().rotateX(pitch).rotateY(-yaw).translate(-position.x, -position.y, -position.z);
    }

    Matrix4f projection(int width, int height) {
        double verticalField = 2 * Math.atan(Math.tan(horizontalField / 2) * height / width);
        return new Matrix4f().perspectiveLH((float) verticalField, (float) width / height, NEAR, FAR, true);
    }

    /** Returns the depth, from 0 to 1, of what lies a distance ahead. */
    static float depth(float distance) {
        return FAR / (FAR - NEAR) * (1 - NEAR / distance);
    }
}
