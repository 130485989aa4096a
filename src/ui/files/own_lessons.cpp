#include "ui/files/own_lessons.h"

#include "io/scene_file.h"
#include "io/text.h"

namespace batten {
namespace {

/// Copies are told apart by their content, since two lessons may have one title.
std::optional<std::string> copyWith(const Ui& ui, std::optional<std::uint64_t> digest) {
    for (const std::string& path : ui.work.preferences.lessons)
        if (digest && digestOfFile(pathFromText(path)) == digest)
            return path;
    return std::nullopt;
}

std::string keepCopy(Ui& ui, const std::filesystem::path& path, std::optional<std::uint64_t> earlier) {
    const std::string bytes = readFile(path);
    if (std::optional<std::string> same = copyWith(ui, digestOf(bytes)))
        return *same;
    const std::filesystem::path copy =
        ui.folders.settings / "lessons" / fmt::format("{:016x}.json", digestOf(bytes));
    std::filesystem::create_directories(copy.parent_path());
    writeFile(copy, bytes);
    // A page has no Save as, so a new title makes a new lesson.
    if (const std::optional<std::string> last = copyWith(ui, earlier);
        last && readDocument(decodeText(readFile(pathFromText(*last))), *last).title == ui.work.document.title)
        removeFromGallery(ui, *last);
    return fullName(copy);
}

} // namespace

void keepInGallery(Ui& ui, const std::filesystem::path& path, std::optional<std::uint64_t> earlier) {
    if (!ui.work.document.isLesson() || (ui.host.page() && ui.folders.settings.empty()))
        return;
    ui.work.preferences.rememberLesson(ui.host.page() ? keepCopy(ui, path, earlier) : fullName(path));
    ui.gallery.isStale = true;
}

void removeFromGallery(Ui& ui, const std::string& path) {
    std::erase(ui.work.preferences.lessons, path);
    ui.gallery.isStale = true;
    if (std::error_code ignored; ui.host.page())
        std::filesystem::remove(pathFromText(path), ignored);
}

} // namespace batten
