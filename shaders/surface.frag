// Lights either side of the surface alike, and darkens lines of constant u and v.

uniform vec3 color;
uniform vec3 towardLamp;
uniform float ambient;
uniform float linesPerPatch, lineShade;

in vec3 normal;
in vec2 place;

out vec4 fragment;

void main() {
    vec3 facing = normal / max(length(normal), 1e-6) * (normal.z < 0.0 ? -1.0 : 1.0);
    float light = ambient + (1.0 - ambient) * max(dot(facing, towardLamp), 0.0);
    vec2 lines = place * linesPerPatch, toLine = abs(lines - round(lines)) / max(fwidth(lines), 1e-9);
    fragment = vec4(color * light * mix(lineShade, 1.0, clamp(min(toLine.x, toLine.y) - 0.2, 0.0, 1.0)), 1.0);
}
