#include "curves/analysis/surface_shape.h"

#include "curves/analysis/conditioning.h"

namespace batten {
namespace {

/// One patch, at a point of a seam. Derivatives across the seam lead into the patch.
struct Bank {
    Jet jet;
    Vec along, inward, bend;
    /// Across the seam, in the surface's own parameter.
    double width = 1;

    Bank(const Surface& surface, const Patch& patch, const PatchSide& side, double fraction)
        : jet(regularJetOf(patch, side.placeAt(fraction).at)), along(side.side < 2 ? jet.u : jet.v),
          inward((side.side < 2 ? jet.v : jet.u) * (side.side % 2 == 0 ? 1.0 : -1.0)),
          bend(side.side < 2 ? jet.vv : jet.uu) {
        const Vec2 size = surface.parametersOf({side.patch, {1, 1}}) - surface.parametersOf({side.patch, {0, 0}});
        width = side.side < 2 ? size.y : size.x;
    }

    /// The unit vector of the tangent plane that leaves the seam at a right angle.
    Vec away() const {
        const Vec way = unit(inward), tangent = unit(along);
        return unit(way - glm::dot(way, tangent) * tangent);
    }
    Vec curvature() const { return jet.curvatureAlong(away()) * jet.normal(); }
};

/// The two patches at a seam.
struct Banks {
    const Surface& surface;
    PatchSide side;
    Edges::Meeting meeting;
    Patch own = surface.patch(side.patch), other = surface.patch(meeting.first.patch);

    std::pair<Bank, Bank> at(double fraction) const {
        return {{surface, own, side, fraction},
                {surface, other, meeting.first, meeting.reversed ? 1 - fraction : fraction}};
    }
};

double foldAngle(const Bank& a, const Bank& b) {
    return std::atan2(norm(glm::cross(a.away(), b.away())), -glm::dot(a.away(), b.away()));
}

std::optional<Seam> measured(const Banks& banks) {
    Box box = banks.own.bounds();
    box.add(banks.other.bounds());
    const double size = largestComponent(box.size()), doubt = 1e-8 + 1e4 * epsilon * box.magnitude() / size;
    const auto agree = [&](const Vec& x, const Vec& y, double scale) {
        return norm(x - y) <= doubt * std::max({norm(x), norm(y), scale});
    };
    // The difference across a seam is a rational function along it, which so many places cannot all miss.
    const int count = 4 * banks.own.degree[banks.side.side / 2] + 3;
    std::optional<Seam> seam;
    std::vector<double> stations{1e-4};
    for (int k = 0; k < count; ++k) {
        const auto [a, b] = banks.at(stations.emplace_back((k + 0.5) / count));
        if (!(norm(a.along) > doubt * size))
            continue;
        const double ratio = b.width > 0 ? a.width / b.width : 0;
        const int parametric = !agree(a.inward, -ratio * b.inward, size)          ? 0
                               : agree(a.bend, ratio * ratio * b.bend, 10 * size) ? 2
                                                                                  : 1;
        const int geometric = foldAngle(a, b) > doubt ? 0 : agree(a.curvature(), b.curvature(), 100 / size) ? 2 : 1;
        seam = {banks.side, std::min(seam ? seam->parametric : 2, parametric),
                std::min(seam ? seam->geometric : 2, geometric), 0};
    }
    stations.push_back(1 - stations[0]);
    if (seam && seam->geometric == 0)
        seam->crease =
            glm::degrees(findPeak([&](double t) { return std::apply(foldAngle, banks.at(t)); }, stations).value);
    return seam;
}

/// Walks uphill, in ever smaller steps, from the best point of a grid.
void findLargest(Influence& influence) {
    constexpr int steps = 12;
    const auto consider = [&](const Place& place, double value) {
        if (std::abs(value) > influence.largest)
            std::tie(influence.peak, influence.largest) = std::pair(place, std::abs(value));
    };
    for (const auto& [k, patch] : influence.patches) {
        const std::vector<Vec> values = gridOf(patch, glm::ivec2(steps));
        for (std::size_t i = 0; i < values.size(); ++i)
            consider({k, Vec2(glm::ivec2(i % (steps + 1), i / (steps + 1))) / double(steps)}, values[i].x);
    }
    for (int round = 0; round < 48; ++round) {
        const double step = std::ldexp(1.0 / steps, -1 - round / 2);
        for (const Vec2& way : {Vec2(1, 0), Vec2(-1, 0), Vec2(0, 1), Vec2(0, -1)}) {
            const Place tried{influence.peak.patch, glm::clamp(influence.peak.at + step * way, 0.0, 1.0)};
            consider(tried, influence.at(tried));
        }
    }
}

} // namespace

std::vector<Seam> seamsOf(const Surface& surface) {
    std::vector<Seam> seams;
    for (std::size_t number = 0; number < 4 * surface.patchCount(); ++number) {
        const PatchSide side{number / 4, int(number % 4)};
        if (const Edges::Meeting meeting = surface.edges().at(side); meeting.first.number() != number)
            if (const std::optional<Seam> seam = measured({surface, side, meeting}))
                seams.push_back(*seam);
    }
    return seams;
}

double typicalCurvature(const Surface& surface) {
    constexpr std::size_t count = 400;
    // Each place counts for the area round it, so that a few tight corners do not wash out the rest.
    std::vector<std::pair<double, double>> places;
    const double size = std::max(largestComponent(surface.bounds().size()), 1e-200);
    double total = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const Vec2 at = glm::fract(0.5 + double(i) * Vec2(0.7548776662, 0.5698402910));
        const Jet jet = jetOf(surface.patch(i * surface.patchCount() / count), at);
        const double curvature = std::abs(jet.meanCurvature()), area = norm(glm::cross(jet.u / size, jet.v / size));
        if (std::isfinite(curvature) && std::isfinite(area)) {
            places.emplace_back(curvature, area);
            total += area;
        }
    }
    std::sort(places.begin(), places.end());
    double typical = 0.1 / size, covered = 0;
    for (std::size_t i = 0; i < places.size() && covered < 0.85 * total; covered += places[i++].second)
        typical = std::max(typical, places[i].first);
    const double decade = std::pow(10, std::floor(std::log10(typical))), digit = typical / decade;
    return decade * (digit <= 1.001 ? 1 : digit <= 2.001 ? 2 : digit <= 5.001 ? 5 : 10);
}

Influence influenceOf(const Nets& nets, std::span<const std::size_t> indices) {
    Nets indicator = nets;
    indicator.points = SharedArray<Vec>(nets.points.size(), Vec(0));
    for (const std::size_t index : indices)
        indicator.points.set(index, {1, 0, 0});
    Influence influence;
    for (const std::size_t k : nets.patchesOf(indices))
        influence.patches[k] = indicator.patch(k);
    findLargest(influence);
    return influence;
}

} // namespace batten
