#include "curves/fitting/method.h"

#include "curves/methods/methods.h"
#include "curves/support/error.h"

namespace batten {
namespace {

constexpr std::array localEnds{Ends::Secant, Ends::Natural, Ends::Clamped, Ends::Phantom};
constexpr std::span<const Ends> noEnds;
constexpr std::array splineEnds{Ends::Natural, Ends::Secant, Ends::Clamped, Ends::NotAKnot};

constexpr unsigned interpolant = Interpolates | Linear | OnePolynomial;
constexpr unsigned localInterpolant = Interpolates | Linear | Local | Closable;
constexpr unsigned catmullRomFamily = localInterpolant | NeighbourTangents;

constexpr std::string_view onePolynomial = "One polynomial", splines = "Splines through the points",
                           others = "Other pieces";

// clang-format off
constexpr auto table = std::to_array<Method>({
    {"aitken", "Aitken", onePolynomial, fitInterpolant, interpolant, Form::Aitken, Scheme::Aitken, noEnds,
     "p_{i}^{r} = (1 − w) p_{i}^{r−1} + w p_{i+1}^{r−1}\nw = (t − t_{i}) / (t_{i+r} − t_{i})",
     "Each new point blends two neighbours from the column before it. Drag t along the curve, or any data point."},
    {"bernstein", "Bernstein", onePolynomial, fitInterpolant, interpolant, Form::Casteljau, Scheme::Casteljau, noEnds,
     "x(t) = Σ B_{j}^{n}(u) b_{j}\nM B = P,  m_{ij} = B_{j}^{n}(u_{i})",
     "Solving M B = P gives the Bézier polygon of the curve through the data. Drag a square and the data follows."},
    {"hermite", "Hermite", splines, fitHermite, localInterpolant | UsesTangents, Form::Hermite, Scheme::Casteljau, noEnds,
     "x = H_{0} p_{i} + H_{1} Δ_{i} m_{i} + H_{2} Δ_{i} m_{i+1} + H_{3} p_{i+1}",
     "Two points and two tangents fix each cubic. Drag an arrow, or press and drag to add a point with its tangent."},
    {"catmull-rom", "Catmull-Rom", splines, fitCatmullRom, catmullRomFamily, Form::CubicBezier, Scheme::BarryGoldman, localEnds,
     "m_{i} = (Δ_{i} s_{i−1} + Δ_{i−1} s_{i}) / (Δ_{i−1} + Δ_{i})",
     "Each tangent comes from the point's two neighbours; with uniform parameters it is half the chord between them."},
    {"lagrange", "Lagrange", onePolynomial, fitInterpolant, interpolant, Form::Lagrange, Scheme::Aitken, noEnds,
     "x(t) = Σ L_{i}(t) p_{i}",
     "Each point has a polynomial that is 1 at its own t and 0 at the others. The curve is their weighted sum."},
    {"monomial", "Monomial", onePolynomial, fitInterpolant, interpolant, Form::Horner, Scheme::Aitken, noEnds,
     "x(t) = Σ a_{j} t^{j}\nM A = P,  m_{ij} = t_{i}^{j}",
     "The same curve in powers of t: the easiest form to write down, and the first to lose its digits."},
    {"least-squares", "Least squares", onePolynomial, fitLeastSquares, Linear | OnePolynomial | Approximates | UsesDegree,
     Form::Casteljau, Scheme::Casteljau, noEnds,
     "minimise Σ ‖p_{i} − x(t_{i})‖^{2}",
     "The polynomial that comes closest to the points. Each residual joins a point to the curve at its own t."},
    {"bezier", "Bézier curve", onePolynomial, fitBezier, Linear | OnePolynomial | ControlPoints, Form::Casteljau, Scheme::Casteljau, noEnds,
     "x(t) = Σ B_{j}^{n}(t) b_{j}",
     "The points steer, and only the ends are met. Cutting every edge in the same ratio, over and over, finds the curve."},
    {"finite-difference", "Finite difference", splines, fitFiniteDifference, catmullRomFamily, Form::Hermite, Scheme::Casteljau, localEnds,
     "m_{i} = (s_{i−1} + s_{i}) / 2",
     "Each tangent is the mean of the two secants beside it. With uniform parameters this is Catmull-Rom."},
    {"cardinal", "Cardinal", splines, fitCardinal, catmullRomFamily | UsesTension, Form::Hermite, Scheme::Casteljau, localEnds,
     "m_{i} = (1 − c) (p_{i+1} − p_{i−1}) / (t_{i+1} − t_{i−1})",
     "Each tangent is parallel to the chord between the neighbours. Tension c shortens it, to nothing at 1."},
    {"kochanek-bartels", "Kochanek-Bartels", splines, fitKochanekBartels, catmullRomFamily | UsesTension | UsesBias,
     Form::Hermite, Scheme::Casteljau, localEnds,
     "m = (1−T)[(1±C)(1+B)a + (1∓C)(1−B)b]\nUpper signs leave a point; Catmull-Rom's tangent is a + b.",
     "Tension shortens a tangent, bias leans it toward one side, and continuity splits it in two."},
    {"one-sided", "One-sided", splines, fitOneSided, catmullRomFamily, Form::Hermite, Scheme::Casteljau, noEnds,
     "leaving: s_{i−1}    arriving: s_{i}",
     "Each piece takes its tangents from the secants outside it. Two pieces then disagree at their join, and it kinks."},
    {"monotone", "Monotone", splines, fitMonotone, Interpolates | Local, Form::Hermite, Scheme::Casteljau, noEnds,
     "1/m_{i} = w / s_{i−1} + (1 − w) / s_{i}\nw = (Δ_{i−1} + 2 Δ_{i}) / (3 (Δ_{i−1} + Δ_{i}))\nm_{i} = 0 where the data turns",
     "Slopes are held back so that, between two points, no coordinate goes beyond them (PCHIP)."},
    {"cubic-spline", "Cubic spline", splines, fitCubicSpline, Interpolates | Linear | Closable | SolvesTangents,
     Form::Hermite, Scheme::Casteljau, splineEnds,
     "uniform: m_{i−1} + 4 m_{i} + m_{i+1} = 3 (s_{i−1} + s_{i})",
     "All the tangents are solved for together, so that the second derivative is continuous too."},
    {"piecewise", "Piecewise polynomial", others, fitPiecewise, Interpolates | Linear | Closable | UsesDegree,
     Form::Casteljau, Scheme::Casteljau, noEnds,
     "x(u) = Σ B_{j}^{d}(u) b_{j} on each piece",
     "One polynomial through each run of points. Neighbours share an end and nothing more."},
    {"bezier-spline", "Bézier spline", others, fitBezierSpline, Linear | ControlPoints | Closable, Form::Casteljau, Scheme::Casteljau, noEnds,
     "x(u) = Σ B_{j}^{d}(u) b_{dk+j} on piece k",
     "Bézier curves end to end. A join is smooth when the handles on either side of it line up."},
    {"acceleration", "From accelerations", others, fitAcceleration, Linear | UsesAccelerations, Form::CubicBezier, Scheme::Casteljau, noEnds,
     "x = p_{i} + v_{i} h + a_{i} h^{2}/2 + (a_{i+1} − a_{i}) h^{3}/(6Δ_{i})",
     "A start, a velocity and an acceleration at each t fix a C^{2} curve. Drag an arrow, and all that follows drifts."},
    {"bicubic", "Bicubic surface", "Surfaces", nullptr, UsesGrid, Form::CubicBezier, Scheme::Casteljau, noEnds,
     "x(u, v) = Σ Σ φ_{i}(v) φ_{j}(u) p_{ij}",
     "Catmull-Rom along each row, then once across the rows. Drag the large dot, or any point of the grid."},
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
    if (method.has(ControlPoints) && !method.has(OnePolynomial))
        usable.pieceDegree = settings.pieceDegree;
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
