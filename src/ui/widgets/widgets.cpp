#include "ui/widgets/widgets.h"

namespace batten {
namespace {

float widthOf(std::string_view label) {
    return ImGui::CalcTextSize(compat::narrowed(label).c_str()).x;
}

/// `at` is on the text's middle line; `align` is 0 for its left end and 1 for its right.
void put(const Vec2& at, std::string_view label, Color color, double align = 0,
         ImDrawList* list = ImGui::GetWindowDrawList()) {
    const Vec2 corner = glm::floor(at - Vec2(align * widthOf(label), ImGui::GetFontSize() / 2 - 0.5));
    list->AddText(toImGui(corner), packed(color), compat::narrowed(label).c_str());
}

/// Pointing along `way`.
void triangle(const Vec2& centre, const Vec2& way, Color color) {
    const Vec2 side(-way.y, way.x);
    ImGui::GetWindowDrawList()->AddTriangleFilled(toImGui(centre + way), toImGui(centre - 0.7 * way + side),
                                                  toImGui(centre - 0.7 * way - side), packed(color));
}

void card(const Ui& ui, const Rect& rect, bool on, double radius) {
    const Theme& theme = ui.theme();
    const bool hovered = ImGui::IsItemHovered();
    fill(rect, on || hovered ? theme.blue : theme.rule, ui.pixels(radius));
    if (!on)
        fill(rect.grown(-1), theme.card, ui.pixels(radius) - 1);
}

void tick(const Ui& ui, const Rect& box, bool value) {
    card(ui, {glm::floor(box.low), glm::floor(box.high)}, value, 4);
    const auto at = [&](double x, double y) { return toImGui(box.low + box.size() * Vec2(x, y)); };
    if (const std::array mark{at(0.24, 0.5), at(0.43, 0.68), at(0.75, 0.3)}; value)
        ImGui::GetWindowDrawList()->AddPolyline(mark.data(), 3, packed(ui.theme().card), ImDrawFlags_None,
                                                float(2.2 * ui.scale));
}

} // namespace

Rect lastItem() {
    const ImVec2 low = ImGui::GetItemRectMin(), high = ImGui::GetItemRectMax();
    return {{low.x, low.y}, {high.x, high.y}};
}

bool blankButton(std::string_view id, const ImVec2& size) {
    for (const ImGuiCol color : {ImGuiCol_Button, ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive, ImGuiCol_Border})
        ImGui::PushStyleColor(color, 0U);
    ImGui::PushID(id.data(), id.data() + id.size());
    const bool pressed = ImGui::Button("", size);
    ImGui::PopID();
    ImGui::PopStyleColor(4);
    return pressed;
}

void fill(const Rect& rect, Color color, float radius) {
    ImGui::GetWindowDrawList()->AddRectFilled(toImGui(rect.low), toImGui(rect.high), packed(color), radius);
}

void playButton(Ui& ui, Animation animation, float top, float height) {
    const bool playing = ui.work.playing() == animation;
    const std::string_view word = animation == Animation::Wiggle ? "wiggle" : "play";
    ImGui::SameLine(0, ui.pixels(16));
    ImGui::SetCursorPosY(top);
    if (blankButton(word, {widthOf("wiggle") + ui.pixels(24), height}))
        ui.work.toggle(animation);
    const Color color = playing || ImGui::IsItemHovered() ? ui.theme().blue : ui.theme().muted;
    const Vec2 icon(lastItem().low.x + ui.pixels(8), lastItem().centre().y);
    if (playing)
        fill(Rect::around(icon, Vec2(ui.pixels(5))), color, 1);
    else
        triangle(icon, {ui.pixels(6), 0}, color);
    put(icon + Vec2(ui.pixels(11), 0), playing ? "stop" : word, color);
}

void applyStyle(const Ui& ui) {
    const Theme& theme = ui.theme();
    ImGuiStyle& style = ImGui::GetStyle();
    style.WindowPadding = {ui.pixels(12), ui.pixels(10)};
    const float toFitFinger = std::ceil((ui.target(0) - ui.fonts.height(compat::Face::Body)) / 2);
    style.FramePadding = {ui.pixels(10), std::max(ui.pixels(6), toFitFinger)};
    style.ItemSpacing = {ui.pixels(8), ui.pixels(ui.host.isTouchScreen() ? 4 : 7)};
    style.CellPadding = {ui.pixels(5), ui.pixels(2)};
    style.FrameRounding = style.PopupRounding = style.ScrollbarRounding = ui.pixels(6);
    style.WindowRounding = ui.pixels(8);
    style.ScrollbarSize = ui.pixels(11);
    style.FrameBorderSize = 1;
    style.WindowBorderSize = 1;
    style.WindowMinSize = {1, 1};
    const auto paint = [&](Color color, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts)
            style.Colors[part] = ImGui::ColorConvertU32ToFloat4(packed(color));
    };
    paint(theme.ink, {ImGuiCol_Text});
    paint(theme.muted.toward(theme.card, 0.25),
          {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
    paint(theme.card,
          {ImGuiCol_WindowBg, ImGuiCol_PopupBg, ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_TableHeaderBg});
    paint(theme.rule, {ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab, ImGuiCol_TableBorderStrong,
                       ImGuiCol_TableBorderLight});
    paint(theme.card.toward(theme.blue, 0.12),
          {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered, ImGuiCol_Header});
    paint(theme.card.toward(theme.blue, 0.24),
          {ImGuiCol_HeaderHovered, ImGuiCol_HeaderActive, ImGuiCol_ButtonActive, ImGuiCol_TextSelectedBg});
    paint(theme.blue, {ImGuiCol_CheckMark, ImGuiCol_PlotHistogram});
    paint(theme.orange, {compat::navigationColor()});
    paint(Color().withAlpha(0),
          {ImGuiCol_ChildBg, ImGuiCol_MenuBarBg, ImGuiCol_ScrollbarBg, ImGuiCol_BorderShadow});
    paint(Color().withAlpha(0.3), {ImGuiCol_ModalWindowDimBg});
}

void beginRegion(Ui& ui, const char* name, const Rect& rect, const Vec2& padding, Region region,
                 ImGuiWindowFlags flags) {
    ImGui::SetNextWindowPos(toImGui(rect.low));
    ImGui::SetNextWindowSize(toImGui(glm::max(rect.size(), Vec2(1))));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, toImGui(glm::round(padding * ui.scale)));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0.0F);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0.0F);
    ImGui::Begin(name, nullptr,
                 flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoSavedSettings |
                     ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar(3);
    if (region != Region::Canvas && ui.region == region && std::exchange(ui.enteringRegion, false))
        compat::navigateHere();
}

