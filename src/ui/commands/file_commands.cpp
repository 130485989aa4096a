// These are the commands of the File menu.
#include "scene/editing/objects.h"
#include "ui/commands/groups.h"
#include "ui/dialogs/dialogs.h"
#include "ui/lesson/authoring.h"
#include "ui/surface/net.h"

namespace batten {
namespace {

using enum Command::Trait;

void open(Ui& ui) {
    if (Browser* browser = ui.host.browser())
        browser->chooseFile();
    else
        chooseFile(ui, "Open points, a scene or a drawing", "", openFile);
}

template <bool AtStep>
void link(Ui& ui) {
    copyLink(ui, AtStep);
}

template <void (*Share)(Ui&)>
void share(Ui& ui) {
    beforeSharing(ui, Share);
}

/// Among several objects, a new surface is one more. Alone, it starts a new scene, as new points do.
template <void (*Start)(Ui&)>
void beside(Ui& ui) {
    if (ui.scene().objects.size() > 1 && ui.object().points.size() > 0)
        addCurve(ui.scene());
    Start(ui);
}

// clang-format off
constexpr auto fileCommandRows = std::to_array<Command>({
    {"file/new", "New", {{{'n', Shortcut}}}, {}, [](Ui& ui) { adopt(ui, Document(welcomeScene())); }},
    {"file/open", "Open…", {{{'o', Shortcut}}}, {}, open},
    {"file/function", "Sample a function…", {{{'f', Shift}}}, {FreeHand}, typeFunction},
    {"file/surface-function", "Surface z = f(x, y)…", {}, {FreeHand}, beside<typeSurfaceFunction>},
    {"file/flat-net", "Surface from a flat net", {}, {FreeHand}, beside<newFlatNet>},
    {"file/lettering", "Outlines of a word…", {{{'w'}}}, {SetsDrawing}, showDialog<Dialog::Lettering>},
    {"file/unsaved-work", "Unsaved work…", {{{'u', Shortcut}}}, {}, listUnsavedWork},
    {"file/save", "Save", {{{'s', Shortcut}}}, {RuleAbove}, save},
    {"file/save-as", "Save as…", {{{'s', Shortcut | Shift}}}, {WindowOnly}, saveAs},
    {"file/export", "Export…", {{{'e', Shortcut}}}, {}, showDialog<Dialog::Export>},
    {"file/handout", "Handout…", {}, {}, share<showDialog<Dialog::Handout>>},
    {"file/link", "Copy link", {}, {RuleAbove, BrowserOnly}, share<link<false>>},
    {"file/link-to-step", "Copy link to this step", {}, {BrowserOnly}, share<link<true>>, hasSteps},
    {"file/web-page", "Save as web page", {}, {BrowserOnly}, share<saveAsPage>},
    {"file/quit", "Quit", {{{'q', Shortcut}}}, {RuleAbove, WindowOnly}, [](Ui& ui) { ui.host.closing = true; }},
});
// clang-format on

} // namespace

constexpr CommandGroup fileCommands{"Files", fileCommandRows};

void save(Ui& ui) {
    if (ui.host.browser())
        saveTo(ui, pathFromText(suggestedName(ui, ".json")));
    else if (const std::string& path = ui.work.document.origin->path; !path.empty())
        saveTo(ui, pathFromText(path));
    else
        saveAs(ui);
}

} // namespace batten
