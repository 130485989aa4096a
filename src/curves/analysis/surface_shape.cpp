#include "curves/analysis/surface_shape.h"

#include "curves/analysis/conditioning.h"
#include "curves/support/calculus.h"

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

/// `doubt` is how far rounding may have moved the derivatives, on a patch of size 1.
Curvatures withoutRounding(const Jet& jet, double doubt) {
    const double gaussian = jet.gaussianCurvature(), mean = jet.meanCurvature();
    const double sharpest = std::abs(mean) + std::sqrt(std::max(mean * mean - gaussian, 0.0));
    const double speed = std::min(norm(jet.u), norm(jet.v)) * norm(glm::cross(unit(jet.u), unit(jet.v)));
    // Beside a side that has shrunk to a point, this bound is far too large, and would wipe out true values.
    const double error = std::min(doubt * (1 + sharpest) / (speed * speed), 1e-4);
    return {std::abs(gaussian) <= error * (2 * sharpest + error) ? 0 : gaussian,
            std::abs(mean) <= error ? 0 : mean};
}

std::optional<Curvatures> limitFromInside(const Patch& patch, const Vec2& at, double doubt) {
    const Vec2 inward = 1.0 - 2.0 * glm::step(0.5, at);
    const Estimate limit = extrapolated(
        [&](double step) {
            const Jet jet = jetOf(patch, at + step * inward);
            return jet.isRegular() ? Vec(jet.gaussianCurvature(), jet.meanCurvature(), 0) : Vec(NAN);
        },
        1.0 / 64, 1);
    if (!(limit.error <= 1e-4 * (1 + norm(limit.value))))
        return std::nullopt;
    const auto sure = [&](double value) { return std::abs(value) <= 4 * limit.error + doubt ? 0 : value; };
    return Curvatures{sure(limit.value.x), sure(limit.value.y)};
}

/// Each value comes with the area round its place, and counts for that, so that a few tight corners do not wash
/// out the rest.
double exceededByFew(std::vector<std::pair<double, double>> places) {
    std::erase_if(places, [](const auto& place) { return !std::isfinite(place.first + place.second); });
    std::sort(places.begin(), places.end());
    double total = 0, covered = 0, typical = 0;
    for (const auto& place : places)
        total += place.second;
    for (std::size_t i = 0; i < places.size() && covered < 0.85 * total; covered += places[i++].second)
        typical = places[i].first;
    return typical;
}

/// Gives the next of 1, 2, 5, 10, 20 and so on.
double roundAbove(double value) {
    const double decade = std::pow(10, std::floor(std::log10(value))), digit = value / decade;
    return decade * (digit <= 1.001 ? 1 : digit <= 2.001 ? 2 : digit <= 5.001 ? 5 : 10);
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

std::optional<Curvatures> curvaturesOf(const Patch& patch, const Vec2& at) {
    // All is worked out on a copy of size 1 at the origin.
    const Box box = patch.bounds();
    const double size = largestComponent(box.size());
    if (size == 0)
        return std::nullopt;
    Patch scaled = patch;
    for (Weighted& control : scaled.points)
        control.point = (control.point - patch.points[0].point) / size;
    const double degree = std::max(patch.degree.x, patch.degree.y),
                 doubt = 8 * degree * degree * epsilon * std::max(box.magnitude() / size, 1.0);
    const Jet jet = jetOf(scaled, at);
    const std::optional<Curvatures> found =
        jet.isRegular() ? withoutRounding(jet, doubt) : limitFromInside(scaled, at, doubt);
    if (!found || !std::isfinite(found->gaussian / size / size) || !std::isfinite(found->mean / size))
        return std::nullopt;
    return Curvatures{found->gaussian / size / size, found->mean / size};
}

Curvatures typicalCurvatures(const Surface& surface) {
    constexpr std::size_t count = 400;
    std::vector<std::pair<double, double>> means, gaussians;
    const double size = std::max(largestComponent(surface.bounds().size()), 1e-200);
    for (std::size_t i = 0; i < count; ++i) {
        const Vec2 at = glm::fract(0.5 + double(i) * Vec2(0.7548776662, 0.5698402910));
        const Jet jet = jetOf(surface.patch(i * surface.patchCount() / count), at);
        const double area = norm(glm::cross(jet.u / size, jet.v / size));
        means.emplace_back(std::abs(jet.meanCurvature()), area);
        gaussians.emplace_back(std::abs(jet.gaussianCurvature()), area);
    }
    const double mean = roundAbove(std::max(exceededByFew(means), 0.1 / size));
    // A surface that unrolls flat has a Gaussian curvature of rounding alone, which the colours must not magnify.
    const double gaussian = exceededByFew(gaussians),
                 least = (gaussian > 1e-6 * mean * mean ? 0.01 : 1) * mean * mean;
    return {roundAbove(std::clamp(std::max(gaussian, least), 1e-300, 1e300)), mean};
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
