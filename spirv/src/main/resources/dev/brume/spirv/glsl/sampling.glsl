// Texture reads. A sampler n gives sample<n>, sampleBias<n>, sampleLod<n> and sampleGrad<n>, whatever its type.
//
// Border colours and mirror-once are done here over a clamping sampler, because Vulkan makes both optional.

const vec4 NO_TEXEL = vec4(0.0, 0.0, 0.0, 1.0);

// For each type of sampler: the size of level 0, and the four ways to read.
vec3 sizeOf(sampler2D s) { return vec3(textureSize(s, 0), 1.0); }
vec3 sizeOf(sampler2DShadow s) { return vec3(textureSize(s, 0), 1.0); }
vec3 sizeOf(samplerCube s) { return vec3(textureSize(s, 0), 1.0); }
vec3 sizeOf(sampler3D s) { return vec3(textureSize(s, 0)); }

#define READERS(type, coordinates, gradients) \
    vec4 readLod(type s, vec4 c, float lod) { return vec4(textureLod(s, c.coordinates, lod)); } \
    PIXEL_READERS(type, coordinates, gradients)
#if PIXEL_STAGE
#define PIXEL_READERS(type, coordinates, gradients) \
    vec4 read(type s, vec4 c) { return vec4(texture(s, c.coordinates)); } \
    vec4 readBias(type s, vec4 c, float bias) { return vec4(texture(s, c.coordinates, bias)); } \
    vec4 readGrad(type s, vec4 c, vec4 dx, vec4 dy) { \
        return vec4(textureGrad(s, c.coordinates, dx.gradients, dy.gradients)); \
    } \
    vec2 levelOf(type s, vec4 c) { return textureQueryLod(s, c.gradients); }
#else
#define PIXEL_READERS(type, coordinates, gradients)
#endif
READERS(sampler2D, xy, xy)
READERS(sampler2DShadow, xyz, xy)
READERS(samplerCube, xyz, xyz)
READERS(sampler3D, xyz, xyz)

vec4 mirrorOnce(int n, vec4 c) {
    return vec4(mix(c.xyz, abs(c.xyz), equal(uEdgeMode[n].xyz, ivec3(D3DTADDRESS_MIRRORONCE))), c.w);
}

bool hasBorder(int n) {
    return any(equal(uEdgeMode[n].xyz, ivec3(D3DTADDRESS_BORDER)));
}

// Mixes in the border by the share of the filter's footprint that lies outside. level is the level that was read, and
// the unclamped level of detail that chooses between magnification and minification.
vec4 withBorder(int n, vec4 texel, vec3 c, vec3 size, vec2 level) {
    bool linear = (uEdgeMode[n].w & (level.y > 0.0 ? 2 : 1)) != 0;
    vec3 texels = max(size * exp2(-level.x), 1.0);
    vec3 inside = linear ? clamp(min(c, 1.0 - c) * texels + 0.5, 0.0, 1.0) : step(0.0, c) * (1.0 - step(1.0, c));
    inside = mix(vec3(1.0), inside, equal(uEdgeMode[n].xyz, ivec3(D3DTADDRESS_BORDER)));
    return mix(uBorderColor[n], texel, inside.x * inside.y * inside.z);
}

// Fetch4: the texel that point filtering would read goes to alpha, and those to its right, below and across to the rest.
vec4 fetch4(int n, sampler2D s, vec4 c) {
    vec2 size = sizeOf(s).xy;
    vec2 corner = (floor(mirrorOnce(n, c).xy * size) + 1.0) / size;
    bool alpha = keySamplerRead(n) == READ_FOUR_ALPHAS;
    vec4 texels = (alpha ? textureGather(s, corner, 3) : textureGather(s, corner, 0)).zxyw;
    vec4 u = corner.x + vec4(0.5, -0.5, 0.5, -0.5) / size.x;
    vec4 v = corner.y + vec4(-0.5, 0.5, 0.5, -0.5) / size.y;
    vec2 bordered = vec2(equal(uEdgeMode[n].xy, ivec2(D3DTADDRESS_BORDER)));
    vec4 away = max(abs(u - 0.5) * bordered.x, abs(v - 0.5) * bordered.y);
    return mix(texels, vec4(alpha ? uBorderColor[n].a : uBorderColor[n].r), greaterThan(away, vec4(0.5)));
}

