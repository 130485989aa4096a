#include "io/lessons.h"
#include "ui/dialogs/dialogs.h"

namespace batten {

GlObject thumbnailOf(Ui& ui, Scene scene, glm::ivec2 size) {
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

void galleryDialog(Ui& ui) {
    if (!beginDialog(ui, "Lessons", 1240))
        return;
    Gallery& gallery = ui.gallery;
    if (gallery.lessons.empty())
        for (const std::string& name : lessonNames())
            gallery.lessons.emplace_back(name, loadLesson(name));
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
        const std::vector<Step>& steps = gallery.lessons[gallery.thumbnails.size()].second.steps;
        gallery.thumbnails.push_back(
            thumbnailOf(ui, steps[std::min<std::size_t>(1, steps.size() - 1)].scene, size));
        ui.host.events.push_back({Event::Kind::Redraw});
    }

    for (std::size_t i = 0, inTopic = 0; i < gallery.lessons.size(); ++i, ++inTopic) {
        const auto& [name, lesson] = gallery.lessons[i];
        if (const std::string_view topic = topicStartedBy(name); !topic.empty()) {
            inTopic = 0;
            ImGui::Spacing();
            text(topic, ui.theme().muted);
        }
        if (inTopic % std::size_t(across) != 0)
            ImGui::SameLine();
        if (ImGui::Button(("##" + name).c_str(), {width, float(size.y) + ImGui::GetFrameHeight() + ui.pixels(8)})) {
            adopt(ui, loadLesson(name));
            ui.dialog = Dialog::None;
        }
        const ImVec2 corner = ImGui::GetItemRectMin();
        const Vec2 low(corner.x + 1, corner.y + 1);
        ImDrawList* list = ImGui::GetWindowDrawList();
        if (i < gallery.thumbnails.size())
            list->AddImageRounded(compat::textureId(gallery.thumbnails[i]), toImGui(low), toImGui(low + Vec2(size)),
                                  {0, 0}, {1, 1}, IM_COL32_WHITE, ui.pixels(6), ImDrawFlags_RoundCornersTop);
        const float fontSize =
            ImGui::GetFontSize() *
            std::min(1.0F, (width - ui.pixels(18)) / ImGui::CalcTextSize(lesson.title.c_str()).x);
        list->AddText(ImGui::GetFont(), fontSize,
                      toImGui(low + Vec2(ui.pixels(9),
                                         float(size.y) + (ImGui::GetFrameHeight() + ui.pixels(6) - fontSize) / 2)),
                      packed(ui.theme().ink), lesson.title.c_str());
    }
    endDialog(ui);
}

} // namespace batten
