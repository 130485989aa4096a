#include "data.glsl"
#include "bicubic.glsl"

layout(quads, equal_spacing) in;

patch in int patchIndex;

void main() {
    emitVertex(patchIndex, gl_TessCoord.xy);
}
