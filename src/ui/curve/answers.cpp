#include "ui/curve/answers.h"

#include "curves/support/number.h"
#include "figure/curve/subject.h"
#include "figure/drawing/numbers.h"
#include "scene/curve/edits.h"
#include "ui/panel/sections.h"

namespace batten {
namespace {

struct NumberField {
    const char *name, *letter;
    std::string label;
    double value;
    std::function<void(double)> take;
};

/// Draws a row of fields, each after its letter.
void numberFields(Ui& ui, const std::vector<NumberField>& fields) {
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2(ui.kit.pixels(6), ImGui::GetStyle().FramePadding.y));
    const float gap = ui.kit.pixels(5), share = shareOfRow(int(fields.size()));
    for (const NumberField& field : fields) {
        if (&field != fields.data())
            ImGui::SameLine();
        const float indent = richWidth(ui.kit, field.letter) + gap;
        ImGui::Dummy({indent, ImGui::GetFrameHeight()});
        putRich(ui.kit, {lastItem().low.x, lastItem().centre().y}, field.letter, ui.theme().muted);
        ImGui::SameLine(0, 0);
        const double value = roundedTo(field.value, 14);
        draftField(ui.kit, {field.name, field.label}, {forEditing(value), rounded(value, 5), share - indent},
                   [&](const std::string& typed) {
                       const double wanted = requireNumber(typed);
                       checkMagnitude(Vec(wanted));
                       field.take(wanted);
                   });
        tooltip(ui.kit, field.label);
    }
    ImGui::PopStyleVar();
}

void placeFields(Ui& ui, const CurveSubject& subject) {
    const bool isGraph = subject.isGraph();
    const auto readAt = [&](bool isX) {
        return [&ui, isX](double value) {
            if (const CurveStudy* study = ui.work.curve())
                readCurveAt(ui.scene(), *study, value, isX);
            ui.work.stop();
        };
    };
    std::vector<NumberField> fields;
    if (!subject.object.points.spatial)
        fields.push_back({"x", "At x", "Read the curve at this x",
                          isGraph ? subject.t() : subject.pointAtCursor().x, readAt(true)});
    if (!isGraph)
        fields.push_back(
            {"t", fields.empty() ? "At t" : "or t", "Read the curve at this t", subject.t(), readAt(false)});
    numberFields(ui, fields);
}

void limitFields(Ui& ui, const CurveSubject& subject) {
    const Vec2 limits = integralLimits(subject.object, subject.curve());
    const char variable = subject.variable();
    const auto setter = [&](std::optional<double> Properties::*limit) {
        return [&ui, limit, variable, curve = subject.curve()](double t) {
            requireInRange(curve, t, variable);
            ui.object().properties.*limit = t;
        };
    };
    numberFields(ui, {{"from", "from", fmt::format("The {} at which the integral starts", variable), limits.x,
                       setter(&Properties::integralFrom)},
                      {"to", "to", fmt::format("The {} at which the integral ends", variable), limits.y,
                       setter(&Properties::integralTo)}});
}

void freePointFields(Ui& ui, const CurveSubject& subject) {
    const Vec point = freePointOf(subject.object, subject.study);
    std::vector<NumberField> fields;
    fields.reserve(3);
    for (int axis = 0; axis < subject.dimensions(); ++axis)
        fields.push_back(
            {std::array{"free-x", "free-y", "free-z"}[std::size_t(axis)],
             std::array{"x", "y", "z"}[std::size_t(axis)], fmt::format("The free point's {}", "xyz"[axis]),
             point[axis],
             [&ui, point, axis](double value) { ui.object().properties.freePoint.emplace(point)[axis] = value; }});
    numberFields(ui, fields);
}

} // namespace

void answersSection(Ui& ui) {
    // Even the names of the answers that are ticked could give a question away.
    const Scene shown = ui.work.shown();
    if (!ui.work.curve() || !ui.work.curve()->hasShape() || shown.holdsMeasures() || shown.holdsBack(Held::Working))
        return;
    const std::vector<const Overlay*> rows = overlaysListed(ui.scene(), Section::Answers);
    const auto isOn = [&](const Overlay* row) { return ui.scene().shows(row->name); };
    if (!section(ui, Section::Answers, std::any_of(rows.begin(), rows.end(), isOn)))
        return;
    // A lesson's step lists only the answers that it uses.
    const bool listsAll = ui.scene().sections.empty() || ui.guard.isLifted || ui.work.editingLesson;
    const auto fields = [&](void (*draw)(Ui&, const CurveSubject&)) {
        if (ui.work.curve())
            draw(ui, CurveSubject({ui.scene(), ui.work.study()}));
    };
    if (listsAll || ui.scene().shows(overlay::values))
        fields(placeFields);
    for (const Overlay* row : rows) {
        bool on = isOn(row);
        if (!listsAll && !on && !ui.work.document.step().start.shows(row->name))
            continue;
        if (checkbox(ui.kit, {row->name, row->title}, on)) {
            chooseOverlay(ui.scene(), row->name, on);
            ui.panel.opened[Section::Answers] = true; // or it would close with its last answer
            if (row->name == overlay::nearest && on && ui.work.curve())
                ui.object().properties.freePoint = freePointOf(ui.object(), *ui.work.curve());
        }
        if (on && row->name == overlay::integral)
            fields(limitFields);
        if (on && row->name == overlay::nearest)
            fields(freePointFields);
        if (on && row->name == overlay::crossingBoxes)
            slider(ui.kit, {"depth", "Depth"}, ui.object().properties.depth, 0, 10, {}, mostDepth);
    }
}

} // namespace batten
