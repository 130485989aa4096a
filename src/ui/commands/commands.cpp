#include "ui/commands/commands.h"

#include "figure/curve/graph_terms.h"
#include "ui/commands/groups.h"

namespace batten {
namespace {

using enum Command::Trait;

/// Returns whether the step itself offers a command, so that a guard lets it through.
bool stepOffers(const Guard& guard, const Command& command) {
    const Scene& scene = guard.work.document.scene();
    return !command.isGuarded() || (command.has(AddsPoints) && guard.mayAddPoints()) ||
           (command.has(PicksObjects) && guard.mayPickObjects()) ||
           (command.has(SetsMethod) && scene.sections.has(Section::Method)) ||
           (command.has(SetsDrawing) && scene.isDrawing());
}

} // namespace

std::span<const CommandGroup> commandGroups() {
    static const std::array groups{fileCommands, editCommands,     objectCommands, modeCommands,
                                   viewCommands, pointingCommands, lessonCommands, helpCommands};
    return groups;
}

std::span<const Command> commands() {
    static const std::vector<Command> all = [] {
        std::vector<Command> rows;
        for (const CommandGroup& group : commandGroups())
            rows.insert(rows.end(), group.commands.begin(), group.commands.end());
        return rows;
    }();
    return all;
}

std::string labelOf(Ui& ui, const Command& command) {
    return wordsFor(ui.work.study(), command.label);
}

bool isOffered(const Ui& ui, const Command& command) {
    const std::string_view name = command.name, menu = command.menu();
    const bool staysOnStep = name == "lessons/reset" || (name == "lessons/next" && ui.work.holdsAnswer());
    const bool leavesTheStep = menu == "file" || menu == "help" || (menu == "lessons" && !staysOnStep) ||
                               name == "view/present" || name == "view/inspector";
    const bool inEmbed = stepOffers(ui.guard, command) && (!leavesTheStep || command.has(SetsDrawing));
    return !command.has(ui.host.browser() ? WindowOnly : BrowserOnly) && (inEmbed || !ui.work.embedded);
}

void run(Ui& ui, const Command& command) {
    if (!command.canRun(ui))
        return;
    ui.work.attempt([&] {
        if (!stepOffers(ui.guard, command))
            ui.guard.requireFreeHand();
        command.run(ui);
    });
}

} // namespace batten
