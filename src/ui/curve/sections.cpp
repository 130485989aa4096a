// The sections of the panel that only curves have.

#include "figure/captions.h"
#include "figure/curve/subject.h"
#include "figure/drawing/numbers.h"
#include "scene/curve/conversions.h"
#include "scene/curve/edits.h"
#include "scene/editing/links.h"
#include "ui/curve/answers.h"
#include "ui/curve/spline.h"
#include "ui/kinds.h"
#include "ui/surface/controls.h"

namespace batten {
namespace {

void linkControl(Toolkit& kit, Workspace& work) {
    Scene& scene = work.scene();
    const std::optional<std::size_t> row = scene.viewState.selected;
    if (!row || !hasLink(scene.active(), *row) || !work.fit())
        return;
    const Link current = linkAt(scene.active(), *row);
    if (const Group list = dropDown(kit, {"handles", "Handles"}, entryFor(linkNames, current).title))
        for (const auto& entry : linkNames)
            if (option(kit, {entry.name, entry.title}, entry.value == current))
                work.attempt([&] { setLink(scene, *work.study().undisturbed(), *row, entry.value); });
}

void bezierButtons(Toolkit& kit, Workspace& work) {
    if (!work.fit() || work.fit()->nodes.size() < 2)
        return;
    const Curve curve = work.fit()->curve;
    EqualRow row{2};
    if (button(kit, {"split", wordsFor(work.study(), "Split at t")}, row.next()))
        work.attempt([&] { splitAt(work.scene(), curve, curve.cursorAt(work.scene().viewState.cursor)); });
    if (button(kit, {"raise-degree", "Raise degree"}, row.next()))
        work.attempt([&] { elevate(work.scene(), curve); });
}

void curveShapeSection(Ui& ui) {
    const Method& method = ui.object().method();
    const bool subdivides = method.handles.has(Handle::Subdivision);
    if (!shapeSettings(ui, subdivides, subdivides || (hasLinks(method) && ui.scene().viewState.selected)))
        return;
    if (const std::optional<double> error =
            ui.work.curve() && !ui.work.shown().holdsMeasures() ? ui.work.curve()->rootMeanSquare() : std::nullopt)
        richRemark(ui.kit, "RMS error " + rounded(*error));
    knotControls(ui.kit, ui.work);
    weightControl(ui.kit, ui.work);
    linkControl(ui.kit, ui.work);
    if (subdivides)
        bezierButtons(ui.kit, ui.work);
}

void addMethodList(Ui& ui) {
    if (const Group list = dropDown(ui.kit, {"add-method", "Add"}, "another method"))
        for (const Method& method : methods())
            if (method.makesCurve() && &method != &ui.object().method() &&
                option(ui.kit, {method.name, method.title}, false))
                ui.work.attempt([&] { pinMethod(ui.scene(), method.name); });
}

void compareSection(Ui& ui) {
    Object& object = ui.object();
    if (!section(ui, Section::Compare, !object.pinned.empty()))
        return;
    const std::vector<std::string> names = describeCurves(object);
    for (std::size_t i = 0; i < object.pinned.size(); ++i) {
        const Group pinned(ui.kit, {std::to_string(i + 1), names[i]});
        if (flatButton(ui.kit, {"swap", names[i]}, ui.theme().lettering(ui.theme().series(i)),
                       std::max(widthLeft() - ui.kit.pixels(32), 1.0F)))
            object.pinned[i] = std::exchange(object.settings, object.pinnedCurves()[i]);
        tooltip(ui.kit, "Swap with the live curve, to change its settings");
        ImGui::SameLine(0, 0);
        if (flatButton(ui.kit, {.name = "remove", .label = "Remove", .sign = "×"}, ui.theme().muted))
            object.pinned.erase(object.pinned.begin() + std::ptrdiff_t(i));
    }
    if (bool shared = object.properties.sharedParameters;
        !object.pinned.empty() && checkbox(ui.kit, {"same-parameters", "Same parameters for all"}, shared)) {
        object.pinned = object.pinnedCurves();
        object.properties.sharedParameters = shared;
    }
    addMethodList(ui);
    if (object.pinned.size() < limits::pinned && button(ui.kit, {"pin", "Pin this curve"}, shareOfRow(1)))
        object.pinned.push_back(object.settings);
    if (object.method().setting(parametersSetting.name) &&
        button(ui.kit, {"spacings", "Uniform, centripetal, chord"}, shareOfRow(1)))
        compareSpacings(ui.scene());
}

void curveConstructionSection(Ui& ui) {
    Scene& scene = ui.scene();
    if (!ui.work.curve() || !ui.work.curve()->hasShape())
        return;
    const CurveSubject subject({ui.work.shown(), ui.work.study()});
    const bool tabulates = subject.scene.viewState.page == page::tableau;
    const bool followsT =
        subject.showsCursor() || (ui.object().properties.sweep != Sweep::None && scene.shows(overlay::circle));
    if ((!followsT && !tabulates) || !section(ui, Section::Construction, true))
        return;
    const Curve curve = subject.fit().curve;
    if (followsT)
        cursorSlider(ui.kit, ui.work, {"t", subject.worded("t")}, scene.viewState.cursor, curve.start(),
                     curve.end(), true);
    if (!scene.shows(overlay::construction) && !scene.shows(overlay::lowerCurves) &&
        scene.viewState.page != page::tableau)
        return;
    const int depth = curve.piece(curve.pieceIndexAt(subject.t())).degree();
    int columns = std::min(ui.object().properties.columns.value_or(depth), depth);
    if (slider(ui.kit, {"columns", "Columns shown"}, columns, 0, depth, fmt::format("{} of {}", columns, depth)))
        ui.object().properties.columns = columns < depth ? std::optional(columns) : std::nullopt;
}

void motionSection(Ui& ui) {
    const Scene& scene = ui.scene();
    if (!section(ui, Section::Motion, scene.shows(overlay::marks) || scene.shows(overlay::ride)))
        return;
    overlayCheckboxes(ui, Section::Motion);
    checkbox(ui.kit, {"constant-speed", "Constant speed"}, ui.object().properties.constantSpeed);
    if (ui.work.shown().holdsMeasures())
        return;
    if (ui.work.curve() && canTravelByLength(ui.work.fit()->curve))
        richRemark(ui.kit, "Length " + rounded(ui.work.curve()->arcLength().total(), 6));
    else if (ui.object().properties.constantSpeed)
        remark(ui.kit, wordsFor(ui.work.study(), "With so many pieces, the point travels by t."));
}

} // namespace

std::span<const SectionRow> sectionsOf(const CurveStudy& /*study*/) {
    static constexpr auto sections = std::to_array<SectionRow>({
        {Section::Method, methodSection},
        {Section::Transform, transformSection},
        {Section::Answers, answersSection},
        {Section::Function, functionSection},
        {Section::Shape, curveShapeSection},
        {Section::Construction, curveConstructionSection},
        {Section::Space, spaceSection},
        {Section::Axes, axesSection},
        {Section::Perturbation, perturbationSection},
        {Section::Show, showSection},
        {Section::Compare, compareSection},
        {Section::Surface, sweepSection},
        {Section::Triangles, trianglesSection},
        {Section::Motion, motionSection},
        {Section::Data, dataSection},
        {Section::Rendering, renderingSection},
    });
    return sections;
}

} // namespace batten
