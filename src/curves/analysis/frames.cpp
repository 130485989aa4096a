#include "curves/analysis/frames.h"

namespace batten {
namespace {

/// Where the curve stands still for an instant, the way that it is about to go.
Vec headingAt(const Curve& curve, double t, const Vec& otherwise) {
    const Piece piece = curve.piece(curve.pieceIndexAt(t));
    for (const double u : {piece.fractionAt(t), std::clamp(piece.fractionAt(t) + 1e-5, 0.0, 1 - 1e-5)})
        if (const Vec velocity = piece.velocityAt(u); norm(velocity) > 1e-9 * norm(piece.offset(piece.degree())))
            return unit(velocity);
    return otherwise;
}

Vec reflected(const Vec& v, const Vec& normal) {
    return v - 2 * glm::dot(v, normal) * normal;
}

} // namespace

Frames::Frames(Curve curve) : curve_(std::move(curve)), times_(curve_.stations(32, 8192)) {
    const Vec forward = headingAt(curve_, curve_.start(), {1, 0, 0});
    const Vec upright = std::abs(forward.z) < 0.999 ? Vec(0, 0, 1) : Vec(0, 1, 0);
    frames_.push_back({curve_.at(curve_.start()), forward, unit(upright - glm::dot(upright, forward) * forward)});
    for (std::size_t i = 1; i < times_.size(); ++i)
        frames_.push_back(carried(frames_.back(), times_[i]));
    if (curve_.closed()) {
        const Vec arrived = carried(frames_.back(), curve_.start()).up;
        twist_ =
            std::atan2(glm::dot(glm::cross(arrived, frames_[0].up), forward), glm::dot(arrived, frames_[0].up));
    }
}

// The double reflection of Wang, Jüttler, Zheng and Liu (2008). With no chord, as at a corner, the first mirror
// faces the old heading, and the two together are the least rotation from it to the new one.
Frame Frames::carried(const Frame& from, double t) const {
    const Vec at = curve_.at(t), forward = headingAt(curve_, t, from.forward);
    const bool moved = norm(at - from.at) > 1e6 * epsilon * largestComponent(at);
    const Vec first = moved ? unit(at - from.at) : from.forward, gap = forward - reflected(from.forward, first);
    const Vec up = reflected(reflected(from.up, first), norm(gap) > 1e-9 ? unit(gap) : Vec(0));
    return {at, forward, unit(up - glm::dot(up, forward) * forward)};
}

Frame Frames::at(double t) const {
    const auto index = std::size_t(std::upper_bound(times_.begin() + 1, times_.end(), t) - times_.begin()) - 1;
    Frame frame = carried(frames_[index], t);
    const double angle = twist_ * curve_.fractionAt(t);
    frame.up = std::cos(angle) * frame.up + std::sin(angle) * glm::cross(frame.forward, frame.up);
    return frame;
}

} // namespace batten
