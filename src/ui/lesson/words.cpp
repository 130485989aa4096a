#include "ui/lesson/words.h"

#include "figure/captions.h"
#include "figure/curve/entries.h"
#include "figure/numbers.h"
#include "scene/quantities.h"
#include "ui/widgets/slider.h"
#include "ui/widgets/widgets.h"

namespace batten {
namespace {

constexpr std::size_t mostBytes = limits::captionBytes / 2;

/// Lists the quantities that the scene has, each with its value. Returns the one that is chosen.
const Quantity* quantityOptions(Ui& ui, std::string_view current, bool measuredOnly) {
    const Quantity* chosen = nullptr;
    for (const Quantity& quantity : quantities()) {
        const bool applies = !entryNamed(allSettings(), quantity.name) ||
                             ui.object().method().setting(quantity.name) || quantity.name == "degree";
        const std::optional<double> value = applies && !(measuredOnly && quantity.isGiven)
                                                ? quantity.of(ui.scene(), ui.work.study())
                                                : std::nullopt;
        if (value && option(ui, fmt::format("{}:  {}", quantity.title, rounded(*value, quantity.digits)),
                            quantity.name == current))
            chosen = &quantity;
    }
    return chosen;
}

/// One that this scene has, and that a class is likely to be asked for.
std::string_view likelyNumber(Ui& ui) {
    for (const std::string_view name : {"movement", "error", "rms", "y-at-t"})
        if (entryNamed(quantities(), name)->of(ui.scene(), ui.work.study()))
            return name;
    return "points";
}

void entryChoice(Ui& ui, Question& question) {
    if (!ui.work.curve() || !ui.work.curve()->hasShape())
        return;
    const CurveSubject subject({ui.scene(), ui.work.study()});
    const int depth = std::max(Entries(subject, subject.t()).tableau.depth(), 1);
    // Only a slider changes the question. Were drawing to do so, that would be an edit, and would end any redo.
    if (slider(ui, "Its column", question.column, 1, depth))
        question.place = std::min(question.place, depth - question.column);
    if (question.column < depth || question.place > 0)
        slider(ui, "Its place, from the top", question.place, 0, std::max(depth - question.column, 0));
}

} // namespace

void titleField(const Ui& ui, const char* id, const char* hint, std::string& value) {
    if (std::string typed = value; textField(ui, id, hint, typed, -1) && typed.size() <= mostBytes)
        value = typed;
}

bool wordsEditor(Ui& ui, const char* heading, std::string& title, std::string& caption, std::size_t& caret) {
    ImGui::PushID(&caret);
    text(heading, ui.theme().muted);
    titleField(ui, "title", "Title", title);
    bool typing = ImGui::IsItemActive();
    textArea(ui, "caption", caption, mostBytes, caret);
    typing = typing || ImGui::IsItemActive();
    if (!typing)
        tooltip(ui, "What to watch or try. Write p_{0}^{1} for scripts.");
    if (beginCombo(ui, "Insert", "A live number")) {
        if (const Quantity* quantity = quantityOptions(ui, "", false);
            quantity && caption.size() + quantity->name.size() + 2 <= mostBytes) {
            caret = std::min(caret, caption.size());
            while (caret < caption.size() && (caption[caret] & 0xC0) == 0x80) // an undo may have moved the text
                ++caret;
            caption.insert(caret, fmt::format("{{{}}}", quantity->name));
            caret += quantity->name.size() + 2;
        }
        ImGui::EndCombo();
    }
    ImGui::PopID();
    return typing;
}

void questionEditor(Ui& ui) {
    Scene& scene = ui.scene();
    if (bool asks = scene.question.has_value(); checkbox(ui, "Ask a question first", asks)) {
        ui.work.setAsking(false);
        scene.question = asks ? std::optional(Question{.holds = {Held::Curve}}) : std::nullopt;
        scene.outlook.questionView.reset();
        ui.work.setAsking(asks);
    }
    if (!scene.question)
        return;
    Question& question = *scene.question;
    const float width = shareOfRow(2);
    if (choice(ui, "Question", ui.work.isAsking(), width))
        ui.work.setAsking(true);
    ImGui::SameLine();
    if (choice(ui, "Answer", !ui.work.isAsking(), width))
        ui.work.setAsking(false);
    if (wordsEditor(ui, "The question's title and words", question.title, question.caption, ui.carets[1]))
        ui.work.setAsking(true);

    text("It holds back", ui.theme().muted);
    for (const auto& [part, name, title] : heldNames) {
        if (bool held = question.holds.has(part); checkbox(ui, title, held)) {
            question.holds.set(part, held);
            scene.outlook.questionView.reset();
            if (part == Held::Number && question.number.empty())
                question.number = likelyNumber(ui);
        }
        if (part == Held::Number && question.holds.has(part) &&
            beginCombo(ui, "Which", entryNamed(quantities(), question.number)->title)) {
            if (const Quantity* quantity = quantityOptions(ui, question.number, true))
                question.number = quantity->name;
            ImGui::EndCombo();
        }
        if (part == Held::Entry && question.holds.has(part))
            entryChoice(ui, question);
    }
}

} // namespace batten
