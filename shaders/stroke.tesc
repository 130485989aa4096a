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

float distanceToChord(vec3 point, vec3 chord) {
    return length(point - chord * clamp(dot(point, chord) / max(dot(chord, chord), 1e-12), 0.0, 1.0));
}

// How far the cubic ((c3 u + c2) u + c1) u strays from the four segments of one run, leaving out error along the
// curve, which nobody sees. src/gpu/strokes/runs.cpp derives this bound.
float strayOfOneRun(vec3 c1, vec3 c2, vec3 c3) {
    vec3 start = vec3(0.0), leaving = c1 / 12.0;
    float most = 0.0;
    for (int k = 1; k <= 4; ++k) {
        float u = 0.25 * float(k);
        vec3 end = ((c3 * u + c2) * u + c1) * u, arriving = ((3.0 * u * c3 + 2.0 * c2) * u + c1) / 12.0;
        float d1 = distanceToChord(leaving, end - start), d2 = distanceToChord(arriving, end - start);
        most = max(most, min(0.75 * max(d1, d2), 4.0 / 9.0 * (d1 + d2)));
        start = end;
        leaving = arriving;
    }
    return most;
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
    vec3 c2 = atStart / 2.0, c3 = (atEnd - atStart) / 6.0;
    // A rational one is within its span's own tolerance of a cubic. A picture in perspective need not be.
    bool isCubic = stretch.count == 4 && (perspective == 0.0 || gain > 0.0);
    if (isCubic && strayOfOneRun(p3 - p0 - c2 - c3, c2, c3) <= tolerance)
        segments = 1.0;
#endif
    float count = isnan(segments) ? 1.0 : clamp(ceil(segments), 1.0, 13.0);
    runs = count;

    // See stroke.tese. Thirteen runs take level 64, which every driver allows.
    gl_TessLevelOuter[0] = gl_TessLevelOuter[1] = gl_TessLevelOuter[2] = gl_TessLevelOuter[3] = 1.0;
    gl_TessLevelInner[0] = count == 1.0 ? 1.0 : 5.0 * count - 1.0;
    gl_TessLevelInner[1] = count == 1.0 ? 1.0 : 4.0;
}
