package dev.brume.opengl;

import static org.lwjgl.opengl.GL33C.*;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GLCapabilities;

/**
 * All OpenGL state that this module changes or depends on. {@link #enter} notes the engine's values and sets plain ones;
 * {@link #leave} puts the engine's back.
 */
final class GlState {
    private static final int UNITS = 2;
    private static final int CLIP_DISTANCES = 8;
    private static final int[] SWITCHES = {
        GL_CULL_FACE,
        GL_DEPTH_TEST,
        GL_STENCIL_TEST,
        GL_SCISSOR_TEST,
        GL_COLOR_LOGIC_OP,
        GL_POLYGON_SMOOTH,
        GL_RASTERIZER_DISCARD,
        GL_SAMPLE_ALPHA_TO_COVERAGE,
        GL_SAMPLE_COVERAGE,
        GL_SAMPLE_MASK,
        GL_FRAMEBUFFER_SRGB
    };
    private static final int[] UNPACKING = {
        GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SWAP_BYTES
    };

    private final boolean hasSamplers;
    private final int[] switches;
    private final boolean[] wereOn;
    private final int[] unpacking = new int[UNPACKING.length];
    private final int[] textures = new int[UNITS];
    private final int[] samplers = new int[UNITS];
    private final int[] viewport = new int[4];
    private final int[] colorMask = new int[4];
    private final int[] polygonModes = new int[2];
    private boolean blends;
    private boolean writesDepth;
    private int depthFunction;
    private int activeTexture;
    private int program;
    private int vertexArray;
    private int framebuffer;
    private int unpackBuffer;

    GlState(GLCapabilities capabilities) {
        hasSamplers = capabilities.OpenGL33 || capabilities.GL_ARB_sampler_objects;
        IntStream.Builder all = IntStream.builder();
        Arrays.stream(SWITCHES).forEach(all);
        IntStream.range(GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE0 + CLIP_DISTANCES).forEach(all);
        if ((glGetInteger(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_COMPATIBILITY_PROFILE_BIT) != 0) {
            all.add(GL11.GL_ALPHA_TEST).add(GL11.GL_POLYGON_STIPPLE);
        }
        switches = all.build().toArray();
        wereOn = new boolean[switches.length];
    }

    /** Leaves the framebuffer and viewport as they are, and texture unit 0 active. */
    void enter() {
        for (int i = 0; i < switches.length; i++) {
            wereOn[i] = glIsEnabled(switches[i]);
            if (wereOn[i]) {
                glDisable(switches[i]);
            }
        }
        for (int i = 0; i < UNPACKING.length; i++) {
            unpacking[i] = glGetInteger(UNPACKING[i]);
            glPixelStorei(UNPACKING[i], UNPACKING[i] == GL_UNPACK_ALIGNMENT ? Integer.BYTES : 0);
        }
        activeTexture = glGetInteger(GL_ACTIVE_TEXTURE);
        for (int unit = UNITS - 1; unit >= 0; unit--) {
            glActiveTexture(GL_TEXTURE0 + unit);
            textures[unit] = glGetInteger(GL_TEXTURE_BINDING_2D);
            if (hasSamplers) {
                samplers[unit] = glGetInteger(GL_SAMPLER_BINDING);
                glBindSampler(unit, 0);
            }
        }
        blends = glIsEnabledi(GL_BLEND, 0);
        writesDepth = glGetBoolean(GL_DEPTH_WRITEMASK);
        depthFunction = glGetInteger(GL_DEPTH_FUNC);
        program = glGetInteger(GL_CURRENT_PROGRAM);
        vertexArray = glGetInteger(GL_VERTEX_ARRAY_BINDING);
        framebuffer = glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING);
        unpackBuffer = glGetInteger(GL_PIXEL_UNPACK_BUFFER_BINDING);
        glGetIntegerv(GL_VIEWPORT, viewport);
        glGetIntegerv(GL_COLOR_WRITEMASK, colorMask);
        // A core profile may answer with one mode for both faces.
        polygonModes[1] = 0;
        glGetIntegerv(GL_POLYGON_MODE, polygonModes);

        glDisablei(GL_BLEND, 0);
        glColorMaski(0, true, true, true, true);
        glDepthMask(true);
        glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    }

    /** Goes back to the framebuffer and viewport that {@link #enter} found. */
    void restoreTarget() {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
        glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    }

    void leave() {
        restoreTarget();
        glDisable(GL_DEPTH_TEST);
        for (int i = 0; i < switches.length; i++) {
            if (wereOn[i]) {
                glEnable(switches[i]);
            }
        }
        for (int i = 0; i < UNPACKING.length; i++) {
            glPixelStorei(UNPACKING[i], unpacking[i]);
        }
        for (int unit = 0; unit < UNITS; unit++) {
            glActiveTexture(GL_TEXTURE0 + unit);
            glBindTexture(GL_TEXTURE_2D, textures[unit]);
            if (hasSamplers) {
                glBindSampler(unit, samplers[unit]);
            }
        }
        glActiveTexture(activeTexture);
        if (blends) {
            glEnablei(GL_BLEND, 0);
        }
        glColorMaski(0, colorMask[0] != 0, colorMask[1] != 0, colorMask[2] != 0, colorMask[3] != 0);
        glDepthMask(writesDepth);
        glDepthFunc(depthFunction);
        if (polygonModes[1] == 0 || polygonModes[1] == polygonModes[0]) {
            glPolygonMode(GL_FRONT_AND_BACK, polygonModes[0]);
        } else {
            glPolygonMode(GL_FRONT, polygonModes[0]);
            glPolygonMode(GL_BACK, polygonModes[1]);
        }
        glUseProgram(program);
        glBindVertexArray(vertexArray);
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, unpackBuffer);
    }
}
