#include "ui/commands/commands.h"

#include "curves/methods/spline_form.h"
#include "figure/inspector/page.h"
#include "io/csv.h"
#include "io/latex.h"
#include "scene/curve/conversions.h"
#include "scene/curve/edits.h"
#include "scene/editing/handles.h"
#include "scene/editing/objects.h"
#include "ui/curve/spline.h"
#include "ui/dialogs/dialogs.h"
#include "ui/lesson/authoring.h"

namespace batten {
namespace {

template <std::size_t Index>
void mode(Ui& ui) {
    ui.work.switchMethod(methods()[Index].name, ui.canvas.camera);
}

template <int Step>
void select(Ui& ui) {
    const std::size_t count = ui.object().points.size();
    std::optional<std::size_t>& selected = ui.scene().viewState.selected;
    if (count > 0)
        selected = selected ? (*selected + count + std::size_t(Step + 1) - 1) % count : Step > 0 ? 0 : count - 1;
}

template <int Step>
void moveTime(Ui& ui) {
    ui.work.stop();
    double& cursor = ui.scene().viewState.cursor;
    if (const Fit* fit = ui.work.fit())
        cursor = fit->curve.fractionAt(
            steppedValue(fit->curve.cursorAt(cursor), fit->curve.start(), fit->curve.end(), Step));
    else
        cursor = std::clamp(std::round(100 * cursor + Step) / 100, 0.0, 1.0);
}

template <int Step>
void zoom(Ui& ui) {
    ui.work.setView(zoomed(ui.canvas.view, ui.canvas.camera, ui.canvas.camera.middle, std::pow(1.25, Step)));
}

template <int Step>
void resizeText(Ui& ui) {
    double& size = ui.work.preferences.textSize;
    size = std::clamp(std::round(10 * size + Step) / 10, Preferences::smallestText, Preferences::largestText);
}

template <Dialog Which>
void show(Ui& ui) {
    ui.dialogs.open = Which;
}

void addPoint(Ui& ui) {
    const Camera& camera = ui.canvas.camera;
    const Vec2 along(ui.kit.pixels(120) * double(ui.object().points.size()), 0);
    if (const Fit* fit = ui.work.fit(); fit && fit->ownSpline())
        insertKnotAtCursor(ui.work);
    else if (fit && fit->nodes.size() > 1)
        insertPoint(ui.scene(), *fit, fit->curve.cursorAt(ui.scene().viewState.cursor));
    else
        appendPoint(ui.scene(), camera.unproject(camera.middle + along, camera.centre));
}

void clear(Ui& ui) {
    const std::optional<View> view = ui.scene().viewState.view;
    makeWayForPoints(ui);
    replacePoints(ui.scene(), {});
    ui.scene().viewState.view = view;
}

bool hasCurve(Ui& ui) {
    return ui.work.curve() && ui.work.curve()->hasShape();
}

template <void (*Convert)(Scene&, const Curve&)>
void convert(Ui& ui) {
    Convert(ui.scene(), Curve(ui.work.fit()->curve));
}

void split(Ui& ui) {
    const Curve curve = ui.work.fit()->curve;
    splitAt(ui.scene(), curve, curve.cursorAt(ui.scene().viewState.cursor));
}

void steerByPoints(Ui& ui) {
    chooseMethod(ui.scene(), ui.object().points.weights.empty() ? "b-spline" : "nurbs");
}

/// It picks a hidden object too, so that the keyboard can show it again.
void pickNextObject(Ui& ui) {
    const ObjectList& objects = ui.scene().objects;
    pickObject(ui.scene(), (objects.activeIndex() + 1) % objects.size());
}

void toggleHidden(Ui& ui) {
    setHidden(ui.scene(), ui.scene().objects.activeIndex(), !ui.object().hidden);
    ui.openSection(Section::Objects);
}

bool isFlat(Ui& ui) {
    return !ui.scene().isSpatial();
}

void showAxes(Ui& ui) {
    ui.openSection(Section::Axes);
    ui.panel.isOut = true;
}

bool showsInspector(Ui& ui) {
    return pageFor(ui.scene().viewState.page, ui.object()).name != page::none;
}

void toggleInspector(Ui& ui) {
    const auto suits = [&](const InspectorPage& row) {
        return row.tab != InspectorTab::None && row.suits(ui.object());
    };
    const PageName first = std::find_if(pages().begin(), pages().end(), suits)->name;
    const PageName own = pageFor(ui.work.document.step().start.viewState.page, ui.object()).name;
    ui.turnToPage(showsInspector(ui) ? page::none : own != page::none ? own : first);
}

void open(Ui& ui) {
    if (Browser* browser = ui.host.browser())
        browser->chooseFile();
    else
        chooseFile(ui, "Open points, a scene or a drawing", "", openFile);
}

void paste(Ui& ui) {
    if (Browser* browser = ui.host.browser())
        browser->askToPaste();
    else
        pastePoints(ui);
}

void copyPoints(Ui& ui) {
    std::string table;
    const TextSink sink = [&](std::string_view line) { table += line; };
    // Spreadsheets paste what has tabs into cells.
    writePoints(ui.object().points, ui.object().settings.closed, sink, ignoreProgress, '\t');
    ui.host.setClipboard(table);
    ui.work.tell(fmt::format("Copied {} points.", ui.object().points.size()));
}

template <std::string (*AsLatex)(const CurveSubject&)>
void copyLatex(Ui& ui) {
    const std::string latex = AsLatex(CurveSubject({ui.work.shown(), ui.work.study()}));
    if (latex.empty())
        fail("The system is too large to write out.");
    ui.host.setClipboard(latex);
    ui.work.tell("Copied as LaTeX.");
}

template <void (History::*Travel)(Document&)>
void travel(Ui& ui) {
    ui.noteEdits();
    ui.work.travel(Travel);
}

/// While presenting, undo stops at the lesson itself.
template <Difference (History::*Size)() const>
bool canTravel(Ui& ui) {
    const Difference size = (ui.work.history.*Size)();
    return size == Difference::Play || (size == Difference::Work && (ui.work.embedded || !ui.guard.isOn()));
}

void resetStep(Ui& ui) {
    if (ui.work.isAuthoring())
        ui.work.tell(
            "There is nothing to reset, since what you see is what you are making. Undo takes an edit back.");
    else
        ui.work.resetStep();
}

template <bool AtStep>
void link(Ui& ui) {
    copyLink(ui, AtStep);
}

bool inLesson(Ui& ui) {
    return ui.work.document.isLesson() || ui.scene().question;
}

bool isPresenting(Ui& ui) {
    return ui.work.presenting;
}

bool hasOpenCurve(Ui& ui) {
    return hasCurve(ui) && !ui.work.isAsking();
}

bool hasSteps(Ui& ui) {
    return ui.work.document.steps.size() > 1;
}

template <void (*Share)(Ui&)>
void share(Ui& ui) {
    beforeSharing(ui, Share);
}

using enum Command::Trait;

/// Returns whether the step itself offers a command, so that a guard lets it through.
bool stepOffers(const Guard& guard, const Command& command) {
    const Scene& scene = guard.work.document.scene();
    return !command.isGuarded() || (command.has(AddsPoints) && guard.mayAddPoints()) ||
           (command.has(PicksObjects) && guard.mayPickObjects()) ||
           (command.has(SetsMethod) && scene.sections.has(Section::Method)) ||
           (command.has(SetsDrawing) && scene.isDrawing());
}

// clang-format off
constexpr auto commandTable = std::to_array<Command>({
    {"file/new", "New", {{{'n', Shortcut}}}, {}, [](Ui& ui) { adopt(ui, Document(welcomeScene())); }},
    {"file/open", "Open…", {{{'o', Shortcut}}}, {}, open},
    {"file/function", "Sample a function…", {{{'f', Shift}}}, {FreeHand}, typeFunction},
    {"file/lettering", "Outlines of a word…", {{{'w'}}}, {SetsDrawing}, show<Dialog::Lettering>},
    {"file/unsaved-work", "Unsaved work…", {{{'u', Shortcut}}}, {}, listUnsavedWork},
    {"file/save", "Save", {{{'s', Shortcut}}}, {RuleAbove}, save},
    {"file/save-as", "Save as…", {{{'s', Shortcut | Shift}}}, {WindowOnly}, saveAs},
    {"file/export", "Export…", {{{'e', Shortcut}}}, {}, show<Dialog::Export>},
    {"file/handout", "Handout…", {}, {}, share<show<Dialog::Handout>>},
    {"file/link", "Copy link", {}, {RuleAbove, BrowserOnly}, share<link<false>>},
    {"file/link-to-step", "Copy link to this step", {}, {BrowserOnly}, share<link<true>>, hasSteps},
    {"file/web-page", "Save as web page", {}, {BrowserOnly}, share<saveAsPage>},
    {"file/quit", "Quit", {{{'q', Shortcut}}}, {RuleAbove, WindowOnly}, [](Ui& ui) { ui.host.closing = true; }},

    {"edit/undo", "Undo", {{{'z', Shortcut}}}, {}, travel<&History::undo>, canTravel<&History::toUndo>},
    {"edit/redo", "Redo", {{{'z', Shortcut | Shift}, {'y', Shortcut}}}, {}, travel<&History::redo>,
     canTravel<&History::toRedo>},
    {"edit/copy", "Copy the points", {{{'c', Shortcut}}}, {RuleAbove}, copyPoints},
    {"edit/paste", "Paste points", {{{'v', Shortcut}}}, {FreeHand}, paste},
    {"edit/columns", "Choose columns…", {}, {FreeHand}, chooseColumns,
     [](Ui& ui) { return ui.dialogs.tableImport.hasColumns(); }},
    {"edit/matrix-latex", "Copy the matrix as LaTeX", {}, {}, copyLatex<matrixAsLatex>, hasOpenCurve},
    {"edit/tableau-latex", "Copy the tableau as LaTeX", {}, {}, copyLatex<tableauAsLatex>, hasOpenCurve},
    {"edit/coefficients-latex", "Copy the coefficients as LaTeX", {}, {}, copyLatex<powersAsLatex>, hasOpenCurve},
    {"edit/next-point", "Select the next point", {{{'n'}}}, {RuleAbove}, select<1>},
    {"edit/previous-point", "Select the previous point", {{{'n', Shift}}}, {}, select<-1>},
    {"edit/add-point", "Add a point, or a knot, at t", {{{'a'}, {Insert}}}, {AddsPoints}, addPoint},
    {"edit/remove-point", "Remove the point", {{{Delete}, {Backspace}}}, {AddsPoints},
     [](Ui& ui) { removePoint(ui.scene(), *ui.scene().viewState.selected); },
     [](Ui& ui) { return ui.scene().viewState.selected.has_value(); }},
    {"edit/clear", "Remove all points", {}, {FreeHand}, clear},
    {"edit/to-bezier", "Convert to Bézier form", {}, {RuleAbove, FreeHand}, convert<convertToBezier>, hasCurve},
    {"edit/to-hermite", "Convert to Hermite form", {}, {FreeHand}, convert<convertToHermite>,
     [](Ui& ui) { return hasCurve(ui) && hasHermiteForm(ui.work.fit()->curve); }},
    {"edit/to-b-spline", "Convert to B-spline form", {}, {FreeHand}, convert<convertToSpline>,
     [](Ui& ui) { return hasCurve(ui) && hasSplineForm(ui.work.fit()->curve) && !ui.work.fit()->ownSpline(); }},
    {"edit/steer", "B-spline on these points", {}, {FreeHand}, steerByPoints,
     [](Ui& ui) { return hasCurve(ui) && !ui.work.fit()->ownSpline(); }},
    {"edit/refine", "Refine the knots", {{{'a', Shift}}}, {AddsPoints},
     [](Ui& ui) { refineSpline(ui.work); }, [](Ui& ui) { return hasCurve(ui) && ui.work.fit()->curve.spline(); }},
    {"edit/split", "Split at t", {{{'s'}}}, {AddsPoints}, split, hasCurve},
    {"edit/raise-degree", "Raise the degree", {{{'e'}}}, {AddsPoints}, convert<elevate>, hasCurve},
    {"edit/add-curve", "Add a curve", {{{'c'}}}, {RuleAbove, FreeHand}, addCurveObject},
    {"edit/add-surface", "Add a surface", {{{'c', Shift}}}, {FreeHand}, addSurfaceObject},
    {"edit/duplicate", "Duplicate the object", {{{'d', Shift}}}, {FreeHand}, duplicateActive},
    {"edit/next-object", "Pick the next object", {{{'o'}}}, {PicksObjects}, pickNextObject,
     [](Ui& ui) { return ui.scene().objects.size() > 1; }},
    {"edit/hide", "Hide the object", {{{'h'}}}, {FreeHand}, toggleHidden, nullptr,
     [](Ui& ui) { return ui.object().hidden; }},
    {"edit/delete", "Delete the object", {{{Delete, Shift}, {Backspace, Shift}}}, {FreeHand}, deleteActive},

    {"view/fit", "Fit the view", {{{'f'}}}, {}, [](Ui& ui) { ui.work.fitView(); }},
    {"view/zoom-in", "Zoom in", {{{'+'}, {'='}}}, {}, zoom<1>},
    {"view/zoom-out", "Zoom out", {{{'-'}}}, {}, zoom<-1>},
    {"view/equal-axes", "Equal axes", {{{'g', Shift}}}, {RuleAbove},
     [](Ui& ui) { ui.work.stretchView(1); }, isFlat},
    {"view/fill", "Fill the picture", {{{'g'}}}, {}, [](Ui& ui) { ui.work.stretchView(autoStretch); }, isFlat},
    {"view/axes", "Limits and names of the axes", {}, {FreeHand}, showAxes, isFlat},
    {"view/play", "Play", {{{Space}}}, {RuleAbove},
     [](Ui& ui) { ui.work.togglePlay(); }, nullptr, [](Ui& ui) { return ui.work.playing() != Animation::None; }},
    {"view/perturbation", "Perturbation demo", {{{'d'}}}, {FreeHand}, perturbationDemo},
    {"view/inspector", "Inspector", {{{'i'}}}, {RuleAbove}, toggleInspector, nullptr, showsInspector},
    {"view/dark", "Dark theme", {{{'t'}}}, {}, [](Ui& ui) { ui.work.preferences.dark = !ui.work.preferences.dark; },
     nullptr, [](Ui& ui) { return ui.work.preferences.dark; }},
    {"view/larger-text", "Larger text", {{{'+', Shortcut}, {'=', Shortcut}}}, {}, resizeText<1>},
    {"view/smaller-text", "Smaller text", {{{'-', Shortcut}}}, {}, resizeText<-1>},
    {"view/present", "Present", {{{F5}, {F5, Shift}}}, {RuleAbove},
     [](Ui& ui) { setPresenting(ui, !ui.work.presenting); }},

    {"lessons/gallery", "Choose a lesson…", {{{'l'}}}, {}, show<Dialog::Gallery>},
    {"lessons/next", "Reveal, or next step", {{{PageDown}}}, {RuleAbove},
     [](Ui& ui) { ui.work.forward(); }, inLesson},
    {"lessons/previous", "Previous step", {{{PageUp}}}, {}, [](Ui& ui) { ui.work.back(); }, inLesson},
    {"lessons/reset", "Reset the step", {{{'r'}}}, {}, resetStep},
    {"lessons/reset-all", "Reset every step", {}, {},
     [](Ui& ui) { ui.work.resetEveryStep(); }, [](Ui& ui) { return hasSteps(ui) && !ui.work.isAuthoring(); }},
    {"lessons/add-step", "Add this state as a step", {{{'l', Shortcut}, {'l', Shift}}}, {RuleAbove, FreeHand},
     addStep},
    {"lessons/duplicate-step", "Duplicate the step", {}, {FreeHand}, duplicateStep,
     [](Ui& ui) { return ui.work.document.isLesson(); }},
    {"lessons/edit", "Edit the lesson", {}, {},
     [](Ui& ui) { ui.work.editingLesson ? closeEditor(ui.work) : openEditor(ui); }, nullptr,
     [](Ui& ui) { return ui.work.editingLesson; }},

    {"help/keys", "Keys and mouse", {{{F1}, {'?'}}}, {}, show<Dialog::Keys>},
    {"help/check", "Check this machine", {}, {}, startCheck},
    {"help/about", "About Batten", {}, {}, show<Dialog::About>},

    {"keys/aitken", "Aitken", {{{'1'}}}, {SetsMethod}, mode<0>},
    {"keys/bernstein", "Bernstein", {{{'2'}}}, {SetsMethod}, mode<1>},
    {"keys/hermite", "Hermite", {{{'3'}}}, {SetsMethod}, mode<2>},
    {"keys/catmull-rom", "Catmull-Rom", {{{'4'}}}, {SetsMethod}, mode<3>},
    {"keys/panel", "Panel, while presenting", {{{'p'}}}, {}, [](Ui& ui) { ui.panel.isOut = !ui.panel.isOut; },
     isPresenting},
    {"keys/blank", "Blank, while presenting", {{{'b'}, {'.'}}}, {},
     [](Ui& ui) { ui.work.blanked = true; }, isPresenting},
    {"keys/raise-t", "Raise t", {{{'k'}}}, {}, moveTime<1>},
    {"keys/lower-t", "Lower t", {{{'j'}}}, {}, moveTime<-1>},
});
// clang-format on

} // namespace

void moveByArrow(Ui& ui, const Vec2& way) {
    const Camera& camera = ui.canvas.camera;
    Scene& scene = ui.scene();
    if (ui.work.presenting && inLesson(ui) && !ui.kit.input.has(Shift)) { // some clickers send arrows
        way.x + way.y > 0 ? ui.work.forward() : ui.work.back();
    } else if (const std::optional<std::size_t> row = scene.viewState.selected) {
        const Vec from = scene.active().points.positions[*row];
        const Vec step = Vec(way.x, -way.y, 0) * (ui.kit.input.has(Shift) ? 10.0 : 1.0) / camera.scale;
        movePoint(scene, *row, camera.tidied(from + glm::transpose(camera.rotation) * step, from));
    } else if (scene.isSpatial() && !ui.kit.input.has(Shift)) {
        ui.work.setView(orbited(ui.canvas.view, 5.0 * way));
    } else {
        ui.work.setView(panned(ui.canvas.view, camera, -40 * ui.kit.scale * way));
    }
}

void save(Ui& ui) {
    if (ui.host.browser())
        saveTo(ui, pathFromText(suggestedName(ui, ".json")));
    else if (const std::string& path = ui.work.document.origin->path; !path.empty())
        saveTo(ui, pathFromText(path));
    else
        saveAs(ui);
}

void perturbationDemo(Ui& ui) {
    ui.work.glide();
    makeWayForScene(ui);
    startPerturbationDemo(ui.scene());
    if (ui.work.document.isLesson() || ui.work.editingLesson || ui.work.embedded)
        return;
    ui.work.keepSteps();
    ui.work.document.markSaved(); // it holds no work of the user's yet
}

std::span<const Command> commands() {
    return commandTable;
}

bool isOffered(const Ui& ui, const Command& command) {
    const std::string_view name = command.name, menu = command.menu();
    const bool staysOnStep = name == "lessons/reset" || (name == "lessons/next" && ui.work.holdsAnswer());
    const bool leavesTheStep = menu == "file" || menu == "help" || (menu == "lessons" && !staysOnStep) ||
                               name == "view/present" || name == "view/inspector";
    const bool inEmbed = stepOffers(ui.guard, command) && (!leavesTheStep || command.has(SetsDrawing));
    return !command.has(ui.host.browser() ? WindowOnly : BrowserOnly) && (inEmbed || !ui.work.embedded);
}

void run(Ui& ui, const Command& command) {
    if (!command.canRun(ui))
        return;
    ui.work.attempt([&] {
        if (!stepOffers(ui.guard, command))
            ui.guard.requireFreeHand();
        command.run(ui);
    });
}

void addCurveObject(Ui& ui) {
    addCurve(ui.scene());
    ui.openSection(Section::Objects);
    ui.work.tell(fmt::format("{} to place the new curve's points.", ui.host.isTouchScreen() ? "Tap" : "Click"));
}

void addSurfaceObject(Ui& ui) {
    addSurface(ui.scene(), ui.work.study().bounds());
    ui.openSection(Section::Objects);
}

void duplicateActive(Ui& ui) {
    duplicateObject(ui.scene());
    ui.openSection(Section::Objects);
    ui.work.tell("The copy lies on top of the original. Drag a point, or change its method.");
}

void deleteActive(Ui& ui) {
    removeObject(ui.scene(), ui.scene().objects.activeIndex());
}

} // namespace batten
