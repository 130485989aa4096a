#pragma once

#include "support/window.h"

/// The ways in which work leaves the screen and comes back. Each must give back what it was given.
namespace batten::test {

/// Every step's points, words, view and page, and what Reset returns it to. A view that is missing counts as the
/// one that would be fitted.
void requireSame(const Contents& one, const Contents& other);

void saveAndOpen(Window& window, const std::filesystem::path& path);
/// As a page does, from the automatic copy.
void reload(Window& window);
void undoAndRedo(Window& window);

} // namespace batten::test
