// These commands of the Edit menu work on points and curves.
#include "curves/methods/spline_form.h"
#include "io/csv.h"
#include "io/latex.h"
#include "scene/curve/conversions.h"
#include "scene/curve/edits.h"
#include "ui/commands/groups.h"
#include "ui/curve/spline.h"

namespace batten {
namespace {

using enum Command::Trait;

template <int Step>
void select(Ui& ui) {
    const std::size_t count = ui.object().points.size();
    std::optional<std::size_t>& selected = ui.scene().viewState.selected;
    if (count > 0)
        selected = selected ? (*selected + count + std::size_t(Step + 1) - 1) % count : Step > 0 ? 0 : count - 1;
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

bool hasOpenCurve(Ui& ui) {
    return hasCurve(ui) && !ui.work.isAsking();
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

// clang-format off
constexpr auto editCommandRows = std::to_array<Command>({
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
});
// clang-format on

} // namespace

constexpr CommandGroup editCommands{"Editing", editCommandRows};

} // namespace batten
