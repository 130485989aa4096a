// A method's row is a claim about it. These walk every row.

#include "curves/analysis/systems.h"
#include "scene/editing/handles.h"
#include "support/data.h"

#include <set>

using namespace batten;
using namespace batten::test;

namespace {

PointSet fullData() {
    Random random(3);
    PointSet points = random.walk(9);
    while (points.tangents.size() < points.size()) {
        points.tangents.append(random.vector());
        points.accelerations.append(random.vector());
        points.weights.append(random.between(0.5, 2));
    }
    return points;
}

bool sameCurve(const Settings& a, const Settings& b) {
    const Curve one = fitCurve(fullData(), a).curve, other = fitCurve(fullData(), b).curve;
    const std::vector<double> times = one.stations(3);
    return one.end() == other.end() &&
           std::all_of(times.begin(), times.end(), [&](double t) { return one.at(t) == other.at(t); });
}

} // namespace

TEST_CASE("a setting changes the curve of the methods that list it, and of no others") {
    for (const std::string& name : curveMethods()) {
        for (const Setting& setting : allSettings()) {
            const std::string context = fmt::format("{} --{}", name, setting.name);
            INFO(context);
            const Setting* listed = methodNamed(name).setting(setting.name);
            const Settings usual{.method = name, .spacing = Spacing::Alpha};
            Settings changed = usual;
            changed.set(setting, otherValueOf(listed ? *listed : setting));
            // One Bézier curve is on [0, 1] already.
            const bool matters = listed && !(name == "bezier" && setting.name == "normalize");
            CHECK(sameCurve(usual, changed) != matters);
        }
    }
}

TEST_CASE("methods that share a setting's name agree on its kind, limits and default") {
    std::set<std::string_view> names;
    for (const Method& method : methods()) {
        CHECK(names.insert(method.name).second);
        for (const Setting& own : method.settings) {
            const Setting& first = *entryNamed(allSettings(), own.name);
            INFO(std::string(own.name));
            REQUIRE(own.range.index() == first.range.index());
            CHECK(own.initial == first.initial);
            CHECK_FALSE(own.help.empty());
            CHECK((own.offered < Offered::BesideMethod || !own.label.empty()));
            if (const auto* number = std::get_if<NumberRange>(&own.range)) {
                const auto& other = std::get<NumberRange>(first.range);
                CHECK(std::tie(number->low, number->high, number->whole) ==
                      std::tie(other.low, other.high, other.whole));
            }
        }
    }
}

TEST_CASE("what a row says that a method has is what its curve has") {
    for (const std::string& name : curveMethods()) {
        INFO(name);
        const Method& method = methodNamed(name);
        const Fit fit = fitCurve(fullData(), {name});
        CHECK(method.derivation.scheme);
        CHECK(method.handles.has(Handle::Weights) == method.has(Rational));
        CHECK((fit.curve.spline() != nullptr) == method.has(OnKnots));
        CHECK(fit.curve.isRational() == method.has(Rational));
        CHECK((fit.curve.pieceCount() == 1) == method.has(OnePolynomial));
        CHECK(rootMeanSquare(fit).has_value() == method.has(Approximates));
        CHECK(rivalForms(method).empty() != method.isInterpolatingPolynomial());
    }
}

TEST_CASE("every handle that a row lists goes where it is dragged") {
    using Kind = Focus::Kind;
    for (const std::string& name : curveMethods()) {
        std::set<Kind> dragged;
        for (const Settings& settings : choicesOf({name})) {
            for (const Focus& part : {Focus{Kind::Point, 0},
                                      {Kind::Point, 4},
                                      {Kind::Leaving, 0},
                                      {Kind::Arriving, 3},
                                      {Kind::Acceleration, 2},
                                      {Kind::Control, 1},
                                      {Kind::Control, 2}}) {
                Scene scene{.objects = Object{.points = fullData(), .settings = settings}};
                const std::optional<Vec> from = placeOfHandle(scene, Study(scene), part);
                if (!from)
                    continue;
                INFO(name, ", kind ", int(part.kind), " at ", part.index);
                const Vec to = *from + Vec(0.3, -0.2, 0);
                dragHandle(scene, Study(scene), part, to);
                CHECK(norm(placeOfHandle(scene, Study(scene), part).value() - to) < 1e-9);
                dragged.insert(part.kind);
            }
        }
        INFO(name);
        const auto lists = [&](Handles any) { return !(methodNamed(name).handles & any).empty(); };
        CHECK(dragged.contains(Kind::Point));
        CHECK(dragged.contains(Kind::Leaving) ==
              lists({Handle::Tangents, Handle::EndTangents, Handle::StartVelocity}));
        CHECK(dragged.contains(Kind::Acceleration) == lists({Handle::Accelerations}));
        CHECK(dragged.contains(Kind::Control) == lists({Handle::PolygonOfPoints, Handle::PolygonOfTangents}));
    }
}
