// Works every control on every step. Whichever words are then on the screen, their claim must hold.

#include "figure/captions.h"
#include "curves/methods/b_spline.h"
#include "figure/canvas/canvas.h"
#include "figure/overlay.h"
#include "io/scene_file.h"
#include "lessons/claims.h"
#include "scene/curve/conversions.h"
#include "scene/curve/function_edits.h"
#include "scene/curve/knot_edits.h"
#include "scene/curve/weights.h"
#include "scene/editing/handles.h"
#include "scene/editing/links.h"
#include "scene/editing/objects.h"
#include "scene/editing/transform.h"
#include "support/scenes.h"
#include "ui/curve/function.h"

#include <set>

using namespace batten;
using namespace batten::test;

namespace {

/// One thing that a lecturer can do, as the panel and the gestures do it.
struct Action {
    std::string name;
    std::function<void(Scene&, const Fit&)> run;
    /// How each message starts with which the program may refuse it. Any other error fails the test.
    std::vector<std::string_view> refusals;
};
using Actions = std::vector<Action>;

template <class Run>
void slide(Actions& actions, std::string_view name, double low, double high, double step, Run run) {
    for (int k = 0; low + k * step <= high + 1e-9; ++k)
        actions.push_back(
            {fmt::format("{} {:g}", name, low + k * step), [=](Scene& s, const Fit&) { run(s, low + k * step); }});
}

/// Every choice and switch that the panel has for the step's own method.
void addChoices(Actions& actions, const Object& start) {
    for (const Setting& setting : start.method().settings) {
        const auto add = [&](std::string_view name, const SettingValue& value) {
            actions.push_back(
                {fmt::format("{} {}", setting.name, name), [&setting, value](Scene& s, const Fit& fit) {
                     if (s.active().method().setting(setting.name))
                         chooseSetting(s, &fit, setting, value);
                 }});
        };
        if (setting.offered < Offered::BesideMethod)
            continue;
        if (const auto* choice = std::get_if<ChoiceRange>(&setting.range))
            for (const ChoiceRange::Option& option : choice->offered())
                add(option.name, option.name);
        if (std::holds_alternative<SwitchRange>(setting.range))
            add("switched", !std::get<bool>(start.settings.get(setting)));
    }
}

/// Switches every overlay that the step's object offers.
void addOverlays(Actions& actions, const Object& start) {
    for (const Overlay& overlay : overlays())
        if (overlay.suits(start))
            actions.push_back({fmt::format("switch {}", overlay.name), [&overlay](Scene& s, const Fit&) {
                                   chooseOverlay(s, overlay.name, !s.shows(overlay.name));
                               }});
}

/// Drags one handle of each kind that the step's canvas has.
void addHandles(Actions& actions, const Scene& start, const Study& study, Random& random) {
    static const Typeface typeface;
    const Canvas canvas = drawCanvas({start, study, {&typeface}}, {{0, 0}, {480, 270}}, {.heading = false});
    const double size = largestComponent(study.bounds().size());
    std::set<Focus::Kind> kinds;
    for (const Hotspot& spot : canvas.drawing.hotspots) {
        const Focus part = spot.focus;
        if (!placeOfHandle(start, study, part) || !kinds.insert(part.kind).second)
            continue;
        actions.push_back({fmt::format("drag handle {} of kind {}", part.index, int(part.kind)),
                           [part, by = 0.2 * size * random.vector()](Scene& s, const Fit&) {
                               const Study now(s);
                               if (const std::optional<Vec> place = placeOfHandle(s, now, part))
                                   dragHandle(s, now, part, *place + by);
                           }});
    }
}

void addSettings(Actions& actions) {
    for (const std::string& method : curveMethods())
        actions.push_back({method, [=](Scene& s, const Fit&) { chooseMethod(s, method); }});
    for (const auto& rule : spacingNames)
        actions.push_back(
            {std::string(rule.name), [=](Scene& s, const Fit& fit) { chooseSpacing(s, &fit, rule.value); }});
    for (const auto& ends : endsNames)
        actions.push_back(
            {std::string(ends.name), [=](Scene& s, const Fit& fit) { chooseEnds(s, &fit, ends.value); }});
    slide(actions, "alpha", 0.04, 0.96, 0.08,
          [](Scene& s, double v) { s.active().settings.spacing = Spacing::Alpha, s.active().settings.alpha = v; });
    for (const Setting& setting : allSettings()) {
        const auto* number = std::get_if<NumberRange>(&setting.range);
        if (!number || setting.offered < Offered::UnderShape)
            continue;
        const auto [low, high, step] = number->slide;
        slide(actions, setting.name, low, std::min(high, 20.0), number->whole ? step : (high - low) / 4,
              [&setting](Scene& s, double v) { s.active().settings.set(setting, v); });
    }
    slide(actions, "t", 0, 1, 0.2, [](Scene& s, double v) { s.viewState.cursor = v; });
    slide(actions, "columns", 0, 3, 1, [](Scene& s, double v) { s.active().properties.columns = int(v); });
    actions.push_back({"closed", [](Scene& s, const Fit&) { s.active().settings.closed = true; }});
    actions.push_back({"constant speed", [](Scene& s, const Fit&) {
                           s.active().properties.constantSpeed = !s.active().properties.constantSpeed;
                       }});
    actions.push_back({"hide all", [](Scene& s, const Fit&) { s.overlays = s.active().overlays = {}; }});
    actions.push_back({"pin", [](Scene& s, const Fit&) { s.active().pinned.push_back(s.active().settings); }});
    actions.push_back({"unpin", [](Scene& s, const Fit&) { s.active().pinned.clear(); }});
    actions.push_back({"unshare", [](Scene& s, const Fit&) { s.active().properties.sharedParameters = false; }});
    actions.push_back({"compare", [](Scene& s, const Fit&) { compareSpacings(s); }});
    actions.push_back({"space", [](Scene& s, const Fit&) { setSpatial(s, !s.active().points.spatial); }});
    actions.push_back({"split", [](Scene& s, const Fit& fit) { splitAt(s, fit.curve, fit.curve.timeAt(0.41)); }});
    actions.push_back({"raise", [](Scene& s, const Fit& fit) { elevate(s, fit.curve); }});
}

void addSliders(Actions& actions, const Scene& start) {
    const auto recipe = [](auto member) {
        return [=](Scene& s, double v) {
            if (s.active().sample)
                (*s.active().sample).*member = v, regenerate(s);
        };
    };
    if (start.active().sample) {
        const PresetName& shape = entryFor(presetNames, start.active().sample->preset);
        const int most = start.active().function() ? mostOnSlider : shape.most;
        slide(actions, "count", shape.fewest, most, most > 100 ? 19 : 1, recipe(&Sample::count));
        for (const double noise : {0.0, 0.0009, 0.0016, 0.0025, 0.01, 0.04, 0.16})
            slide(actions, "noise", noise, noise, 1, recipe(&Sample::noise));
        slide(actions, "seed", 1, 20, 3, recipe(&Sample::seed));
    }
    for (std::size_t i = 0; i < start.active().pinned.size(); ++i)
        actions.push_back({"swap", [i](Scene& s, const Fit&) {
                               if (i < s.active().pinned.size())
                                   s.active().pinned[i] =
                                       std::exchange(s.active().settings, s.active().pinnedCurves()[i]);
                           }});
    if (!start.active().perturbation)
        return;
    slide(actions, "moved point", 0, start.active().points.size() - 1, 1, [](Scene& s, double v) {
        if (s.active().perturbation)
            s.active().perturbation->index = std::min(std::size_t(v), s.active().points.size() - 1);
    });
    for (const Vec& offset : {Vec(0), Vec(1e-5, 0, 0), Vec(0, -0.004, 0), Vec(0.4, 0, 0), Vec(-0.02, 0.5, 0)})
        actions.push_back({fmt::format("nudge {:g} {:g}", offset.x, offset.y), [=](Scene& s, const Fit&) {
                               if (s.active().perturbation)
                                   s.active().perturbation->offset = offset;
                           }});
}

void addDrags(Actions& actions, const Scene& start, double size, Random& random) {
    for (std::size_t k = 0; k < 12; ++k) {
        const Vec by = (k < 6 ? 0.1 : 0.6) * size * random.vector(start.active().points.spatial);
        actions.push_back(
            {fmt::format("drag {}", k), [=](Scene& s, const Fit&) {
                 const std::size_t row = k % s.active().points.size();
                 movePoint(s, row, s.active().points.positions[row] + by * Vec(1, 1, s.active().points.spatial));
             }});
    }
}

void addGestures(Actions& actions, double size, const Vec& way) {
    actions.push_back({"drag across the axis", [](Scene& s, const Fit&) {
                           movePoint(s, 1, s.active().points.positions[1] * Vec(1, -1, 1));
                       }});
    actions.push_back({"fold the end back", [](Scene& s, const Fit&) {
                           const SharedArray<Vec> points = s.active().points.positions;
                           movePoint(s, points.size() - 1, blend(points[points.size() / 2], points[1], 1.2));
                       }});
    actions.push_back({"add",
                       [=](Scene& s, const Fit&) { appendPoint(s, size * way); },
                       {"Nodes lie on the function", "There is a node there"}});
    actions.push_back({"insert",
                       [](Scene& s, const Fit& fit) { insertPoint(s, fit, fit.curve.timeAt(0.3)); },
                       {"There is a node there", "A piece already ends at t"}});
    actions.push_back({"remove", [](Scene& s, const Fit&) { removePoint(s, s.active().points.size() / 2); }});
    actions.push_back({"drag an arrow", [=](Scene& s, const Fit& fit) {
                           if (fit.method->has(FromAccelerations))
                               setAcceleration(s, fit, 1, way);
                           else if (canDrag(fit, {Focus::Kind::Leaving, 1}))
                               setTangent(s, fit, 1, Side::Leaving, way);
                       }});
    actions.push_back({"free a handle", [=](Scene& s, const Fit& fit) {
                           if (hasLink(s.active(), 1) && canDrag(fit, {Focus::Kind::Leaving, 1}))
                               setLink(s, fit, 1, Link::Free), setTangent(s, fit, 1, Side::Leaving, way);
                       }});
    actions.push_back({"drag a time", [](Scene& s, const Fit& fit) {
                           setTime(s, &fit, 1, fit.nodes.t[1] - 0.3 * fit.nodes.step(0));
                       }});
}

void addFunctionEdits(Actions& actions) {
    const auto onFunction = [&](std::string name, std::function<void(Scene&, Sampling)> run) {
        actions.push_back({std::move(name), [run = std::move(run)](Scene& s, const Fit&) {
                               if (s.active().function())
                                   run(s, *s.active().function());
                           }});
    };
    const auto choose = [](Scene& s, const Sampling& function) {
        chooseFunction(s, function, s.active().sample->count);
    };
    onFunction("another formula", [=](Scene& s, Sampling f) { f.formula = Formula("abs(x)"), choose(s, f); });
    onFunction("another range", [=](Scene& s, Sampling f) { f.high = 3, f.listed = {}, choose(s, f); });
    for (const auto& rule : nodeRuleNames)
        onFunction(std::string(rule.title),
                   [=](Scene& s, Sampling f) { f.nodes = rule.value, f.listed = {}, choose(s, f); });
    onFunction("add a node", [](Scene& s, const Sampling& f) {
        addNode(s, blend(f.low, f.high, 1 / (2.7 + double(s.active().points.size()))));
    });
    onFunction("nodes outward", [](Scene& s, const Sampling&) {
        moveNode(s, 1, -0.92), moveNode(s, s.active().points.size() - 2, 0.92);
    });
}

void addKnotsAndWeights(Actions& actions) {
    const auto onSpline = [&](std::string name, std::function<void(Scene&, const BSpline&)> run,
                              const std::vector<std::string_view>& refusals = {}) {
        actions.push_back({std::move(name),
                           [run = std::move(run)](Scene& s, const Fit& fit) {
                               if (fit.curve.spline())
                                   run(s, *fit.curve.spline());
                           },
                           refusals});
    };
    for (const ChoiceRange::Option& rule : std::get<ChoiceRange>(knotsSetting.range).options)
        onSpline(std::string(rule.name),
                 [=](Scene& s, const BSpline&) { s.active().settings.set(knotsSetting, rule.name); });
    for (const long i : {0, 3, 4, 5, 7})
        for (const double to : {-0.5, 0.4, 2.0, 2.7})
            onSpline(fmt::format("knot {} to {}", i, to),
                     [=](Scene& s, const BSpline& spline) {
                         if (canMoveKnot(spline.knots, i))
                             moveKnot(s, spline.knots, i, to);
                     },
                     {"The knot "});
    onSpline("refine", [](Scene& s, const BSpline& spline) { refineKnots(s, spline, 1); });
    for (const std::size_t row : {0, 1})
        for (const double weight : {0.3, std::sqrt(0.5), 1.0, 4.0})
            actions.push_back({fmt::format("weight {} to {}", row, weight), [=](Scene& s, const Fit& fit) {
                                   if (fit.method->has(Rational))
                                       setWeight(s, &fit, row, weight);
                               }});
}

void addSurfaceControls(Actions& actions) {
    const auto onSurface = [&](std::string name, std::function<void(Scene&)> run) {
        actions.push_back({std::move(name), [run = std::move(run)](Scene& s, const Fit&) {
                               if (!s.active().method().makesCurve() || s.active().properties.sweep != Sweep::None)
                                   run(s);
                           }});
    };
    for (const auto& sweep : sweepNames)
        actions.push_back({std::string(sweep.name), [=](Scene& s, const Fit&) { chooseSweep(s, sweep.value); }});
    for (const int n : {0, 1, 2, 4, 8}) {
        onSurface(fmt::format("level {}", n), [=](Scene& s) { s.active().properties.level = n; });
        onSurface(fmt::format("degree {}", n), [=](Scene& s) {
            s.active().settings = with(s.active().settings, {{"degree", std::max(n, 1)}});
        });
        onSurface(fmt::format("cursor {}", n), [=](Scene& s) {
            s.viewState.cursor = 1 - (s.viewState.cursorAcross = s.viewState.cursorThrough = n / 8.0);
        });
        onSurface(fmt::format("weight {}", n),
                  [=](Scene& s) { setWeight(s, nullptr, s.viewState.selected.value_or(0), 0.5 + n); });
    }
}

void addObjectEdits(Actions& actions) {
    actions.push_back({"pick the last", [](Scene& s, const Fit&) { pickObject(s, s.objects.size() - 1); }});
    actions.push_back({"add a curve", [](Scene& s, const Fit&) { addCurve(s); }});
    actions.push_back({"add a surface", [](Scene& s, const Fit&) { addSurface(s, Study(s).bounds()); }});
    actions.push_back({"duplicate", [](Scene& s, const Fit&) { duplicateObject(s); }});
    for (const glm::dmat3& map : {rotationAbout(2, 50), scalingBy({0.4, 1, 1})})
        actions.push_back({"map whole", [map](Scene& s, const Fit&) {
                               transformGripped(s, {map, centreOfGripped(s)});
                           }});
    actions.push_back({"hide", [](Scene& s, const Fit&) { setHidden(s, 0, true); }});
    actions.push_back({"delete", [](Scene& s, const Fit&) { removeObject(s, 0); }});
}

Actions actionsFor(const Scene& start, const Study& study, Random& random) {
    Actions actions;
    const double size = largestComponent(study.bounds().size()) + 1;
    addDrags(actions, start, size, random);
    addHandles(actions, start, study, random);
    addSliders(actions, start);
    addChoices(actions, start.active());
    addOverlays(actions, start.active());
    if (start.active().method().makesCurve()) {
        addGestures(actions, size, random.vector());
        addSettings(actions);
        addKnotsAndWeights(actions);
        addFunctionEdits(actions);
    }
    addSurfaceControls(actions);
    addObjectEdits(actions);
    return actions;
}

/// `study` is that of the scene. A refusal must be one that the action foresees, and must change nothing.
void perform(const Action& action, Scene& scene, const Study& study) {
    static const Fit standIn = fitCurve(textbookPoints(), {});
    if (study.as<CurveStudy>() && !study.hasShape())
        return;
    const Scene before = scene;
    const std::string error = errorOf([&] { action.run(scene, study.fit() ? *study.undisturbed() : standIn); });
    if (error.empty())
        return;
    INFO(action.name, " was refused: ", error);
    CHECK(std::any_of(action.refusals.begin(), action.refusals.end(),
                      [&](std::string_view start) { return error.starts_with(start); }));
    CHECK(scene == before);
}

/// Tries the actions one by one, and then in random runs of those that kept some words on the screen. As in the
/// window, each scene's study is brought up to date from the one before, which keeps what the action did not reach.
template <class Check>
void explore(const Step& start, const Study& study, Random& random, Check check) {
    Actions harmless;
    std::pair<Scene, bool> last{start.scene, false};
    for (const Action& action : actionsFor(start.scene, study, random)) {
        Step step = start;
        perform(action, step.scene, study);
        // Many actions change nothing, or lead to the same scene as the one before.
        if (step.scene == start.scene)
            continue;
        if (step.scene != last.first) {
            Study now = study;
            now.update(step.scene);
            last = {step.scene, check(step, now, action.name)};
        }
        if (last.second)
            harmless.push_back(action);
    }
    for (int round = 0; round < 25 && !harmless.empty(); ++round) {
        Step step = start;
        Study now = study;
        std::string names;
        for (int k = 0; k < 3; ++k) {
            const Action& action = harmless[random.below(harmless.size())];
            INFO("after ", names);
            perform(action, step.scene, now);
            now.update(step.scene);
            names += action.name + "; ";
        }
        check(step, now, names);
    }
}

const Claim* claimOf(std::string_view lesson, std::size_t step, std::size_t words) {
    for (const std::span<const Claim> claims :
         {polynomialClaims(), splineClaims(), bSplineClaims(), analysisClaims(), answerClaims(), invarianceClaims(),
          surfaceClaims()})
        for (const Claim& claim : claims)
            if (claim.lesson == lesson && claim.step == step && claim.words == words)
                return &claim;
    return nullptr;
}

void checkWordsOf(std::string_view lesson, std::size_t number, const Step& start, Random& random) {
    REQUIRE(start.caveats);
    const Study study(start.scene);
    CHECK(wordsInForce(start, study) == 0);
    std::set<std::size_t> seen;
    const auto check = [&](const Step& step, const Study& now, const std::string& done) {
        const std::optional<std::size_t> words = wordsInForce(step, now);
        const std::string caption = captionOf(worded(step.scene, step, now), now);
        INFO("after ", done, ": ", caption);
        CHECK_FALSE((mentions(caption, " {") || mentions(caption, "–")));
        if (!words)
            return false;
        seen.insert(*words);
        const Claim* claim = claimOf(lesson, number, *words);
        REQUIRE(claim);
        falseParts.clear();
        CHECK_MESSAGE(claim->holds({step.scene, now}), "the claim of wording ", *words, " is false:", falseParts);
        return true;
    };
    check(start, study, "nothing");
    explore(start, study, random, check);
    CHECK(seen.size() == start.caveats->variants.size() + 1);
}

} // namespace

