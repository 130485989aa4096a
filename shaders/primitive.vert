// Lines, dots, boxes, fills and glyphs: everything flat that is not a curve.

uniform vec2 origin; // of the target, in the drawing, whose y runs down
uniform vec2 targetSize;

layout(location = 0) in vec4 placeIn; // position, then position within the shape
layout(location = 1) in vec3 shapeIn;
layout(location = 2) in vec4 colorIn;

out vec2 local;
flat out vec3 shape;
flat out vec4 color;

void main() {
    local = placeIn.zw;
    shape = shapeIn;
    color = colorIn;
    gl_Position = vec4(((placeIn.xy - origin) / targetSize * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