// Keeps a direction half a texel of a level away from the edges of its face, so that the filter stays on that face.
vec4 withinFace(samplerCube s, vec4 c, float level) {
    float texels = max(sizeOf(s).x * exp2(-min(ceil(level), float(textureQueryLevels(s) - 1))), 1.0);
    vec3 a = abs(c.xyz);
    bvec3 major = a.z >= max(a.x, a.y) ? bvec3(false, false, true) : bvec3(a.x > a.y, a.x <= a.y, false);
    float limit = max(a.x, max(a.y, a.z)) * (1.0 - 1.0 / texels);
    return vec4(mix(clamp(c.xyz, -limit, limit), c.xyz, major), c.w);
}

#define PLAIN_READ(n, image, reading, level) return reading;
#define EDGE_READ(n, image, reading, level) \
    c = mirrorOnce(n, c); \
    vec4 texel = reading; \
    return hasBorder(n) ? withBorder(n, texel, c.xyz, sizeOf(image), level) : texel;
#define FETCH4_READ(n, image, reading, level) \
    if (keySamplerRead(n) != READ_PLAIN) { return fetch4(n, image, c); } \
    EDGE_READ(n, image, reading, level)
#define FACE_READ(n, image, reading, level) \
    if (keySamplerRead(n) != READ_PLAIN) { c = withinFace(image, c, level.x); } \
    return reading;

// Sampler n as one type. Its name is n, except in a wide generic shader, which declares it as several.
#define SAMPLER(name, n, at, type, READ) \
    layout(set = SAMPLER_SET, binding = at) uniform type image##name; \
    SAMPLER_FUNCTIONS(name, n, image##name, READ)
#define SAMPLER_FUNCTIONS(name, n, image, READ) \
    vec4 sampleLod##name(vec4 c, float lod) { READ(n, image, readLod(image, c, lod), vec2(max(lod, 0.0), lod)) } \
    PIXEL_FUNCTIONS( \
        vec4 sample##name(vec4 c) { READ(n, image, read(image, c), levelOf(image, c)) } \
        vec4 sampleBias##name(vec4 c, float bias) { READ(n, image, readBias(image, c, bias), levelOf(image, c)) } \
        vec4 sampleGrad##name(vec4 c, vec4 dx, vec4 dy) { READ(n, image, readGrad(image, c, dx, dy), levelOf(image, c)) })
#if PIXEL_STAGE
#define PIXEL_FUNCTIONS(functions) functions
#else
#define PIXEL_FUNCTIONS(functions)
#endif

#define NO_SAMPLER(n) \
    vec4 sample##n(vec4 c) { return NO_TEXEL; } \
    vec4 sampleBias##n(vec4 c, float bias) { return NO_TEXEL; } \
    vec4 sampleLod##n(vec4 c, float lod) { return NO_TEXEL; } \
    vec4 sampleGrad##n(vec4 c, vec4 dx, vec4 dy) { return NO_TEXEL; }

#if WIDE
NO_SAMPLER(Nothing)

// Reads sampler n as the type of texture that the key has bound to it.
#define CHOOSE(n, way, arguments, flat2D, cube, volume, depth) \
    int type = keySamplerType(n); \
    return keySamplerCompare(n) != 0 ? way##depth arguments : type == TYPE_FLAT ? way##flat2D arguments \
        : type == TYPE_CUBE ? way##cube arguments : type == TYPE_VOLUME ? way##volume arguments : NO_TEXEL;
#define CHOSEN_SAMPLER(n, a, b, d, e) \
    vec4 sampleLod##n(vec4 c, float lod) { CHOOSE(n, sampleLod, (c, lod), a, b, d, e) } \
    PIXEL_FUNCTIONS( \
        vec4 sample##n(vec4 c) { CHOOSE(n, sample, (c), a, b, d, e) } \
        vec4 sampleBias##n(vec4 c, float bias) { CHOOSE(n, sampleBias, (c, bias), a, b, d, e) } \
        vec4 sampleGrad##n(vec4 c, vec4 dx, vec4 dy) { CHOOSE(n, sampleGrad, (c, dx, dy), a, b, d, e) })
#endif

EACH_SAMPLER(SAMPLER, NO_SAMPLER, CHOSEN_SAMPLER)
