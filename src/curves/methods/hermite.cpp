// Cubic Hermite interpolation: two points and two tangents fix each piece. With Δ = tᵢ₊₁ − tᵢ and u = (t − tᵢ) / Δ,
//
//     x = H₀(u) pᵢ + H₁(u) Δ mᵢ + H₂(u) Δ mᵢ₊₁ + H₃(u) pᵢ₊₁
//
// which is the Bézier curve of pᵢ, pᵢ + Δ mᵢ / 3, pᵢ₊₁ − Δ mᵢ₊₁ / 3 and pᵢ₊₁. Here the tangents are data. Every
// other cubic spline through the points is a way of choosing them.

#include "curves/methods/hermite.h"

#include "curves/methods/catmull_rom.h"
#include "curves/methods/de_casteljau.h"

namespace batten {
namespace {

Curve fitHermite(const Problem& problem) {
    const PointSet& data = problem.nodes.points;
    if (data.tangents.empty())
        return fitCatmullRom(problem);
    return hermiteSpline(problem, [&](std::size_t i) { return Tangents{data.arrival(i), data.tangents[i]}; });
}

Cubic hermiteData(const Cubic& b) {
    return {b[0], 3.0 * (b[1] - b[0]), 3.0 * (b[3] - b[2]), b[3]};
}

} // namespace

const Form hermiteForm{.name = "HERMITE", .title = "Hermite", .ofCubic = hermiteData};

Method hermiteMethod() {
    return {
        .name = "hermite",
        .title = "Hermite",
        .family = splineFamily,
        .formula = "x = H_{0} p_{i} + H_{1} Δ_{i} m_{i} + H_{2} Δ_{i} m_{i+1} + H_{3} p_{i+1}",
        .summary = "Two points and two tangents fix each cubic.",
        .makes = CurveRule{fitHermite, &hermiteForm},
        .traits = Interpolates | Linear | Local | JoinsC1,
        .settings = withParameters({closedSetting}),
        .handles = {Handle::Points, Handle::Times, Handle::Tangents, Handle::PolygonOfTangents},
        .derivation = {&casteljauScheme, System::HermitePiece, {PointVector::Tangent}},
    };
}

} // namespace batten
