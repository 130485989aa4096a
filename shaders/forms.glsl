// One function for each form of a curve. Both stroke paths, and read-back, evaluate through these.
// Coefficients are in eye space, measured in pixels, and u runs from 0 to 1 over a piece.

// The Code page shows this text, so lines are short. The remark after a line says what pointing at it lights, in
// the words that src/figure/shading.cpp lists.

// The program defines MOST_POINTS, the length of a triangular scheme's arrays. In column r, entry i blends the points
// i to j. The loops are written round three faults of Mesa's compilers, which docs/architecture.md lists.

#if defined(FORM_AITKEN)
// Texel i holds point i, with its parameter value in w.
vec3 evaluate(int first, int count, float u) {
    vec3 p[MOST_POINTS]; float t[MOST_POINTS];
    for (int i = count - 1; i >= 0; --i) { // the points
        vec4 point = texel(first + i); // the points
        p[i] = point.xyz; t[i] = point.w; // the points
    }
    for (int r = 1; r < count; ++r) { // each column
        for (int j = r; j < count; ++j) { // each entry
            int i = j - r; // each entry
            vec3 left = p[i]; // left parent
            vec3 right = p[i + 1]; // right parent
            float w = (u - t[i]) / (t[j] - t[i]); // the ratio
            p[i] = left + w * (right - left); // their blend
        }
    }
    return p[0]; // the result
}

#elif defined(FORM_CASTELJAU)
// Texel j holds Bezier point j.
vec3 evaluate(int first, int count, float u) {
    vec3 b[MOST_POINTS];
    for (int j = count - 1; j >= 0; --j) // the points
        b[j] = texel(first + j).xyz; // the points
    for (int r = 1; r < count; ++r) { // each column
        for (int j = r; j < count; ++j) { // each entry
            int i = j - r; // each entry
            vec3 left = b[i]; // left parent
            vec3 right = b[i + 1]; // right parent
            b[i] = (1.0 - u) * left + u * right; // their blend
        }
    }
    return b[0]; // the result
}

#elif defined(FORM_RATIONAL)
// Texel j holds Bezier point j in homogeneous form, (w b, w). The division comes last.
vec3 evaluate(int first, int count, float u) {
    vec4 b[MOST_POINTS];
    for (int j = count - 1; j >= 0; --j) // the points
        b[j] = texel(first + j); // the points
    for (int r = 1; r < count; ++r) { // each column
        for (int j = r; j < count; ++j) { // each entry
            int i = j - r; // each entry
            vec4 left = b[i]; // left parent
            vec4 right = b[i + 1]; // right parent
            b[i] = (1.0 - u) * left + u * right; // their blend
        }
    }
    return b[0].xyz / b[0].w; // the result
}

#elif defined(FORM_DE_BOOR)
// The span's p + 1 control points in homogeneous form, (w d, w), and then the 2p knots round it, as values of u.
vec3 evaluate(int first, int count, float u) {
    vec4 d[MOST_POINTS];
    for (int j = count - 1; j >= 0; --j) // the points
        d[j] = texel(first + j); // the points
    int knots = first + count, p = count - 1;
    for (int r = 1; r <= p; ++r) { // each column
        for (int j = r; j < count; ++j) { // each entry
            int i = j - r; // each entry
            vec4 left = d[i]; // left parent
            vec4 right = d[i + 1]; // right parent
            float low = texel(knots + j - 1).x; // the ratio
            float high = texel(knots + i + p).x; // the ratio
            float a = (u - low) / (high - low); // the ratio
            d[i] = (1.0 - a) * left + a * right; // their blend
        }
    }
    return d[0].xyz / d[0].w; // the result
}

#elif defined(FORM_LAGRANGE)
// Texel i holds point i, with its node on [-2, 2] in w. Texel count + i holds its barycentric weight.
vec3 evaluate(int first, int count, float u) {
    float s = 4.0 * u - 2.0, product = 1.0;
    vec3 sum = vec3(0.0);
    for (int i = 0; i < count; ++i) { // the points
        vec4 point = texel(first + i); // the points
        float weight = texel(first + count + i).x; // their weights
        sum = sum * (s - point.w) + // their weights
            product * weight * point.xyz; // their weights
        product *= s - point.w; // their weights
    }
    return sum; // the result
}

#elif defined(FORM_HORNER)
// Texel j holds the coefficient of the j-th power of u.
vec3 evaluate(int first, int count, float u) {
    vec3 sum = vec3(0.0);
    for (int j = count - 1; j >= 0; --j) // the terms
        sum = sum * u + texel(first + j).xyz; // the terms
    return sum; // the result
}

#elif defined(FORM_NEWTON)
// Texel r holds the top of column r of the divided differences, with node r in w.
vec3 evaluate(int first, int count, float u) {
    vec3 sum = vec3(0.0);
    for (int r = count - 1; r >= 0; --r) { // the terms
        vec4 term = texel(first + r); // the terms
        sum = sum * (u - term.w) + term.xyz; // the terms
    }
    return sum; // the result
}

#elif defined(FORM_HERMITE)
// The texels hold the start, the two tangents with respect to u, and the end.
vec3 evaluate(int first, int count, float u) {
    vec3 p0 = texel(first).xyz; // the start
    vec3 m0 = texel(first + 1).xyz; // the way out
    vec3 m1 = texel(first + 2).xyz; // the way in
    vec3 p1 = texel(first + 3).xyz; // the end
    float v = 1.0 - u;
    return v * v * (1.0 + 2.0 * u) * p0 // the start
        + u * v * v * m0 // the way out
        - u * u * v * m1 // the way in
        + u * u * (1.0 + 2.0 * v) * p1; // the end
}

#elif defined(FORM_CUBIC)
// The texels hold four Bezier points.
vec3 evaluate(int first, int count, float u) {
    vec3 b0 = texel(first).xyz; // the start
    vec3 b1 = texel(first + 1).xyz; // the way out
    vec3 b2 = texel(first + 2).xyz; // the way in
    vec3 b3 = texel(first + 3).xyz; // the end
    float v = 1.0 - u;
    return v * v * v * b0 // the start
        + 3.0 * u * v * v * b1 // the way out
        + 3.0 * u * u * v * b2 // the way in
        + u * u * u * b3; // the end
}
#endif
