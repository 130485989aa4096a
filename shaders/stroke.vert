// The vertex path. Each stretch is one run, and the four vertices of its rectangle need no attributes.

#include "data.glsl"
#include "forms.glsl"
#include "stretch.glsl"
#include "run.glsl"

void main() {
#ifdef READ_BACK
    emitCorner(gl_VertexID, stretchAt(gl_VertexID), vec2(0.0));
#else
    int index = gl_VertexID >> 2;
    emitCorner(index, stretchAt(index), vec2((gl_VertexID >> 1) & 1, gl_VertexID & 1));
#endif
}
