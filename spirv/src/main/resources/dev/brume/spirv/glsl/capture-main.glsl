// The vertex stage as a compute shader, for ProcessVertices.

layout(local_size_x = CAPTURE_GROUP) in;
layout(std430, set = CAPTURE_SET, binding = 0) readonly buffer CaptureInput { vec4 captureInput[]; };
layout(std430, set = CAPTURE_SET, binding = 1) buffer CaptureOutput { vec4 captureOutput[]; };

#define LOAD_ATTRIBUTE(n) vsInput[n] = captureInput[vertex * 16 + n];

void main() {
    int vertex = int(gl_GlobalInvocationID.x);
    int first = vertex * CAPTURED_VECTORS;
    if (first >= captureOutput.length()) {
        return;
    }
    resetRegisters();
    EACH_ATTRIBUTE(LOAD_ATTRIBUTE)
    runVertexStage();

    captureOutput[first] = vsPosition;
    captureOutput[first + 1] = vsColor[0];
    captureOutput[first + 2] = vsColor[1];
    for (int i = 0; i < 8; i++) {
        captureOutput[first + 3 + i] = vsTexcoord[i];
    }
    captureOutput[first + 11] = vec4(clampFog(vsFog), vsPointSize, 0.0, 0.0);
}
