// A run is four segments of the curve inside one rectangle. The fragment shader measures its distance to those
// segments, which gives round joins at any angle, cusps included, from two triangles.

uniform vec2 targetSize;
uniform float reach; // half the stroke's width, and the half pixel over which it fades

#ifdef READ_BACK

out vec4 probe; // the point in eye space, and its u
out float probeStretch;

void emitCorner(int index, Stretch run, vec2 corner) {
    float u = corner.x < 0.5 ? run.u0 : run.u1;
    probe = vec4(evaluate(run.first, run.count, u), u);
    probeStretch = float(index);
    gl_Position = vec4(0.0);
}

#else

flat out vec4 points01, points23;
flat out vec3 point4AndCap;

// corner is (0 or 1 along the run, 0 or 1 across it).
void emitCorner(int index, Stretch run, vec2 corner) {
    vec2 p0 = pixelAt(run, run.u0), p4 = pixelAt(run, run.u1);
#ifdef RAW
    // Noise would blow each rectangle up to the size of the screen, so a raw run is one straight segment.
    vec2 p1 = mix(p0, p4, 0.25), p2 = mix(p0, p4, 0.5), p3 = mix(p0, p4, 0.75);
#else
    vec2 p1 = pixelAt(run, mix(run.u0, run.u1, 0.25)), p2 = pixelAt(run, mix(run.u0, run.u1, 0.5)),
         p3 = pixelAt(run, mix(run.u0, run.u1, 0.75));
#endif
    points01 = vec4(p0, p1);
    points23 = vec4(p2, p3);
    point4AndCap = vec3(p4, run.startsStroke ? 1.0 : 0.0);

    vec2 chord = p4 - p0;
    vec2 along = dot(chord, chord) > 1e-6 ? normalize(chord) : vec2(1.0, 0.0);
    mat2 frame = mat2(along, vec2(-along.y, along.x));
    vec2 q1 = (p1 - p0) * frame, q2 = (p2 - p0) * frame, q3 = (p3 - p0) * frame, q4 = chord * frame;
    // Behind p0 the run before has drawn the disc, so only the slant of the first segment reaches back.
    float behind = run.startsStroke || q1.x <= 0.0 ? reach : reach * abs(normalize(q1).y);
    vec2 low = min(min(min(q1, q2), min(q3, q4)) - reach, -vec2(behind, reach));
    vec2 high = max(max(q1, q2), max(max(q3, q4), 0.0)) + reach;
    gl_Position = vec4((p0 + frame * mix(low, high, corner)) / targetSize * 2.0 - 1.0, 0.0, 1.0);
}

#endif
