#include "curves/method.h"

#include "curves/error.h"
#include "curves/methods/methods.h"

namespace batten {
namespace {

constexpr std::array localEnds{Ends::Secant, Ends::Natural, Ends::Clamped, Ends::Phantom};
constexpr std::span<const Ends> noEnds;

constexpr unsigned interpolant = Interpolates | Linear | OnePolynomial;
constexpr unsigned localSpline = Interpolates | Linear | Local | Closable;
constexpr unsigned catmullRomFamily = localSpline | NeighbourTangents;

constexpr std::string_view onePolynomial = "One polynomial", splines = "Splines through the points";

// clang-format off
constexpr auto table = std::to_array<Method>({
    {"aitken", "Aitken", onePolynomial, fitInterpolant, interpolant, Form::Aitken, Scheme::Aitken, noEnds,
     "p_{i}^{r} = (1 − w) p_{i}^{r−1} + w p_{i+1}^{r−1},  w = (t − t_{i}) / (t_{i+r} − t_{i})",
     "Each new point blends two neighbours from the column before it. Drag t along the curve, or any data point."},
    {"bernstein", "Bernstein", onePolynomial, fitInterpolant, interpolant, Form::Casteljau, Scheme::Casteljau, noEnds,
     "x(t) = Σ B_{j}^{n}(u) b_{j},  where M B = P and m_{ij} = B_{j}^{n}(u_{i})",
     "Solving M B = P gives the Bézier polygon of the curve through the data. Drag a square and the data follows."},
    {"hermite", "Hermite", splines, fitHermite, localSpline | UsesTangents, Form::Hermite, Scheme::Casteljau, noEnds,
     "x = H_{0} p_{i} + H_{1} Δ_{i} m_{i} + H_{2} Δ_{i} m_{i+1} + H_{3} p_{i+1}",
     "Two points and two tangents fix each cubic. Drag an arrow, or press and drag to add a point with its tangent."},
    {"catmull-rom", "Catmull-Rom", splines, fitCatmullRom, catmullRomFamily, Form::CubicBezier, Scheme::BarryGoldman, localEnds,
     "m_{i} = (Δ_{i} s_{i−1} + Δ_{i−1} s_{i}) / (Δ_{i−1} + Δ_{i})",
     "Each tangent comes from the point's two neighbours; with uniform parameters it is half the chord between them."},
});
// clang-format on

} // namespace

std::span<const Method> methods() {
    return table;
}

const Method& methodNamed(std::string_view name) {
    if (const Method* method = entryNamed(table, name))
        return *method;
    fail("There is no method \"{}\". The methods are {}.", name, listOfNames(table));
}

CurveSettings usableSettings(const CurveSettings& settings) {
    const Method& method = methodNamed(settings.method);
    CurveSettings usable{.method = settings.method};
    if (!method.has(ControlPoints | UsesGrid)) {
        usable.spacing = settings.spacing;
        usable.alpha = settings.alpha;
    }
    usable.normalize = settings.normalize && !method.has(UsesGrid);
    usable.closed = settings.closed && method.has(Closable) && usable.chordExponent();
    if (!method.ends.empty() && !usable.closed)
        usable.ends = settings.ends && method.takes(*settings.ends) ? *settings.ends : method.ends.front();
    if (method.has(UsesDegree))
        usable.degree = settings.degree;
    if (method.has(UsesTension))
        usable.tension = settings.tension;
    if (method.has(UsesBias)) {
        usable.continuity = settings.continuity;
        usable.bias = settings.bias;
    }
    if (method.has(UsesGrid)) {
        usable.gridRows = settings.gridRows;
        usable.gridColumns = settings.gridColumns;
    }
    return usable;
}

} // namespace batten
