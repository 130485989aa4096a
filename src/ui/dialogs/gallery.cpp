#include "io/lessons.h"
#include "io/scene_file.h"
#include "io/text.h"
#include "scene/asking.h"
#include "ui/dialogs/dialogs.h"
#include "ui/own_lessons.h"

namespace batten {

GlObject thumbnailOf(Ui& ui, Scene scene, glm::ivec2 size) {
    scene = asked(std::move(scene));
    scene.outlook.sheet = Sheet::None;
    const Study study(scene);
    const Style style{&ui.typeface, ui.theme(), size.y / 300.0, 6};
    Drawing drawing = drawCanvas({scene, study, style}, {{0, 0}, size}, {.heading = false, .words = false}).drawing;
    // Cubics need no shader that the window does not have already.
    for (Drawing::Item& item : drawing.items)
        if (auto* stroke = std::get_if<CurveStroke>(&item); stroke && !stroke->raw)
            stroke->form = &cubicForm;
    return makeTexture(GL_RGBA8, size, GL_RGBA, GL_UNSIGNED_BYTE,
                       renderRows(ui.renderer, drawing, 0, size.y).data(), GL_LINEAR);
}

namespace {

/// A file that has gone is passed over, and may be back when its drive is. A large one is not read until it is
/// chosen.
void listLessons(Ui& ui) {
    constexpr std::uintmax_t mostBytes = 1 << 20;
    for (const std::string& name : ui.work.preferences.lessons) {
        const std::filesystem::path path = pathFromText(name);
        std::error_code missing;
        const std::uintmax_t bytes = std::filesystem::file_size(path, missing);
        if (missing)
            continue;
        Document lesson;
        try {
            if (bytes <= mostBytes)
                lesson = readDocument(decodeText(readFile(path)), name);
        } catch (const Error&) {
            lesson = {}; // choosing it says what is wrong
        }
        if (lesson.title.empty())
            lesson.title = ui.host.page() ? "A lesson" : textOf(path.stem());
        ui.gallery.lessons.push_back({name, true, std::move(lesson)});
    }
    for (const std::string& name : lessonNames())
        ui.gallery.lessons.push_back({name, false, loadLesson(name)});
}

/// Returns whether the cross on one of the user's own was pressed.
bool drawCard(Ui& ui, std::size_t i, glm::ivec2 size) {
    const Gallery& gallery = ui.gallery;
    const Gallery::Entry& entry = gallery.lessons[i];
    const float width = float(size.x) + 2, side = ui.target(26);
    ImGui::PushID(int(i));
    const bool pressed = ImGui::Button("", {width, float(size.y) + ImGui::GetFrameHeight() + ui.pixels(8)});
    ImGui::PopID();
    const ImVec2 corner = ImGui::GetItemRectMin();
    const Vec2 low(corner.x + 1, corner.y + 1);
    const Rect cross{low + Vec2(float(size.x) - side, 0), low + Vec2(size.x, side)};
    const bool onCross = entry.isOwn && cross.contains(ui.input.pointer);
    if (entry.isOwn && ui.host.page())
        tooltip(ui, onCross ? "Discard this browser's copy. A downloaded file stays." : "Kept in this browser");
    else if (entry.isOwn)
        tooltip(ui, onCross ? "Take it off this list. The file stays." : entry.name);

    ImDrawList* list = ImGui::GetWindowDrawList();
    if (i < gallery.thumbnails.size())
        list->AddImageRounded(compat::textureId(gallery.thumbnails[i]), toImGui(low), toImGui(low + Vec2(size)),
                              {0, 0}, {1, 1}, IM_COL32_WHITE, ui.pixels(6), ImDrawFlags_RoundCornersTop);
    if (entry.isOwn)
        list->AddText(toImGui(cross.centre() - Vec2(0.27, 0.5) * double(ImGui::GetFontSize())),
                      packed(onCross ? ui.theme().vermilion : ui.theme().muted), "×");
    const std::string shown = compat::narrowed(entry.lesson.title);
    const char* title = shown.c_str();
    const float fontSize =
        ImGui::GetFontSize() * std::clamp((width - ui.pixels(18)) / ImGui::CalcTextSize(title).x, 0.6F, 1.0F);
    list->PushClipRect(corner, {corner.x + width - ui.pixels(4), ImGui::GetItemRectMax().y}, true);
    list->AddText(
        ImGui::GetFont(), fontSize,
        toImGui(low + Vec2(ui.pixels(9), float(size.y) + (ImGui::GetFrameHeight() + ui.pixels(6) - fontSize) / 2)),
        packed(ui.theme().ink), title);
    list->PopClipRect();

    if (pressed && !onCross) {
        if (entry.isOwn)
            openLesson(ui, pathFromText(entry.name));
        else
            adopt(ui, loadLesson(entry.name));
        ui.dialog = Dialog::None;
    }
    return pressed && onCross;
}

/// A page's copy may be the only one. A window merely stops listing the file.
void removeLesson(Ui& ui, const Gallery::Entry& entry) {
    const auto remove = [&ui, name = entry.name] { removeFromGallery(ui, name); };
    if (ui.host.page())
        confirm(ui, {"Discard this lesson?",
                     fmt::format("This browser's copy of {} will be gone for good.", entry.lesson.title),
                     {{"Discard", remove}}});
    else
        remove();
}

} // namespace

void galleryDialog(Ui& ui) {
    if (!beginDialog(ui, "Lessons", 1240))
        return;
    Gallery& gallery = ui.gallery;
    if (gallery.isStale) {
        gallery = {.isStale = false};
        listLessons(ui);
    }
    // Room is always left for the scroll bar. Otherwise it would shrink the pictures until it went, over and over.
    const ImGuiStyle& style = ImGui::GetStyle();
    const float room = ImGui::GetContentRegionAvail().x - (ImGui::GetScrollMaxY() > 0 ? 0 : style.ScrollbarSize);
    const int across = std::clamp(int(room / ui.pixels(205)), 2, 5);
    const float width =
        std::max(std::floor((room - float(across - 1) * style.ItemSpacing.x) / float(across)), 16.0F);
    const glm::ivec2 size(width - 2, 0.5F * width);
    if (const auto look = std::pair(size.x, ui.work.preferences.dark); std::exchange(gallery.look, look) != look)
        gallery.thumbnails.clear();
    // One a frame, so that the gallery opens at once.
    if (gallery.thumbnails.size() < gallery.lessons.size()) {
        const std::vector<Step>& steps = gallery.lessons[gallery.thumbnails.size()].lesson.steps;
        gallery.thumbnails.push_back(
            thumbnailOf(ui, steps[std::min<std::size_t>(1, steps.size() - 1)].scene, size));
        ui.host.events.push_back({Event::Kind::Redraw});
    }

    std::optional<std::size_t> removed;
    for (std::size_t i = 0, inTopic = 0; i < gallery.lessons.size(); ++i, ++inTopic) {
        const Gallery::Entry& entry = gallery.lessons[i];
        if (const std::string_view topic = !entry.isOwn ? std::string_view(entry.lesson.origin->startsTopic)
                                           : i == 0     ? "Your lessons"
                                                        : "";
            !topic.empty()) {
            inTopic = 0;
            ImGui::Spacing();
            text(topic, ui.theme().muted);
        }
        if (inTopic % std::size_t(across) != 0)
            ImGui::SameLine();
        removed = drawCard(ui, i, size) ? i : removed;
    }
    if (removed)
        removeLesson(ui, gallery.lessons[*removed]);
    endDialog(ui);
}

} // namespace batten