void text(std::string_view content, Color color) {
    ImGui::PushStyleColor(ImGuiCol_Text, packed(color));
    ImGui::PushTextWrapPos(0);
    ImGui::TextUnformatted(compat::narrowed(content).c_str());
    ImGui::PopTextWrapPos();
    ImGui::PopStyleColor();
}

float richWidth(const Ui& ui, std::string_view markup) {
    return float(layOut(ui.typeface, markup, ImGui::GetFontSize() / ui.typeface.lineHeight(), false).width);
}

void putRich(const Ui& ui, const Vec2& at, std::string_view markup, Color color, double scale) {
    const double height = scale * ImGui::GetFontSize(), em = height / ui.typeface.lineHeight(), baseline = 0.8;
    for (const TextLayout::Run& run : layOut(ui.typeface, markup, em, false).runs) {
        const double own = height * run.size / em;
        const Vec2 corner = at + run.offset + Vec2(0, baseline * (height - own) - height / 2);
        ImGui::GetWindowDrawList()->AddText(ImGui::GetFont(), float(own), toImGui(glm::round(corner)),
                                            packed(color), run.text.c_str());
    }
}

void richText(const Ui& ui, std::string_view markup, Color color) {
    const double em = ImGui::GetFontSize() / ui.typeface.lineHeight();
    for (const std::string& line : wrapLines(ui.typeface, markup, em, false, ImGui::GetContentRegionAvail().x)) {
        ImGui::Dummy({richWidth(ui, line), ImGui::GetFontSize()});
        putRich(ui, {lastItem().low.x, lastItem().centre().y}, line, color);
    }
}

void tooltip(const Ui& ui, std::string_view content) {
    if (!ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled))
        return;
    ImGui::SetNextWindowSize({std::min(ui.pixels(340), widthOf(content) + ui.pixels(28)), 0});
    ImGui::BeginTooltip();
    text(content, ui.theme().ink);
    ImGui::EndTooltip();
}

float shareOfRow(int count) {
    return std::floor((ImGui::GetContentRegionAvail().x - float(count - 1) * ImGui::GetStyle().ItemSpacing.x) /
                      float(count));
}