// Each lesson is a subcase, so that -sc=runge tries that one alone.
TEST_CASE("under every control, a step's words are true or have given way" * doctest::test_suite("walk")) {
    for (const std::string& name : lessonNames()) {
        SUBCASE(name.c_str()) {
            Random random(1);
            const Document lesson = loadLesson(name);
            for (std::size_t number = 1; number <= lesson.steps.size(); ++number) {
                INFO(name, " step ", number);
                checkWordsOf(name, number, lesson.steps[number - 1], random);
            }
        }
    }
}

TEST_CASE("the controls that are tried make every kind of change that a step can allow") {
    Random random(1);
    Changes made;
    for (const std::string& name : lessonNames()) {
        const Scene start = loadLesson(name).steps.back().scene;
        const Study study(start);
        for (const Action& action : actionsFor(start, study, random)) {
            Scene scene = start;
            perform(action, scene, study);
            made = made | changesBetween(start, scene);
        }
    }
    for (const auto& change : changeNames)
        CHECK_MESSAGE(made.has(change.value), change.name);
}

TEST_CASE("words that no longer apply give way to what can be measured, in a saved lesson too") {
    Document lesson = loadLesson("semicircle");
    chooseMethod(lesson.steps[1].scene, "catmull-rom");
    std::string saved;
    writeDocument(lesson, [&](std::string_view part) { saved += part; });
    const Step step = readDocument(saved, "file").steps[1];
    CHECK(step.caveats == lesson.steps[1].caveats);
    const Study study(step.scene);
    const Scene words = worded(step.scene, step, study);
    CHECK(words.title == "Catmull-Rom");
    CHECK(captionOf(words, study) ==
          "A nudge of 0.002 moves this curve by 0.002. The step has been changed. R brings it back.");
}

