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
    int samples = 201;

    std::string_view extension() const {
        return std::array{".png", ".svg", ".gif", ".tex", ".obj", ".csv", ".csv"}[std::size_t(kind)];
    }
};

/// Makes a document the open one. Like any edit, it can be undone.
void adopt(Ui& ui, Document document);
/// Call before replacing all that a scene holds; the active object alone is left. Other points are another scene,
/// which must not be written over this one's file or its automatic save. A built-in lesson is left, and a step of
/// the user's own lesson takes them.
void makeWayForScene(Ui& ui);
/// Call before replacing the active object's points. Among other objects that is only an edit.
void makeWayForPoints(Ui& ui);

/// For a file of the open document that has this extension.
std::string suggestedName(Ui& ui, std::string_view extension);

/// If the open document is a lesson, lists its file in the gallery. A page, which cannot open a file by its name,
/// keeps a copy.
void keepInGallery(Ui& ui, const std::filesystem::path& path, const Progress& progress);
void removeFromGallery(Ui& ui, const std::string& path);

void saveAs(Ui& ui);

// Each of these starts a job, which shows its progress if it is long. A failure leaves the scene as it was.

/// Opens an automatic save, which stays unsaved work. It has no file, since the one that it copied may have moved
/// on.
void restoreWork(Ui& ui, const KeptWork& work);
/// Asks first if it is the document's own file, and that has changed since it was last read or written here.
void saveTo(Ui& ui, const std::filesystem::path& path);
void exportTo(Ui& ui, const std::filesystem::path& path);
void saveHandout(Ui& ui, const std::filesystem::path& path);
/// For a page alone.
void copyLink(Ui& ui);
void saveAsPage(Ui& ui);

} // namespace batten
