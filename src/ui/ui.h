#pragma once

#include "curves/support/error.h"
#include "gpu/renderer.h"
#include "io/autosave.h"
#include "ui/browser.h"
#include "ui/curve/function.h"
#include "ui/dialogs/state.h"
#include "ui/files/importing.h"
#include "ui/files/saving.h"
#include "ui/panes/point_table.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/imgui_compat.h"
#include "ui/widgets/input.h"
#include "ui/workspace.h"

namespace batten {

/// Where the keyboard is. On the canvas, arrows and Space are shortcuts; elsewhere they work the controls.
enum class Region { Canvas, Panel, Editor, Inspector, Table, Menu };

/// What every part of the interface is handed.
struct Ui {
    Host& host;
    const Typeface& typeface;
    Renderer& renderer;
    Workspace work;
    UserFolders folders;
    Autosave autosave{folders.work};

    Input input;
    compat::Fonts fonts;
    /// Pixels per point.
    double scale = 1;
    /// Set on a small screen or a touch screen, where a bar stands for the tabs and the panel can be put away.
    bool compact = false;
    /// Set in a frame of someone else's page, which shows one step and only its own controls.
    bool embedded = false;
    /// The canvas as it was last drawn, which is what the user is pointing at.
    Canvas canvas;
    /// How that was drawn, for the status line.
    std::string status;
    Focus focus;
    Dialog dialog = Dialog::None;
    Region region = Region::Canvas;
    /// Set for the frame in which the keyboard enters a region.
    bool enteringRegion = false;
    /// The panel's sections that the user has opened or closed.
    std::map<Section, bool> opened;
    /// The object that the list was last scrolled to.
    std::optional<std::size_t> listedObject;
    bool allOverlays = false;
    bool shapesOnePoint = false;
    /// By the ID of their fields.
    std::map<ImGuiID, Draft> drafts;
    /// The slider whose value takes the keyboard in the next frame.
    ImGuiID sliderToType = 0;
    PointTableState pointTable;
    /// How far the user has scrolled the inspector's page.
    std::optional<Vec2> sheetScroll;
    /// Matters while presenting, and in a compact layout.
    bool panelOut = false;
    bool blanked = false;
    /// Where the caret last was in the caption, and in the question.
    std::array<std::size_t, 2> carets{std::string::npos, std::string::npos};
    FunctionDraft functionDraft;
    /// Shows the controls that a lesson's step leaves out, and lets keys and clicks do what it does not offer.
    bool allControls = false;
    /// Set while presenting has put the lesson's editor away.
    bool resumesEditing = false;
    /// In a compact layout, the lesson's editor and the controls take turns in the panel.
    bool editorInFront = true;

    Browser browser;
    Gallery gallery;
    /// The last that were asked for as outlines.
    std::string words = "Batten";
    WorkList workList;
    Confirmation confirmation;
    ColumnQuestion columnQuestion;
    ExportRequest exportRequest;
    ExportPreview exportPreview;
    bool withAnswers = false;
    /// The text of the last check of the driver.
    std::string checkReport;
    /// The automatic save that is being offered back.
    std::optional<KeptWork> offeredWork;
    /// Set by a host that knows that no automatic save will last, to say why.
    std::string storageRefusal;
    /// Why some edits exist nowhere but in this window; empty if there are none such.
    std::string keepingFailure;

    /// Work that may take long. It runs between frames.
    struct Job {
        std::string label;
        std::function<void(const Progress&)> run;
    };
    std::optional<Job> job;

    Scene& scene() { return work.scene(); }
    Object& object() { return scene().active(); }
    const Theme& theme() const { return work.preferences.dark ? darkTheme : lightTheme; }
    float pixels(double points) const { return float(std::round(points * scale)); }
    /// The same, for the side of a control, which on a touch screen has to fit a finger.
    float target(double points) const {
        constexpr double finger = 44;
        return std::max(pixels(points), host.isTouchScreen() ? float(std::round(finger * host.scale())) : 0);
    }

    /// The point under a pixel for the active object: as far away as `reference`, or on its plane if it is flat.
    std::optional<Vec> placeAt(const Vec2& pixel, const Vec& reference) {
        if (scene().isSpatial() && !object().points.spatial)
            return canvas.camera.onPlane(pixel);
        return canvas.camera.unproject(pixel, reference);
    }

    /// Opens a section of the panel, even one that the lesson's step leaves out.
    void reveal(Section which) {
        opened[which] = true;
        allControls = allControls || !(scene().sections.empty() || scene().sections.has(which));
    }

    /// In front of a class, or on someone else's page, only what the step offers can change it.
    bool isGuarded() const { return !allControls && (embedded || (work.presenting && !work.document.isPlain())); }
    bool mayAddPoints() const { return !isGuarded() || work.document.step().addsPoints || work.document.isPlain(); }
    /// Another object is not picked from under words that speak of this one.
    bool mayPickObjects() const {
        const Step& step = work.document.step();
        return !isGuarded() || !step.caveats || step.caveats->allowed.has(Change::Active);
    }
    /// Throws, with the reason, while the step is guarded.
    void requireFreeHand() const {
        if (isGuarded())
            fail("This step does not offer that.{}", embedded ? "" : " All controls, in the panel, allows it.");
    }

    /// Whether what is on the screen is the step itself. Otherwise changes are play, which Reset takes back.
    bool isAuthoring() const {
        return work.editingLesson || (work.document.isPlain() && !work.presenting && !embedded);
    }

    /// Closes the edit under way, for undo.
    void settle() {
        if (isAuthoring())
            work.keepSteps();
        work.history.settle(work.document);
    }
    /// The same, and for the automatic copy.
    void noteEdits() {
        settle();
        autosave.follow(work.document, host.seconds());
    }

    /// Runs an edit. If it refuses, the scene stays as it was and the user is told why.
    template <class Edit>
    void attempt(Edit edit) {
        const Document before = work.document;
        try {
            edit();
        } catch (const Error& error) {
            work.document = before;
            work.tell(error.what(), true);
        }
    }
};

} // namespace batten
