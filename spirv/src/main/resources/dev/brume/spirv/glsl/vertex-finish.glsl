// What follows shadeVertex() in a draw and in a capture alike.

void runVertexStage() {
    shadeVertex();
#if !VERTEX_SHADER_3
    vsColor[0] = clamp(vsColor[0], 0.0, 1.0);
    vsColor[1] = clamp(vsColor[1], 0.0, 1.0);
#endif
#if VERTEX_SHADER
    vsFog = clamp(VERTEX_SHADER_FOG != 0 ? vsFog : vsColor[1].a, 0.0, 1.0);
    eyePosition = vsPosition;
#endif
}
