package dev.brume.opengl;

import static dev.brume.D3D9.*;
import static org.lwjgl.opengl.GL32C.*;

import dev.brume.D3DException;

/** Draws a route's planes over the viewport, the right way up. It is used inside {@link GlState#enter}. */
final class Painter implements AutoCloseable {
    private static final String VERTEX_SHADER = """
            #version 150
            out vec2 place;
            void main() {
                vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
                place = vec2(corner.x, 1.0 - corner.y);
                gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
            }
            """;
    private static final String FRAGMENT_SHADER = """
            #version 150
            uniform sampler2D colors;
            uniform sampler2D depths;
            uniform bool blueFirst;
            uniform bool opaque;
            uniform vec2 depthPart; // Of a larger depth surface, what lies under the colours; 0 if there is none.
            in vec2 place;
            out vec4 result;
            void main() {
                vec4 color = texture(colors, place);
                result = vec4(blueFirst ? color.bgr : color.rgb, opaque ? 1.0 : color.a);
                gl_FragDepth = depthPart.x > 0.0 ? texture(depths, place * depthPart).r : 1.0;
            }
            """;

    private final int program = link();
    private final int vertexArray = glGenVertexArrays();
    private final int depths = glGetUniformLocation(program, "depths");
    private final int blueFirst = glGetUniformLocation(program, "blueFirst");
    private final int opaque = glGetUniformLocation(program, "opaque");
    private final int depthPart = glGetUniformLocation(program, "depthPart");

    private static int link() {
        int program = glCreateProgram();
        String messages =
                attach(program, GL_VERTEX_SHADER, VERTEX_SHADER) + attach(program, GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
        glLinkProgram(program);
        if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
            messages += glGetProgramInfoLog(program);
            glDeleteProgram(program);
            throw new D3DException(
                    D3DERR_DRIVERINTERNALERROR,
                    "GlFrame: OpenGL refused a GLSL 1.50 program; try a newer driver. It says: " + messages);
        }
        return program;
    }

    private static String attach(int program, int type, String source) {
        int shader = glCreateShader(type);
        glShaderSource(shader, source);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
        return glGetShaderInfoLog(shader);
    }

    /** Draws with this depth test, or for {@code GL_NONE} leaves depth alone. */
    void paint(Route route, int depthTest) {
        Plane color = route.color();
        Plane depth = route.depth();
        glUseProgram(program);
        glUniform1i(depths, 1);
        glUniform1i(blueFirst, color.blueFirst() ? 1 : 0);
        glUniform1i(opaque, color.opaque() ? 1 : 0);
        glUniform2f(
                depthPart,
                depth == null ? 0 : (float) color.desc().width() / depth.desc().width(),
                depth == null ? 0 : (float) color.desc().height() / depth.desc().height());
        glActiveTexture(GL_TEXTURE1);
        glBindTexture(GL_TEXTURE_2D, (depth == null ? color : depth).texture());
        glActiveTexture(GL_TEXTURE0);
        glBindTexture(GL_TEXTURE_2D, color.texture());
        if (depthTest != GL_NONE) {
            glEnable(GL_DEPTH_TEST);
            glDepthFunc(depthTest);
        }
        glBindVertexArray(vertexArray);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        glDisable(GL_DEPTH_TEST);
        route.noteRead();
    }

    @Override
    public void close() {
        glDeleteProgram(program);
        glDeleteVertexArrays(vertexArray);
    }
}
