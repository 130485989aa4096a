#pragma once

#include "io/autosave.h"
#include "output/export.h"

namespace batten {

struct Ui;

enum class ExportFormat { Png, Svg, Gif, Tikz, Obj, Points, Samples };

/// The ExportRequest is what the export dialog was last asked for.
struct ExportRequest {
    ExportFormat format = ExportFormat::Png;
    ExportOptions figure{.size = {1920, 1080}};
    bool ofInspector = false;
    /// TikZ has no background, so its colours suit the paper that it goes on, and not the window.
    bool forDarkPage = false;
    int samples = 201;

    bool isTable() const { return format == ExportFormat::Points || format == ExportFormat::Samples; }
    std::string_view extension() const {
        return std::array{".png", ".svg", ".gif", ".tex", ".obj", ".csv", ".csv"}[std::size_t(format)];
    }
};

/// Makes a document the open one. Like any edit, it can be undone.
void adopt(Ui& ui, Document document);
/// Prepares for all that a scene holds to be replaced, and leaves the active object alone in it. Other points are
/// another scene, which must not be written over this one's file or its automatic save. A built-in lesson is left,
/// unless it is being edited, and a step of any other takes them.
void makeWayForScene(Ui& ui);
/// Prepares for the active object's points to be replaced. Among other objects that is only an edit.
void makeWayForPoints(Ui& ui);

/// Returns a name with this extension, after the open document's own file, its lesson or its method.
std::string suggestedName(Ui& ui, std::string_view extension);

/// Returns the export dialog's choices, for the step as it is on the screen.
ExportOptions figureOptions(Ui& ui);
/// Writes the table that the export dialog asks for.
void writeTable(Ui& ui, const TextSink& sink, const Progress& progress);

/// Opens an automatic copy, which stays unsaved work and takes any further edits. It has no file, since the one
/// that it copied may have moved on.
void readWork(Ui& ui, const KeptWork& work, const Progress& progress);

void saveAs(Ui& ui);

// Each of these starts a job, which shows its progress if it is long. A failure leaves the scene as it was.

void restoreWork(Ui& ui, const KeptWork& work);
/// Saving asks first if it is the document's own file, and that has changed since it was read or written here.
void saveTo(Ui& ui, const std::filesystem::path& path);
void exportTo(Ui& ui, const std::filesystem::path& path);
void saveHandout(Ui& ui, const std::filesystem::path& path);
/// These two need a browser.
void copyLink(Ui& ui, bool atStep);
void saveAsPage(Ui& ui);

} // namespace batten
