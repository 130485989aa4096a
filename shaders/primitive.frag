// Every shape is a box with round corners: half its size in xy, and the radius in z. A negative radius marks a
// glyph, whose `local` is a position in the atlas.

uniform highp sampler2D atlas;

in vec2 local;
flat in vec3 shape;
flat in vec4 color;

out vec4 fragment;

void main() {
    vec2 beyond = abs(local) - shape.xy + shape.z;
    float outside = length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - shape.z;
    float covered = shape.z < 0.0 ? texelFetch(atlas, ivec2(local), 0).r : clamp(0.5 - outside, 0.0, 1.0);
    fragment = vec4(color.rgb, color.a * covered);
}
