#pragma once

#include <functional>
#include <string>

namespace batten {

struct Ui;

/// What has been typed into a field and not yet taken, either because the typing goes on or because it was refused.
struct Draft {
    /// What the field held before, and holds now.
    std::string start, text;
    bool isBeingTyped = false, wasRefused = false;
    std::string problem;
};

struct EntryField {
    const char* id;
    /// For editing, with every digit.
    std::string text;
    /// What it shows at rest, which may have scripts. Empty for `text`.
    std::string shown;
    /// A width below 0 is measured from the right edge.
    float width = -1;
    /// For a slider's value: it has no frame at rest, it stands at the right, and the arrow keys pass it over.
    bool isQuiet = false;
};

/// A field whose text takes effect when it is left, since on the way to 2000 it would be 2, 20 and 200. If `take`
/// throws an Error, nothing changes, and the text stays in the field to be corrected. Esc drops it.
void entryField(Ui& ui, const EntryField& field, const std::function<void(const std::string&)>& take);

/// Whether some field holds text that has not taken effect, and still has the keyboard.
bool hasOpenEntry(const Ui& ui);

} // namespace batten
