// Making a lesson: its steps, their words and their controls.

#include "curves/support/limits.h"
#include "figure/captions.h"
#include "ui/commands/commands.h"
#include "ui/lesson/authoring.h"
#include "ui/lesson/words.h"
#include "ui/panel/sections.h"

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
    const float half = shareOfRow(2), third = shareOfRow(3);
    if (choice(ui, "New step", false, half))
        ui.attempt([&] { addStep(ui); });
    tooltip(ui, "The next step starts from this picture. This one stays as you see it.");
    ImGui::SameLine();
    if (choice(ui, "Duplicate", false, half))
        ui.attempt([&] { duplicateStep(ui); });
    tooltip(ui, "The same, with this step's words and question");
    ImGui::BeginDisabled(document.steps.size() < 2);
    if (choice(ui, "Earlier", false, third))
        document.moveStep(document.index - 1);
    ImGui::SameLine();
    if (choice(ui, "Later", false, third))
        document.moveStep(document.index + 1);
    ImGui::SameLine();
    if (choice(ui, "Remove", false, third))
        document.removeStep();
    ImGui::EndDisabled();
}

void heading(Ui& ui) {
    const float right = ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x;
    ImGui::AlignTextToFramePadding();
    text(fmt::format("Editing step {}", ui.work.document.index + 1), ui.theme().ink);
    tooltip(ui, "What you see is the step: its points, its view and its page of the inspector");
    ImGui::SameLine(std::max(right - quietWidth(ui, "Save") - quietWidth(ui, "Done"), 1.0F));
    if (quietButton(ui, "Save", ui.theme().blue))
        save(ui);
    tooltip(ui, "A saved lesson joins the gallery");
    ImGui::SameLine(0, 0);
    if (quietButton(ui, "Done", ui.theme().blue))
        closeEditor(ui);
    tooltip(ui, "From then on, changes are play, which Reset takes back");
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
    ImGui::PushID("lesson");
    heading(ui);
    titleField(ui, "lesson", "Title of the lesson", document.title);
    stepButtons(ui);
    stepList(ui);
    ImGui::PushID(int(document.index));
    // The canvas shows whichever words are being typed.
    if (wordsEditor(ui, ui.scene().question ? "The answer's title and caption" : "This step's title and caption",
                    ui.scene().title, ui.scene().caption, ui.carets[0]) &&
        ui.work.isAsking())
        ui.work.setAsking(false);
    if (wordsInForce(document.step(), ui.work.study()) != 0)
        text("These words hold only under conditions, which the step does not meet now. Rewrite them to keep them.",
             ui.theme().lettering(ui.theme().vermilion));
    questionEditor(ui);
    if (std::any_of(document.steps.begin(), document.steps.end(),
                    [](const Step& any) { return any.scene.question.has_value(); })) {
        checkbox(ui, "Gives no other answer away", document.step().givesNothingAway);
        tooltip(ui, "Then the students' handout prints this step as the class sees it");
    }
    text("In front of a class, it offers", ui.theme().muted);
    controlsChoice(ui);
    checkbox(ui, "Adding and removing points", document.step().addsPoints);
    tooltip(ui, "By a click or a key. Points can always be dragged.");
    ImGui::PopID();
    ImGui::PopID();
}

void drawEditor(Ui& ui, const Rect& rect) {
    beginRegion(ui, "Editor", rect, {16, 8}, Region::Editor);
    lessonEditor(ui);
    ImGui::End();
}

} // namespace batten