bool choice(const Ui& ui, std::string_view label, bool on, float width) {
    ui.fonts.push(compat::Face::Bold);
    const bool pressed = blankButton(label, {width > 0 ? width : widthOf(label) + ui.pixels(28), ui.target(34)});
    const bool disabled = ImGui::GetStyle().Alpha < 1;
    card(ui, lastItem(), on, 6);
    put(lastItem().centre(), label, on ? ui.theme().card : disabled ? ui.theme().rule : ui.theme().ink, 0.5);
    ImGui::PopFont();
    return pressed;
}

float quietWidth(const Ui& ui, std::string_view label) {
    return std::max(widthOf(label) + ui.pixels(20), ui.target(0));
}

float squeezeToFit(float width) {
    return std::clamp(ImGui::GetContentRegionAvail().x / width, 0.1F, 1.0F);
}

bool quietButton(const Ui& ui, std::string_view label, Color color, float width) {
    const float own = quietWidth(ui, label) + std::min(width, 0.0F);
    const bool pressed = blankButton(label, {width > 0 ? width : own, ImGui::GetFrameHeight()});
    if (ImGui::IsItemHovered())
        fill(lastItem(), ui.theme().blue.withAlpha(0.14), ui.pixels(6));
    ImGui::PushClipRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), true);
    const float indent = width > 0 ? ui.pixels(10) : (own - widthOf(label)) / 2;
    put({lastItem().low.x + indent, lastItem().centre().y}, label, color);
    ImGui::PopClipRect();
    return pressed;
}

bool barButton(const Ui& ui, std::string_view label, Color color, float width) {
    const bool pressed = blankButton(label, {width, ui.target(34)});
    if (ImGui::IsItemHovered())
        fill(lastItem(), ui.theme().blue.withAlpha(0.14), ui.pixels(6));
    put(lastItem().centre(), label, color, 0.5);
    return pressed;
}

bool beginMenu(const Ui& ui, const char* name) {
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const Rect button = lastItem();
    const bool above = button.centre().y > screen.y / 2;
    // With its pivot as far along it as the button is along the screen, no menu that fits can stick out.
    ImGui::SetNextWindowPos(toImGui({button.low.x, above ? button.low.y : button.high.y}), ImGuiCond_Always,
                            toImGui({ui.compact ? button.low.x / screen.x : 0, above ? 1 : 0}));
    ImGui::SetNextWindowSizeConstraints(
        {0, 0}, toImGui({screen.x, std::max(above ? button.low.y : screen.y - button.high.y, 1.0)}));
    // An item reaches across the space between it and its neighbours.
    const ImGuiStyle& style = ImGui::GetStyle();
    const float gap = std::max(style.ItemSpacing.y, ui.target(0) - ImGui::GetFontSize());
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding,
                        ImVec2(style.WindowPadding.x, std::max(style.WindowPadding.y, gap / 2)));
    const bool open = ImGui::BeginPopup(name, ImGuiWindowFlags_NoMove);
    ImGui::PopStyleVar();
    if (open)
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(style.ItemSpacing.x, gap));
    return open;
}

void endMenu() {
    ImGui::PopStyleVar();
    ImGui::EndPopup();
}

bool tickBox(const Ui& ui, bool& value) {
    const float side = ui.pixels(20);
    const bool pressed = blankButton("tick", {ui.target(26), ImGui::GetFrameHeight()});
    value = value != pressed;
    tick(ui, Rect::around({lastItem().low.x + side / 2, lastItem().centre().y}, Vec2(side / 2)), value);
    return pressed;
}

bool listRow(const Ui& ui, std::string_view label, Color color, bool chosen) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const Vec2 low(corner.x, corner.y),
        size(std::max(ImGui::GetContentRegionAvail().x, 1.0F), ImGui::GetFrameHeight());
    if (chosen)
        fill({low, low + size}, ui.theme().blue.withAlpha(0.14), ui.pixels(6));
    ui.fonts.push(chosen ? compat::Face::Bold : compat::Face::Body);
    const bool pressed = quietButton(ui, label, color, float(size.x));
    ImGui::PopFont();
    return pressed;
}

bool checkbox(const Ui& ui, std::string_view label, bool& value) {
    const float side = ui.pixels(20);
    const bool pressed = blankButton(label, {side + ui.pixels(10) + widthOf(label), ui.target(23)});
    value = value != pressed;
    const Rect box = Rect::around({lastItem().low.x + side / 2, lastItem().centre().y}, Vec2(side / 2));
    tick(ui, box, value);
    put({box.high.x + ui.pixels(10), box.centre().y}, label, ui.theme().ink);
    return pressed;
}