TEST_CASE("the words of a step with no caveats stay, whatever is done") {
    Step step(stepOf("semicircle", 2));
    chooseMethod(step.scene, "catmull-rom");
    CHECK(worded(step.scene, step, Study(step.scene)) == step.scene);
}

TEST_CASE("a condition compares quantities, and one that cannot be read is refused with its key") {
    const Shown shown{stepOf("semicircle", 2)};
    const auto holds = [&](const char* text) {
        return Condition(text).holds(shown.scene, shown.whole, {Change::Count});
    };
    for (const char* text : {"points = 16", "points >= 16", "points <= 16", "points < 17", "points != 3",
                             "amplification > 98", "points > 20 and degree = 1 or method = bernstein",
                             "changed = count and changed != points", "ends = none"})
        CHECK_MESSAGE(holds(text), text);
    for (const char* text :
         {"points < 16", "points > 16", "points != 16", "points = 16 and degree = 1", "rms > 0", "rms != 1"})
        CHECK_FALSE_MESSAGE(holds(text), text);
    CHECK(mentions(refusal(R"({"while": "pionts > 3"})"), R"(In "while": There is no "pionts")"));
    CHECK(mentions(refusal(R"({"while": "points>3"})"), "spaces"));
    CHECK(mentions(refusal(R"({"while": "points > few"})"), "not a number"));
    CHECK(mentions(refusal(R"({"instead": [{"if": "method < aitken", "caption": "a"}]})"), R"(In "if")"));
    CHECK(mentions(refusal(R"({"allows": ["drag"]})"), "points"));
}

