#include "curves/analysis/answers/nearest.h"

#include "curves/geometry/roots.h"

namespace batten {

Nearest nearestOn(const Curve& curve, const Vec& target) {
    Nearest best;
    const auto consider = [&](double t, const Vec& point) {
        if (const double distance = norm(point - target); distance < best.distance)
            best = {t, point, distance};
    };
    const auto distanceTo = [&](const Box& box) { return norm(glm::clamp(target, box.low, box.high) - target); };
    // The nearest blocks go first, and in each the ends of the pieces, so that most boxes are soon too far away.
    std::vector<std::pair<double, std::size_t>> order;
    order.reserve(curve.blocks().size());
    for (std::size_t b = 0; b < curve.blocks().size(); ++b)
        order.emplace_back(distanceTo(curve.blocks()[b]->bounds()), b);
    std::sort(order.begin(), order.end());
    consider(curve.start(), curve.piece(0).start());
    for (std::size_t k = 0; k < order.size() && order[k].first < best.distance; ++k) {
        const PieceBlock& block = *curve.blocks()[order[k].second];
        for (std::size_t i = 0; i < block.size(); ++i)
            consider(block[i].t1, block[i].end());
        for (std::size_t i = 0; i < block.size(); ++i) {
            const Piece piece = block[i];
            Box hull;
            for (int j = 0; j <= piece.degree(); ++j)
                hull.add(piece.control(j));
            if (!(distanceTo(hull) < best.distance))
                continue;
            for (const double u : footPoints(piece, target)) {
                const double t = piece.t0 + u * (piece.t1 - piece.t0);
                consider(t, piece.polynomial ? piece.at(t) : piece.overFractions().at(u));
            }
        }
    }
    return best;
}

} // namespace batten
