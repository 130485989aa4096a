#pragma once

#include "ui/ui.h"

#include <set>

namespace batten {

/// The BackgroundSaver keeps settings and unsaved work unasked, and speaks up when it cannot.
class BackgroundSaver {
public:
    /// Loads the settings, and offers back the latest work.
    explicit BackgroundSaver(Ui& ui);

    /// Writes what is due, or all that is waiting. Returns whether there is news to paint.
    bool keep(bool editing, bool atOnce);
    /// Keeps everything. If work would still be lost, asks whether to quit, and returns false.
    bool mayQuit();

private:
    /// Returns whether it told of a failure.
    bool keepSettings(bool atOnce);
    void saveUnkeptWork();

    Ui& ui_;
    /// These are the settings as they were last written, and as that was last tried.
    Preferences saved_, tried_;
    bool toldOfSettings_ = false;
    /// These documents have edits, or had when they were left.
    std::set<std::weak_ptr<Origin>, std::owner_less<>> edited_;
    bool givesUpWork_ = false;
};

} // namespace batten
