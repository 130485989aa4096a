// Making a lesson: its steps, their words and their controls.

#include "curves/support/limits.h"
#include "figure/captions.h"
#include "ui/panel/sections.h"

namespace batten {
namespace {

void field(const Ui& ui, const char* id, const char* hint, std::string& value) {
    if (std::string typed = value; textField(ui, id, hint, typed, -1) && typed.size() <= limits::captionBytes / 2)
        value = typed;
}

void stepList(Ui& ui) {
    Document& document = ui.work.document;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(0, 0));
    for (std::size_t i = 0; i < document.steps.size(); ++i)
        if (quietButton(ui, fmt::format("{}  {}", i + 1, titleOf(document.steps[i].scene)),
                        i == document.index ? ui.theme().blue : ui.theme().muted, shareOfRow(1)))
            ui.work.goToStep(i);
    ImGui::PopStyleVar();
    ImGui::Spacing();
    if (choice(ui, "Add this state as a step", false, shareOfRow(1)))
        ui.attempt([&] { ui.work.addStep(); });
    if (document.steps.size() < 2)
        return;
    const float width = shareOfRow(3);
    if (choice(ui, "Earlier", false, width))
        document.moveStep(document.index - 1);
    ImGui::SameLine();
    if (choice(ui, "Later", false, width))
        document.moveStep(document.index + 1);
    ImGui::SameLine();
    if (choice(ui, "Remove", false, width))
        document.removeStep();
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
    field(ui, "lesson", "Title of the lesson", document.title);
    stepList(ui);
    ImGui::PushID(int(document.index));
    field(ui, "title", "Title of this step", ui.scene().title);
    field(ui, "caption", "What to watch or try", ui.scene().caption);
    tooltip(ui, "Write p_{0}^{1} for scripts. {amplification}, {lebesgue}, {condition}, {rms} and others become "
                "live numbers.");
    controlsChoice(ui);
    ImGui::PopID();
    // A step's words belong to it from the start, so neither resetting it nor adding the next takes them away.
    Step& step = document.steps[document.index];
    if (step.start.title != step.scene.title || step.start.caption != step.scene.caption)
        step.caveats.reset(); // they were those of the old words
    step.start.title = step.scene.title;
    step.start.caption = step.scene.caption;
    step.start.sections = step.scene.sections;
    if (step.scene != step.start && choice(ui, "Make Reset return here", false, shareOfRow(1)))
        ui.work.keepStep();
    if (quietButton(ui, "Done", ui.theme().blue))
        ui.editingLesson = false;
    ImGui::Separator();
}

} // namespace batten
