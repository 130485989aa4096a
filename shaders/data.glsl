// Coefficients come from a texture, which has no limit as tight as those on uniforms and patch vertices.

uniform highp sampler2D data;
uniform int rowBits;       // a row of it holds 2 to this power of texels
uniform vec2 middle;       // where the origin of eye space is, in window coordinates
uniform float perspective; // one over the distance to the viewer

// From the eye space in which the coefficients were sent to this view's. A pan or an orbit changes only these.
uniform mat3 turn;
uniform vec3 shift;

vec4 texel(int i) {
    return texelFetch(data, ivec2(i & ((1 << rowBits) - 1), i >> rowBits), 0);
}
