// From the vertex to eye space: tweening, blending, or the one world matrix.

vec3 eyeNormal = vec3(0.0);

// The CPU transforms merged draws with the same operations in the same order, so that a surface drawn twice, once
// merged and once not, has the same depth.
vec4 transformPoint(mat4 m, vec4 p) {
    precise vec4 result = ((m[0] * p.x + m[1] * p.y) + m[2] * p.z) + m[3] * p.w;
    return result;
}

vec3 normalizeOrZero(vec3 v) {
    float squared = dot(v, v);
    return squared > 0.0 ? v * inversesqrt(squared) : vec3(0.0);
}

#if MAY_BLEND_MATRICES
// By the inverse transpose; a singular matrix leaves the normal as it is.
vec3 transformNormal(mat3 m, vec3 normal) {
    mat3 cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
    float volume = dot(m[0], cofactors[0]);
    return volume != 0.0 ? cofactors * normal / volume : normal;
}

void blend(vec4 position, vec3 normal) {
    vec4 weights = hasInput(ATTRIBUTE_EXTRA_A) ? vsInput[ATTRIBUTE_EXTRA_A] : vec4(0.0);
    vec4 indices = vec4(0.0, 1.0, 2.0, 3.0);
    if (KEY_BLEND_INDEXED != 0) {
        indices = vsInput[ATTRIBUTE_EXTRA_B];
        if (keyAttributeType(ATTRIBUTE_EXTRA_B) == D3DDECLTYPE_D3DCOLOR + 1) {
            indices = indices.zyxw * 255.0 + 0.5;
        }
    }
    float rest = 1.0;
    for (int i = 0; i < KEY_BLEND_MATRICES; i++) {
        float weight = i == KEY_BLEND_MATRICES - 1 ? rest : weights[i];
        mat4 matrix = uBlendMatrix[clamp(int(indices[i]), 0, int(uObjectValues.z))];
        eyePosition += weight * transformPoint(matrix, position);
        eyeNormal += weight * transformNormal(mat3(matrix), normal);
        rest -= weight;
    }
}
#endif

void toEyeSpace() {
    vec4 position = vec4(vsInput[ATTRIBUTE_POSITION].xyz, 1.0);
    vec3 normal = hasInput(ATTRIBUTE_NORMAL) ? vsInput[ATTRIBUTE_NORMAL].xyz : vec3(0.0);
    if (KEY_TWEEN != 0) {
        position.xyz = mix(position.xyz, vsInput[ATTRIBUTE_EXTRA_A].xyz, uPixelShift.z);
        normal = hasInput(ATTRIBUTE_EXTRA_B) ? mix(normal, vsInput[ATTRIBUTE_EXTRA_B].xyz, uPixelShift.z) : normal;
    }
    if (KEY_VERTEX_KIND == KIND_EYE) {
        eyePosition = position;
        eyeNormal = normal;
#if MAY_BLEND_MATRICES
    } else if (KEY_BLEND_MATRICES != 0) {
        blend(position, normal);
#endif
    } else {
        eyePosition = transformPoint(uWorldView, position);
        eyeNormal = mat3(uNormalMatrix) * normal;
    }
    if (KEY_NORMALIZE != 0) {
        eyeNormal = normalizeOrZero(eyeNormal);
    }
}

// Undoes the viewport and the division by w. An rhw of 0 counts as 1.
vec4 fromScreen(vec4 screen) {
    float w = screen.w == 0.0 ? 1.0 : 1.0 / screen.w;
    return vec4(screen.xy * uScreenToClip.xy + uScreenToClip.zw, screen.z, 1.0) * w;
}
