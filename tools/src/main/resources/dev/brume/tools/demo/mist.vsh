; The valley mist as oFog: exp(-(density * distance)^2), with a density that falls with height.
;   c0-c3  the columns of world * view * projection
;   c4     the eye
;   c5     haze, mist at the water, -thinning, log2(e)
vs_1_1
dcl_position v0
dcl_color v1

m4x4 oPos, v0, c0
mov oD0, v1

mul r0.x, v0.y, c5.z
mul r0.x, r0.x, c5.w
exp r0.x, r0.x
mad r0.x, r0.x, c5.y, c5.x      ; density
sub r1.xyz, v0, c4
mul r1.xyz, r1, r0.x
dp3 r0.x, r1, r1                ; (density * distance)^2
mul r0.x, r0.x, c5.w
exp r0.x, -r0.x
mov oFog, r0.x
