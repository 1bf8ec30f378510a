// Direct3D's lighting equation, in eye space. It replaces the vertex's colours in vsColor.

#if MAY_LIGHTING
const int DIFFUSE = 0, AMBIENT = 1, SPECULAR = 2, EMISSIVE = 3;

vec4 materialColor(int which) {
    int source = keyMaterialSource(which);
    return source == D3DMCS_COLOR1 ? vsColor[0] : source == D3DMCS_COLOR2 ? vsColor[1] : uMaterial[which];
}

// pow() is undefined for a base of 0.
float power(float base, float exponent) {
    return base > 0.0 ? pow(base, exponent) : 0.0;
}

float spotFactor(int i, vec3 toLight) {
    float rho = dot(toLight, uLightAxis[i].xyz);
    float inner = uLightDiffuse[i].w;
    float outer = uLightSpecular[i].w;
    return rho > inner ? 1.0 : rho <= outer ? 0.0 : power((rho - outer) / (inner - outer), uLightAxis[i].w);
}

// Returns the unit vector to light i, and in w the share of its light that arrives.
vec4 incidence(int i) {
    if (keyLightType(i) == D3DLIGHT_DIRECTIONAL) {
        return vec4(uLightAxis[i].xyz, 1.0);
    }
    vec3 offset = uLightPosition[i].xyz - eyePosition.xyz;
    float d = length(offset);
    vec3 toLight = normalizeOrZero(offset);
    // With all three terms 0 the light saturates whatever it reaches; infinity would turn its black channels to NaN.
    float divisor = max(dot(uLightAttenuation[i].xyz, vec3(1.0, d, d * d)), 1e-30);
    float share = d > uLightPosition[i].w ? 0.0 : 1.0 / divisor;
    return vec4(toLight, keyLightType(i) == D3DLIGHT_SPOT ? share * spotFactor(i, toLight) : share);
}

void light() {
    vec3 toViewer = KEY_LOCAL_VIEWER != 0 ? normalizeOrZero(-eyePosition.xyz) : vec3(0.0, 0.0, -1.0);
    vec3 ambient = uAmbient.rgb;
    vec3 diffuse = vec3(0.0);
    vec3 specular = vec3(0.0);
    for (int i = 0; i < KEY_LIGHT_COUNT; i++) {
        vec4 arriving = incidence(i);
        float facing = dot(eyeNormal, arriving.xyz);
        ambient += uLightAmbient[i].rgb * arriving.w;
        diffuse += uLightDiffuse[i].rgb * (clamp(facing, 0.0, 1.0) * arriving.w);
        if (KEY_HIGHLIGHTS != 0) {
            float alignment = dot(eyeNormal, normalizeOrZero(toViewer + arriving.xyz));
            specular += uLightSpecular[i].rgb * (facing > 0.0 ? power(alignment, uAmbient.w) * arriving.w : 0.0);
        }
    }
    vec4 diffuseColor = materialColor(DIFFUSE);
    vec4 specularColor = materialColor(SPECULAR);
    vec3 lit = materialColor(EMISSIVE).rgb + materialColor(AMBIENT).rgb * ambient + diffuseColor.rgb * diffuse;
    vsColor[0] = vec4(lit, diffuseColor.a);
    if (KEY_HIGHLIGHTS != 0) {
        vsColor[1] = vec4(specularColor.rgb * specular, specularColor.a);
    }
}
#endif