bool textField(const Ui& ui, const char* id, const char* hint, std::string& value, float width,
               ImGuiInputTextFlags flags) {
    std::array<char, 4096> typed{};
    compat::narrowed(value).copy(typed.data(), typed.size() - 1);
    ImGui::SetNextItemWidth(width);
    const bool reported =
        ImGui::InputTextWithHint(fmt::format("##{}", id).c_str(), hint, typed.data(), typed.size(), flags) &&
        ui.input.pressed != Chord{Escape};
    if (reported)
        value = compat::widened(typed.data());
    return reported;
}

void listArrow(const Ui& ui, ImDrawList* list, const Vec2& rightEdge) {
    const float x = float(rightEdge.x) - ui.pixels(13), y = float(rightEdge.y), half = ui.pixels(4);
    list->AddTriangleFilled({x - half, y - half / 2}, {x + half, y - half / 2}, {x, y + half},
                            packed(ui.theme().muted));
}

bool beginCombo(const Ui& ui, std::string_view label, std::string_view preview) {
    const ImVec2 start = ImGui::GetCursorScreenPos(),
                 size(ImGui::GetContentRegionAvail().x, ImGui::GetFrameHeight());
    const float gap = ui.pixels(10), arrowRoom = ui.pixels(24), y = start.y + size.y / 2;
    // Lists line up, unless one needs the room beside its label to show its choice whole.
    const float indent =
        std::max(std::min(ui.pixels(96), size.x - gap - widthOf(preview) - arrowRoom), widthOf(label) + gap);
    put({start.x, y}, label, ui.theme().muted);
    ImDrawList* list = ImGui::GetWindowDrawList(); // once the list is open, the current window is its popup
    ImGui::SetCursorScreenPos({start.x + indent, start.y});
    ImGui::SetNextItemWidth(size.x - indent);
    const bool open = ImGui::BeginCombo(fmt::format("##{}", label).c_str(), nullptr,
                                        ImGuiComboFlags_NoArrowButton | ImGuiComboFlags_HeightLargest);
    // ImGui would run the choice under the arrow, and end it at a "##".
    list->PushClipRect(start, {start.x + size.x - arrowRoom + gap / 2, start.y + size.y}, true);
    put({start.x + indent + gap, y}, preview, ui.theme().ink, 0, list);
    list->PopClipRect();
    listArrow(ui, list, {start.x + size.x, y});
    return open;
}

bool option(const Ui& ui, std::string_view label, bool selected) {
    // The label may come from a file, so it is drawn apart from the control, where "##" means nothing.
    ImGui::PushID(label.data(), label.data() + label.size());
    const float height = std::max(ImGui::GetFontSize(), ui.target(0) - ImGui::GetStyle().ItemSpacing.y);
    ImVec2 at = ImGui::GetCursorScreenPos();
    at.y += std::floor((height - ImGui::GetFontSize()) / 2);
    const bool pressed =
        ImGui::Selectable("", selected, 0, {std::max(widthOf(label), ImGui::GetContentRegionAvail().x), height});
    ImGui::PopID();
    ImGui::GetWindowDrawList()->AddText(at, ImGui::GetColorU32(ImGuiCol_Text), label.data(),
                                        label.data() + label.size());
    if (selected)
        ImGui::SetItemDefaultFocus();
    return pressed;
}

bool section(Ui& ui, Section which, bool openAtFirst) {
    const Sections wanted = ui.scene().sections;
    if (!wanted.empty() && !wanted.has(which) && !ui.allControls && !ui.work.editingLesson)
        return false;
    const auto known = ui.opened.find(which);
    bool open = known != ui.opened.end() ? known->second : wanted.empty() ? openAtFirst : wanted.has(which);
    const std::string_view title = entryFor(sectionNames, which).title;
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() + ui.pixels(4));
    ui.fonts.push(compat::Face::Heading);
    if (blankButton(title, {std::max(ImGui::GetContentRegionAvail().x, 1.0F), ui.target(20)}))
        open = ui.opened[which] = !open;
    const Color color = ImGui::IsItemHovered() ? ui.theme().blue : ui.theme().muted;
    const Vec2 left(lastItem().low.x + ui.pixels(4), lastItem().centre().y);
    triangle(left, double(ui.pixels(4)) * (open ? Vec2(0, 1) : Vec2(1, 0)), color);
    put(left + Vec2(ui.pixels(11), 0), title, color);
    ImGui::PopFont();
    return open;
}

} // namespace batten
