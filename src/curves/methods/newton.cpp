// The interpolating polynomial in Newton's form:
//
//     x(t) = Σ [t₀ … tᵣ] (t − t₀) … (t − tᵣ₋₁)
//     [tᵢ] = pᵢ,   [tᵢ … tᵢ₊ᵣ] = ([tᵢ₊₁ … tᵢ₊ᵣ] − [tᵢ … tᵢ₊ᵣ₋₁]) / (tᵢ₊ᵣ − tᵢ)
//
// Term r vanishes at every earlier node, so one more point adds one term and changes no other. As two nodes meet,
// [tᵢ tᵢ] becomes the tangent there.

#include "curves/methods/newton.h"

#include "curves/methods/one_polynomial.h"

namespace batten {

Tableau dividedDifferences(std::span<const Vec> points, std::span<const double> nodes,
                           std::span<const Vec> slopes) {
    assert(nodes.size() == points.size() && (slopes.empty() || slopes.size() == points.size()));
    const std::size_t copies = slopes.empty() ? 1 : 2;
    std::vector<Vec> data;
    std::vector<double> t;
    for (std::size_t i = 0; i < copies * points.size(); ++i) {
        data.push_back(points[i / copies]);
        t.push_back(nodes[i / copies]);
    }
    Tableau table(newtonScheme, data, t);
    std::vector<PreciseVec> column(data.begin(), data.end());
    for (std::size_t r = 1; r < t.size(); ++r) {
        for (std::size_t i = 0; i + r < t.size(); ++i) {
            // Other nodes may have been rounded together. Their difference is then not finite, and has no slope.
            const bool isDoubled = copies == 2 && r == 1 && i % 2 == 0;
            column[i] = isDoubled ? slopes[i / 2] : (column[i + 1] - column[i]) * (1.0 / exactSum(t[i + r], -t[i]));
            table.columns[r][i] = column[i].rounded();
        }
    }
    return table;
}

std::vector<Vec> newtonSums(const Tableau& table, double t) {
    assert(table.holdsDifferences());
    std::vector<Vec> sums{table.columns[0][0]};
    double product = 1;
    for (std::size_t r = 1; r < table.columns.size(); ++r) {
        product *= t - table.nodes[r - 1];
        sums.push_back(sums.back() + product * table.columns[r][0]);
    }
    return sums;
}

namespace {

/// Gives the slope at each node, or none unless the polynomial has the degree that doubled nodes give it.
std::vector<Vec> slopesAtNodes(const Piece& piece, const Nodes& nodes, double unit) {
    std::vector<Vec> slopes;
    for (std::size_t i = 0; i < nodes.size() && std::size_t(piece.degree()) >= nodes.size(); ++i)
        slopes.push_back(nodes.points.tangents.empty() ? piece.at(nodes.t[i], 1, unit)
                                                       : unit * nodes.points.tangents[i]);
    return slopes;
}

Tableau differencesOfData(const Fit& fit, double /*t*/) {
    return dividedDifferences(fit.nodes.points.positions.toVector(), fit.nodes.t.toVector(),
                              slopesAtNodes(fit.curve.piece(0), fit.nodes, 1));
}

/// Gives the polynomial on these nodes, whose leading coefficient is the entry.
Curve polynomialOn(const Tableau& table, IndexRange nodes) {
    NewtonBasis basis(std::span(table.nodes).subspan(nodes.first, nodes.last - nodes.first));
    std::vector<PreciseVec> coefficients;
    coefficients.reserve(basis.nodes.size());
    for (std::size_t r = 0; r < basis.nodes.size(); ++r)
        coefficients.emplace_back(table.columns[r][nodes.first]);
    return Curve::fromPolynomial(table.nodes.front(), table.nodes.back(),
                                 {std::move(basis), std::move(coefficients)});
}

/// Lists the top of each column with its node, in terms of u.
std::vector<Coefficient> differencesAndNodes(const EyePiece& seen) {
    const Piece& piece = seen.piece;
    std::vector<double> nodes = seen.nodes.t.toVector();
    for (double& node : nodes)
        node = piece.fractionAt(node);
    const Tableau table = dividedDifferences(seen.nodes.points.positions.toVector(), nodes,
                                             slopesAtNodes(piece, seen.nodes, piece.t1 - piece.t0));
    std::vector<Coefficient> coefficients(table.nodes.size());
    for (std::size_t r = 0; r < coefficients.size(); ++r)
        coefficients[r] = {(r == 0 ? seen.toEye : seen.directionToEye)(table.columns[r][0]), table.nodes[r]};
    return coefficients;
}

} // namespace

const Scheme newtonScheme{.base = Scheme::Base::Differences, .at = differencesOfData, .trace = polynomialOn};
const Form newtonForm{.name = "NEWTON", .title = "Newton", .ofPiece = differencesAndNodes};

Method newtonMethod() {
    return formOfInterpolant({
        .name = "newton",
        .title = "Newton",
        .formula = "x(t) = Σ c_{j} ω_{j}(t)\nwhere c_{j} = [t_{0} … t_{j}], ω_{j} = Π_{i<j} (t − t_{i})",
        .summary = "The top of each column of divided differences is a coefficient. Add a point at the end: it "
                   "brings one diagonal, and one term.",
        .makes = CurveRule{fitInterpolant, &newtonForm},
        .traits = DefinedByScheme,
        .derivation = {&newtonScheme, System::BorrowedPolygon, {PointVector::Tangent}},
    });
}

} // namespace batten
