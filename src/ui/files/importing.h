#pragma once

#include "io/drawings/svg_reader.h"
#include "io/point_file.h"

namespace batten {

struct Ui;

/// The TableImport is the last table that came in. It is kept so that its columns can be chosen, now or later.
struct TableImport {
    /// The bytes are null until there has been a table.
    std::shared_ptr<const std::string> bytes;
    std::string name;
    TableChoice choice;
    /// The reading is what that choice gives. If that is no points, `refusal` says why.
    PointFile reading;
    std::string refusal;

    bool hasColumns() const { return bytes != nullptr && reading.points.patches().empty(); }
    /// Returns a note or a refusal without the name of the file or advice on flags.
    std::string_view brief(std::string_view message) const;
};

// Each of these three starts a job, which shows its progress if it is long. A failure leaves the scene as it was.
void openFile(Ui& ui, const std::filesystem::path& path);
/// A lesson opens on its first step, wherever its author stopped.
void openLesson(Ui& ui, const std::filesystem::path& path);
void pastePoints(Ui& ui);

/// Makes a drawing a new scene, which is never saved over the file that it came from. But a step takes it, as it
/// would take points, and so does any step that shows a drawing.
void adoptDrawing(Ui& ui, const DrawingFile& drawing);

/// Opens the preview of the last table, whether or not it was ambiguous.
void chooseColumns(Ui& ui);

/// Starts a job that reads the last table this way, for the preview alone.
void previewChoice(Ui& ui, TableChoice choice);
/// Puts the points of the preview into the scene.
void acceptPreview(Ui& ui);

} // namespace batten
