// Choosing a method shows what its curve is derived from, as far as the picture has room.

#include "curves/fitting/tableau.h"
#include "scene/kinds.h"

namespace batten {

void showDerivation(Object& object, const CurveRule& /*rule*/) {
    const Method& method = object.method();
    const Derivation& derivation = method.derivation;
    // A nudge, pinned curves or a function are the subject while they are there.
    const bool isSubject = !object.perturbation && object.pinned.empty() && !object.function();
    const bool hasRoom = isSubject && object.points.size() <= 12;
    const bool steered = method.has(ControlPoints), solvesForPolygon = derivation.system == System::Polygon;
    const bool addsTerms = derivation.scheme->base == Scheme::Base::Differences;
    const bool blends = method.has(DefinedByScheme) && !addsTerms && !method.has(Rational);
    const bool hasOwnVectors = method.handles.has(Handle::Tangents) || method.has(FromAccelerations);
    const bool weighted = method.has(Rational) && !method.handles.has(Handle::Joins);
    const auto show = [&](OverlayName name, bool on) { setShown(object.overlays, name, on); };
    show(overlay::construction, hasRoom && (blends || solvesForPolygon));
    show(overlay::lowerCurves, hasRoom && addsTerms && !hasOwnVectors);
    show(overlay::controls, method.has(OnKnots) && (steered || isSubject));
    show(overlay::polygon, (steered && !method.has(OnKnots)) || (hasRoom && solvesForPolygon) ||
                               (isSubject && method.handles.has(Handle::PolygonOfTangents)));
    show(overlay::tangents, isSubject && (hasOwnVectors || derivation.has(PointVector::Chord)));
    show(overlay::residuals, method.has(Approximates));
    show(overlay::weights, isSubject && weighted);
    show(overlay::conic, isSubject && weighted);
}

std::optional<PageName> derivationPage(const Method& method) {
    if (!method.derivation.scheme)
        return std::nullopt;
    return method.has(DefinedByScheme) ? page::tableau : method.has(OnKnots) ? page::knots : page::matrix;
}

} // namespace batten
