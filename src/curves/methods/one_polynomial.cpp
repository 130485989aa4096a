#include "curves/methods/one_polynomial.h"

#include "curves/fitting/tableau.h"

namespace batten {

Curve fitInterpolant(const Problem& problem) {
    const Knots& knots = problem.knots;
    return Curve::fromPolynomial(knots.t[0], knots.t.back(),
                                 Polynomial::through(knots.t.toVector(), knots.points.positions.toVector()));
}

Working interpolantWorking(const Scheme& scheme, System system, std::vector<Working::Shown> shown) {
    Flags<Report> reports{Report::Parameters, Report::Monomial, Report::Lebesgue};
    reports.set(Report::Matrix, system != System::BorrowedPolygon);
    Overlays offered{Overlay::LowerCurves, Overlay::Tangents, Overlay::Band};
    offered.set(Overlay::Family, scheme.base != Scheme::Base::Differences);
    return {
        .shown = std::move(shown),
        .offered = offered,
        .arrows = {Arrow::Tangent},
        .scheme = &scheme,
        .system = system,
        .reports = reports,
    };
}

} // namespace batten
