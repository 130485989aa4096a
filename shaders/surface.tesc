// The tessellation path for surfaces. Cells that share an edge have been given the same steps along it, so no crack
// opens. An edge's own points could not decide that: a twisted patch needs steps where its edges are straight.

#include "data.glsl"
#include "cell.glsl"

layout(vertices = 1) out;

flat in int vertexIndex[];
patch out int cellIndex;

void main() {
    cellIndex = vertexIndex[0];
    vec2 steps = vec2(cellAt(vertexIndex[0]).steps);
    gl_TessLevelOuter[1] = gl_TessLevelOuter[3] = gl_TessLevelInner[0] = steps.x;
    gl_TessLevelOuter[0] = gl_TessLevelOuter[2] = gl_TessLevelInner[1] = steps.y;
}
