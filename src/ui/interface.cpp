#include "ui/interface.h"

#include "figure/sheets/sheet.h"
#include "ui/chrome.h"
#include "ui/commands.h"
#include "ui/dialogs/dialogs.h"
#include "ui/panel/sections.h"
#include "ui/point_table.h"

#include <imgui_impl_opengl3.h>

namespace batten {
namespace {

bool isPopupOpen() {
    return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId | ImGuiPopupFlags_AnyPopupLevel);
}

} // namespace

Interface::Interface(Host& host, Document document, Path path)
    : ui_{host, typeface_, renderer_, Workspace(std::move(document))}, lastFrame_(host.seconds()) {
    renderer_.choosePath(path);
    if (renderer_.path() != path)
        ui_.work.tell(fmt::format(
            "Tessellation needs OpenGL 4.1, and this driver has {}. The vertex path is drawing.", openGlVersion()));
    ImGui::CreateContext();
    compat::configure(host);
    ImGui::GetIO().ConfigInputTextCursorBlink = false; // a blinking cursor would keep the window awake
    ImGui_ImplOpenGL3_Init("#version 330 core");
}

Interface::~Interface() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::DestroyContext();
}

void Interface::run() {
    while (!ui_.host.closing) {
        frame();
        ui_.host.present();
        ui_.host.wait(secondsToNextFrame());
    }
}

bool Interface::isBusy() const {
    return framesOwed_ > 0 || !ui_.host.events.empty();
}

double Interface::secondsToNextFrame() const {
    // Where the driver does not wait for the monitor, this keeps an animation from taking a whole core.
    constexpr double shortestFrame = 1.0 / 120;
    if (!ui_.host.events.empty())
        return 0;
    if (isBusy() || (ui_.work.isMoving() && ui_.host.size().y > 0))
        return std::max(0.0, lastFrame_ + shortestFrame - ui_.host.seconds());
    return ui_.work.message.secondsLeft > 0 ? ui_.work.message.secondsLeft : infinity;
}

void Interface::beginFrame() {
    Host& host = ui_.host;
    const double now = host.seconds(), elapsed = now - std::exchange(lastFrame_, now);
    framesOwed_ = ui_.input.take(host.events) ? 2 : std::max(framesOwed_ - 1, 0);
    ui_.work.advance(elapsed);

    // Small windows get slightly smaller type, so that nothing is clipped, and large ones larger.
    const Vec2 size = glm::max(Vec2(host.size()), Vec2(1));
    const double fit = std::min(size.x / 1600, size.y / 900) / host.scale();
    ui_.scale = host.scale() * ui_.work.preferences.textSize *
                (fit < 0.5    ? 0.7
                 : fit < 0.88 ? 0.85
                 : fit < 1.1  ? 1
                              : 1.15);
    applyStyle(ui_);
    ui_.fonts.load(typeface_, ui_.scale);

    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = toImGui(size);
    io.DeltaTime = float(std::clamp(elapsed, 1e-4, 1.0));
    routeKeyboard();
    ImGui_ImplOpenGL3_NewFrame();
    ImGui::NewFrame();
}

void Interface::routeKeyboard() {
    ImGuiIO& io = ImGui::GetIO();
    const int key = ui_.input.pressed && !io.WantTextInput && !isPopupOpen() && ui_.dialog == Dialog::None
                        ? ui_.input.pressed->key
                        : NoKey;
    if (key == Tab || key == F10) {
        const Region last = ui_.scene().outlook.sheet == Sheet::Points ? Region::Table : Region::Inspector;
        ui_.region = key == F10 ? Region::Menu : ui_.region >= last ? Region::Canvas : Region(int(ui_.region) + 1);
        ui_.enteringRegion = true;
    } else if (ui_.input.clicked || (key == Escape && ui_.region != Region::Canvas)) {
        ui_.region = Region::Canvas;
    } else if (key == Escape) {
        ui_.scene().outlook.selected.reset();
    }
    if (ui_.input.clicked || key == Escape)
        ui_.work.message.secondsLeft = 0;
    const bool navigating = ui_.region != Region::Canvas || isPopupOpen();
    io.ConfigFlags = navigating ? ImGuiConfigFlags_NavEnableKeyboard : 0;
}

