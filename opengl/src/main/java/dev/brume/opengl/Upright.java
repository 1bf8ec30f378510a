package dev.brume.opengl;

import static org.lwjgl.opengl.GL32C.*;

/**
 * The textures that an engine gets, with the bottom row first. They keep their names through a resize. All its calls are
 * made inside {@link GlState#enter}.
 */
final class Upright implements AutoCloseable {
    final int color = Plane.newTexture(GL_LINEAR);
    final int depth = Plane.newTexture(GL_NEAREST);

    private final int framebuffer = glGenFramebuffers();
    private int width;
    private int height;

    /** Changes the framebuffer and the viewport. */
    void fill(Painter painter, Route route) {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
        if (width != route.color().desc().width()
                || height != route.color().desc().height()) {
            width = route.color().desc().width();
            height = route.color().desc().height();
            attach(color, GL_COLOR_ATTACHMENT0, GL_RGBA8, GL_RGBA);
            attach(depth, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT);
        }
        glViewport(0, 0, width, height);
        painter.paint(route, GL_ALWAYS);
    }

    private void attach(int texture, int attachment, int storage, int format) {
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexImage2D(GL_TEXTURE_2D, 0, storage, width, height, 0, format, GL_FLOAT, 0L);
        glFramebufferTexture2D(GL_DRAW_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture, 0);
    }

    @Override
    public void close() {
        glDeleteFramebuffers(framebuffer);
        glDeleteTextures(color);
        glDeleteTextures(depth);
    }
}
