#pragma once

#include "ui/ui.h"

namespace batten {

/// The parts of the lesson editor that write a step's words, and its question.

void titleField(const Ui& ui, const char* id, const char* hint, std::string& value);

/// A title and a caption, with a menu that puts a live number at the caret. Returns whether either is being typed
/// in.
bool wordsEditor(Ui& ui, const char* heading, std::string& title, std::string& caption, std::size_t& caret);

void questionEditor(Ui& ui);

} // namespace batten
