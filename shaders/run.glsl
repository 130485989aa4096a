// A run is four segments of the curve inside one triangle. The fragment shader measures its distance to those
// segments, which gives round joins at any angle, cusps included. A quad for each segment would be no quicker.

#ifdef READ_BACK

out vec4 probe; // the point in eye space, and its u
out float probeStretch;

void emitCorner(int index, Stretch run, int corner) {
    float u = corner == 0 ? run.u0 : run.u1;
    probe = vec4(evaluate(run.first, run.count, u), u);
    probeStretch = float(index);
    gl_Position = vec4(0.0);
}

#else

#define VARYING out
#include "run_varyings.glsl"

uniform vec2 targetSize;
uniform vec3 color; // from 0 to 255
uniform float width;

// The largest of these and 0, which stands for the run's start.
float largest(vec4 v) {
    return max(max(max(v.x, v.y), max(v.z, v.w)), 0.0);
}

// A corner of a triangle that holds everything within `reach` of the origin and of four points. Its base runs
// along the chord and its apex is on the side to which the run bulges, so it wastes little.
vec2 cornerAround(mat4x2 points, float reach, int corner) {
    vec2 along = dot(points[3], points[3]) > 1e-6 ? normalize(points[3]) : vec2(1.0, 0.0);
    vec2 up = vec2(-along.y, along.x);
    float side = dot(up, points[0] + points[1] + points[2]) < 0.0 ? -1.0 : 1.0;
    up *= side;
    along *= side; // so that the corners always go anticlockwise
    vec4 x = along * points, y = up * points;
    // Any slope is correct. This one is 60 degrees round a dot, and never makes a sliver that float32 would blur.
    vec2 size = vec2(largest(x) + largest(-x), largest(y) + largest(-y));
    float slope = max((3.0 * size.y + 7.0 * reach) / (size.x + 4.0 * reach), 0.02);
    // The sides are y = base, y = left + slope x and y = right - slope x.
    float base = -largest(-y) - reach, margin = reach * sqrt(1.0 + slope * slope);
    float left = largest(y - slope * x) + margin, right = largest(y + slope * x) + margin;
    vec2 at = corner == 0   ? vec2((base - left) / slope, base)
              : corner == 1 ? vec2((right - base) / slope, base)
                            : 0.5 * vec2((right - left) / slope, right + left);
    return at.x * along + at.y * up;
}

void emitCorner(int index, Stretch run, int corner) {
    vec2 start = pixelAt(run, run.u0), chord = pixelAt(run, run.u1) - start;
#ifdef RAW
    // Noise would blow each triangle up to the size of the screen, so a raw run is one straight segment.
    mat4x2 points = mat4x2(chord, chord, chord, chord);
#else
    vec3 inner = mix(vec3(run.u0), vec3(run.u1), vec3(0.25, 0.5, 0.75));
    mat4x2 points = mat4x2(pixelAt(run, inner.x) - start, pixelAt(run, inner.y) - start,
                           pixelAt(run, inner.z) - start, chord);
#endif
    vec4 x = vec2(1.0, 0.0) * points, y = vec2(0.0, 1.0) * points;
    stepsX = x - vec4(0.0, x.xyz);
    stepsY = y - vec4(0.0, y.xyz);
    inverseSquares = 1.0 / max(stepsX * stepsX + stepsY * stepsY, 1e-12);
    float reach = 0.5 * width + 0.5; // the edge fades over a pixel
    ink = vec4(color / 255.0, reach);
    fromStart = vec3(cornerAround(points, reach, corner), run.startsStroke ? 0.0 : reach);
    gl_Position = vec4((start + fromStart.xy) / targetSize * 2.0 - 1.0, 0.0, 1.0);
}

#endif
