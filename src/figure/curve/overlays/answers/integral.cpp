// This overlay shades the area between a flat curve and the x axis, in one colour where it adds and another where
// it takes away.
#include "figure/curve/overlays/answers/answers.h"

namespace batten {
namespace {

/// An AreaFill shades the area in strips. It joins neighbours for as long as they stay convex, so that a figure's
/// file has few of them, and no seams between them.
class AreaFill {
public:
    AreaFill(Stage& stage, const Curve& curve, double way) : stage_(stage), curve_(curve), way_(way) {}

    /// Neither x nor y may turn back between the two values of t, and y must keep its sign.
    void add(double from, double to, const Vec& a, const Vec& b, int depth = 0) {
        Box box{a, a};
        for (const Vec& corner : {b, Vec(a.x, 0, 0)})
            box.add(corner);
        if (!stage_.camera.cover(box).overlaps(stage_.pen.clip()))
            return finish();
        box = {glm::min(a, b), glm::max(a, b)};
        const Rect cover = stage_.camera.cover(box);
        const bool isPlain = !cover.overlaps(stage_.pen.clip()) || std::min(cover.width(), cover.height()) < 0.5;
        if (isPlain || depth == 24 || work_++ > 20'000 ||
            (strays(from, to, a, b, 0.3) < 0.2 && strays(from, to, a, b, 0.7) < 0.2))
            return addStrip(a, b);
        const double middle = (from + to) / 2;
        const Vec between = curve_.at(middle);
        add(from, middle, a, between, depth + 1);
        add(middle, to, between, b, depth + 1);
    }

    void finish() {
        if (top_.size() > 1) {
            top_.insert(top_.end(), {{top_.back().x, 0, 0}, {top_.front().x, 0, 0}});
            stage_.polygon(top_, (sign_ * way_ > 0 ? stage_.theme.blue : stage_.theme.orange).withAlpha(0.25));
        }
        top_.clear();
    }

private:
    /// Gives the distance in pixels from a point of the curve to the chord.
    double strays(double from, double to, const Vec& a, const Vec& b, double share) const {
        const auto chord = stage_.camera.project(a, b);
        const auto pixel = stage_.camera.project(curve_.at(blend(from, to, share)));
        return chord && pixel ? distanceToSegment(*pixel, chord->first, chord->second) : 0;
    }

    void addStrip(const Vec& a, const Vec& b) {
        const double sign = glm::sign(b.x - a.x) * glm::sign(a.y + b.y);
        if (top_.size() > 1) {
            const Vec before = a - top_[top_.size() - 2];
            if (sign != sign_ || before.x * (b.x - a.x) <= 0 || sign * glm::cross(before, b - a).z > 0)
                finish();
        }
        if (top_.empty())
            top_.push_back(a);
        top_.push_back(b);
        sign_ = sign;
    }

    Stage& stage_;
    const Curve& curve_;
    double way_, sign_ = 0;
    std::vector<Vec> top_;
    int work_ = 0;
};

void shadeArea(Stage& stage, const CurveSubject& subject, const Vec2& limits) {
    constexpr std::size_t mostStrips = 10'000;
    const Curve& curve = subject.curve();
    const Arcs& arcs = subject.study.arcs();
    std::vector<double> cuts{limits.x, limits.y};
    const auto cutAt = [&](double t) {
        if (t > std::min(limits.x, limits.y) && t < std::max(limits.x, limits.y))
            cuts.push_back(t);
    };
    for (const Arc& arc : arcs.list)
        cutAt(arcs.trackOf(arc).timeAt(arc.from.u));
    for (const Root& root : subject.study.roots())
        cutAt(root.t);
    if (cuts.size() > mostStrips)
        return stage.notify("The integral has too many pieces to shade. Bring its limits closer.");
    std::sort(cuts.begin(), cuts.end());
    AreaFill fill(stage, curve, limits.y - limits.x);
    for (std::size_t k = 1; k < cuts.size(); ++k)
        fill.add(cuts[k - 1], cuts[k], curve.at(cuts[k - 1]), curve.at(cuts[k]));
    fill.finish();
}

void drawIntegral(Stage& stage, const CurveSubject& subject) {
    if (!maySearch(stage, subject))
        return;
    const Curve& curve = subject.curve();
    const Vec2 limits = integralLimits(subject.object, curve);
    shadeArea(stage, subject, limits);
    for (const double t : {limits.x, limits.y})
        stage.line(curve.at(t), {curve.at(t).x, 0, 0}, stage.pen.stroke(stage.theme.muted, 1.7));
}

} // namespace

extern const Overlay integralOverlay{.name = overlay::integral,
                                     .title = "Integral",
                                     .suits = isFlatCurve,
                                     .draw = onCurve<drawIntegral>,
                                     .pass = Pass::BehindAll,
                                     .reveals = Reveals::Measures,
                                     .sections = {Section::Answers}};

} // namespace batten
