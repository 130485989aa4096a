// An edge's level depends on that edge's points alone, so two patches agree on it and no crack opens.

#include "data.glsl"

layout(vertices = 1) out;

uniform float tolerance; // in pixels
uniform float nearDepth;
uniform int steps;       // the most that any patch needs
uniform int fewestSteps;

flat in int vertexIndex[];
patch out int patchIndex;

// Wang's bound for one row or column of Bezier points, with half the tolerance left to the other direction.
float levelOf(int first, int stride) {
    vec3 b0 = texel(first).xyz, b1 = texel(first + stride).xyz, b2 = texel(first + 2 * stride).xyz,
         b3 = texel(first + 3 * stride).xyz;
    float depth = max(1.0 - max(max(b0.z, b1.z), max(b2.z, b3.z)) * perspective, nearDepth);
    return sqrt(1.5 * max(length(b0 - 2.0 * b1 + b2), length(b1 - 2.0 * b2 + b3)) / (tolerance * depth));
}

float bounded(float level) {
    return clamp(ceil(level), float(fewestSteps), float(steps));
}

void main() {
    patchIndex = vertexIndex[0];
    int first = 16 * vertexIndex[0];
    // A twisted patch needs steps even where its edges are straight, so no edge gets under half the most.
    float least = 0.5 * float(steps);
    gl_TessLevelOuter[0] = bounded(max(levelOf(first, 4), least));
    gl_TessLevelOuter[1] = bounded(max(levelOf(first, 1), least));
    gl_TessLevelOuter[2] = bounded(max(levelOf(first + 3, 4), least));
    gl_TessLevelOuter[3] = bounded(max(levelOf(first + 12, 1), least));
    gl_TessLevelInner[0] = gl_TessLevelInner[1] = float(steps);
}
