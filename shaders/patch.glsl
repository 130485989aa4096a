// One vertex of a cell, and its normal, for both paths. The program defines MOST_POINTS, the longest row or column of
// control points that it takes. With 4, every patch has been raised to degree 3. The loops are written round
// faults of Mesa's compilers, which docs/architecture.md lists.

uniform vec2 targetSize;
uniform vec2 depthRule; // clip-space z is x + y times the z in eye space
uniform float fullTint;

out vec3 eye;
out vec3 normal;
out vec2 place; // (u, v) on the patch
out float tint;
#ifdef READ_BACK
out vec3 probe; // the cell, and the vertex's column and row in it
#endif

// Where a side has shrunk to a point, it has no tangent. So derivatives are always taken this far inside, which
// gives the limit of the normal.
#ifdef GAUSSIAN // a product of two curvatures magnifies what rounding does there
const float inset = 2e-3;
#else
const float inset = 2e-4;
#endif

// x: the Bernstein polynomials at t. y, z and w: the same just inside, with their first and second derivatives.
void bernstein(int degree, float t, out vec4 basis[MOST_POINTS]) {
    vec4 at = vec4(t, vec3(max(t, inset)));
    basis[0] = vec4(1.0, 1.0, 0.0, 0.0);
    for (int n = 1; n <= degree; ++n) {
        for (int done = 0; done <= degree; ++done) { // for a cubic, this end is constant, so the loop is unrolled
            int j = n - done;
            if (j < 0)
                break;
            vec4 own = j < n ? basis[j] : vec4(0.0), before = j > 0 ? basis[max(j - 1, 0)] : vec4(0.0);
            basis[j] = (1.0 - at) * own + at * before + vec4(0.0, 0.0, 1.0, 2.0) * (before - own).xxyz;
        }
    }
}

// How the net is read for one vertex.
struct Reading {
    int first;
    ivec2 stride, degree;
    vec2 at;
    float handedness;
};

// The net is turned until a vertex on a side lies on its first row, read the way that the shared edge runs, and a
// vertex at a corner is its first point. Two cells then do the same sums for a vertex that they share, and agree to
// the last bit. Nothing less leaves no pinholes.
Reading readingFor(Cell cell, ivec2 vertex) {
    bvec2 flipped = equal(vertex, cell.steps);
    bool onRow = vertex.y == 0 || flipped.y, onColumn = vertex.x == 0 || flipped.x;
    if (onRow && !onColumn)
        flipped.x = (cell.reversed & (flipped.y ? 2 : 1)) != 0;
    bool swapped = onColumn && !onRow;
    if (swapped)
        flipped.y = (cell.reversed & (flipped.x ? 8 : 4)) != 0;
    ivec2 flip = ivec2(flipped), stride = ivec2(1, cell.degree.x + 1), start = flip * cell.degree * stride;
    stride *= 1 - 2 * flip;
    vec2 at = vec2(vertex + flip * (cell.steps - 2 * vertex)) / vec2(cell.steps);
    return Reading(cell.first + start.x + start.y, swapped ? stride.yx : stride, swapped ? cell.degree.yx : cell.degree,
                   swapped ? at.yx : at, (flipped.x != flipped.y) != swapped ? -1.0 : 1.0);
}

// The part of a homogeneous derivative that moves the point x, and does not only scale it.
vec3 derivative(vec4 sum, vec3 x, float weight) {
    return (sum.xyz - sum.w * x) / weight;
}

void emitVertex(int index, Cell cell, ivec2 vertex) {
    Reading net = readingFor(cell, vertex);
    // Unrolled, the sums for curvature and influence need more registers than NVIDIA's Fermi and Kepler have.
#if MOST_POINTS == 4 && !defined(CURVATURE) && !defined(INFLUENCE)
    const ivec2 degree = ivec2(3); // known to the compiler, which then unrolls every loop
#else
    ivec2 degree = net.degree;
#endif
    vec4 along[MOST_POINTS], across[MOST_POINTS];
    bernstein(degree.x, net.at.x, along);
    bernstein(degree.y, net.at.y, across);

    // Sums of (w b, w), about the first point. Along each row, and then across the rows.
    vec3 origin = texel(net.first).xyz;
    vec4 exact = vec4(0.0), inside = exact, byU = exact, byV = exact, byUU = exact, byUV = exact, byVV = exact;
    float value = 0.0;
    for (int i = degree.y; i >= 0; --i) {
        mat4 row = mat4(0.0);
        for (int j = degree.x; j >= 0; --j) {
            int k = net.first + j * net.stride.x + i * net.stride.y;
            vec4 control = texel(k);
            row += outerProduct(vec4(control.xyz - origin, 1.0) * control.w, along[j]);
#ifdef INFLUENCE // the basis function's own coefficients follow the points
            value += texel(k + (degree.x + 1) * (degree.y + 1)).x * control.w * along[j].x * across[i].x;
#endif
        }
        exact += row[0] * across[i].x;
        inside += row[1] * across[i].y;
        byU += row[2] * across[i].y;
        byV += row[1] * across[i].z;
        byUU += row[3] * across[i].y;
        byUV += row[2] * across[i].z;
        byVV += row[1] * across[i].w;
    }
    eye = turn * (origin + exact.xyz / exact.w + vec3(0.0, 0.0, cell.zOrigin)) + shift;

    // The normal is the cross product of the two tangents.
    vec3 x = inside.xyz / inside.w, xu = derivative(byU, x, inside.w), xv = derivative(byV, x, inside.w);
    vec2 speeds = max(vec2(length(xu), length(xv)), 1e-15);
    vec3 area = cross(xu / speeds.x, xv / speeds.y) * net.handedness;
    float squaredSine = max(dot(area, area), 1e-20);
    normal = area * inversesqrt(squaredSine);
#ifdef CURVATURE
    vec3 bends = normal * mat3(derivative(byUU, x, inside.w), derivative(byUV, x, inside.w), derivative(byVV, x, inside.w))
                 / (speeds.xxy * speeds.xyy);
    float cosine = dot(xu / speeds.x, xv / speeds.y);
#ifdef GAUSSIAN // K = (L N - M^2) / (E G - F^2), and fullTint is the root of the full K
    bends = clamp(bends / fullTint, -1e9, 1e9);
    float product = bends.x * bends.z - bends.y * bends.y;
    // Beside so much larger a curvature, as at the tip of a cone, float32 cannot tell the smaller one from 0.
    tint = abs(product) < 1e-6 * dot(bends, bends) ? 0.0 : clamp(product / squaredSine, -4.0, 4.0);
#else // H = (G L - 2 F M + E N) / (2 (E G - F^2))
    tint = clamp((bends.x - 2.0 * cosine * bends.y + bends.z) / (2.0 * squaredSine * fullTint), -4.0, 4.0);
#endif
#else
    tint = value / (exact.w * fullTint);
#endif

    normal = turn * normal;
    place = mix(cell.corners.xy, cell.corners.zw, vec2(vertex) / vec2(cell.steps));
#ifdef READ_BACK
    probe = vec3(index, vertex);
#endif
    float depth = 1.0 - eye.z * perspective;
    gl_Position = vec4((middle * depth + eye.xy) / targetSize * 2.0 - depth, depthRule.x + depthRule.y * eye.z, depth);
}
