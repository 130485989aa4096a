// What working with Batten costs: a drag, a whole frame, the start, and memory.

#include "app/window/glfw_window.h"
#include "bench/bench.h"
#include "figure/canvas/picking.h"
#include "io/drawings/svg_reader.h"
#include "io/lessons.h"
#include "scene/editing/handles.h"

#include <sys/resource.h>

namespace batten::bench {
namespace {

Vec2 wobble(int frame) {
    return {12 * std::sin(0.5 * frame) + 6, 12 * std::cos(0.3 * frame)};
}

/// Where the point to drag is on the screen.
Vec2 grip(Ui& ui) {
    const SharedArray<Vec>& points = ui.object().points.positions;
    return ui.canvas.camera.project(points[pointsAreHandles(ui.object()) ? points.size() / 2 : 0]).value();
}

/// The median frame while a point is dragged, through the real interface. `finish` ends a frame.
double draggedFrame(Interface& interface, int frames, const std::function<void()>& finish) {
    Ui& ui = interface.ui();
    const Vec2 start = grip(ui);
    const ViewState before = ui.scene().viewState;
    const auto send = [&](const Event& event) {
        ui.host.events.push_back(event);
        interface.frame();
        finish();
    };
    send({Event::Kind::Move, start});
    send({.kind = Event::Kind::Button, .down = true});
    std::vector<double> times(frames);
    for (int frame = 0; frame < frames; ++frame)
        times[frame] = timed([&] { send({Event::Kind::Move, start + wobble(frame)}); });
    send({.kind = Event::Kind::Button});
    // A surface that is shown without its net is turned instead.
    if (!ui.work.history.canUndo() && !(ui.work.study().surface() && ui.scene().viewState.view != before.view))
        fail("The drag moved nothing.");
    return median(times);
}

} // namespace

Json measureGesture(Gesture gesture, bool quick, std::string_view method) {
    test::Graphics graphics;
    struct Case {
        Document document;
        History history{document};
        Study study{document.scene()};
        Camera camera;
        std::vector<double> times;
    };
    std::array<Case, 2> cases{Case{Document(test::sceneOf(randomWalk(1'000, 60), method))},
                              Case{Document(test::sceneOf(randomWalk(1'000'000, 2), method))}};
    std::array<Renderer, 2> renderers{Renderer(graphics.headless.typeface()),
                                      Renderer(graphics.headless.typeface())};
    for (int move = -1; move < (quick ? 101 : 401); ++move) {
        for (std::size_t k = 0; k < cases.size(); ++k) {
            Case& own = cases[k];
            Scene& scene = own.document.scene();
            if (move < 0)
                scene.viewState.view = View{{0, 0, 0}, Vec2(screen) / 2.0};
            const Subject subject{scene, own.study, graphics.style()};
            const double time = timed([&] {
                if (move >= 0 && gesture == Gesture::Pan) {
                    scene.viewState.view =
                        panned(*scene.viewState.view, own.camera, (wobble(move) - wobble(move - 1)) / 2.0);
                    own.history.settle(own.document);
                    own.study.update(scene);
                } else if (move >= 0) {
                    const Vec2 pointer =
                        own.camera.project(scene.active().points.positions[scene.active().points.size() / 2])
                            .value();
                    const std::size_t row =
                        nearestPoint(scene.active(), own.study.points(), own.camera, pointer, 11).value();
                    movePoint(scene, row,
                              scene.active().points.positions[row] + Vec(wobble(move) - wobble(move - 1), 0) / 4.0);
                    own.history.settle(own.document);
                    own.study.update(scene);
                }
                const Canvas canvas = drawCanvas(subject, {{0, 0}, screen});
                renderers[k].prepare(canvas.drawing);
                renderers[k].forgetUnused();
                own.camera = canvas.camera;
            });
            if (move >= 0)
                own.times.push_back(time);
        }
    }
    Json rows;
    for (const Case& own : cases)
        rows.push_back({{"points", own.document.scene().active().points.size()}, {"cpu_ms", median(own.times)}});
    return rows;
}

Json measureSplineFit() {
    Json rows;
    for (const std::size_t count : {10'000, 1'000'000}) {
        const PointSet points = randomWalk(count, 2);
        const Settings settings = test::with({"spline-fit"}, {{"controls", count / 10}});
        std::vector<double> times(5);
        for (double& time : times)
            time = timed([&] { fitCurve(points, settings); });
        rows.push_back({{"points", count}, {"fit_ms", median(times)}});
    }
    return rows;
}

Json measureOutlines() {
    Json rows;
    for (const int side : {10, 50, 100}) {
        std::string drawing = "<svg>";
        for (int k = 0; k < side * side; ++k)
            drawing += fmt::format(R"(<path d="M{} {}h4a3 3 0 0 1 0 6c-2 1-3 0-4-2s1-2-1-3z"/>)", 10 * (k % side),
                                   10 * (k / side));
        test::Window window(Document(readSvg(drawing + "</svg>", "grid").scene), screen);
        const double dragged = draggedFrame(window.interface, 21, glFinish);
        std::vector<double> zoomed(21);
        for (std::size_t frame = 0; frame < zoomed.size(); ++frame) {
            window.host.events.push_back({Event::Kind::Wheel, {0, frame % 2 == 0 ? -0.5 : 0.5}});
            zoomed[frame] = timed([&] { window.frame(), glFinish(); });
        }
        rows.push_back({{"outlines", side * side}, {"drag_frame_ms", dragged}, {"zoom_frame_ms", median(zoomed)}});
    }
    return rows;
}

Json measureLessons() {
    test::Window window(Document(welcomeScene()), screen);
    Json rows;
    for (const std::string& name : lessonNames()) {
        const Document lesson = loadLesson(name);
        Json& row = rows.emplace_back(Json{{"lesson", name}, {"ms", Json::array()}});
        for (const Step& step : lesson.steps) {
            Scene answer = step.scene;
            answer.question.reset(); // before the reveal, a drag only sketches
            window.ui.work.history = History(window.ui.work.document = Document(answer));
            window.settle();
            if (!window.ui.canvas.camera.viewport.contains(grip(window.ui))) { // a close-up
                window.press('f');
                window.frame(1);
                window.settle();
            }
            row["ms"].push_back(std::round(10 * draggedFrame(window.interface, 21, glFinish)) / 10);
        }
    }
    return rows;
}

Json measureMemory() {
    const test::Scratch folder;
    test::Window window(Document(test::sceneOf(randomWalk(1'000'000, 2), "catmull-rom")), screen,
                        {.work = folder.path});
    const double frame = draggedFrame(window.interface, 9, glFinish);
    // Each of these keeps a leaf, so the undo history ends up full.
    for (std::size_t edit = 0; edit < History::budgetBytes / (SharedArray<Vec>::leafSize * sizeof(Vec)); ++edit) {
        movePoint(window.scene(), 300 * edit, window.scene().active().points.positions[300 * edit] + Vec(1, 0, 0));
        window.ui.work.history.settle(window.ui.work.document);
    }
    // Removing an early point shifts all the rest, so the whole curve is made again.
    for (std::size_t edit = 0; edit < 60; ++edit) {
        if (edit % 6 == 0)
            removePoint(window.scene(), edit);
        else
            movePoint(window.scene(), 16'000 * edit, {0, 0, 0});
        window.frame(1);
        glFinish(); // as presenting it would
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return Json::array({{{"points", 1'000'000}, {"peak_mb", usage.ru_maxrss / 1024}, {"frame_ms", frame}}});
}

Json measureWindow() {
    std::optional<GlfwWindow> window;
    std::optional<Interface> interface;
    const auto show = [&] {
        window->present();
        glFinish();
    };
    const double start =
        timed(
            [&] {
                interface.emplace(window.emplace(GlfwWindow::Visibility::Shown), Document(welcomeScene()), Path::Vertex).frame();
                show();
            });
    Json rows = Json::array(
        {{{"width", window->size().x}, {"height", window->size().y}, {"first_frame_ms", std::round(start)}}});
    for (std::size_t k = 0; k <= mainModeCount; ++k) {
        Scene scene = welcomeScene();
        chooseMethod(scene, methods()[k % mainModeCount].name);
        if (k == mainModeCount)
            startPerturbationDemo(scene);
        Workspace& work = interface->ui().work;
        work.history = History(work.document = Document(scene));
        interface->frame();
        rows.push_back({{"scene", scene.active().perturbation ? "perturbation" : scene.active().settings.method},
                        {"drag_frame_ms", draggedFrame(*interface, 121, show)}});
    }
    return rows;
}

} // namespace batten::bench
