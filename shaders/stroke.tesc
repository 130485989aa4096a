// The tessellation path: decides into how many runs a stretch is cut.

#include "data.glsl"
#include "forms.glsl"
#include "stretch.glsl"

layout(vertices = 1) out;

uniform float tolerance; // in pixels
uniform float gain;      // if above 0, the most that this view enlarges the coefficients' space

flat in int vertexIndex[];
patch out int stretchIndex;
patch out float runs;

// Perspective bends a long stretch unevenly, so then its bend is measured in space.
vec3 measuredAt(Stretch stretch, float fraction) {
    float u = mix(stretch.u0, stretch.u1, fraction);
    return gain > 0.0 ? gain * evaluate(stretch.first, stretch.count, u) : vec3(pixelAt(stretch, u), 0.0);
}

void main() {
    stretchIndex = vertexIndex[0];
    Stretch stretch = stretchAt(vertexIndex[0]);
    vec3 p0 = measuredAt(stretch, 0.0), p1 = measuredAt(stretch, 1.0 / 3.0), p2 = measuredAt(stretch, 2.0 / 3.0),
         p3 = measuredAt(stretch, 1.0);
    // The second derivative, at each end, of the cubic through these. A segment of step h strays |x''| h^2 / 8.
    vec3 atStart = 9.0 * (2.0 * p0 - 5.0 * p1 + 4.0 * p2 - p3), atEnd = 9.0 * (2.0 * p3 - 5.0 * p2 + 4.0 * p1 - p0);
    float segments = sqrt(max(length(atStart), length(atEnd)) / (8.0 * tolerance));
#ifndef RAW
    segments /= 4.0;
#endif
    float count = isnan(segments) ? 1.0 : clamp(ceil(segments), 1.0, 13.0);
    runs = count;

    // See stroke.tese. Thirteen runs take level 64, which every driver allows.
    gl_TessLevelOuter[0] = gl_TessLevelOuter[1] = gl_TessLevelOuter[2] = gl_TessLevelOuter[3] = 1.0;
    gl_TessLevelInner[0] = count == 1.0 ? 1.0 : 5.0 * count - 1.0;
    gl_TessLevelInner[1] = count == 1.0 ? 1.0 : 4.0;
}
