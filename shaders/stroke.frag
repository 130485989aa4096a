// Covers what lies within `reach` of a run's four segments; see run.glsl.

uniform vec3 color;
uniform float reach;

flat in vec4 points01, points23;
flat in vec3 point4AndCap;
#ifdef TESSELLATED
in float blendedRun;
flat in float ownRun;
#endif

out vec4 fragment;

// From this pixel to the segment, squared. a and b are relative to the pixel.
float squaredDistance(vec2 a, vec2 b) {
#ifdef VERTICES
    return min(dot(a, a), dot(b, b));
#else
    vec2 along = b - a;
    vec2 nearest = a + along * clamp(-dot(a, along) / max(dot(along, along), 1e-12), 0.0, 1.0);
    return dot(nearest, nearest);
#endif
}

void main() {
    vec2 at = gl_FragCoord.xy;
    vec2 p0 = points01.xy - at, p1 = points01.zw - at, p2 = points23.xy - at, p3 = points23.zw - at,
         p4 = point4AndCap.xy - at;
    float least = min(min(squaredDistance(p0, p1), squaredDistance(p1, p2)),
                      min(squaredDistance(p2, p3), squaredDistance(p3, p4)));
    float covered = clamp(reach - sqrt(least), 0.0, 1.0);

    // The run before this one has already drawn the disc round p0. Adding only what is missing keeps the edge even.
    float drawn = (1.0 - point4AndCap.z) * clamp(reach - length(p0), 0.0, 1.0);
    float alpha = max(covered - drawn, 0.0) / max(1.0 - drawn, 1e-3);
#ifdef TESSELLATED
    alpha *= step(abs(blendedRun - ownRun), 1e-3);
#endif
    fragment = vec4(color, alpha);
}
