// One function for each form of a curve. Both stroke paths, and read-back, evaluate through these.
// Coefficients are in eye space, measured in pixels, and u runs from 0 to 1 over a piece.

// The triangular schemes carry the left parent along. Written as p[i] = f(p[i], p[i + 1]), they are
// miscompiled by llvmpipe in Mesa 22.

#if defined(FORM_AITKEN)

// Texel i holds point i, with its parameter value in w.
vec3 evaluate(int first, int count, float u) {
    vec3 p[MOST_POINTS];
    float node[MOST_POINTS];
    for (int i = 0; i < count; ++i) {
        vec4 point = texel(first + i);
        p[i] = point.xyz;
        node[i] = point.w;
    }
    for (int r = 1; r < count; ++r) {
        vec3 left = p[0];
        for (int i = 1; i <= count - r; ++i) {
            vec3 right = p[i];
            float w = (u - node[i - 1]) / (node[i - 1 + r] - node[i - 1]);
            p[i - 1] = left + w * (right - left);
            left = right;
        }
    }
    return p[0];
}

#elif defined(FORM_CASTELJAU)

// Texel j holds Bezier point j.
vec3 evaluate(int first, int count, float u) {
    vec3 b[MOST_POINTS];
    for (int j = 0; j < count; ++j)
        b[j] = texel(first + j).xyz;
    for (int r = 1; r < count; ++r) {
        vec3 left = b[0];
        for (int j = 1; j <= count - r; ++j) {
            vec3 right = b[j];
            b[j - 1] = (1.0 - u) * left + u * right;
            left = right;
        }
    }
    return b[0];
}

#elif defined(FORM_RATIONAL)

// Texel j holds Bezier point j in homogeneous form, (w b, w). The division comes last.
vec3 evaluate(int first, int count, float u) {
    vec4 b[MOST_POINTS];
    for (int j = 0; j < count; ++j)
        b[j] = texel(first + j);
    for (int r = 1; r < count; ++r) {
        vec4 left = b[0];
        for (int j = 1; j <= count - r; ++j) {
            vec4 right = b[j];
            b[j - 1] = (1.0 - u) * left + u * right;
            left = right;
        }
    }
    return b[0].xyz / b[0].w;
}

#elif defined(FORM_DE_BOOR)

// The span's p + 1 control points in homogeneous form, (w d, w), and then the 2p knots round it, as values of u.
vec3 evaluate(int first, int count, float u) {
    vec4 d[MOST_POINTS];
    for (int j = 0; j < count; ++j)
        d[j] = texel(first + j);
    int knots = first + count, p = count - 1;
    for (int r = 1; r <= p; ++r) {
        vec4 left = d[0];
        for (int j = 0; j <= p - r; ++j) {
            vec4 right = d[j + 1];
            float low = texel(knots + j + r - 1).x, high = texel(knots + j + p).x;
            float alpha = (u - low) / (high - low);
            d[j] = (1.0 - alpha) * left + alpha * right;
            left = right;
        }
    }
    return d[0].xyz / d[0].w;
}

#elif defined(FORM_LAGRANGE)

// Texel i holds point i, with its node on [-2, 2] in w; texel count + i holds its barycentric weight.
// The sum of w_i p_i times the product of (s - node_j) over j != i builds up with no division.
vec3 evaluate(int first, int count, float u) {
    float s = 4.0 * u - 2.0, product = 1.0;
    vec3 sum = vec3(0.0);
    for (int i = 0; i < count; ++i) {
        vec4 point = texel(first + i);
        sum = sum * (s - point.w) + product * texel(first + count + i).x * point.xyz;
        product *= s - point.w;
    }
    return sum;
}

#elif defined(FORM_HORNER)

// Texel j holds the coefficient of u^j.
vec3 evaluate(int first, int count, float u) {
    vec3 sum = vec3(0.0);
    for (int j = count - 1; j >= 0; --j)
        sum = sum * u + texel(first + j).xyz;
    return sum;
}

#elif defined(FORM_HERMITE)

// The texels hold the start, the two tangents with respect to u, and the end.
vec3 evaluate(int first, int count, float u) {
    float v = 1.0 - u;
    return v * v * (1.0 + 2.0 * u) * texel(first).xyz + u * v * v * texel(first + 1).xyz -
           u * u * v * texel(first + 2).xyz + u * u * (1.0 + 2.0 * v) * texel(first + 3).xyz;
}

#elif defined(FORM_CUBIC)

// The texels hold four Bezier points.
vec3 evaluate(int first, int count, float u) {
    float v = 1.0 - u;
    return v * v * v * texel(first).xyz + 3.0 * u * v * v * texel(first + 1).xyz +
           3.0 * u * u * v * texel(first + 2).xyz + u * u * u * texel(first + 3).xyz;
}

#endif