TEST_CASE("a caption's names in braces become numbers, and other braces stay") {
    Scene scene = stepOf("semicircle", 2);
    scene.caption = "{amplification} {0} {} x_{t} {rms} {method} {";
    CHECK(captionOf(scene, Study(scene)) == "98.5 {0} {} x_{t} – Bernstein {");
    scene = stepOf("runge", 4);
    scene.caption = "{error}";
    CHECK(captionOf(scene, Study(scene)) == "0.0535");
}

TEST_CASE("only centripetal parameters promise a piece neither loop nor cusp") {
    Random random(1);
    std::map<double, int> faults;
    for (int round = 0; round < 2000; ++round) {
        // Cusps are too rare to meet by chance, except on a line: there, a piece that runs back has one.
        const bool onLine = round % 2 == 0;
        PointSet points;
        for (int k = 0; k < 4; ++k)
            points.positions.append(std::pow(10, random.between(-2, 2)) * random.vector() *
                                    Vec(1, onLine ? 0 : 1, 0));
        for (const double alpha : {0.0, 0.4, 0.5, 0.6, 1.0}) {
            const Fit fit = fitCurve(points, {"catmull-rom", Spacing::Alpha, alpha, false, Ends::Phantom});
            const Piece piece = fit.curve.piece(0);
            const double backward = largest(
                piece.t0, piece.t1, [&](double t) { return -glm::dot(unit(piece.offset(3)), piece.at(t, 1)); });
            faults[alpha] += (onLine ? backward > 1e-9 : loopCount(fit) > 0) ? 1 : 0;
        }
    }
    for (const auto& entry : faults)
        CHECK_MESSAGE((entry.second == 0) == (entry.first == 0.5), entry.first);
}
