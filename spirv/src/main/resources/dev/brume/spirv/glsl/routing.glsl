// How a generic vs_3_0 hands over the outputs that have no fixed varying, without knowing the pixel shader. That one
// reads them in place of the texture coordinates that it does not use, and a uniform says which goes where.

void clearUnusedTexcoords() {
    for (int i = 0; i < 8; i++) {
        vsTexcoord[i] = (KEY_TEXCOORDS >> i & 1) != 0 ? vsTexcoord[i] : vec4(0.0);
    }
}

void routeOutput(int n, vec4 value) {
    int route = uOutputRoutes[n >> 2] >> (n & 3) * 8;
    for (int i = 0; i < 8; i++) {
        int mask = (route >> 4 & 7) == i ? route : 0;
        vsTexcoord[i] = mix(vsTexcoord[i], value, notEqual(mask & ivec4(1, 2, 4, 8), ivec4(0)));
    }
}
