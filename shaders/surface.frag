// Lights either side of the surface alike, and darkens lines of constant u and v.
// The program defines TOWARD_LAMP and AMBIENT.

#ifdef WIREFRAME
const float linesPerPatch = 6.0, lineShade = 0.35;
#else
const float linesPerPatch = 1.0, lineShade = 0.78;
#endif

uniform vec3 color;

in vec3 normal;
in vec2 place;

out vec4 fragment;

void main() {
    vec3 facing = normal * inversesqrt(max(dot(normal, normal), 1e-12)) * (normal.z < 0.0 ? -1.0 : 1.0);
    float light = AMBIENT + (1.0 - AMBIENT) * max(dot(facing, TOWARD_LAMP), 0.0);
    vec2 lines = place * linesPerPatch, toLine = abs(lines - round(lines)) / max(fwidth(lines), 1e-9);
    fragment = vec4(color * light * mix(lineShade, 1.0, clamp(min(toLine.x, toLine.y) - 0.2, 0.0, 1.0)), 1.0);
}
