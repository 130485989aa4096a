// Covers what lies within reach of a run's four segments; see run.glsl.
//
// There is little to gain here. On llvmpipe, a shader that only writes a constant still takes 0.6 of the time, and
// interpolating the distance in place of measuring it is no quicker.

#define VARYING in
#include "run_varyings.glsl"

out vec4 fragment;

// One coordinate of the way from each segment's start to this pixel.
vec4 fromEachStart(float first, vec4 steps) {
    float second = first - steps.x, third = second - steps.y;
    return vec4(first, second, third, third - steps.z);
}

void main() {
    vec4 x = fromEachStart(fromStart.x, stepsX), y = fromEachStart(fromStart.y, stepsY);
    vec4 nearest = clamp((x * stepsX + y * stepsY) * inverseSquares, 0.0, 1.0);
#ifdef VERTICES
    nearest = round(nearest);
#endif
    x -= nearest * stepsX;
    y -= nearest * stepsY;
    vec4 squares = x * x + y * y;
#ifdef RAW
    float least = squares.x;
#else
    float least = min(min(squares.x, squares.y), min(squares.z, squares.w));
#endif
    float covered = clamp(ink.w - sqrt(least), 0.0, 1.0);

    // Adding only what the run before has left uncovered keeps the edge even.
    float drawn = clamp(fromStart.z - length(fromStart.xy), 0.0, 1.0);
    fragment = vec4(ink.rgb, clamp((covered - drawn) / (1.0001 - drawn), 0.0, 1.0));
}
