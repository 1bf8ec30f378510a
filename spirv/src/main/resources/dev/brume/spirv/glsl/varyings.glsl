// What passes from the vertex stage to the pixel stage. VARYING is "out" in the one and "in" in the other.

#if MAY_GENERIC
// Interpolation cannot be chosen at run time, so the generic shaders pass the colours both ways. To stay within the 64
// components that Vulkan promises, the flat specular colour is packed in half floats, behind the two fog values.
layout(location = 12) flat VARYING vec4 vFlatDiffuse;
layout(location = 3) flat VARYING uvec4 vFlatRest;
#endif
#if MAY_FLAT_SHADING && !MAY_GENERIC
#define SHADED flat
#elif CENTROID_COLORS
// A pixel shader's colours are always taken inside the triangle.
#define SHADED centroid
#else
#define SHADED
#endif

layout(location = 0) SHADED VARYING vec4 vDiffuse;
#if MAY_SPECULAR_READ
layout(location = 1) SHADED VARYING vec4 vSpecular;
#endif

#define PASSES_FOG (MAY_GENERIC || (MAY_FOG_SOURCE != FOG_NONE && MAY_FOG_SOURCE != FOG_TABLE_W))
#define PASSES_FOG_VALUES (MAY_FOG_SOURCE >= FOG_TABLE_Z)
#if PASSES_FOG
// The factor, which flat shading never flattens; under table Z, window depth times w.
layout(location = 2) VARYING float vFog;
#endif
#if PASSES_FOG_VALUES && !MAY_GENERIC
layout(location = 3) flat VARYING vec2 vFogValues;
#endif

#define DECLARE_TEXCOORD(n) layout(location = 4 + n) VARYING vec4 vTexcoord##n;
#define DECLARE_CENTROID_TEXCOORD(n) layout(location = 4 + n) centroid VARYING vec4 vTexcoord##n;
EACH_CENTER_TEXCOORD(DECLARE_TEXCOORD)
EACH_CENTROID_TEXCOORD(DECLARE_CENTROID_TEXCOORD)
