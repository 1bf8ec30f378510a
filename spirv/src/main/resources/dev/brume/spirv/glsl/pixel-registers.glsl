// What shadePixel() reads and writes, whether it is the texture stages or a translated shader.

vec4 psColor[2] = vec4[](vec4(0.0), vec4(0.0));
vec4 psTexcoord[8];
vec4 psOutput[4] = vec4[](vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0));
