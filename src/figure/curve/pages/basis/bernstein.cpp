// This page plots the Bernstein polynomials of the piece at t.

#include "figure/curve/pages/basis/basis.h"

#include <numeric>

namespace batten {
namespace {

/// Gives the share of each Bézier point in x(t).
std::vector<double> sharesOf(const Piece& piece, double t) {
    std::vector<double> shares = bernsteinBasis(piece.degree(), piece.fractionAt(t));
    if (!piece.isRational())
        return shares;
    for (int j = 0; j <= piece.degree(); ++j)
        shares[std::size_t(j)] *= piece.weight(j) / piece.weight(0);
    const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
    for (double& share : shares)
        share /= sum;
    return shares;
}

void drawBernstein(Pen& pen, const CurveSubject& subject, Rect space) {
    const std::size_t index = subject.pieceAtCursor();
    const Piece piece = subject.curve().piece(index);
    Basis basis{piece.isRational() ? "R" : "B", {piece.t0, piece.t1}, [&](double t) { return sharesOf(piece, t); }};
    basis.focus = [&](std::size_t j) { return subject.controlFocus(subject.curve().firstControlOf(index) + j); };
    drawBasis(pen, subject, space, basis,
              piece.isRational()
                  ? "Each is a Bernstein polynomial times its weight, over the sum of all those."
                  : "None is negative and they sum to 1, so the curve stays in the hull of its Bézier points.");
}

} // namespace

extern const InspectorPage bernsteinPage{.name = "bernstein",
                                         .tab = InspectorTab::Basis,
                                         .title = "Bernstein",
                                         .suits = isCurve,
                                         .draw = ofCurve<drawBernstein>,
                                         .followsCursor = anyCurve};

} // namespace batten
