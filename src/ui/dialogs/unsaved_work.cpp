// The automatic saves, by picture, title and time.

#include "figure/captions.h"
#include "io/scene_file.h"
#include "ui/dialogs/dialogs.h"
#include "ui/widgets/widgets.h"

#include <fmt/chrono.h>

namespace batten {
namespace {

namespace fs = std::filesystem;
using Entry = WorkList::Entry;

std::string whenOf(std::time_t time) {
    const std::time_t now = std::time(nullptr);
    const std::tm today = *std::localtime(&now), then = *std::localtime(&time);
    if (then.tm_year == today.tm_year && then.tm_yday == today.tm_yday)
        return fmt::format("Today, {:%H:%M}", then);
    return fmt::format("{0} {1:%B %Y, %H:%M}", then.tm_mday, then);
}

std::string titleOf(const Document& document, const KeptWork& work) {
    const std::array<std::string, 3>& names = document.scene().active().points.names;
    if (!document.title.empty() || !work.copyOf.empty())
        return document.title.empty() ? work.copyOf : document.title;
    if (document.scene().title.empty() && !names[0].empty() && !names[1].empty())
        return fmt::format("{} against {}", names[1], names[0]);
    return titleOf(document.scene());
}

void read(Ui& ui, Entry& entry, glm::ivec2 size) {
    // A larger file would hold the window up.
    constexpr std::uintmax_t mostBytes = 4 << 20;
    const KeptWork& work = entry.work;
    entry.title = work.copyOf.empty() ? "A large scene" : work.copyOf;
    std::error_code ignored;
    if (const std::uintmax_t bytes = fs::file_size(work.path, ignored); !ignored && bytes > mostBytes) {
        entry.detail = fmt::format("{} MB", bytes >> 20);
        return;
    }
    try {
        const Document document = readDocument(readFile(work.path), textOf(work.path.filename()));
        const ObjectList& objects = document.scene().objects;
        const auto [count, unit] = document.isLesson()  ? std::pair(document.steps.size(), "step")
                                   : objects.size() > 1 ? std::pair(objects.size(), "object")
                                                        : std::pair(objects.pointCount(), "point");
        entry.title = titleOf(document, work);
        entry.detail = fmt::format("{} {}{}", count, unit, count == 1 ? "" : "s");
        entry.thumbnail = thumbnailOf(ui, document.scene(), size);
    } catch (const Error&) { // restoring it gives the cause
        entry.title = textOf(work.path.stem());
        entry.detail = "cannot be shown";
    }
}

void discard(Ui& ui, const fs::path& path) {
    ui.attempt([&] {
        ui.autosave.discard(path, ui.work.document);
        std::erase_if(ui.workList.entries, [&](const Entry& entry) { return entry.work.path == path; });
    });
}

void drawEntry(Ui& ui, const Entry& entry, glm::ivec2 size) {
    const Theme& theme = ui.theme();
    const float buttonWidth = ui.pixels(104), height = float(size.y) + 2;
    ImGui::PushID(textOf(entry.work.path).c_str());
    if (ImGui::Button("##restore", {ImGui::GetContentRegionAvail().x - buttonWidth - ui.pixels(10), height})) {
        restoreWork(ui, entry.work);
        ui.dialog = Dialog::None;
    }
    const ImVec2 corner = ImGui::GetItemRectMin();
    const Vec2 low(corner.x + 1, corner.y + 1), words = low + Vec2(float(size.x) + ui.pixels(14), size.y / 2.0);
    ImDrawList* list = ImGui::GetWindowDrawList();
    if (entry.thumbnail)
        list->AddImageRounded(compat::textureId(*entry.thumbnail), toImGui(low), toImGui(low + Vec2(size)), {0, 0},
                              {1, 1}, IM_COL32_WHITE, ui.pixels(6), ImDrawFlags_RoundCornersLeft);
    list->PushClipRect(corner, ImGui::GetItemRectMax(), true);
    list->AddText(toImGui(glm::round(words - Vec2(0, ImGui::GetFontSize() + ui.pixels(2)))), packed(theme.ink),
                  entry.title.c_str());
    list->AddText(toImGui(glm::round(words + Vec2(0, ui.pixels(2)))), packed(theme.muted),
                  fmt::format("{}  ·  {}", whenOf(entry.work.time), entry.detail).c_str());
    list->PopClipRect();

    ImGui::SameLine();
    ImGui::BeginGroup();
    ImGui::Dummy({0, (height - ImGui::GetFrameHeight()) / 2 - ImGui::GetStyle().ItemSpacing.y});
    if (quietButton(ui, "Discard", theme.muted, buttonWidth))
        confirm(ui, {"Discard this work?",
                     fmt::format("{} ({}) will be gone for good.", entry.title, whenOf(entry.work.time)),
                     {{"Discard", [&ui, path = entry.work.path] { discard(ui, path); }}}});
    ImGui::EndGroup();
    ImGui::PopID();
}

void drawEntries(Ui& ui, std::span<Entry> entries) {
    const glm::ivec2 size(ui.pixels(ui.compact ? 84 : 150), ui.pixels(ui.compact ? 64 : 84));
    bool hasRead = false;
    ImGuiListClipper clipper;
    clipper.Begin(int(entries.size()), float(size.y) + 2 + ImGui::GetStyle().ItemSpacing.y);
    while (clipper.Step()) {
        for (Entry& entry : entries.subspan(std::size_t(clipper.DisplayStart),
                                            std::size_t(clipper.DisplayEnd - clipper.DisplayStart))) {
            // One a frame, so that the list opens at once.
            if (entry.title.empty() && !std::exchange(hasRead, true)) {
                read(ui, entry, size);
                ui.host.events.push_back({Event::Kind::Redraw});
            }
            drawEntry(ui, entry, size);
        }
    }
}

} // namespace

void listUnsavedWork(Ui& ui) {
    ui.noteEdits();
    ui.autosave.flush();
    ui.workList = {};
    ui.offeredWork.reset();
    for (KeptWork& work : ui.autosave.list())
        ui.workList.entries.push_back({std::move(work)});
    ui.dialog = Dialog::UnsavedWork;
}

void unsavedWorkDialog(Ui& ui) {
    if (!beginDialog(ui, "Unsaved work", 720))
        return;
    WorkList& list = ui.workList;
    const auto own = std::size_t(std::count_if(list.entries.begin(), list.entries.end(), [](const Entry& entry) {
        return entry.work.holds == Difference::Work;
    }));
    const float width = shareOfRow(2);
    if (choice(ui, fmt::format("Edited ({})", own), !list.showsPlayed, width))
        list.showsPlayed = false;
    ImGui::SameLine();
    if (choice(ui,
               fmt::format("{} ({})", ui.compact ? "Played with" : "Only played with", list.entries.size() - own),
               list.showsPlayed, width))
        list.showsPlayed = true;

    const std::span<Entry> all = list.entries, shown = list.showsPlayed ? all.subspan(own) : all.first(own);
    text(shown.empty()    ? "There is nothing here."
         : ui.host.page() ? "Click one to restore it. This browser keeps each until you discard it."
                          : "Click one to restore it. Each stays until you save it or discard it.",
         ui.theme().muted);
    compat::beginChild(list.showsPlayed ? "played" : "own",
                       {0, std::min(ui.pixels(420), 0.6F * ImGui::GetIO().DisplaySize.y)});
    drawEntries(ui, shown);
    ImGui::EndChild();
    endDialog(ui);
}

} // namespace batten
