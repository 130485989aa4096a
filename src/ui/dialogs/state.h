#pragma once

#include "figure/rect.h"
#include "gpu/gl.h"
#include "io/autosave.h"

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

/// What the dialogs remember between frames.
namespace batten {

struct Ui;

enum class Dialog {
    None,
    Keys,
    About,
    Browser,
    Check,
    Columns,
    Confirmation,
    Export,
    Gallery,
    Guess,
    Handout,
    UnsavedWork,
    Words
};

struct Browser {
    std::string title;
    /// Of the file to write; empty when opening.
    std::string extension;
    void (*use)(Ui&, const std::filesystem::path&) = nullptr;

    std::filesystem::path folder, next;
    /// Whether each is a file, and its name, so that folders sort first.
    std::vector<std::pair<bool, std::string>> entries;
    std::string name, problem;
    bool wantsKeyboard = true;
};

/// A question that comes before something is destroyed.
struct Confirmation {
    struct Answer {
        std::string label;
        std::function<void()> act;
    };

    std::string title, text;
    /// The one that destroys comes first. Cancel follows them.
    std::vector<Answer> answers;
    /// The dialog that it came from, and returns to unless the answer opens or closes one.
    Dialog from = Dialog::None;
    /// Of the dialog's lower edge, in pixels below the middle of the window.
    float drop = 0;
    /// Where each answer was last drawn, and then Cancel.
    std::vector<Rect> buttons;
};

struct WorkList {
    struct Entry {
        KeptWork work;
        /// Empty until the file has been read, which waits until the entry is in sight.
        std::string title, detail;
        std::optional<GlObject> thumbnail;
    };

    std::vector<Entry> entries;
    bool showsPlayed = false;
};

struct Gallery {
    struct Entry {
        /// That of a built-in lesson, or else the path of the user's own.
        std::string name;
        bool isOwn;
        Document lesson;
    };
    std::vector<Entry> lessons;
    std::vector<GlObject> thumbnails;
    /// The width and theme that the thumbnails were drawn for.
    std::pair<int, bool> look;
    /// Set until it has been listed, and again when the user's own lessons change.
    bool isStale = true;
};

} // namespace batten
