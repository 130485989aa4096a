// A stretch is the part of a piece between two values of u. The texture lists them after the coefficients.

uniform int firstStretch;

struct Stretch {
    int first, count;  // the texels of the piece's coefficients
    bool startsStroke; // nothing is drawn just before it
    float u0, u1;
};

Stretch stretchAt(int i) {
    vec4 packed4 = texel(firstStretch + i);
    return Stretch(int(packed4.x), int(abs(packed4.y)), packed4.y < 0.0, packed4.z, packed4.w);
}

// In window coordinates. A raw result may be anything, so it is kept within what a rasteriser can take.
vec2 pixelAt(Stretch stretch, float u) {
    vec3 eye = evaluate(stretch.first, stretch.count, u);
#ifndef RAW // which is sent for this very view, and may be infinite
    eye = turn * eye + shift;
#endif
    vec2 offset = eye.xy / max(1.0 - eye.z * perspective, 0.01);
#ifdef RAW
    offset = any(isnan(offset)) ? vec2(3e4) : offset * min(1.0, 3e4 / max(abs(offset.x), abs(offset.y)));
#endif
    return middle + offset;
}
