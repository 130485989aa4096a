// The vertex path for surfaces: each instance is a patch, and its vertices are a square grid.

#include "data.glsl"
#include "bicubic.glsl"

uniform int steps;

void main() {
    emitVertex(gl_InstanceID, vec2(gl_VertexID % (steps + 1), gl_VertexID / (steps + 1)) / float(steps));
}