Interface::Layout Interface::layOut() {
    Layout layout{.whole = {{0, 0}, ui_.host.size()}, .figureScale = ui_.scale};
    Rect rest = layout.whole;
    const auto share = [&](double points, double most) {
        return std::floor(std::clamp<double>(ui_.pixels(points), 0, std::max(most, 0.0)));
    };
    layout.menus = rest.cutTop(share(36, rest.height()));
    layout.panel = rest.cutLeft(share(316, rest.width() / 2));
    layout.status = rest.cutBottom(share(30, rest.height()));
    const bool inspecting =
        sheetFor(ui_.scene().outlook.sheet, methodNamed(ui_.scene().curve.method)) != Sheet::None;
    layout.sheet =
        rest.cutBottom(inspecting ? share(ui_.work.preferences.inspectorHeight - 40, rest.height() / 2) : 0);
    if (ui_.scene().outlook.sheet == Sheet::Points)
        layout.table = layout.sheet.cutLeft(std::floor(0.6 * layout.sheet.width()));
    layout.tabs = rest.cutBottom(share(40, rest.height()));
    layout.canvas = rest;
    return layout;
}

void Interface::frame() {
    beginFrame();
    runShortcut(ui_);
    gestures_.update(ui_, sheet_);
    const Layout layout = layOut();
    drawMenus(ui_, layout.menus);
    drawPanel(ui_, layout.panel);
    drawTabs(ui_, layout.tabs);
    if (!layout.table.empty())
        drawPointTable(ui_, layout.table);
    drawDialog(ui_);
    const bool editing = gestures_.isActive() || ImGui::IsAnyItemActive();
    ImGui::Render();
    if (!layout.whole.empty())
        paint(layout);
    if (!editing)
        ui_.work.history.settle(ui_.work.document);
}

void Interface::paint(const Layout& layout) {
    const Theme& theme = ui_.theme();
    const Target target{ui_.host.size()};
    Workspace& work = ui_.work;
    const View view = work.view();
    Subject subject{work.shown(), work.study(), {&typeface_, theme, layout.figureScale}, ui_.focus};
    ui_.canvas = drawCanvas(subject, layout.canvas, {.view = view});
    const Renderer::Report report = renderer_.prepare(ui_.canvas.drawing);
    status_ = statusOf(renderer_.path(), report);
    if (subject.study.fit() && subject.fit().method->isInterpolatingPolynomial() && report.curve)
        subject.formErrors[std::size_t(report.curve->form)] = report.curve->formError;
    if (subject.study.fit() && subject.scene.outlook.sheet == Sheet::Rounding)
        subject.formErrors = renderer_.formErrors(subject.fit(), ui_.canvas.camera);
    sheet_ = drawSheet(subject, subject.scene.outlook.sheet, layout.sheet);

    Drawing over{layout.whole, Color().withAlpha(0)};
    Pen pen(over, {&typeface_, theme, ui_.scale});
    pen.rule(layout.tabs.low, {layout.tabs.high.x, layout.tabs.low.y}, theme.rule);
    const double statusSize =
        std::min(14.0, 14 * (layout.status.width() - pen.pixels(32)) / pen.width(status_, {14}));
    if (statusSize > 5)
        pen.text({layout.status.low.x + pen.pixels(16), layout.status.centre().y}, status_, {statusSize},
                 theme.muted);
    drawMessage(ui_, pen, ui_.canvas.camera.viewport);

    for (const auto& [rect, color] : {std::pair(layout.menus, theme.bar),
                                      {layout.panel, theme.panel},
                                      {layout.tabs, theme.card},
                                      {layout.table, theme.card},
                                      {layout.status, theme.bar}})
        renderer_.draw({rect, color}, target);
    for (const Drawing* drawing : {&ui_.canvas.drawing, &sheet_, &over})
        renderer_.draw(*drawing, target);
    renderer_.forgetUnused();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

} // namespace batten
