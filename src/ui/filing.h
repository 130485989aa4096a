#pragma once

#include "gpu/export.h"
#include "scene/document.h"

namespace batten {

struct Ui;

/// What the export dialog was last asked for.
struct ExportRequest {
    enum class Kind { Png, Svg, Gif, Points, Samples };

    Kind kind = Kind::Png;
    ExportOptions figure{.size = {1920, 1080}};
    bool ofInspector = false;
    int samples = 201;

    std::string_view extension() const {
        return std::array{".png", ".svg", ".gif", ".csv", ".csv"}[std::size_t(kind)];
    }
};

/// Makes a document the open one. Like any edit, it can be undone.
void adopt(Ui& ui, Document document);
/// Call before replacing a scene's points: a built-in lesson's captions would no longer be true, so it is left.
void leaveBuiltInLesson(Ui& ui);

// Each of these starts a job, which shows its progress if it is long. A failure leaves the scene as it was.

/// Opens an automatic save, which stays unsaved work.
void restoreWork(Ui& ui, const std::filesystem::path& path);
void saveTo(Ui& ui, const std::filesystem::path& path);
void exportTo(Ui& ui, const std::filesystem::path& path);

} // namespace batten
