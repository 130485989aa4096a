#include "curves/geometry/patch.h"

#include "curves/support/limits.h"

namespace batten {
namespace {

using Lifted = glm::dvec4;
using BasisJets = std::array<Vec, limits::splineDegree + 1>;

/// Bⱼⁿ(t), with its first and second derivatives, for each j.
BasisJets basisJets(int degree, double t) {
    BasisJets basis;
    basis[0] = {1, 0, 0};
    for (std::size_t n = 1; n <= std::size_t(degree); ++n) {
        Vec before(0);
        basis.at(n) = Vec(0);
        for (std::size_t j = 0; j <= n; ++j) {
            const Vec own = basis[j], step = before - own;
            basis[j] = blend(own, before, t) + Vec(0, step.x, 2 * step.y);
            before = own;
        }
    }
    return basis;
}

/// About an origin near the patch, so that derivatives stay accurate far from the true one.
std::vector<Lifted> lifted(const Patch& patch, const Weighted& origin) {
    std::vector<Lifted> points(patch.points.size());
    std::transform(patch.points.begin(), patch.points.end(), points.begin(), [&](const Weighted& control) {
        return Lifted(control.point - origin.point, 1) * (control.weight / origin.weight);
    });
    return points;
}

} // namespace

ControlList Patch::line(int direction, int which) const {
    ControlList controls(std::size_t(degree[direction]) + 1);
    for (int j = 0; j <= degree[direction]; ++j)
        controls[std::size_t(j)] = points[indexOf(direction, which, j)];
    return controls;
}

ControlList Patch::curveAt(int direction, double other) const {
    return withLines(*this, 1 - direction,
                     [&](ControlList across) { return ControlList{pointOf(std::move(across), other)}; })
        .points;
}

Box Patch::bounds() const {
    Box box;
    for (const Weighted& control : points)
        box.add(control.point);
    return box;
}

Weighted pointOf(ControlList controls, double u) {
    for (std::size_t count = controls.size(); count > 1; --count)
        for (std::size_t i = 0; i + 1 < count; ++i)
            controls[i] = blend(controls[i], controls[i + 1], u);
    return controls[0];
}

Vec pointOf(const Patch& patch, const Vec2& at) {
    return jetOf(patch, at).at;
}

std::vector<Vec> gridOf(const Patch& patch, glm::ivec2 steps) {
    const std::vector<Lifted> points = lifted(patch, patch.points[0]);
    const std::size_t width = std::size_t(patch.degree.x) + 1, across = std::size_t(steps.x) + 1;
    std::vector<Lifted> column(points.size() / width);
    std::vector<Vec> grid(netSize(steps));
    for (std::size_t i = 0; i < across; ++i) {
        for (std::size_t row = 0; row < column.size(); ++row)
            column[row] = bezierSum(std::span(points).subspan(row * width, width), double(i) / steps.x);
        for (std::size_t j = 0; j <= std::size_t(steps.y); ++j) {
            const auto sum = bezierSum<Lifted>(column, double(j) / steps.y);
            grid[j * across + i] = patch.points[0].point + Vec(sum) / sum.w;
        }
    }
    return grid;
}

Patch partOf(Patch patch, const Vec2& low, const Vec2& high) {
    for (const int direction : {0, 1}) {
        if (low[direction] == 0 && high[direction] == 1)
            continue;
        patch = withLines(patch, direction, [&](ControlList controls) {
            controls = splitOff<Weighted>(controls, high[direction]);
            splitOff<Weighted>(controls, low[direction] / high[direction]);
            return controls;
        });
    }
    return patch;
}

Patch raisedTo(Patch patch, int degree) {
    for (const int direction : {0, 1})
        while (patch.degree[direction] < degree)
            patch = withLines(patch, direction, raiseDegree<Weighted>);
    return patch;
}

ControlList cubicThrough(ControlList points) {
    assert(points.size() == 4);
    const Vec start = points[0].point, a = points[1].point - start, b = points[2].point - start,
              c = points[3].point - start;
    points[1].point = start + (18.0 * a - 9.0 * b + 2.0 * c) / 6.0;
    points[2].point = start + (18.0 * b - 9.0 * a - 5.0 * c) / 6.0;
    return points;
}

Patch patchThrough(std::vector<Weighted> points) {
    assert(points.size() == 16);
    return withLines(withLines({{3, 3}, std::move(points)}, 0, cubicThrough), 1, cubicThrough);
}

double Jet::curvatureAlong(const Vec& tangent) const {
    // With tangent = a x_u + b x_v, it is (a² x_uu + 2 a b x_uv + b² x_vv) · n.
    const Vec n = normal(), alongU = unit(u), alongV = unit(v), way = unit(tangent);
    const double area = glm::dot(glm::cross(alongU, alongV), n);
    if (area == 0)
        return 0;
    const double a = glm::dot(glm::cross(way, alongV), n) / area / norm(u),
                 b = glm::dot(glm::cross(alongU, way), n) / area / norm(v);
    return a * (a * glm::dot(uu, n) + 2 * b * glm::dot(uv, n)) + b * (b * glm::dot(vv, n));
}

double Jet::meanCurvature() const {
    return (curvatureAlong(u) + curvatureAlong(glm::cross(normal(), unit(u)))) / 2;
}

double Jet::gaussianCurvature() const {
    // It is (L N − M²) / (E G − F²), with the speeds divided out first so that no square overflows.
    const Vec n = normal();
    const double sine = norm(glm::cross(unit(u), unit(v)));
    if (sine == 0)
        return 0;
    const auto bend = [&](const Vec& second, const Vec& a, const Vec& b) {
        return glm::dot(second, n) / norm(a) / norm(b) / sine;
    };
    return bend(uu, u, u) * bend(vv, v, v) - bend(uv, u, v) * bend(uv, u, v);
}

bool Jet::isRegular() const {
    constexpr double vanishing = 1e-6;
    return std::min(norm(u), norm(v)) > vanishing * std::max({norm(u), norm(v), norm(uv)}) &&
           norm(glm::cross(unit(u), unit(v))) > vanishing;
}

Jet jetOf(const Patch& patch, const Vec2& at) {
    const Weighted& corner =
        patch.points[patch.indexOf(0, at.y < 0.5 ? 0 : patch.degree.y, at.x < 0.5 ? 0 : patch.degree.x)];
    const std::vector<Lifted> points = lifted(patch, corner);
    const BasisJets along = basisJets(patch.degree.x, at.x), across = basisJets(patch.degree.y, at.y);
    // sums[k][l] is the derivative of order k in u and l in v.
    std::array<glm::dmat3x4, 3> sums{glm::dmat3x4(0), glm::dmat3x4(0), glm::dmat3x4(0)};
    for (int i = 0; i <= patch.degree.y; ++i) {
        glm::dmat3x4 row(0);
        for (int j = 0; j <= patch.degree.x; ++j)
            row += glm::outerProduct(points[patch.indexOf(0, i, j)], along[std::size_t(j)]);
        for (int k = 0; k < 3; ++k)
            sums[std::size_t(k)] += glm::outerProduct(row[k], across[std::size_t(i)]);
    }
    // The quotient rule.
    const Lifted h = sums[0][0], hu = sums[1][0] / h.w, hv = sums[0][1] / h.w;
    const Vec x = Vec(h) / h.w, u = Vec(hu) - hu.w * x, v = Vec(hv) - hv.w * x;
    const auto second = [&](const Lifted& sum) { return Vec(sum) / h.w - sum.w / h.w * x; };
    return {corner.point + x,
            u,
            v,
            second(sums[2][0]) - 2 * hu.w * u,
            second(sums[1][1]) - hu.w * v - hv.w * u,
            second(sums[0][2]) - 2 * hv.w * v};
}

Jet regularJetOf(const Patch& patch, const Vec2& at) {
    constexpr double inset = 1e-5;
    const Jet jet = jetOf(patch, at);
    if (jet.isRegular())
        return jet;
    Jet inside = jetOf(patch, at + inset * (1.0 - 2.0 * glm::step(0.5, at)));
    inside.at = jet.at;
    return inside;
}

} // namespace batten
