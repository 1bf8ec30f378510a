package dev.brume.opengl;

import static org.lwjgl.opengl.GL32C.*;

import dev.brume.SurfaceDesc;

/**
 * A surface's colours or depths as they arrive in OpenGL, with the top row first.
 *
 * @param texture the texture's name
 * @param desc the surface's size and format
 * @param blueFirst whether red and blue have changed places
 * @param opaque whether alpha is to be read as 1
 */
record Plane(int texture, SurfaceDesc desc, boolean blueFirst, boolean opaque) {
    /** Creates a texture without storage or mipmaps, and leaves it bound. */
    static int newTexture(int filter) {
        int texture = glGenTextures();
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
        return texture;
    }
}
