#pragma once

#include "ui/widgets/widgets.h"

#include <optional>

namespace batten {

/// Shows the dialog that `ui.dialog` names.
void drawDialog(Ui& ui);

/// Opens the file browser: to write a file with this extension, or with none to open one.
void browse(Ui& ui, std::string title, std::string_view extension, void (*use)(Ui&, const std::filesystem::path&));

/// Asks before something is destroyed. The click or the key that led to the question can never answer it, however
/// often it is repeated.
void confirm(Ui& ui, Confirmation question);

void browserDialog(Ui& ui);
void checkDialog(Ui& ui);
void columnsDialog(Ui& ui);
void confirmationDialog(Ui& ui);
void exportDialog(Ui& ui);
void galleryDialog(Ui& ui);
void handoutDialog(Ui& ui);
void unsavedWorkDialog(Ui& ui);
void wordsDialog(Ui& ui);
/// Opens that dialog, on the work as it is now.
void listUnsavedWork(Ui& ui);
/// Starts a job that tries the driver, and then shows its report.
void startCheck(Ui& ui);

/// A scene without its words, drawn by the real renderer.
GlObject thumbnailOf(Ui& ui, Scene scene, glm::ivec2 size);

/// Opens a modal window of about this width, in points, under a title. Follow with endDialog if it returns true.
/// It is in the middle of the window, unless it is given the height of its lower edge.
bool beginDialog(Ui& ui, std::string_view title, double width, std::optional<float> bottom = std::nullopt);
void endDialog(Ui& ui);

} // namespace batten
