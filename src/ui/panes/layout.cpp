#include "ui/panes/layout.h"

#include "figure/sheets/points.h"
#include "figure/sheets/sheet.h"

namespace batten {
namespace {

// In the screen's own points.
constexpr double phoneWidth = 600, phoneHeight = 480;

Vec2 screenOf(const Ui& ui) {
    return glm::max(Vec2(ui.host.size()), Vec2(1)) / ui.host.scale();
}

bool isUpright(const Ui& ui) {
    return screenOf(ui).y > screenOf(ui).x;
}

bool isPanelTucked(const Ui& ui) {
    if (ui.compact)
        return !ui.panelOut && ui.region != Region::Panel;
    return ui.work.presenting && !ui.panelOut && ui.region == Region::Canvas;
}

bool isInspecting(Ui& ui) {
    // Among several objects it stays, so that picking one of another kind does not move the picture.
    const Sheet wanted = ui.work.shown().outlook.sheet;
    return (ui.scene().objects.size() > 1 ? wanted : sheetFor(wanted, ui.object())) != Sheet::None;
}

/// Pixels per point for what a class must read.
double backRowScale(const Ui& ui) {
    const Vec2 size(ui.host.size());
    return ui.work.preferences.textSize * std::min(size.x / 1024, size.y / 720);
}

double figureScale(const Ui& ui) {
    const Vec2 screen = screenOf(ui);
    const double own = screen.x < phoneWidth || screen.y < phoneHeight ? 0.87 * ui.scale : ui.scale;
    return ui.work.presenting ? std::max(own, backRowScale(ui)) : own;
}

double share(double pixels, double most) {
    return std::floor(std::clamp(pixels, 0.0, std::max(most, 0.0)));
}

double sheetHeight(Ui& ui, const Layout& layout) {
    const bool isTall = entryFor(sheetNames, sheetFor(ui.work.shown().outlook.sheet, ui.object())).isTall;
    return std::round((isTall ? 2 : 1) * (ui.work.preferences.inspectorHeight - 40) * layout.figureScale);
}

void layOutWide(Ui& ui, Layout& layout, Rect& rest) {
    const bool tucked = isPanelTucked(ui);
    layout.panel = rest.cutLeft(tucked ? 0 : share(ui.pixels(316), rest.width() / 2));
    layout.status = rest.cutBottom(tucked ? 0 : share(ui.pixels(30), rest.height()));
    // The editor has a column of its own. It stands on the inspector, unless that can spare the width.
    const double editor = ui.work.editingLesson ? share(ui.pixels(300), rest.width() / 2) : 0;
    if (rest.width() - editor >= ui.pixels(860))
        layout.editor = rest.cutRight(editor);
    layout.sheet = rest.cutBottom(isInspecting(ui) ? share(sheetHeight(ui, layout), rest.height() / 2) : 0);
    layout.tabs = rest.cutBottom(tucked ? 0 : share(ui.pixels(40), rest.height()));
    if (layout.editor.empty())
        layout.editor = rest.cutRight(editor);
}

void layOutCompact(Ui& ui, Layout& layout, Rect& rest) {
    const bool tucked = isPanelTucked(ui), roomy = hasRoomForBoth(ui);
    layout.bar = rest.cutBottom(share(ui.target(34) + ui.pixels(4), rest.height()));
    if (!tucked)
        layout.panel = isUpright(ui) ? rest.cutBottom(share(ui.pixels(330), (roomy ? 0.27 : 0.38) * rest.height()))
                                     : rest.cutLeft(share(ui.pixels(300), rest.width() / 2));
    if (!isInspecting(ui) || !(tucked || roomy))
        return;
    const bool narrow = screenOf(ui).x < phoneWidth; // a page then puts its remarks below, and not beside
    layout.sheet = isUpright(ui) || roomy
                       ? rest.cutBottom(share((narrow ? 1.7 : 1) * sheetHeight(ui, layout), 0.42 * rest.height()))
                       : rest.cutRight(std::floor(0.45 * rest.width()));
}

} // namespace

void fitToScreen(Ui& ui) {
    if (ui.host.size().y == 0) // a hidden window comes back as it was
        return;
    const Vec2 screen = screenOf(ui);
    ui.compact =
        ui.embedded || ui.host.isTouchScreen() || screen.x < (isUpright(ui) ? 1000 : 780) || screen.y < phoneHeight;
    // Small windows get slightly smaller type, so that nothing is clipped, and large ones larger.
    const double fit = std::min(screen.x / 1600, screen.y / 900);
    const double size = ui.compact ? 0.9 : fit < 0.88 ? 0.85 : fit < 1.1 ? 1 : 1.15;
    ui.scale = ui.host.scale() * ui.work.preferences.textSize * size;
    if (ui.work.presenting && isPanelTucked(ui) && ui.dialog == Dialog::None)
        ui.scale = std::max(ui.scale, backRowScale(ui));
}

bool hasRoomForBoth(const Ui& ui) {
    return !ui.compact || screenOf(ui).y >= (isUpright(ui) ? 900 : phoneHeight);
}

Layout layOut(Ui& ui) {
    Layout layout{.whole = {{0, 0}, ui.host.size()}, .figureScale = figureScale(ui)};
    Rect rest = layout.whole;
    const bool hasMenus = !ui.embedded && (!ui.work.presenting || ui.region == Region::Menu);
    layout.menus = rest.cutTop(hasMenus ? share(ui.target(32) + ui.pixels(4), rest.height()) : 0);
    (ui.compact ? layOutCompact : layOutWide)(ui, layout, rest);
    layout.question = rest.cutBottom(
        ui.work.isAsking() && hasRoomForBoth(ui) ? share(ui.target(34) + ui.pixels(10), rest.height() / 2) : 0);
    layout.canvas = rest;
    if (ui.work.shown().outlook.sheet == Sheet::Points)
        layout.table = cutPointTable(layout.sheet);
    return layout;
}

} // namespace batten
