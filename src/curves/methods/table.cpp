// The table of methods, in the order of the menus. Each row is written out in its method's own file.

#include "curves/fitting/method.h"

// The one list both declares the rows and calls them.
// clang-format off
#define BATTEN_ROWS \
    aitkenMethod(), \
    bernsteinMethod(), \
    hermiteMethod(), \
    catmullRomMethod(), \
    lagrangeMethod(), \
    monomialMethod(), \
    newtonMethod(), \
    hermitePolynomialMethod(), \
    leastSquaresMethod(), \
    bezierMethod(), \
    finiteDifferenceMethod(), \
    cardinalMethod(), \
    kochanekBartelsMethod(), \
    oneSidedMethod(), \
    monotoneMethod(), \
    cubicSplineMethod(), \
    piecewiseMethod(), \
    bezierSplineMethod(), \
    accelerationMethod(), \
    bSplineMethod(), \
    nurbsMethod(), \
    rationalBezierMethod(), \
    outlineMethod(), \
    splineFitMethod(), \
    bicubicMethod(), \
    bezierSurfaceMethod(), \
    bezierPatchesMethod(), \
    bSplineSurfaceMethod(), \
    nurbsSurfaceMethod(), \
    tricubicMethod()
// clang-format on

namespace batten {

Method BATTEN_ROWS;

std::span<const Method> methods() {
    static const std::array table{BATTEN_ROWS};
    return table;
}

} // namespace batten
