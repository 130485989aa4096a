#include "ui/panes/panes.h"

#include "figure/numbers.h"
#include "figure/sheets/sheet.h"
#include "scene/asking.h"
#include "scene/edits.h"
#include "ui/commands/commands.h"
#include "ui/commands/keyboard.h"
#include "ui/lesson/authoring.h"
#include "ui/widgets/widgets.h"

namespace batten {
namespace {

void recentFiles(Ui& ui) {
    const std::vector<std::string>& names = ui.work.preferences.recent;
    if (!ImGui::BeginMenu("Recent files", !names.empty()))
        return;
    for (const std::string& name : names)
        if (option(ui, name, false))
            openFile(ui, pathFromText(name));
    ImGui::EndMenu();
}

void menuItems(Ui& ui, std::string_view menu) {
    bool first = true;
    for (const Command& command : commands()) {
        if (command.menu != menu || !isOffered(ui, command))
            continue;
        if (!std::exchange(first, false) && command.label.starts_with('-'))
            ImGui::Separator();
        const bool enabled = !command.isEnabled || command.isEnabled(ui), on = command.isOn && command.isOn(ui);
        const std::string keys = ui.host.isTouchScreen() ? "" : shortcutOf(ui, command);
        if (ImGui::MenuItem(std::string(command.title()).c_str(), keys.c_str(), on, enabled)) {
            run(ui, command);
            ui.region = Region::Canvas;
        }
        if (command.chords[0] == Chord{'o', Shortcut} && !ui.host.page())
            recentFiles(ui);
    }
}

/// Dragging the empty part of the tab bar sets the inspector's height.
void heightGrip(Ui& ui, float width) {
    ImGui::SameLine();
    ImGui::InvisibleButton("height", {std::max(width, 1.0F), ImGui::GetFrameHeight()});
    double& height = ui.work.preferences.inspectorHeight;
    if (ImGui::IsItemActive())
        height = std::clamp(height - ImGui::GetIO().MouseDelta.y / ui.scale, Preferences::lowestInspector,
                            Preferences::highestInspector);
    const ImVec2 low = ImGui::GetItemRectMin(), high = ImGui::GetItemRectMax();
    const float middle = (low.x + high.x) / 2, half = std::min(ui.pixels(20), width / 2);
    if (ImGui::IsItemHovered() || ImGui::IsItemActive())
        ImGui::GetWindowDrawList()->AddRectFilled({middle - half, low.y}, {middle + half, low.y + ui.pixels(4)},
                                                  packed(ui.theme().muted), ui.pixels(2));
}

/// At the top of `room`, which it takes its share from.
void drawBanner(Pen& pen, Rect& room, const std::string& words, Color color) {
    constexpr Font font{16};
    const std::vector<std::string> lines =
        pen.wrap(words, font, std::min(room.width() - pen.pixels(80), pen.pixels(760)));
    Vec2 size(0, double(lines.size()) * pen.lineHeight(font));
    for (const std::string& line : lines)
        size.x = std::max(size.x, pen.width(line, font));
    const Rect inner = Rect::around({room.centre().x, room.low.y + pen.pixels(22) + size.y / 2}, size / 2.0);
    pen.box(inner.grown(pen.pixels(11)), color, 8);
    Vec2 at(inner.low.x, inner.low.y - pen.lineHeight(font) / 2);
    for (const std::string& line : lines)
        pen.text(at += Vec2(0, pen.lineHeight(font)), line, font, pen.theme().card);
    room.low.y = inner.high.y + pen.pixels(8);
}

} // namespace

void drawMenus(Ui& ui, const Rect& rect) {
    beginRegion(ui, "Menus", rect, {ui.compact ? 2 : 10, 2}, Region::Menu, unscrolled);
    const char* show = ui.compact ? "Present" : "Present  F5";
    std::vector<std::string> names;
    float wanted = quietWidth(ui, show);
    for (const Command& command : commands()) {
        if (!command.menu.empty() && (names.empty() || names.back() != command.menu))
            wanted += quietWidth(ui, names.emplace_back(command.menu));
    }
    const float squeeze = squeezeToFit(wanted);
    const auto button = [&](std::string_view label, Color color) {
        return squeeze < 1 ? barButton(ui, label, color, std::floor(squeeze * quietWidth(ui, label)))
                           : quietButton(ui, label, color);
    };
    for (const std::string& name : names) {
        const bool pressed = button(name, ui.theme().ink);
        // With one menu open, pointing at another opens that one.
        const bool pointed = ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenBlockedByPopup) &&
                             ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId) && ui.region == Region::Canvas;
        if (pressed || (pointed && ui.dialog == Dialog::None && !ImGui::IsPopupOpen(name.c_str())))
            ImGui::OpenPopup(name.c_str());
        if (beginMenu(ui, name.c_str())) {
            menuItems(ui, name);
            endMenu();
        }
        ImGui::SameLine(0, 0);
    }
    ImGui::SameLine(0, std::max(ImGui::GetContentRegionAvail().x - quietWidth(ui, show), 0.0F));
    if (button(show, ui.theme().muted))
        present(ui, true);
    ImGui::End();
}

