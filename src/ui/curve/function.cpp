#include "ui/curve/function.h"

#include "figure/numbers.h"
#include "scene/curve/function_edits.h"
#include "scene/edits.h"
#include "ui/widgets.h"

namespace batten {
namespace {

auto outlineOf(const Sampling& function) {
    return std::tuple(function.formula.text(), function.low, function.high);
}

/// An end that has not been retyped keeps the digits that its field does not show.
double endOf(const std::string& typed, double now) {
    const std::optional<double> value = typed == asTyped(now, 6) ? now : constantOf(typed);
    if (!value || std::abs(*value) > limits::magnitude)
        fail("An end of the range is a number, or a formula such as 2*pi.");
    return *value;
}

/// What was typed, with these nodes. If that fails, the scene stays as it is, and the draft says why.
void apply(Ui& ui, Nodes nodes, int count, bool keepsListed) {
    FunctionDraft& draft = ui.functionDraft;
    const Sampling now = *ui.object().function();
    draft.problem.clear();
    draft.place.reset();
    try {
        Sampling wanted{Formula(draft.formula), endOf(draft.from, now.low), endOf(draft.to, now.high), nodes};
        if (keepsListed && wanted.low == now.low && wanted.high == now.high)
            wanted.listed = now.listed;
        chooseFunction(ui.scene(), wanted, count);
        draft.agreed = outlineOf(wanted);
    } catch (const FormulaError& slip) {
        draft.problem = slip.what();
        draft.place = slip.place;
    } catch (const Error& error) {
        draft.problem = error.what();
    }
}

/// In the field, unless that may have scrolled. Then the text round the slip is quoted under it.
void markSlip(Ui& ui, const std::string& formula, IndexRange place) {
    const auto widthOf = [&](std::size_t first, std::size_t last) {
        return ImGui::CalcTextSize(formula.data() + first, formula.data() + last).x;
    };
    const float padding = ImGui::GetStyle().FramePadding.x;
    ImVec2 low = ImGui::GetItemRectMin(), high = ImGui::GetItemRectMax();
    const float room = high.x - low.x - 2 * padding;
    std::size_t first = 0;
    if (widthOf(0, formula.size()) <= room) {
        low.x += padding;
    } else {
        while (first < place.first &&
               (widthOf(first, place.first) > 0.6F * room || (formula[first] & 0xC0) == 0x80))
            ++first;
        ImGui::TextUnformatted(formula.data() + first, formula.data() + formula.size());
        low = ImGui::GetItemRectMin();
        high = {high.x, ImGui::GetItemRectMax().y + ui.pixels(5)};
    }
    const float left = low.x + widthOf(first, place.first),
                right = std::min(left + std::max(widthOf(place.first, place.last), ui.pixels(8)), high.x);
    ImGui::GetWindowDrawList()->AddRectFilled({left, low.y + ui.pixels(4)}, {right, high.y - ui.pixels(4)},
                                              packed(ui.theme().vermilion.withAlpha(0.2)));
    ImGui::GetWindowDrawList()->AddRectFilled({left, high.y - ui.pixels(6)}, {right, high.y - ui.pixels(3)},
                                              packed(ui.theme().vermilion));
}

bool rangeFields(Ui& ui, FunctionDraft& draft, char variable) {
    const std::string between = fmt::format("≤ {} ≤", variable);
    const float width = (shareOfRow(3) * 3 - ImGui::CalcTextSize(between.c_str()).x) / 2;
    const bool from = textField(ui, "from", "from", draft.from, width, ImGuiInputTextFlags_AutoSelectAll);
    ImGui::SameLine();
    ImGui::TextUnformatted(between.c_str());
    ImGui::SameLine();
    return textField(ui, "to", "to", draft.to, width, ImGuiInputTextFlags_AutoSelectAll) || from;
}

} // namespace

void functionSection(Ui& ui) {
    if (!ui.object().function() || !section(ui, Section::Function, true))
        return;
    const Sampling function = *ui.object().function();
    FunctionDraft& draft = ui.functionDraft;
    if (draft.agreed != outlineOf(function))
        draft = {function.formula.text(),
                 asTyped(function.low, 6),
                 asTyped(function.high, 6),
                 outlineOf(function),
                 {},
                 {},
                 draft.wantsKeyboard};

    int count = int(ui.object().points.size());
    if (std::exchange(draft.wantsKeyboard, false))
        ImGui::SetKeyboardFocusHere();
    if (textField(ui, "formula", "sin(x), or cos(t), sin(t)", draft.formula, -1))
        apply(ui, function.nodes, count, true);
    if (!ImGui::IsItemActive())
        tooltip(ui, "y in terms of x, such as exp(-x^2). Or a curve in t, such as cos(t), sin(2*t).");
    if (draft.place)
        markSlip(ui, draft.formula, *draft.place);
    if (rangeFields(ui, draft, function.formula.variable()))
        apply(ui, function.nodes, count, true);
    const bool inStep = !ui.work.curve() || ui.work.curve()->truth();
    const float width = shareOfRow(2);
    for (const auto& entry : nodeNames) {
        if (entry.value != Nodes::Even)
            ImGui::SameLine();
        if (choice(ui, entry.title, inStep && function.listed.empty() && function.nodes == entry.value, width))
            apply(ui, entry.value, count, false);
    }
    if (slider(ui, "Nodes", count, 2, std::max(count, mostOnSlider)))
        apply(ui, function.nodes, count, false);
    // Last, so that nothing moves under the hand when it appears.
    if (!draft.problem.empty())
        text(draft.problem, ui.theme().lettering(ui.theme().vermilion));
}

void typeFunction(Ui& ui) {
    if (!ui.object().function()) {
        ui.work.glide();
        makeWayForPoints(ui);
        chooseSample(ui.scene(), Shape::Function);
    }
    ui.reveal(Section::Function);
    ui.panelOut = ui.functionDraft.wantsKeyboard = true;
}

} // namespace batten
