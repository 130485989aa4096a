// Making a lesson: its steps, their words and their controls.

#include "curves/support/limits.h"
#include "figure/captions.h"
#include "ui/commands.h"
#include "ui/panel/sections.h"
#include "ui/panel/words.h"

#include <algorithm>

namespace batten {
namespace {

void stepList(Ui& ui) {
    const Document& document = ui.work.document;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(0, 0));
    for (std::size_t i = 0; i < document.steps.size(); ++i)
        if (quietButton(ui, fmt::format("{}  {}", i + 1, titleOf(document.steps[i].scene)),
                        i == document.index ? ui.theme().blue : ui.theme().muted, shareOfRow(1)))
            ui.work.goToStep(i);
    ImGui::PopStyleVar();
    ImGui::Spacing();
}

/// They stand above the list, so that they hold still as it grows.
void stepButtons(Ui& ui) {
    Document& document = ui.work.document;
    const float half = shareOfRow(2);
    if (choice(ui, "New step", false, half))
        ui.attempt([&] { ui.work.addStep(); });
    tooltip(ui, "Adds what you see as the next step. This one goes back to how it was kept.");
    ImGui::SameLine();
    ImGui::BeginDisabled(document.scene() == document.steps[document.index].start);
    if (choice(ui, "Keep changes", false, half))
        ui.work.keepStep();
    ImGui::EndDisabled();
    tooltip(ui, "Makes what you see the start of this step, which Reset returns to.");
    if (!document.isLesson())
        return;
    if (choice(ui, "Duplicate", false, half))
        ui.attempt([&] { ui.work.duplicateStep(); });
    ImGui::SameLine();
    ImGui::BeginDisabled(document.steps.size() < 2);
    if (choice(ui, "Remove", false, half))
        document.removeStep();
    if (choice(ui, "Earlier", false, half))
        document.moveStep(document.index - 1);
    ImGui::SameLine();
    if (choice(ui, "Later", false, half))
        document.moveStep(document.index + 1);
    ImGui::EndDisabled();
}

void controlsChoice(Ui& ui) {
    Sections& sections = ui.scene().sections;
    if (!beginCombo(ui, "Controls", sections.empty() ? "All" : "Some"))
        return;
    for (const auto& entry : sectionNames)
        if (bool on = sections.has(entry.value); checkbox(ui, entry.title, on))
            sections.set(entry.value, on);
    ImGui::EndCombo();
}

} // namespace

void lessonEditor(Ui& ui) {
    Document& document = ui.work.document;
    document.origin->builtIn = false;
    ImGui::Spacing();
    titleField(ui, "lesson", "Title of the lesson", document.title);
    stepButtons(ui);
    stepList(ui);
    ImGui::PushID(int(document.index));
    // The canvas shows whichever words are being typed.
    if (wordsEditor(ui, ui.scene().question ? "The answer's title and caption" : "This step's title and caption",
                    ui.scene().title, ui.scene().caption, ui.carets[0]) &&
        ui.work.isAsking())
        ui.work.setAsking(false);
    questionEditor(ui);
    if (std::any_of(document.steps.begin(), document.steps.end(),
                    [](const Step& any) { return any.scene.question.has_value(); })) {
        checkbox(ui, "Gives no other answer away", document.steps[document.index].givesNothingAway);
        tooltip(ui, "Then the students' handout prints this step as the class sees it");
    }
    controlsChoice(ui);
    ImGui::PopID();
    // A step's words belong to it from the start, so neither resetting it nor adding the next takes them away.
    Step& step = document.steps[document.index];
    if (step.start.title != step.scene.title || step.start.caption != step.scene.caption)
        step.caveats.reset(); // they were those of the old words
    step.start.title = step.scene.title;
    step.start.caption = step.scene.caption;
    step.start.sections = step.scene.sections;
    step.start.question = step.scene.question;

    if (quietButton(ui, "Save", ui.theme().blue))
        save(ui);
    tooltip(ui, "A saved lesson joins the gallery");
    ImGui::SameLine();
    if (quietButton(ui, "Done", ui.theme().blue))
        ui.work.editingLesson = false;
    ImGui::Separator();
}

} // namespace batten