void drawTabs(Ui& ui, const Rect& rect) {
    const Object& object = ui.object();
    const Theme& theme = ui.theme();
    const SheetName& current = entryFor(sheetNames, sheetFor(ui.work.shown().outlook.sheet, object));
    beginRegion(ui, "Tabs", rect, {18, 4}, Region::Inspector, unscrolled);
    if (withholds(ui.work.shown(), Sheet::Matrix)) {
        ImGui::AlignTextToFramePadding();
        text(current.value == Sheet::None ? "The working is held back until the reveal."
                                          : "The rest of the working is held back until the reveal.",
             theme.muted);
        ImGui::End();
        return;
    }

    std::vector<const SheetName*> tabs, pages;
    float tabsWidth = 0, pagesWidth = 0;
    for (std::string_view last; const SheetName& entry : sheetNames) {
        if (entry.tab == current.tab && !entry.title.empty() && suits(entry.value, object))
            pagesWidth += quietWidth(ui, pages.emplace_back(&entry)->title);
        if (std::exchange(last, entry.tab) != entry.tab && sheetFor(entry.value, object) != Sheet::None)
            tabsWidth += quietWidth(ui, tabs.emplace_back(&entry)->tab) + ui.pixels(2);
    }
    // Where the row is short, the buttons give up their padding.
    const float missing = std::max(tabsWidth + pagesWidth + ui.pixels(12) - ImGui::GetContentRegionAvail().x, 0.0F);
    const float trim =
        std::min(std::ceil(missing / float(std::max<std::size_t>(tabs.size() + pages.size(), 1))), ui.pixels(14));
    const auto button = [&](std::string_view label, Color color) { return quietButton(ui, label, color, -trim); };

    for (const SheetName* entry : tabs) {
        const bool open = entry->tab == current.tab;
        if (button(entry->tab, open ? theme.ink : theme.muted))
            chooseSheet(ui.scene(), open ? Sheet::None : entry->value);
        const ImVec2 low = ImGui::GetItemRectMin(), high = ImGui::GetItemRectMax();
        if (const float inset = ui.pixels(10) - trim / 2; open)
            ImGui::GetWindowDrawList()->AddRectFilled({low.x + inset, high.y - ui.pixels(2)},
                                                      {high.x - inset, high.y + ui.pixels(1)}, packed(theme.blue));
        ImGui::SameLine(0, ui.pixels(2));
    }
    heightGrip(ui, ImGui::GetContentRegionAvail().x - pagesWidth + trim * float(pages.size()) - ui.pixels(8));
    for (const SheetName* entry : pages) {
        ImGui::SameLine(0, 0);
        if (button(entry->title, entry->value == current.value ? theme.blue : theme.muted))
            chooseSheet(ui.scene(), entry->value);
    }
    ImGui::End();
}

namespace {

std::string missing(double error) {
    return std::isfinite(error) ? fmt::format("misses by {} px", rounded(error, 2)) : "overflows";
}

/// Finishes "since the form …".
std::string whyReexpressed(const StrokeReport& curve) {
    if (curve.avoided)
        return "has failed on this graphics driver";
    if (curve.carried && curve.formError <= Strokes::formTolerance)
        return "could miss in float32 while it moves";
    if (curve.formError)
        return missing(*curve.formError) + " in float32";
    return curve.tooManyPieces ? fmt::format("is used for up to {} pieces", Strokes::mostMeasuredPieces)
                               : "is too large for the shader";
}

} // namespace

std::string statusOf(Path path, const Renderer::Report& report) {
    const std::string stage = fmt::format("{} shader", entryFor(pathNames, path).title);
    if (report.surfacesLeftOut)
        return stage + "  ·  surfaces are left out, since they have failed on this graphics driver";
    if (!report.curve)
        return report.triangles
                   ? fmt::format("{}  ·  Bézier patches in float32  ·  {} triangles", stage, *report.triangles)
                   : stage;
    const StrokeReport& curve = *report.curve;
    const std::string_view form = curve.form->title;
    std::string status = stage + "  ·  ";
    if (curve.reexpressed)
        status += fmt::format("short Bézier pieces, since the {} form {}", form, whyReexpressed(curve));
    else
        status += fmt::format("{} form in float32", form);
    if (report.rawLeftOut && !curve.avoided)
        status += fmt::format("  ·  raw float32 is drawn for up to {} points", mostOwnPoints);
    else if (report.raw && report.raw->formError && !curve.reexpressed)
        status += "  ·  raw result " + missing(*report.raw->formError);
    else if (curve.formError && !curve.reexpressed)
        status += fmt::format(
            "  ·  within {} px of the exact curve",
            rounded(std::max((curve.carried ? RoundingMeter::carriedMargin : 1) * *curve.formError, 0.01), 1));
    return status;
}

void drawMessages(Ui& ui, Pen& pen, const Rect& canvas) {
    Rect room = canvas;
    // A class needs the picture more than the cause.
    if (!ui.keepingFailure.empty())
        drawBanner(pen, room,
                   ui.work.presenting
                       ? "Your work is not being kept."
                       : "Your work is not being kept automatically, so save it. " + ui.keepingFailure,
                   pen.theme().vermilion);
    if (const Workspace::Message& message = ui.work.message; message.secondsLeft > 0)
        drawBanner(pen, room, message.text, message.isError ? pen.theme().vermilion : pen.theme().ink);
}

} // namespace batten
