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

#define PLAIN_READ(n, image, reading, level) return reading;
#define EDGE_READ(n, image, reading, level) \
    c = mirrorOnce(n, c); \
    vec4 texel = reading; \
    return hasBorder(n) ? withBorder(n, texel, c.xyz, sizeOf(image), level) : texel;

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
