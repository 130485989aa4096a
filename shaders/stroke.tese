// The tessellation path. A run takes three lines across the quad domain: one shrinks to its first corner, one
// joins the other two, and one shrinks again. So every triangle but the run's own has no area.

#include "data.glsl"
#include "forms.glsl"
#include "stretch.glsl"
#include "run.glsl"

layout(quads, equal_spacing) in;

patch in int stretchIndex;
patch in float runs;

void main() {
    int line = int(round(gl_TessCoord.x * (3.0 * runs - 2.0)));
    int number = line / 3, lineOfRun = line - 3 * number;
    Stretch whole = stretchAt(stretchIndex), run = whole;
    run.u0 = mix(whole.u0, whole.u1, float(number) / runs);
    run.u1 = float(number + 1) == runs ? whole.u1 : mix(whole.u0, whole.u1, float(number + 1) / runs);
    run.startsStroke = whole.startsStroke && number == 0;
    emitCorner(stretchIndex, run, lineOfRun == 1 && gl_TessCoord.y > 0.25 ? 2 : lineOfRun);
}
