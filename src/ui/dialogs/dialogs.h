#pragma once

#include "ui/ui.h"

namespace batten {

/// Draws the dialog that is open.
void drawDialog(Ui& ui);

/// Opens the file chooser: to write a file with this extension, or with none to open one.
void chooseFile(Ui& ui, std::string title, std::string_view extension, FileAction use);
/// Asks before something is destroyed. The click or the key that led to the question can never answer it, however
/// often it is repeated.
void confirm(Ui& ui, Confirmation confirmation);
/// Lists in the gallery the file that the open document has just been read from or written to, if it is a lesson. A
/// browser cannot open a file by its name, and keeps a copy. `earlier` is the digest of what a save has replaced.
void keepInGallery(Ui& ui, const std::filesystem::path& path, std::optional<std::uint64_t> earlier = std::nullopt);
/// Lists the lessons of the gallery: the user's own, and then those that are built in.
const std::vector<Gallery::Card>& galleryCards(Ui& ui);
void openCard(Ui& ui, const Gallery::Card& listed);

void openSearch(Ui& ui);

/// Opens the list of unsaved work, as that is now.
void listUnsavedWork(Ui& ui);
/// Starts a job that tries the driver, and then shows its report.
void startCheck(Ui& ui);

// Each of these draws what its dialog has under the title. The table in dialogs.cpp has a row for each.

void aboutDialog(Ui& ui);
void checkDialog(Ui& ui);
void columnsDialog(Ui& ui);
void confirmationDialog(Ui& ui);
void exportDialog(Ui& ui);
void fileChooserDialog(Ui& ui);
void galleryDialog(Ui& ui);
void handoutDialog(Ui& ui);
void keysDialog(Ui& ui);
void letteringDialog(Ui& ui);
void searchDialog(Ui& ui);
void unsavedWorkDialog(Ui& ui);

/// Returns a name or a cell from a file, cut to the length that the dialog of columns has room for.
std::string shortened(std::string_view text);
/// Returns a drawing as a texture, made by the real renderer.
GlObject textureOf(Renderer& renderer, const Drawing& drawing, glm::ivec2 size);
/// Returns a scene without its words, as a texture.
GlObject thumbnailOf(Ui& ui, Scene scene, glm::ivec2 size);

} // namespace batten
