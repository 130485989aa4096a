#include "ui/commands/commands.h"

#include "curves/methods/spline_form.h"
#include "figure/sheets/sheet.h"
#include "io/csv.h"
#include "io/latex.h"
#include "scene/curve/conversions.h"
#include "scene/curve/edits.h"
#include "scene/handles.h"
#include "ui/commands/objects.h"
#include "ui/curve/spline.h"
#include "ui/dialogs/dialogs.h"
#include "ui/lesson/authoring.h"
#include "ui/widgets/slider.h"

namespace batten {
namespace {

bool hasSelection(Ui& ui) {
    return ui.scene().outlook.selected.has_value();
}

template <std::size_t Index>
void mode(Ui& ui) {
    ui.work.switchMethod(methods()[Index].name, ui.canvas.camera);
}

template <int Step>
void select(Ui& ui) {
    const std::size_t count = ui.object().points.size();
    std::optional<std::size_t>& selected = ui.scene().outlook.selected;
    if (count > 0)
        selected = selected ? (*selected + count + std::size_t(Step + 1) - 1) % count : Step > 0 ? 0 : count - 1;
}

template <int Step>
void moveTime(Ui& ui) {
    ui.work.stop();
    double& cursor = ui.scene().outlook.cursor;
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
    ui.dialog = Which;
}

void addPoint(Ui& ui) {
    if (const Fit* fit = ui.work.fit(); fit && fit->ownSpline())
        insertKnotAtCursor(ui);
    else if (fit && fit->knots.size() > 1)
        insertPoint(ui.scene(), *fit, fit->curve.cursorAt(ui.scene().outlook.cursor));
    else
        appendPoint(ui.scene(),
                    ui.canvas.camera.unproject(ui.canvas.camera.middle +
                                                   Vec2(ui.pixels(120) * double(ui.object().points.size()), 0),
                                               ui.canvas.camera.centre));
}

void clear(Ui& ui) {
    const std::optional<View> view = ui.scene().outlook.view;
    makeWayForPoints(ui);
    replacePoints(ui.scene(), {});
    ui.scene().outlook.view = view;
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
    splitAt(ui.scene(), curve, curve.cursorAt(ui.scene().outlook.cursor));
}

void steerByPoints(Ui& ui) {
    chooseMethod(ui.scene(), ui.object().points.weights.empty() ? "b-spline" : "nurbs");
}

bool isFlat(Ui& ui) {
    return !ui.scene().isSpatial();
}

void showAxes(Ui& ui) {
    ui.reveal(Section::Axes);
    ui.panelOut = true;
}

bool showsInspector(Ui& ui) {
    return sheetFor(ui.scene().outlook.sheet, ui.object()) != Sheet::None;
}

void toggleInspector(Ui& ui) {
    const Sheet first = suits(Sheet::Tableau, ui.object()) ? Sheet::Tableau : ui.object().method().pages.front();
    const Sheet own = sheetFor(ui.work.document.step().start.outlook.sheet, ui.object());
    chooseSheet(ui.scene(), showsInspector(ui) ? Sheet::None : own != Sheet::None ? own : first);
}

void open(Ui& ui) {
    if (Page* page = ui.host.page())
        page->chooseFile();
    else
        browse(ui, "Open points, a scene or a drawing", "", openFile);
}

void paste(Ui& ui) {
    if (Page* page = ui.host.page())
        page->askToPaste();
    else
        pastePoints(ui);
}

void copyPoints(Ui& ui) {
    std::string table;
    const TextSink sink = [&](std::string_view line) { table += line; };
    writePoints(ui.object().points, ui.object().settings.closed, sink, ignoreProgress,
                '\t'); // which spreadsheets paste into cells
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
    return size == Difference::Play || (size == Difference::Work && (ui.embedded || !ui.isGuarded()));
}

void resetStep(Ui& ui) {
    if (ui.isAuthoring())
        ui.work.tell(
            "There is nothing to reset, since what you see is what you are making. Undo takes an edit back.");
    else
        ui.work.resetStep();
}

template <bool AtStep>
void link(Ui& ui) {
    copyLink(ui, AtStep);
}

template <int Step>
void turnPage(Ui& ui) {
    (ui.work.*(Step > 0 ? &Workspace::forward : &Workspace::back))();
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

using Hosts = Command::Hosts;
using Needs = Command::Needs;

constexpr Command needing(Needs needs, Command command) {
    command.needs = needs;
    return command;
}

bool isMet(const Ui& ui, Needs needs) {
    const Scene& scene = ui.work.document.scene();
    return needs == Needs::Nothing || (needs == Needs::AddedPoints && ui.mayAddPoints()) ||
           (needs == Needs::Picking && ui.mayPickObjects()) ||
           (needs == Needs::Methods && scene.sections.has(Section::Method)) ||
           (needs == Needs::Drawing && scene.isDrawing());
}

// clang-format off
constexpr auto commandTable = std::to_array<Command>({
    {"File", "New", {{{'n', Shortcut}}}, [](Ui& ui) { adopt(ui, Document(welcomeScene())); }},
    {"File", "Open…", {{{'o', Shortcut}}}, open},
    needing(Needs::FreeHand, {"File", "Sample a function…", {{{'f', Shift}}}, typeFunction}),
    needing(Needs::Drawing, {"File", "Outlines of a word…", {{{'w'}}}, show<Dialog::Words>}),
    {"File", "Unsaved work…", {{{'u', Shortcut}}}, listUnsavedWork},
    {"File", "-Save", {{{'s', Shortcut}}}, save},
    {"File", "Save as…", {{{'s', Shortcut | Shift}}}, saveAs, nullptr, nullptr, Hosts::Window},
    {"File", "Export…", {{{'e', Shortcut}}}, show<Dialog::Export>},
    {"File", "Handout…", {}, share<show<Dialog::Handout>>},
    {"File", "-Copy link", {}, share<link<false>>, nullptr, nullptr, Hosts::Page},
    {"File", "Copy link to this step", {}, share<link<true>>, hasSteps, nullptr, Hosts::Page},
    {"File", "Save as web page", {}, share<saveAsPage>, nullptr, nullptr, Hosts::Page},
    {"File", "-Quit", {{{'q', Shortcut}}}, [](Ui& ui) { ui.host.closing = true; }, nullptr, nullptr, Hosts::Window},

    {"Edit", "Undo", {{{'z', Shortcut}}}, travel<&History::undo>, canTravel<&History::toUndo>},
    {"Edit", "Redo", {{{'z', Shortcut | Shift}, {'y', Shortcut}}}, travel<&History::redo>, canTravel<&History::toRedo>},
    {"Edit", "-Copy the points", {{{'c', Shortcut}}}, copyPoints},
    needing(Needs::FreeHand, {"Edit", "Paste points", {{{'v', Shortcut}}}, paste}),
    needing(Needs::FreeHand, {"Edit", "Choose columns…", {}, chooseColumns,
     [](Ui& ui) { return canChooseColumns(ui); }}),
    {"Edit", "Copy the matrix as LaTeX", {}, copyLatex<matrixAsLatex>, hasOpenCurve},
    {"Edit", "Copy the tableau as LaTeX", {}, copyLatex<tableauAsLatex>, hasOpenCurve},
    {"Edit", "Copy the coefficients as LaTeX", {}, copyLatex<powersAsLatex>, hasOpenCurve},
    {"Edit", "-Select the next point", {{{'n'}}}, select<1>},
    {"Edit", "Select the previous point", {{{'n', Shift}}}, select<-1>},
    needing(Needs::AddedPoints, {"Edit", "Add a point, or a knot, at t", {{{'a'}, {Insert}}}, addPoint}),
    needing(Needs::AddedPoints, {"Edit", "Remove the point", {{{Delete}, {Backspace}}},
     [](Ui& ui) { removePoint(ui.scene(), *ui.scene().outlook.selected); }, hasSelection}),
    needing(Needs::FreeHand, {"Edit", "Remove all points", {}, clear}),
    needing(Needs::FreeHand, {"Edit", "-Convert to Bézier form", {}, convert<convertToBezier>, hasCurve}),
    needing(Needs::FreeHand, {"Edit", "Convert to Hermite form", {}, convert<convertToHermite>,
     [](Ui& ui) { return hasCurve(ui) && hasHermiteForm(ui.work.fit()->curve); }}),
    needing(Needs::FreeHand, {"Edit", "Convert to B-spline form", {}, convert<convertToSpline>,
     [](Ui& ui) { return hasCurve(ui) && hasSplineForm(ui.work.fit()->curve) && !ui.work.fit()->ownSpline(); }}),
    needing(Needs::FreeHand, {"Edit", "B-spline on these points", {}, steerByPoints,
     [](Ui& ui) { return hasCurve(ui) && !ui.work.fit()->ownSpline(); }}),
    needing(Needs::AddedPoints, {"Edit", "Refine the knots", {{{'a', Shift}}}, refineSpline,
     [](Ui& ui) { return hasCurve(ui) && ui.work.fit()->curve.spline(); }}),
    needing(Needs::AddedPoints, {"Edit", "Split at t", {{{'s'}}}, split, hasCurve}),
    needing(Needs::AddedPoints, {"Edit", "Raise the degree", {{{'e'}}}, convert<elevate>, hasCurve}),
    needing(Needs::FreeHand, {"Edit", "-Add a curve", {{{'c'}}}, addCurveObject}),
    needing(Needs::FreeHand, {"Edit", "Add a surface", {{{'c', Shift}}}, addSurfaceObject}),
    needing(Needs::FreeHand, {"Edit", "Duplicate the object", {{{'d', Shift}}}, duplicateActive}),
    needing(Needs::Picking, {"Edit", "Pick the next object", {{{'o'}}}, pickNextObject,
     [](Ui& ui) { return ui.scene().objects.size() > 1; }}),
    needing(Needs::FreeHand, {"Edit", "Hide the object", {{{'h'}}}, toggleHidden, nullptr,
     [](Ui& ui) { return ui.object().hidden; }}),
    needing(Needs::FreeHand, {"Edit", "Delete the object", {{{Delete, Shift}, {Backspace, Shift}}}, deleteActive}),

    {"View", "Fit the view", {{{'f'}}}, [](Ui& ui) { ui.work.fitView(); }},
    {"View", "Zoom in", {{{'+'}, {'='}}}, zoom<1>},
    {"View", "Zoom out", {{{'-'}}}, zoom<-1>},
    {"View", "-Equal axes", {{{'g', Shift}}}, [](Ui& ui) { ui.work.stretchView(1); }, isFlat},
    {"View", "Fill the picture", {{{'g'}}}, [](Ui& ui) { ui.work.stretchView(autoStretch); }, isFlat},
    needing(Needs::FreeHand, {"View", "Limits and names of the axes", {}, showAxes, isFlat}),
    {"View", "-Play", {{{Space}}}, togglePlay, nullptr, [](Ui& ui) { return ui.work.playing() != Animation::None; }},
    needing(Needs::FreeHand, {"View", "Perturbation demo", {{{'d'}}}, perturbationDemo}),
    {"View", "-Inspector", {{{'i'}}}, toggleInspector, nullptr, showsInspector},
    {"View", "Dark theme", {{{'t'}}}, [](Ui& ui) { ui.work.preferences.dark = !ui.work.preferences.dark; },
     nullptr, [](Ui& ui) { return ui.work.preferences.dark; }},
    {"View", "Larger text", {{{'+', Shortcut}, {'=', Shortcut}}}, resizeText<1>},
    {"View", "Smaller text", {{{'-', Shortcut}}}, resizeText<-1>},
    {"View", "-Present", {{{F5}, {F5, Shift}}}, [](Ui& ui) { present(ui, !ui.work.presenting); }},

    {"Lessons", "Choose a lesson…", {{{'l'}}}, show<Dialog::Gallery>},
    {"Lessons", "-Reveal, or next step", {{{PageDown}}}, turnPage<1>, inLesson},
    {"Lessons", "Previous step", {{{PageUp}}}, turnPage<-1>, inLesson},
    {"Lessons", "Reset the step", {{{'r'}}}, resetStep},
    {"Lessons", "Reset every step", {}, [](Ui& ui) { ui.work.resetEveryStep(); },
     [](Ui& ui) { return hasSteps(ui) && !ui.isAuthoring(); }},
    needing(Needs::FreeHand, {"Lessons", "-Add this state as a step", {{{'l', Shortcut}, {'l', Shift}}}, addStep}),
    needing(Needs::FreeHand, {"Lessons", "Duplicate the step", {}, duplicateStep,
     [](Ui& ui) { return ui.work.document.isLesson(); }}),
    {"Lessons", "Edit the lesson", {}, [](Ui& ui) { (ui.work.editingLesson ? closeEditor : openEditor)(ui); },
     nullptr, [](Ui& ui) { return ui.work.editingLesson; }},

    {"Help", "Keys and mouse", {{{F1}, {'?'}}}, show<Dialog::Keys>},
    {"Help", "Check this machine", {}, startCheck},
    {"Help", "About Batten", {}, show<Dialog::About>},

    needing(Needs::Methods, {"", "Aitken", {{{'1'}}}, mode<0>}),
    needing(Needs::Methods, {"", "Bernstein", {{{'2'}}}, mode<1>}),
    needing(Needs::Methods, {"", "Hermite", {{{'3'}}}, mode<2>}),
    needing(Needs::Methods, {"", "Catmull-Rom", {{{'4'}}}, mode<3>}),
    {"", "Panel, while presenting", {{{'p'}}}, [](Ui& ui) { ui.panelOut = !ui.panelOut; }, isPresenting},
    {"", "Blank, while presenting", {{{'b'}, {'.'}}}, [](Ui& ui) { ui.blanked = true; }, isPresenting},
    {"", "Raise t", {{{'k'}}}, moveTime<1>},
    {"", "Lower t", {{{'j'}}}, moveTime<-1>},
});
// clang-format on

} // namespace

void nudge(Ui& ui, const Vec2& way) {
    const Camera& camera = ui.canvas.camera;
    Scene& scene = ui.scene();
    if (ui.work.presenting && inLesson(ui) && !ui.input.has(Shift)) { // some clickers send arrows
        (way.x + way.y > 0 ? turnPage<1> : turnPage<-1>)(ui);
    } else if (const std::optional<std::size_t> row = scene.outlook.selected) {
        const Vec from = scene.active().points.positions[*row];
        const Vec step = Vec(way.x, -way.y, 0) * (ui.input.has(Shift) ? 10.0 : 1.0) / camera.scale;
        movePoint(scene, *row, camera.tidied(from + glm::transpose(camera.rotation) * step, from));
    } else if (scene.isSpatial() && !ui.input.has(Shift)) {
        ui.work.setView(orbited(ui.canvas.view, 5.0 * way));
    } else {
        ui.work.setView(panned(ui.canvas.view, camera, -40 * ui.scale * way));
    }
}

void save(Ui& ui) {
    if (ui.host.page())
        saveTo(ui, pathFromText(suggestedName(ui, ".json")));
    else if (const std::string& path = ui.work.document.origin->path; !path.empty())
        saveTo(ui, pathFromText(path));
    else
        saveAs(ui);
}

void togglePlay(Ui& ui) {
    ui.work.toggle(ui.work.playing() != Animation::None ? ui.work.playing() : animationOf(ui.scene()));
}

void perturbationDemo(Ui& ui) {
    ui.work.glide();
    makeWayForScene(ui);
    startPerturbationDemo(ui.scene());
    if (ui.work.document.isLesson() || ui.work.editingLesson || ui.embedded)
        return;
    ui.work.keepSteps();
    ui.work.document.markSaved(); // it holds no work of the user's yet
}

std::span<const Command> commands() {
    return commandTable;
}

bool isOffered(const Ui& ui, const Command& command) {
    const int key = command.chords[0].key;
    const bool reveals = key == PageDown && ui.work.holdsAnswer();
    const bool leavesTheStep = command.menu == "File" || command.menu == "Help" ||
                               (command.menu == "Lessons" && key != 'r' && !reveals) || key == F5 || key == 'i';
    const bool inEmbed = isMet(ui, command.needs) && (!leavesTheStep || command.needs == Needs::Drawing);
    return command.hosts != (ui.host.page() ? Hosts::Window : Hosts::Page) && (inEmbed || !ui.embedded);
}

void run(Ui& ui, const Command& command) {
    if (command.isEnabled && !command.isEnabled(ui))
        return;
    ui.attempt([&] {
        if (!isMet(ui, command.needs))
            ui.requireFreeHand();
        command.run(ui);
    });
}

} // namespace batten
