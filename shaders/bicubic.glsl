// One vertex of a bicubic patch, for both paths. Patch k has texels 16 k on: four rows of Bezier points, in eye
// space. The w of its first four hold the u and v of its two corners.

uniform vec2 targetSize;
uniform float nearDepth;

out vec3 normal;
out vec2 place; // (u, v)
out vec3 eye;

vec4 bernstein(float u) {
    float v = 1.0 - u;
    return vec4(v * v * v, 3.0 * u * v * v, 3.0 * u * u * v, u * u * u);
}

vec4 bernsteinSlope(float u) {
    float v = 1.0 - u;
    return 3.0 * vec4(-v * v, v * (v - 2.0 * u), u * (2.0 * v - u), u * u);
}

mat4x3 rowOf(int first) {
    return mat4x3(texel(first).xyz, texel(first + 1).xyz, texel(first + 2).xyz, texel(first + 3).xyz);
}

void emitVertex(int index, vec2 at) {
    int first = 16 * index;
    mat4x3 r0 = rowOf(first), r1 = rowOf(first + 4), r2 = rowOf(first + 8), r3 = rowOf(first + 12);
    vec4 along = bernstein(at.x), slope = bernsteinSlope(at.x);
    mat4x3 crossings = mat4x3(r0 * along, r1 * along, r2 * along, r3 * along);
    eye = crossings * bernstein(at.y);

    // The normal is the cross product of the two partial derivatives.
    vec3 byU = mat4x3(r0 * slope, r1 * slope, r2 * slope, r3 * slope) * bernstein(at.y);
    vec3 across = cross(byU, crossings * bernsteinSlope(at.y));
    normal = across / max(length(across), 1e-20);
    place = mix(vec2(texel(first).w, texel(first + 1).w), vec2(texel(first + 2).w, texel(first + 3).w), at);

    // With perspective, z = w - 2 near puts the near plane at that depth and the far plane at infinity.
    float depth = 1.0 - eye.z * perspective;
    float z = perspective > 0.0 ? depth - 2.0 * nearDepth : -eye.z * 5e-6;
    gl_Position = vec4((middle * depth + eye.xy) / targetSize * 2.0 - depth, z, depth);
}
