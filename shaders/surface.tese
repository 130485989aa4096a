// Every vertex lies on the patch, so no cut of the quad domain opens a crack. The half pixel holds along either
// diagonal, provided that the driver joins the domain's rim to the nearest vertices inside it.

#include "data.glsl"
#include "cell.glsl"
#include "patch.glsl"

layout(quads, equal_spacing, ccw) in;

patch in int cellIndex;

void main() {
    Cell cell = cellAt(cellIndex);
    emitVertex(cellIndex, cell, ivec2(round(gl_TessCoord.xy * vec2(cell.steps))));
}
