// Lights either side of a surface alike. The program defines the constants of src/figure/drawing/lighting.h, and LINES for
// so many lines of constant u and v to a patch.

uniform vec3 color;

in vec3 normal;
in vec2 place;
in float tint;

out vec4 fragment;

vec3 paint(vec3 facing, float side) {
#if defined(STRIPES)
    float phase = 2.0 * facing.z * dot(facing, STRIPE_AXIS), width = max(fwidth(phase), 1e-6);
    // Where stripes are finer than pixels, they fade to grey.
    float light = clamp((abs(phase - round(phase)) - 0.25) / width + 0.5, 0.0, 1.0);
    return mix(DARK_STRIPE, LIGHT_STRIPE, mix(light, 0.5, clamp(4.0 * width - 1.0, 0.0, 1.0)));
#elif defined(CURVATURE) || defined(INFLUENCE)
#if defined(GAUSSIAN)
    float value = tint; // it is the same from either side
#elif defined(CURVATURE)
    float value = -side * tint; // a dome bends away from the viewer
#else
    float value = sign(tint) * sqrt(abs(tint));
#endif
    vec2 ramp = clamp(2.0 * abs(value) - vec2(0.0, 1.0), 0.0, 1.0);
    return mix(mix(color, value > 0.0 ? WARM : COOL, ramp.x), value > 0.0 ? HOT : COLD, ramp.y);
#else
    return color;
#endif
}

void main() {
#ifdef EDGES
    fragment = vec4(0.3 * color, 1.0);
#else
    float side = gl_FrontFacing ? 1.0 : -1.0;
    vec3 facing = normal * (side * inversesqrt(max(dot(normal, normal), 1e-12)));
    float highlight = max(dot(facing, HALFWAY), 0.0);
    for (int k = 0; k < 5; ++k) // to the power 32
        highlight *= highlight;
    float light = dot(SHARES.xyz, max(vec3(1.0, dot(facing, TOWARD_LAMP), facing.z), 0.0));
    vec3 lit = mix(paint(facing, side) * light, vec3(1.0), SHARES.w * highlight);
#ifdef LINES
    vec2 lines = place * LINES, toLine = abs(lines - round(lines)) / max(fwidth(lines), 1e-9);
    lit *= mix(LINE_SHADE, 1.0, clamp(min(toLine.x, toLine.y) - 0.2, 0.0, 1.0));
#endif
    fragment = vec4(lit, 1.0);
#endif
}
