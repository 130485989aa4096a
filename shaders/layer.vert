// One triangle that covers the viewport, to lay a finished picture over it pixel for pixel.

uniform vec2 size;

out vec2 local;

void main() {
    vec2 corner = vec2(gl_VertexID % 2, gl_VertexID / 2) * 2.0;
    local = corner * size;
    gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
}
