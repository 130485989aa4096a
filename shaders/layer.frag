// See layer.vert. The colours are already multiplied by their alpha.

uniform highp sampler2D picture;

in vec2 local;

out vec4 fragment;

void main() {
    fragment = texelFetch(picture, ivec2(local), 0);
}
