#include "ui/filing.h"

#include "io/kinds.h"
#include "io/scene_file.h"
#include "io/text.h"
#include "output/handout.h"
#include "scene/edits.h"
#include "ui/dialogs/dialogs.h"

#include <cstdint>
#include <optional>

namespace batten {
namespace {

/// Says that a file is written. A page has yet to hand it over.
void deliver(Ui& ui, const std::filesystem::path& path, std::string_view done) {
    Page* page = ui.host.page();
    if (page)
        page->download(path);
    ui.work.tell(page ? "Downloading " + textOf(path.filename()) : fmt::format("{} {}", done, fullName(path)));
}

/// Replacing holds only for the content that was `found`, so yet another change is asked about again.
void askAboutChange(Ui& ui, const std::filesystem::path& path, std::optional<std::uint64_t> found) {
    const auto replace = [&ui, path, found] {
        ui.work.document.origin->digest = found;
        saveTo(ui, path);
    };
    confirm(ui, {"The file has changed",
                 fmt::format("Another window or program has changed {} since this window read or wrote it. If you "
                             "replace it, those changes are lost.",
                             textOf(path.filename())),
                 {{"Replace", replace}, {"Save as…", [&ui] { saveAs(ui); }}}});
}

/// Asks instead, and returns false, if that would destroy what another has put in the document's own file.
bool writeUnlessChanged(Ui& ui, const std::filesystem::path& path, const Progress& progress) {
    Origin& origin = *ui.work.document.origin;
    AtomicFile file(path);
    std::uint64_t written = digestOf("");
    const TextSink sink = [&](std::string_view text) {
        file.write(text);
        written = digestOf(text, written);
    };
    writeDocument(ui.work.document, sink, progress);
    // Writing may take seconds, so the file is looked at last of all.
    if (!ui.host.page() && isSameFile(path, pathFromText(origin.path))) {
        if (const auto found = digestOfFile(path); found != origin.digest && found != written) {
            askAboutChange(ui, path, found);
            return false;
        }
    }
    file.commit();
    origin.digest = written;
    return true;
}

} // namespace

void adopt(Ui& ui, Document document) {
    ui.noteEdits();
    ui.work.stop();
    ui.work.document = std::move(document);
    ui.work.document.markKept();
    ui.work.history.settle(ui.work.document); // so that it does not count as unsaved work
    ui.work.editingLesson = false;
}

void makeWayForScene(Ui& ui) {
    ui.noteEdits();
    Document& document = ui.work.document;
    if (document.origin->builtIn && !ui.embedded) // which has only Reset to get back by
        document = Document(Scene{.objects = Object{.settings = ui.object().settings}});
    else if (!document.isLesson())
        document.origin = std::make_shared<Origin>();
    ui.scene().objects = ObjectList(ui.object());
    ui.object().hidden = false;
}

void makeWayForPoints(Ui& ui) {
    if (ui.scene().objects.size() == 1)
        makeWayForScene(ui);
}

std::string suggestedName(Ui& ui, std::string_view extension) {
    const Document& document = ui.work.document;
    const bool isWhole = document.isLesson() && (extension == ".json" || extension == ".html");
    const std::string& own = document.origin->path;
    return fmt::format("{}{}",
                       !own.empty() ? textOf(pathFromText(own).stem())
                       : isWhole    ? "lesson"
                                    : ui.object().settings.method,
                       extension);
}

void keepInGallery(Ui& ui, const std::filesystem::path& path, const Progress& progress) {
    const Document& lesson = ui.work.document;
    if (!lesson.isLesson() || (ui.host.page() && ui.folders.settings.empty()))
        return;
    std::filesystem::path kept = path;
    if (ui.host.page()) {
        std::string name = clipped(lesson.title, 80);
        std::replace_if(
            name.begin(), name.end(), [](char c) { return !isLetter(c) && !isDigit(c); }, '-');
        kept = ui.folders.settings / "lessons" / pathFromText((name.empty() ? "lesson" : name) + ".json");
        std::filesystem::create_directories(kept.parent_path());
        saveDocument(lesson, kept, progress);
    }
    ui.work.preferences.rememberLesson(fullName(kept));
    ui.gallery.isStale = true;
}

void removeFromGallery(Ui& ui, const std::string& path) {
    std::erase(ui.work.preferences.lessons, path);
    ui.gallery.isStale = true;
    if (std::error_code ignored; ui.host.page())
        std::filesystem::remove(pathFromText(path), ignored);
}

void saveAs(Ui& ui) {
    browse(ui, "Save as", ".json", saveTo);
}

void restoreWork(Ui& ui, const KeptWork& work) {
    ui.job = {"Restoring", [&ui, work](const Progress& progress) {
                  const std::string bytes = readFile(work.path);
                  adopt(ui, readDocument(bytes, textOf(work.path), progress));
                  *ui.work.document.origin = {
                      .restoredFrom = textOf(work.path), .restoredDigest = digestOf(bytes), .builtIn = work.played};
              }};
}

void saveTo(Ui& ui, const std::filesystem::path& path) {
    ui.job = {"Saving", [&ui, path](const Progress& progress) {
                  Document& document = ui.work.document;
                  ui.noteEdits();
                  if (!writeUnlessChanged(ui, path, progress))
                      return;
                  if (!document.isLesson() && !document.steps[0].caveats)
                      document.steps[0].start = document.scene();
                  document.origin->path = fullName(path);
                  document.origin->builtIn = false;
                  document.markKept();
                  // A page never learns whether its download was kept, so the automatic save stays.
                  if (!ui.host.page()) {
                      ui.autosave.noteSaved(document);
                      ui.work.preferences.remember(fullName(path));
                  }
                  keepInGallery(ui, path, progress);
                  deliver(ui, path, "Saved");
              }};
}

void exportTo(Ui& ui, const std::filesystem::path& path) {
    ui.job = {"Exporting " + textOf(path.filename()), [&ui, path](const Progress& progress) {
                  ui.work.stop();
                  const Scene scene = ui.work.worded();
                  ExportRequest request = ui.exportRequest;
                  request.figure.dark = ui.work.preferences.dark;
                  request.figure.sheet = request.ofInspector ? scene.outlook.sheet : Sheet::None;
                  if (request.extension() != ".csv") {
                      exportFigure(
                          scene, request.figure, path, ui.typeface, [&]() -> Renderer& { return ui.renderer; },
                          progress);
                  } else {
                      AtomicFile file(path);
                      const TextSink sink = [&](std::string_view text) { file.write(text); };
                      if (request.kind == ExportRequest::Kind::Points)
                          writePoints(scene.active().points, sink, progress);
                      else
                          ui.work.study().visit([&](const auto& own) {
                              writeSamples(own, std::size_t(request.samples), sink, progress);
                          });
                      file.commit();
                  }
                  deliver(ui, path, "Wrote");
              }};
}

void saveHandout(Ui& ui, const std::filesystem::path& path) {
    ui.job = {"Writing " + textOf(path.filename()), [&ui, path](const Progress& progress) {
                  writeHandout(
                      ui.work.document, ui.withAnswers, path, ui.typeface,
                      [&]() -> Renderer& { return ui.renderer; }, progress);
                  deliver(ui, path, "Wrote");
              }};
}

void copyLink(Ui& ui) {
    ui.job = {"Making a link",
              [&ui](const Progress& progress) { ui.host.page()->copyLink(ui.work.document, progress); }};
}

void saveAsPage(Ui& ui) {
    ui.job = {"Saving", [&ui](const Progress& progress) {
                  const std::string name = suggestedName(ui, ".html");
                  ui.host.page()->savePage(ui.work.document, name, progress);
                  ui.work.tell("Downloading " + name);
              }};
}

} // namespace batten
