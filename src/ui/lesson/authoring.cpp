#include "ui/lesson/authoring.h"

#include "ui/dialogs/dialogs.h"

#include <fmt/ranges.h>

namespace batten {
namespace {

void showEditor(Ui& ui) {
    ui.work.keepSteps();
    ui.work.resetEveryStep(); // which has only guesses left to erase
    ui.work.editingLesson = ui.panel.isOut = true;
    ui.panel.sectionsInFront = false;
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

/// Asks whether the play is to stay or be reset, and runs `next` after either answer.
void askAboutPlay(Ui& ui, std::string title, std::string_view stay, std::string label, void (*next)(Ui&)) {
    const auto reset = [&ui, next] {
        ui.work.resetEveryStep();
        next(ui);
    };
    confirm(ui, {std::move(title),
                 fmt::format("{} been changed outside the editor. {}, or go back to how it was made?",
                             playedSteps(ui.work.document), stay),
                 {{"keep", std::move(label), [&ui, next] { next(ui); }}, {"reset", "Reset them", reset}}});
}

void nameLesson(Document& document) {
    if (document.title.empty())
        document.title = "My lesson";
}

} // namespace

void openEditor(Ui& ui) {
    ui.work.resumesEditing = false;
    if (ui.work.presenting)
        setPresenting(ui, false);
    if (ui.work.isAuthoring() || !ui.work.document.isPlayed()) {
        showEditor(ui);
        return;
    }
    ui.work.stop();
    askAboutPlay(ui, "Keep these changes?", "Keep that in the lesson", "Keep them", showEditor);
}

void closeEditor(Workspace& work) {
    if (!work.editingLesson)
        return;
    work.stop();
    work.settle();
    work.editingLesson = false;
    work.resetEveryStep();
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
    if (std::any_of(document.steps.begin(), document.steps.end(), isUnseen))
        askAboutPlay(ui, "Share these changes too?", "Share that", "Share them", share);
    else
        share(ui);
}

void setPresenting(Ui& ui, bool presenting) {
    if (presenting) {
        ui.work.resumesEditing = ui.work.editingLesson;
        closeEditor(ui.work);
    }
    ui.host.setPresenting(ui.work.presenting = presenting);
    ui.panel.isOut = ui.work.blanked = ui.guard.isLifted = false;
    if (!presenting && ui.work.resumesEditing)
        openEditor(ui);
}

} // namespace batten
