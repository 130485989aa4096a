// This page plots the powers of u.

#include "figure/curve/pages/basis/basis.h"

namespace batten {
namespace {

void drawMonomials(Pen& pen, const CurveSubject& subject, Rect space) {
    const Piece piece = subject.curve().piece(0);
    Basis basis{.letter = "u", .times = {piece.t0, piece.t1}, .arePowers = true};
    basis.at = [&](double t) {
        std::vector<double> powers{1};
        while (int(powers.size()) <= piece.degree())
            powers.push_back(powers.back() * piece.fractionAt(t));
        return powers;
    };
    drawBasis(pen, subject, space, basis,
              "High powers look alike, so large coefficients must cancel to tell them apart.");
}

} // namespace

extern const InspectorPage monomialPage{
    .name = "monomial",
    .tab = InspectorTab::Basis,
    .title = "Monomial",
    .suits =
        [](const Object& object) { return object.method().has(OnePolynomial) && !object.method().has(Rational); },
    .draw = ofCurve<drawMonomials>,
    .followsCursor = anyCurve,
    .isFirstChoice = [](const Method& method) { return method.derivation.system == System::Powers; }};

} // namespace batten
