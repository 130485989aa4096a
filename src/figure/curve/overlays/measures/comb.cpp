// This overlay draws the curvature comb, whose teeth are longer where the curve bends more.
#include "curves/analysis/shape.h"
#include "figure/curve/layers.h"

namespace batten {

/// The comb is that of the curve as it is drawn, so it stands at right angles to it whatever the stretch.
void drawComb(Stage& stage, const CurveStudy& study) {
    assert(study.fit());
    const Camera& camera = stage.camera;
    const Curve& curve = study.fit()->curve;
    const std::vector<std::size_t> pieces = stage.visiblePieces(curve, 100);
    std::vector<std::pair<Vec, Vec>> teeth;
    std::vector<double> sizes;
    for (const std::size_t index : pieces) {
        const Piece piece = curve.piece(index);
        const auto count =
            std::clamp<std::size_t>(150 / pieces.size(), 5, 24 * std::size_t(std::max(piece.degree(), 1)));
        for (std::size_t k = 0; k < count; ++k) {
            const double t = evenlySpaced(piece.t0, piece.t1, k, count);
            const auto derivative = [&](int order) {
                return camera.eyeDirection(piece.at(t, order, piece.t1 - piece.t0));
            };
            teeth.emplace_back(piece.at(t), curvatureOf(derivative(1), derivative(2)));
            sizes.push_back(std::isfinite(norm(teeth.back().second)) ? norm(teeth.back().second) : 0);
        }
    }
    if (teeth.empty())
        return;
    // The teeth are scaled by a high percentile, not the peak, so that one cusp does not shrink the rest to
    // nothing.
    const auto typical = sizes.begin() + std::ptrdiff_t(0.93 * double(sizes.size()));
    std::nth_element(sizes.begin(), typical, sizes.end());
    const double extent = largestComponent(camera.scale * study.pointIndex().bounds().size());
    const double length = std::min(stage.pen.pixels(60), extent / 6), reference = std::max(*typical, 0.3 / extent);
    const Stroke tooth = stage.pen.stroke(stage.theme.purple.toward(stage.theme.paper, 0.3), 1.2),
                 rim = stage.pen.stroke(stage.theme.purple, 2.6);
    std::optional<Vec> lastTip;
    for (const auto& [at, curvature] : teeth) {
        const Vec inEye = unit(curvature) * (length * std::min(norm(curvature) / reference, 4.0));
        const Vec tip = at - glm::transpose(camera.rotation) * (inEye / camera.scale);
        stage.line(at, tip, tooth, 0);
        if (lastTip)
            stage.line(*lastTip, tip, rim);
        lastTip = tip;
    }
}

constexpr auto drawActiveComb = [](Stage& stage, const CurveSubject& subject) { drawComb(stage, subject.study); };

extern const Overlay combOverlay{.name = overlay::comb,
                                 .title = "Curvature comb",
                                 .suits = isCurve,
                                 .draw = onCurve<drawActiveComb>,
                                 .pass = Pass::UnderShape,
                                 .order = 12,
                                 .isUsual = true};

} // namespace batten
