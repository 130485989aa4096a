// The tessellation path: each even column of the quad domain is the rectangle of one run.

#include "data.glsl"
#include "forms.glsl"
#include "stretch.glsl"
#include "run.glsl"

layout(quads, equal_spacing) in;

patch in int stretchIndex;
patch in float runs;

// They differ in the spare columns, and there only.
out float blendedRun;
flat out float ownRun;

void main() {
    int edge = int(round(gl_TessCoord.x * (2.0 * runs - 1.0)));
    float number = float(edge >> 1);
    Stretch whole = stretchAt(stretchIndex), run = whole;
    run.u0 = mix(whole.u0, whole.u1, number / runs);
    run.u1 = number + 1.0 == runs ? whole.u1 : mix(whole.u0, whole.u1, (number + 1.0) / runs);
    run.startsStroke = whole.startsStroke && edge < 2;
    blendedRun = ownRun = number;
    emitCorner(stretchIndex, run, vec2(edge & 1, gl_TessCoord.y));
}
