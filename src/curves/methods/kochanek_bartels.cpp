// The Kochanek-Bartels spline. Catmull-Rom's tangent is a + b, a term from each side. Tension T, continuity C and
// bias B weigh the two:
//
//     leaving    m = (1 − T) [(1 + C)(1 + B) a + (1 − C)(1 − B) b]
//     arriving   m = (1 − T) [(1 − C)(1 + B) a + (1 + C)(1 − B) b]

#include "curves/methods/local_spline.h"

namespace batten {
namespace {

constexpr std::array tcbSettings{
    shapeSetting("tension", "Tension T", "Shortens the tangents, to nothing at 1", 0),
    shapeSetting("continuity", "Continuity C", "Splits each tangent in two", 1),
    shapeSetting("bias", "Bias B", "Leans the tangents toward one side", 2),
};

Curve fitKochanekBartels(const Problem& problem) {
    const Settings& settings = problem.settings;
    const Vec common(settings.number(tcbSettings[0]), settings.number(tcbSettings[1]),
                     settings.number(tcbSettings[2]));
    const auto tcbAt = [&](std::size_t node) { return common + problem.nodes.points.tcb.valueOr(node, Vec(0)); };
    const auto rule = [&](const Neighbourhood& at) {
        const Vec tcb = tcbAt(at.node);
        const double tension = tcb.x, continuity = tcb.y, bias = tcb.z;
        const Vec a = (1 - tension) * (1 + bias) * at.fromBefore();
        const Vec b = (1 - tension) * (1 - bias) * at.fromAfter();
        return Tangents{
            .arriving = (1 - continuity) * a + (1 + continuity) * b,
            .leaving = (1 + continuity) * a + (1 - continuity) * b,
        };
    };
    return localSpline(problem, rule, [&](std::size_t node) { return tcbAt(node).x; });
}

} // namespace

Method kochanekBartelsMethod() {
    return {
        .name = "kochanek-bartels",
        .title = "Kochanek-Bartels",
        .family = splineFamily,
        .formula =
            "m = (1−T)[(1±C)(1+B)a + (1∓C)(1−B)b]\nUpper signs leave a point; Catmull-Rom's tangent is a + b.",
        .summary = "Tension shortens a tangent, bias leans it toward one side, and continuity splits it in two.",
        .makes = CurveRule{fitKochanekBartels, &hermiteForm},
        .traits = Interpolates | Linear | Local | JoinsC1,
        .settings = localSettings({tcbSettings.begin(), tcbSettings.end()}),
        .handles = splineHandles,
        .derivation = localDerivation(),
    };
}

} // namespace batten
