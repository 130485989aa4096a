// The vertex path. Each stretch is one run, and the three corners of its triangle need no attributes.

#include "data.glsl"
#include "forms.glsl"
#include "stretch.glsl"
#include "run.glsl"

void main() {
#ifdef READ_BACK
    emitCorner(gl_VertexID, stretchAt(gl_VertexID), 0);
#else
    int index = gl_VertexID / 3;
    emitCorner(index, stretchAt(index), gl_VertexID - 3 * index);
#endif
}
