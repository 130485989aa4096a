#pragma once

#include "io/autosave.h"
#include "output/export.h"

namespace batten {

struct Ui;

/// What the export dialog was last asked for.
struct ExportRequest {
    enum class Kind { Png, Svg, Gif, Tikz, Obj, Points, Samples };

    Kind kind = Kind::Png;
    ExportOptions figure{.size = {1920, 1080}};
    bool ofInspector = false;
    /// TikZ has no background, so its colours suit the page that it goes on, and not the window.
    bool forDarkPage = false;
    int samples = 201;

    std::string_view extension() const {
        return std::array{".png", ".svg", ".gif", ".tex", ".obj", ".csv", ".csv"}[std::size_t(kind)];
    }
};

/// What the export dialog shows of the file that it would write.
struct ExportPreview {
    /// What it was made for.
    std::optional<std::tuple<ExportRequest::Kind, glm::ivec2, bool, bool, bool, int, glm::ivec2>> request;
    std::optional<GlObject> picture;
    glm::ivec2 size{0};
    /// The first lines of a table, or why there is nothing.
    std::string words;
};

/// Makes a document the open one. Like any edit, it can be undone.
void adopt(Ui& ui, Document document);
/// Call before replacing all that a scene holds; the active object alone is left. Other points are another scene,
/// which must not be written over this one's file or its automatic save. A built-in lesson is left, unless it is
/// being edited, and a step of any other takes them.
void makeWayForScene(Ui& ui);
/// Call before replacing the active object's points. Among other objects that is only an edit.
void makeWayForPoints(Ui& ui);

/// For a file of the open document that has this extension: after its own file, its lesson or its method.
std::string suggestedName(Ui& ui, std::string_view extension);

/// The export dialog's choices, for the step as it is on the screen.
ExportOptions figureOptions(Ui& ui);
/// Writes the table that the export dialog asks for.
void writeTable(Ui& ui, const TextSink& sink, const Progress& progress);

/// Opens an automatic copy, which stays unsaved work and takes any further edits. It has no file, since the one
/// that it copied may have moved on.
void readWork(Ui& ui, const KeptWork& work, const Progress& progress);

void saveAs(Ui& ui);

// Each of these starts a job, which shows its progress if it is long. A failure leaves the scene as it was.

void restoreWork(Ui& ui, const KeptWork& work);
/// Asks first if it is the document's own file, and that has changed since it was last read or written here.
void saveTo(Ui& ui, const std::filesystem::path& path);
void exportTo(Ui& ui, const std::filesystem::path& path);
void saveHandout(Ui& ui, const std::filesystem::path& path);
/// For a page alone.
void copyLink(Ui& ui, bool atStep);
void saveAsPage(Ui& ui);

} // namespace batten
