#include "ui/interface.h"

#include "figure/captions.h"
#include "figure/curve/code_light.h"
#include "figure/sheets/sheet.h"
#include "gpu/fallback.h"
#include "ui/commands/keyboard.h"
#include "ui/dialogs/dialogs.h"
#include "ui/lesson/guessing.h"
#include "ui/lesson/wording.h"
#include "ui/panel/sections.h"
#include "ui/panes/bar.h"
#include "ui/panes/floating.h"
#include "ui/panes/panes.h"
#include "ui/panes/point_table.h"

#include <imgui_impl_opengl3.h>

namespace batten {
namespace {

struct Cancelled {};

void startImGui(Host& host) {
    ImGui::CreateContext();
    compat::configure(host);
    ImGui::GetIO().ConfigInputTextCursorBlink = false; // a blinking cursor would keep the window awake
    ImGui_ImplOpenGL3_Init(glslVersion);
}

/// A star marks changes that have not been saved.
std::string windowTitle(const Document& document) {
    const std::string& path = document.origin->path;
    const std::string name = path.empty() ? document.title : textOf(pathFromText(path).filename());
    if (document.unsaved() != Difference::None)
        return fmt::format("*{} – Batten", name.empty() ? "Untitled" : name);
    return name.empty() ? "Batten" : name + " – Batten";
}

} // namespace

Interface::Interface(Host& host, Document document, Path path, UserFolders folders)
    : ui_{host, typeface_, *renderer_, Workspace(std::move(document)), std::move(folders)},
      lastFrame_(host.seconds()) {
    renderer_->choosePath(path);
    if (renderer_->path() != path)
        ui_.work.tell(whyNoTessellation() + " The vertex path is drawing.");
    startImGui(host);
}

Interface::~Interface() {
    loseGraphics();
}

void Interface::run() {
    while (!ui_.host.isEnding() || !mayQuit()) {
        if (frame())
            ui_.host.present();
        ui_.host.wait(secondsToNextFrame());
    }
}

bool Interface::mayQuit() {
    keepEverything(); // first, since the frames below may be slow
    ui_.host.wait(0);
    while (!ui_.host.events.empty() || ui_.job)
        frame();
    return keeper_.mayQuit();
}

void Interface::tell(std::string text, bool isError) {
    ui_.work.tell(std::move(text), isError);
    ui_.work.message.secondsLeft += ui_.host.seconds() - lastFrame_;
}

void Interface::keepEverything() {
    keepRecords(false, true);
}

void Interface::loseGraphics() {
    if (!renderer_)
        return;
    ui_.gallery.thumbnails.clear();
    ui_.exportPreview = {};
    for (WorkList::Entry& entry : ui_.workList.entries)
        entry = {entry.work};
    for (const auto& [family, cause] : renderer_->programs().avoided)
        failed_.insert(family);
    renderer_.reset();
    // All of ImGui goes, since the loss may have broken off one of its frames.
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::DestroyContext();
    ui_.fonts = {};
    ui_.input = {};
    gestures_ = {};
}

void Interface::restoreGraphics() {
    if (const std::string note = drawWithout(renderer_.emplace(typeface_), failed_); !note.empty())
        tell(note);
    startImGui(ui_.host);
}

bool Interface::isBusy() const {
    return framesOwed_ > 0 || !ui_.host.events.empty() || ui_.job;
}

double Interface::secondsToNextFrame() const {
    // Where the driver does not wait for the monitor, this keeps an animation from taking a whole core.
    constexpr double shortestFrame = 1.0 / 120;
    if (!ui_.host.events.empty())
        return 0;
    if (isBusy() || (ui_.work.isMoving() && ui_.host.size().y > 0))
        return std::max(0.0, lastFrame_ + shortestFrame - ui_.host.seconds());
    const double toFade = ui_.work.message.secondsLeft > 0 ? ui_.work.message.secondsLeft : infinity;
    return std::min(toFade, std::max(ui_.autosave.secondsToUpdate(ui_.host.seconds()), 0.2));
}

void Interface::startControls() {
    fitToScreen(ui_);
    ui_.fonts.load(typeface_, ui_.scale);
    applyStyle(ui_);
    ImGui::GetIO().DisplaySize = toImGui(glm::max(ui_.host.size(), 1));
    ImGui_ImplOpenGL3_NewFrame();
    compat::newFrame();
}

void Interface::beginFrame() {
    const double now = ui_.host.seconds(), elapsed = now - std::exchange(lastFrame_, now);
    framesOwed_ = ui_.input.take(ui_.host) ? 2 : std::max(framesOwed_ - 1, 0);
    ui_.work.advance(elapsed);
    ImGui::GetIO().DeltaTime = float(std::clamp(elapsed, 1e-4, 1.0));
    if (ui_.blanked && (ui_.input.pressed || ui_.input.clicked)) { // brings the picture back, and does no more
        ui_.blanked = false;
        ui_.input.keyIsSpent = true;
        ui_.input.text.clear();
        ui_.input.pressed.reset();
        ui_.input.clicked.reset();
    }
    routeKeyboard(ui_);
    startControls();
}

void Interface::runJob() {
    constexpr double quietSeconds = 0.25, frameSeconds = 0.05;
    const Ui::Job job = *std::exchange(ui_.job, std::nullopt);
    double due = ui_.host.seconds() + quietSeconds;
    const Progress progress = [&](double fraction) {
        if (ui_.host.seconds() < due)
            return;
        showProgress(job.label, fraction);
        due = ui_.host.seconds() + frameSeconds;
    };
    try {
        ui_.attempt([&] { job.run(progress); });
    } catch (const Cancelled&) {
        ui_.work.tell("Cancelled.");
    } catch (const std::bad_alloc&) {
        ui_.work.tell("There is not enough memory for that.", true);
    }
    lastFrame_ = ui_.host.seconds();
    ui_.host.events.push_back({Event::Kind::Redraw}); // so that a dialog that the job has opened can settle
}

void Interface::showProgress(const std::string& label, double fraction) {
    ui_.host.wait(0);
    bool cancelled = ui_.host.isEnding();
    do {
        ui_.input.take(ui_.host);
        startControls();
        cancelled = drawProgress(ui_, label, fraction) || cancelled;
        ImGui::Render();
    } while (!ui_.host.events.empty());
    renderer_->draw({{{0, 0}, ui_.host.size()}, ui_.theme().panel}, {glm::max(ui_.host.size(), 1)});
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    if (ui_.host.size().y > 0)
        ui_.host.present();
    if (cancelled)
        throw Cancelled();
}

void Interface::keepRecords(bool editing, bool atOnce) {
    if (keeper_.keep(editing, atOnce))
        framesOwed_ = 2; // this frame is already painted
    if (const std::string title = windowTitle(ui_.work.document); title != title_)
        ui_.host.setTitle(title_ = title);
}

void Interface::noticeLeaving() {
    Workspace& work = ui_.work;
    const std::string left = std::exchange(lessonTitle_, work.document.title);
    const bool isAnother = std::exchange(titledOrigin_, work.document.origin).lock() != work.document.origin;
    if (isAnother && !left.empty() && !work.document.isLesson() && !work.history.canRedo()) {
        work.tell(fmt::format("You have left “{}”. Undo goes back to it.{}", left,
                              work.message.secondsLeft > 0 ? "\n" + work.message.text : ""));
        framesOwed_ = 2;
    }
}

void Interface::arrange() {
    const Document& document = ui_.work.document;
    if (const std::pair now(static_cast<const Origin*>(document.origin.get()), document.index);
        std::exchange(arrangedFor_, now) != now) {
        ui_.opened.clear();
        ui_.drafts.clear();
        ui_.sheetScroll.reset();
        ui_.carets.fill(std::string::npos);
        ui_.allControls = ui_.allControls && !ui_.work.presenting;
    }
    // Where room is short, a lesson starts with its picture and its working, and anything else with its controls.
    const bool startsOut =
        !document.isLesson() || hasRoomForBoth(ui_) || (ui_.embedded && ui_.scene().outlook.sheet == Sheet::None);
    const std::array now{ui_.compact, ui_.work.presenting, startsOut};
    if (std::exchange(tuckedFor_, now) != now && !ui_.work.presenting)
        ui_.panelOut = startsOut;
}

void Interface::drawControls(const Layout& layout) {
    if (!layout.menus.empty())
        drawMenus(ui_, layout.menus);
    if (!layout.panel.empty())
        drawPanel(ui_, layout.panel);
    if (!layout.editor.empty())
        drawEditor(ui_, layout.editor);
    if (!layout.tabs.empty())
        drawTabs(ui_, layout.tabs);
    if (!layout.table.empty())
        drawPointTable(ui_, layout.table);
    if (!layout.bar.empty())
        drawBar(ui_, layout.bar);
    drawStepControls(ui_, layout.canvas);
    if (!layout.question.empty())
        drawQuestionControls(ui_, layout.question);
    drawWorkOffer(ui_, layout.canvas);
    drawPresenterAids(ui_, layout.canvas);
    drawDialog(ui_);
}

bool Interface::frame() {
    ui_.canvas.drawing.items.clear(); // lets go of the last curve before the next is fitted
    if (ui_.job)
        runJob();
    beginFrame();
    runShortcut(ui_);
    if (ui_.input.dropped && ui_.dialog != Dialog::Confirmation) // which is about the open document
        openFile(ui_, pathFromText(*ui_.input.dropped));
    if (ui_.input.pasted)
        pastePoints(ui_);
    if (!ui_.blanked)
        gestures_.update(ui_, sheet_);
    arrange();
    const Layout layout = layOut(ui_);
    drawControls(layout);
    if (ui_.isAuthoring())
        ui_.work.keepSteps();
    const bool editing = gestures_.isActive() || ImGui::IsAnyItemActive();
    ImGui::Render();
    // ImGui gets one press or release a frame. Were every such frame painted, quick hands would outrun them.
    const bool behind = !ui_.host.events.empty() && lastFrame_ < lastPaint_ + 0.1;
    renderer_->setMoving(ui_.work.isMoving() || gestures_.isDragging() || ui_.input.wheel != 0 || ui_.input.pinch ||
                         (ImGui::IsAnyItemActive() && !ImGui::GetIO().WantTextInput));
    if (!layout.whole.empty() && !(behind && ImGui::GetIO().WantTextInput))
        composeSafely(layout);
    if (!layout.whole.empty() && !behind)
        paint(layout);
    renderer_->setMoving(false);
    keepRecords(editing);
    noticeLeaving();
    return !behind && !layout.whole.empty();
}

void Interface::composeSafely(const Layout& layout) {
    try {
        compose(layout);
    } catch (const Error& error) {
        // Some working could not be computed or drawn. The points, at least, must stay there to be edited.
        ui_.work.tell(error.what(), true);
        const Scene plain{.objects = Object{.points = ui_.scene().active().points}};
        const Study study(plain);
        ui_.canvas = drawCanvas({plain, study, {&typeface_, ui_.theme(), layout.figureScale}}, layout.canvas,
                                {.view = ui_.work.view(), .heading = false});
        std::erase_if(ui_.canvas.drawing.items,
                      [](const Drawing::Item& item) { return std::holds_alternative<CurveStroke>(item); });
        sheet_ = {layout.sheet, ui_.theme().card};
    }
    renderer_->forgetUnused();
    plans_.forgetUnused();
}

void Interface::compose(const Layout& layout) {
    Workspace& work = ui_.work;
    const View view = work.view();
    const Scene scene = wordedForHost(ui_);
    Subject subject{
        scene,
        work.study(),
        {.typeface = &typeface_, .theme = ui_.theme(), .scale = layout.figureScale, .hall = work.presenting},
        ui_.focus};
    subject.guess = &work.guess();
    subject.plans = &plans_;
    const double inset = stepControlsWidth(ui_) / layout.figureScale;
    ui_.canvas = drawCanvas(subject, layout.canvas,
                            {.view = view, .headingInset = inset, .roomFor = longestCaption(work.document.step())});
    const Renderer::Report report = renderer_->prepare(ui_.canvas.drawing);
    ui_.status = statusOf(renderer_->path(), report);
    if (const Fit* fit = subject.study.fit(); fit && scene.outlook.sheet == Sheet::Rounding)
        subject.formErrors = renderer_->formErrors(*fit, ui_.canvas.camera);
    else if (report.curve && report.curve->formError && suits(Sheet::Rounding, scene.active()))
        subject.formErrors[report.curve->form] = *report.curve->formError;
    std::optional<Shading> shading;
    if (const Fit* fit = subject.study.fit(); fit && needsShading(scene.outlook.sheet))
        shading = renderer_->shadingOf(ui_.canvas.drawing, fit->curve.cursorAt(scene.outlook.cursor),
                                       scene.outlook.sheet == Sheet::Stages);
    subject.shading = shading ? &*shading : nullptr;
    drawCodeLight(ui_.canvas.drawing, ui_.canvas.camera, subject);
    // Another page starts at its top, and one that follows t goes back to doing so when t moves.
    if (const std::pair now(scene.outlook.sheet, scene.outlook.cursor); std::exchange(scrolledFor_, now) != now)
        ui_.sheetScroll.reset();
    subject.style.scrolls = true;
    subject.style.scrolledTo = ui_.sheetScroll;
    sheet_ = drawSheet(subject, subject.scene.outlook.sheet, layout.sheet);
}

void Interface::paint(const Layout& layout) {
    const Theme& theme = ui_.theme();
    const Target target{ui_.host.size()};
    lastPaint_ = lastFrame_;
    if (ui_.blanked) {
        renderer_->draw({layout.whole, Color()}, target);
        return;
    }
    Drawing over{layout.whole, Color().withAlpha(0)};
    Pen pen(over, {&typeface_, theme, ui_.scale});
    pen.rule({layout.canvas.low.x, layout.canvas.high.y}, layout.canvas.high, theme.rule);
    const double statusSize =
        std::min(14.0, 14 * (layout.status.width() - pen.pixels(32)) / pen.width(ui_.status, {14}));
    if (statusSize > 5 && !layout.status.empty())
        pen.text({layout.status.low.x + pen.pixels(16), layout.status.centre().y}, ui_.status, {statusSize},
                 theme.muted);
    drawMessages(ui_, pen, ui_.canvas.camera.viewport);

    // Clearing the whole window is far quicker than clearing most of it, so that gives the canvas its paper.
    renderer_->draw({layout.whole, theme.paper}, target);
    ui_.canvas.drawing.background.a = 0;
    for (const auto& [rect, color] : {std::pair(layout.menus, theme.bar),
                                      {layout.panel, theme.panel},
                                      {layout.editor, theme.panel},
                                      {layout.tabs, theme.card},
                                      {layout.table, theme.card},
                                      {layout.status, theme.bar},
                                      {layout.bar, theme.bar}})
        renderer_->draw({rect, color}, target);
    for (const Drawing* drawing : {&ui_.canvas.drawing, &sheet_, &over})
        renderer_->draw(*drawing, target);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

} // namespace batten
