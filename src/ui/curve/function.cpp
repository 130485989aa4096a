#include "ui/curve/function.h"

#include "curves/support/number.h"
#include "figure/numbers.h"
#include "scene/curve/function_edits.h"
#include "scene/edits.h"
#include "ui/widgets/slider.h"

#include <numbers>

namespace batten {
namespace {

auto outlineOf(const Sampling& function) {
    return std::tuple(function.formula.text(), function.low, function.high);
}

/// A multiple of π is named as one.
std::string endText(double value) {
    const std::optional<Fraction> share =
        isShortDecimal(value) ? std::nullopt : simpleFraction(value / std::numbers::pi);
    if (!share || share->numerator == 0)
        return isShortDecimal(value) || simpleFraction(value) ? forEditing(value) : asTyped(value, 6);
    const long long times = share->numerator;
    return (times == 1    ? ""
            : times == -1 ? "-"
                          : std::to_string(times)) +
           "π" + (share->denominator > 1 ? fmt::format("/{}", share->denominator) : "");
}

/// An end that has not been retyped keeps the digits that its field does not show.
double endOf(const std::string& typed, double now) {
    const double value = typed == endText(now) ? now : requireNumber(typed);
    checkMagnitude(Vec(value));
    return value;
}

/// What was typed, with these nodes. If that fails, the draft says why.
void apply(Ui& ui, Nodes nodes, int count, bool keepsListed) {
    FunctionDraft& draft = ui.functionDraft;
    if (draft.before) {
        ui.object() = draft.before->active();
        ui.scene().outlook = draft.before->outlook;
    }
    const Sampling now = *ui.object().function();
    draft.problem.clear();
    draft.place.reset();
    try {
        Sampling wanted{draft.formula == now.formula.text() ? now.formula : Formula::typed(draft.formula),
                        endOf(draft.from, now.low), endOf(draft.to, now.high), nodes};
        if (keepsListed && wanted.low == now.low && wanted.high == now.high)
            wanted.listed = now.listed;
        chooseFunction(ui.scene(), wanted, count);
    } catch (const FormulaError& slip) {
        draft.problem = slip.what();
        draft.place = slip.place;
    } catch (const Error& error) {
        draft.problem = error.what();
    }
    draft.agreed = outlineOf(*ui.object().function());
}

void applyTyped(Ui& ui) {
    if (!ui.functionDraft.before)
        ui.functionDraft.before = ui.scene();
    const Object& start = ui.functionDraft.before->active();
    apply(ui, start.function()->nodes, int(start.points.size()), true);
}

/// Empty where that adds nothing to what was typed.
std::string readingOf(const Formula& formula) {
    std::string typed = formula.text(), read = formula.reading();
    std::erase(typed, ' ');
    std::erase(read, ' ');
    return typed.ends_with(read) ? "" : "Read as " + formula.reading();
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

/// Returns whether either has the keyboard.
bool rangeFields(Ui& ui, FunctionDraft& draft, char variable) {
    const std::string between = fmt::format("≤ {} ≤", variable);
    const float width = (shareOfRow(3) * 3 - ImGui::CalcTextSize(between.c_str()).x) / 2;
    const auto field = [&](const char* name, std::string& typed) {
        if (textField(ui, name, name, typed, width, ImGuiInputTextFlags_AutoSelectAll))
            applyTyped(ui);
        return ImGui::IsItemActive();
    };
    const bool inFrom = field("from", draft.from);
    ImGui::SameLine();
    ImGui::TextUnformatted(between.c_str());
    ImGui::SameLine();
    return field("to", draft.to) || inFrom;
}

} // namespace

void functionSection(Ui& ui) {
    if (!ImGui::GetIO().WantTextInput)
        ui.functionDraft.before.reset();
    if (!ui.object().function() || !section(ui, Section::Function, true))
        return;
    const Sampling function = *ui.object().function();
    FunctionDraft& draft = ui.functionDraft;
    if (draft.agreed != outlineOf(function))
        draft = {
            function.formula.text(), endText(function.low), endText(function.high), outlineOf(function), {}, {},
            draft.wantsKeyboard};

    int count = int(ui.object().points.size());
    if (std::exchange(draft.wantsKeyboard, false))
        ImGui::SetKeyboardFocusHere();
    if (textField(ui, "formula", "sin x, or (cos t, sin t)", draft.formula, -1))
        applyTyped(ui);
    const bool inFormula = ImGui::IsItemActive();
    if (!inFormula)
        tooltip(ui, "y in terms of x, such as 1/(1+25x^2). Or a curve in t, such as (cos t, sin 2t).");
    if (draft.place)
        markSlip(ui, draft.formula, *draft.place);
    if (!rangeFields(ui, draft, function.formula.variable()) && !inFormula)
        draft.before.reset();
    const bool inStep = !ui.work.curve() || ui.work.curve()->truth();
    const float width = shareOfRow(2);
    for (const auto& entry : nodeNames) {
        if (entry.value != Nodes::Even)
            ImGui::SameLine();
        if (choice(ui, entry.title, inStep && function.listed.empty() && function.nodes == entry.value, width))
            apply(ui, entry.value, count, false);
    }
    if (slider(ui, "Nodes", count, 2, std::max(count, mostOnSlider), "", limits::functionNodes))
        apply(ui, function.nodes, count, false);
    // Last, so that nothing moves under the hand when it appears.
    const std::string reading = readingOf(ui.object().function()->formula);
    if (!draft.problem.empty())
        text(draft.problem, ui.theme().lettering(ui.theme().vermilion));
    else if (!reading.empty())
        text(reading, ui.theme().muted);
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
