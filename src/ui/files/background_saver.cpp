#include "ui/files/background_saver.h"

#include "ui/dialogs/dialogs.h"
#include "ui/lesson/authoring.h"

#include <exception>
#include <utility>

namespace batten {
namespace {

/// Looks alone wait for the next edit, or for the end, where copying each would hold the picture up.
bool canWait(const Workspace& work) {
    constexpr std::size_t manyPoints = 50'000;
    const Document& document = work.document;
    const std::optional<Contents>& copied = document.origin->copy.contents;
    return (work.playing() != Animation::None || document.scene().objects.pointCount() > manyPoints) && copied &&
           sameContent(*copied, document);
}

} // namespace

Keeper::Keeper(Ui& ui) : ui_(ui), saved_(loadPreferences(ui.folders.settings)), tried_(saved_) {
    ui_.work.preferences = saved_;
    if (const auto kept = ui_.autosave.list();
        !kept.empty() && kept[0].holds == Difference::Work && textOf(kept[0].path.filename()) != saved_.offeredWork)
        ui_.offeredWork = kept[0];
}

bool Keeper::keep(bool editing, bool atOnce) {
    const Document& document = ui_.work.document;
    if (!editing)
        ui_.settle();
    if (atOnce) {
        ui_.autosave.renew(document, ui_.host.seconds());
        ui_.autosave.flush();
    } else {
        // Typing is one edit for undo however long it takes, but is kept as it goes.
        if ((!editing || ImGui::GetIO().WantTextInput) && !canWait(ui_.work))
            ui_.autosave.follow(document, ui_.host.seconds());
        ui_.autosave.update(ui_.host.seconds());
    }
    const bool told = !editing && keepSettings(atOnce);

    const Difference unsaved = document.unsaved();
    if (unsaved == Difference::Work) // other work has begun
        ui_.offeredWork.reset();
    if (unsaved >= Difference::Play)
        edited_.insert(document.origin);
    else
        edited_.erase(document.origin);
    const std::string failure =
        ui_.storageRefusal.empty() || edited_.empty() ? ui_.autosave.failure() : ui_.storageRefusal;
    return std::exchange(ui_.keepingFailure, failure) != failure || told;
}

bool Keeper::keepSettings(bool atOnce) {
    if (ui_.work.preferences == (atOnce ? saved_ : tried_))
        return false;
    try {
        saveChanges(saved_, tried_ = ui_.work.preferences, ui_.folders.settings);
        saved_ = tried_;
        return false;
    } catch (const std::exception& error) {
        // Once is enough, since no work is at stake.
        if (std::exchange(toldOfSettings_, true))
            return false;
        ui_.work.tell(fmt::format("Settings are not being kept. {}", error.what()), true);
        return true;
    }
}

bool Keeper::mayQuit() {
    keep(false, true);
    if (ui_.keepingFailure.empty() || givesUpWork_ || ui_.host.interrupted)
        return true;
    ui_.host.closing = false;
    ui_.host.askForAttention();
    confirm(ui_, {"Quit and lose work?",
                  "Your unsaved work could not be kept. " + ui_.keepingFailure,
                  {{"Quit anyway", [this] { ui_.host.closing = givesUpWork_ = true; }},
                   {"Save as…", [this] { saveUnkeptWork(); }}}});
    return false;
}

void Keeper::saveUnkeptWork() {
    // It may be a document that has since been left.
    if (const std::vector<Document>& unkept = ui_.autosave.waiting();
        !unkept.empty() && ui_.work.document.unsaved() < Difference::Play) {
        closeEditor(ui_);
        ui_.work.stop();
        ui_.work.document = unkept.back();
    }
    saveAs(ui_);
}

} // namespace batten
