// The vertex path for surfaces: each instance is a cell, and its vertices are a grid.

#include "data.glsl"
#include "cell.glsl"
#include "patch.glsl"

uniform int firstCell;

void main() {
    int index = firstCell + gl_InstanceID;
    Cell cell = cellAt(index);
    int row = int((float(gl_VertexID) + 0.5) / float(cell.steps.x + 1));
    emitVertex(index, cell, ivec2(gl_VertexID - row * (cell.steps.x + 1), row));
}
