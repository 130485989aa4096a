#include "ui/authoring.h"

#include "ui/dialogs/dialogs.h"

#include <fmt/ranges.h>

namespace batten {
namespace {

void showEditor(Ui& ui) {
    ui.work.keepSteps();
    ui.work.resetEveryStep(); // which has only guesses left to erase
    ui.work.editingLesson = ui.panelOut = ui.editorInFront = true;
    ui.work.setAsking(false);
}

std::string playedSteps(const Document& document) {
    constexpr std::size_t mostListed = 8;
    std::vector<std::size_t> numbers;
    for (std::size_t i = 0; i < document.steps.size(); ++i)
        if (document.steps[i].isPlayed())
            numbers.push_back(i + 1);
    if (numbers.size() > mostListed)
        return fmt::format("{} steps have", numbers.size());
    return fmt::format(fmt::runtime(numbers.size() == 1 ? "Step {} has" : "Steps {} have"),
                       fmt::join(numbers, ", "));
}

void nameLesson(Document& document) {
    if (document.title.empty())
        document.title = "My lesson";
}

} // namespace

void openEditor(Ui& ui) {
    ui.resumesEditing = false;
    if (ui.work.presenting)
        present(ui, false);
    if (ui.isAuthoring() || !ui.work.document.isPlayed()) {
        showEditor(ui);
        return;
    }
    ui.work.stop();
    const auto reset = [&ui] {
        ui.work.resetEveryStep();
        showEditor(ui);
    };
    confirm(ui, {"Keep these changes?",
                 playedSteps(ui.work.document) +
                     " been changed outside the editor. Keep that in the lesson, or go back to how it was made?",
                 {{"Keep them", [&ui] { showEditor(ui); }}, {"Reset them", reset}}});
}

void closeEditor(Ui& ui) {
    if (!ui.work.editingLesson)
        return;
    ui.work.stop();
    ui.settle();
    ui.work.editingLesson = false;
    ui.work.resetEveryStep();
}

void addStep(Ui& ui) {
    Document& document = ui.work.document;
    if (document.isLesson() || ui.work.editingLesson)
        ui.work.addStep();
    else
        ui.work.keepSteps();
    nameLesson(document);
    openEditor(ui);
}

void duplicateStep(Ui& ui) {
    Document& document = ui.work.document;
    nameLesson(document);
    document.insertStep(document.step());
    openEditor(ui);
}

void beforeSharing(Ui& ui, void (*share)(Ui&)) {
    const Document& document = ui.work.document;
    const auto isUnseen = [&](const Step& step) { return &step != &document.step() && step.isPlayed(); };
    if (std::none_of(document.steps.begin(), document.steps.end(), isUnseen)) {
        share(ui);
        return;
    }
    const auto reset = [&ui, share] {
        ui.work.resetEveryStep();
        share(ui);
    };
    confirm(ui,
            {"Share these changes too?",
             playedSteps(document) + " been changed outside the editor. Share that, or go back to how it was made?",
             {{"Share them", [&ui, share] { share(ui); }}, {"Reset them", reset}}});
}

void present(Ui& ui, bool presenting) {
    if (presenting) {
        ui.resumesEditing = ui.work.editingLesson;
        closeEditor(ui);
    }
    ui.host.setPresenting(ui.work.presenting = presenting);
    ui.panelOut = ui.blanked = ui.allControls = false;
    if (!presenting && ui.resumesEditing)
        openEditor(ui);
}

} // namespace batten
