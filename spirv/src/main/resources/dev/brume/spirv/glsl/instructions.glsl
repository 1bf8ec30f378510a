// The arithmetic of translated shaders: opName() is the instruction "name". One that takes a scalar reads w, which is
// where both a replicating swizzle and the absence of any swizzle put it.

// What Direct3D's reference gives for a division by zero. Unlike infinity, it is defined on every Vulkan driver.
const float LARGEST = 3.402823466e38;
const float MAX_LIT_POWER = 127.9961;
const float MAX_ADDRESS = 65536.0;
const int MAX_ITERATIONS = 255;

// In Direct3D 9, zero times anything is zero, even times infinity or NaN.
vec4 unlessZero(vec4 a, vec4 other) { return mix(a, vec4(0.0), equal(other, vec4(0.0))); }
vec4 opMul(vec4 a, vec4 b) { return unlessZero(a, b) * unlessZero(b, a); }
float dot2(vec4 a, vec4 b) { return dot(unlessZero(a, b).xy, unlessZero(b, a).xy); }
float dot3(vec4 a, vec4 b) { return dot(unlessZero(a, b).xyz, unlessZero(b, a).xyz); }
float dot4(vec4 a, vec4 b) { return dot(unlessZero(a, b), unlessZero(b, a)); }

// Unlike clamp(), this is defined for NaN, which gives 0.
vec4 saturate(vec4 a) { return mix(vec4(0.0), min(a, 1.0), greaterThan(a, vec4(0.0))); }

vec4 opAdd(vec4 a, vec4 b) { return a + b; }
vec4 opSub(vec4 a, vec4 b) { return a - b; }
vec4 opMad(vec4 a, vec4 b, vec4 c) { return opMul(a, b) + c; }
vec4 opLrp(vec4 share, vec4 a, vec4 b) { return opMul(share, a - b) + b; }
vec4 opAbs(vec4 a) { return abs(a); }
vec4 opFrc(vec4 a) { return a - floor(a); }

vec4 opDp2add(vec4 a, vec4 b, vec4 c) { return vec4(dot2(a, b) + c.w); }
vec4 opDp3(vec4 a, vec4 b) { return vec4(dot3(a, b)); }
vec4 opDp4(vec4 a, vec4 b) { return vec4(dot4(a, b)); }
vec4 opCrs(vec4 a, vec4 b) { return opMul(a.yzxw, b.zxyw) - opMul(a.zxyw, b.yzxw); }
vec4 opDst(vec4 a, vec4 b) { return vec4(1.0, opMul(a, b).y, a.z, b.w); }

vec4 opM4x4(vec4 v, vec4 a, vec4 b, vec4 c, vec4 d) { return vec4(dot4(v, a), dot4(v, b), dot4(v, c), dot4(v, d)); }
vec4 opM3x4(vec4 v, vec4 a, vec4 b, vec4 c, vec4 d) { return vec4(dot3(v, a), dot3(v, b), dot3(v, c), dot3(v, d)); }
vec4 opM4x3(vec4 v, vec4 a, vec4 b, vec4 c) { return vec4(dot4(v, a), dot4(v, b), dot4(v, c), 0.0); }
vec4 opM3x3(vec4 v, vec4 a, vec4 b, vec4 c) { return vec4(dot3(v, a), dot3(v, b), dot3(v, c), 0.0); }
vec4 opM3x2(vec4 v, vec4 a, vec4 b) { return vec4(dot3(v, a), dot3(v, b), 0.0, 0.0); }

// Selections are written as the reference's comparisons, which says what they do with NaN.
vec4 opMin(vec4 a, vec4 b) { return mix(b, a, lessThan(a, b)); }
vec4 opMax(vec4 a, vec4 b) { return mix(b, a, greaterThanEqual(a, b)); }
vec4 opSlt(vec4 a, vec4 b) { return vec4(lessThan(a, b)); }
vec4 opSge(vec4 a, vec4 b) { return vec4(greaterThanEqual(a, b)); }
vec4 opSgn(vec4 a) { return opSlt(vec4(0.0), a) - opSlt(a, vec4(0.0)); }
vec4 opCmp(vec4 test, vec4 a, vec4 b) { return mix(b, a, greaterThanEqual(test, vec4(0.0))); }
vec4 opCnd(vec4 test, vec4 a, vec4 b) { return mix(b, a, greaterThan(test, vec4(0.5))); }

vec4 opRcp(vec4 a) { return vec4(a.w == 0.0 ? LARGEST : 1.0 / a.w); }
vec4 opRsq(vec4 a) { return vec4(a.w == 0.0 ? LARGEST : inversesqrt(abs(a.w))); }
vec4 opLog(vec4 a) { return vec4(a.w == 0.0 ? -LARGEST : log2(abs(a.w))); }
vec4 opExp(vec4 a) { return vec4(min(exp2(a.w), LARGEST)); }
vec4 opPow(vec4 a, vec4 b) { return opExp(opMul(opLog(a), b)); }
vec4 opNrm(vec4 a) { return opMul(a, opRsq(opDp3(a, a))); }
vec4 opSincos(vec4 a) { return vec4(cos(a.w), sin(a.w), 0.0, 0.0); }
vec4 opLogp(vec4 a) { return opLog(a); }
vec4 opExpp(vec4 a) { return opExp(a); }
// What expp gives in vs_1_1.
vec4 exponentParts(vec4 a) { return vec4(opExp(floor(a)).x, opFrc(a).w, opExp(a).x, 1.0); }

vec4 opLit(vec4 a) {
    float highlight = opPow(a.yyyy, clamp(a.wwww, -MAX_LIT_POWER, MAX_LIT_POWER)).x;
    return vec4(1.0, a.x > 0.0 ? a.x : 0.0, a.x > 0.0 && a.y > 0.0 ? highlight : 0.0, 1.0);
}

vec4 opMova(vec4 a) { return sign(a) * floor(abs(a) + 0.5); }
// Rounds down, as a mov to a0 does. What would not fit an int, NaN included, goes past the last register.
vec4 toAddress(vec4 a) { return mix(vec4(MAX_ADDRESS), floor(a), lessThan(abs(a), vec4(MAX_ADDRESS))); }

int iterations(ivec4 control) { return clamp(control.x, 0, MAX_ITERATIONS); }
bool boolAt(ivec4 bools, int n) { return (bools.x >> n & 1) != 0; }

#if PIXEL_STAGE
vec4 opDsx(vec4 a) { return dFdx(a); }
vec4 opDsy(vec4 a) { return dFdy(a); }
vec4 project(vec4 c) { return vec4(c.xyz / c.w, 1.0); }
// Direct3D's pixel centres are whole numbers.
vec4 pixelPosition() { return vec4(floor(gl_FragCoord.xy), 0.0, 0.0); }
vec4 pixelFace() { return vec4(gl_FrontFacing ? 1.0 : -1.0); }
#endif
