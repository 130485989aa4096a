// One file browser, for opening, saving and exporting.

#include "ui/dialogs/dialogs.h"

namespace batten {
namespace {

namespace fs = std::filesystem;

void enter(Browser& browser, const fs::path& folder) {
    constexpr std::size_t mostListed = 20'000;
    std::error_code error;
    fs::directory_iterator entry(folder, error);
    if (error) {
        browser.problem = fmt::format("Cannot open {}: {}.", textOf(folder), error.message());
        return;
    }
    browser.folder = pathFromText(fullName(folder));
    if (!browser.folder.has_filename() && browser.folder.has_relative_path())
        browser.folder = browser.folder.parent_path();
    browser.entries.clear();
    browser.problem.clear();
    for (; !error && entry != fs::directory_iterator() && browser.entries.size() < mostListed;
         entry.increment(error))
        if (std::error_code ignored; !textOf(entry->path().filename()).starts_with('.'))
            browser.entries.emplace_back(!entry->is_directory(ignored), textOf(entry->path().filename()));
    std::sort(browser.entries.begin(), browser.entries.end());
    // Drives have no folder above them, so the top of each lists the others.
    if (!browser.folder.has_relative_path()) {
        auto place = browser.entries.begin();
        for (const std::string& drive : drives())
            if (drive != textOf(browser.folder.root_name()))
                place = browser.entries.emplace(place, false, drive) + 1;
    }
}

void accept(Ui& ui) {
    Browser& browser = ui.browser;
    const bool fromHome = browser.name.starts_with("~/");
    fs::path path = fromHome ? ui.folders.home / pathFromText(browser.name.substr(2))
                             : pathFrom(browser.folder, pathFromText(browser.name));
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) {
        enter(browser, path);
        browser.name.clear();
        browser.wantsKeyboard = true;
        return;
    }
    if (!browser.extension.empty() && extensionOf(path) != browser.extension)
        path += browser.extension;
    const auto use = [&ui, path] {
        ui.dialog = Dialog::None;
        ui.browser.use(ui, path);
    };
    const bool exists = fs::exists(path, ignored), opening = browser.extension.empty();
    const std::string name = textOf(path.filename());
    browser.wantsKeyboard = true;
    if (exists == opening)
        use();
    else if (opening)
        browser.problem = name + " is not there.";
    else
        confirm(ui, {"Replace the file?",
                     name + " is already there. If you replace it, what it holds is lost.",
                     {{"Replace", use}}});
}

/// Returns whether an entry was chosen outright.
bool listEntries(Ui& ui) {
    Browser& browser = ui.browser;
    bool chosen = false;
    ImGuiListClipper clipper;
    clipper.Begin(int(browser.entries.size()));
    while (clipper.Step()) {
        for (const auto& [isFile, name] : std::span(browser.entries)
                                              .subspan(std::size_t(clipper.DisplayStart),
                                                       std::size_t(clipper.DisplayEnd - clipper.DisplayStart))) {
            const bool fits = browser.extension.empty() || extensionOf(pathFromText(name)) == browser.extension;
            if (!quietButton(ui, isFile ? name : name + "/",
                             !isFile ? ui.theme().blue
                             : fits  ? ui.theme().ink
                                     : ui.theme().muted,
                             shareOfRow(1)))
                continue;
            if (isFile)
                browser.name = name;
            else
                browser.next = pathFrom(browser.folder, pathFromText(name));
            chosen = isFile && browser.extension.empty();
        }
    }
    return chosen;
}

} // namespace

void browse(Ui& ui, std::string title, std::string_view extension, void (*use)(Ui&, const fs::path&)) {
    const std::string& own = ui.work.document.origin->path;
    const std::vector<std::string>& recent = ui.work.preferences.recent;
    std::error_code ignored;
    const fs::path last = ui.browser.folder;
    ui.browser = {std::move(title), std::string(extension), use};
    for (const fs::path& folder :
         {last, pathFromText(own).parent_path(), pathFromText(recent.empty() ? "" : recent[0]).parent_path(),
          fs::current_path(ignored), ui.folders.home})
        if (ui.browser.folder.empty() && !folder.empty())
            enter(ui.browser, folder);
    if (!extension.empty())
        ui.browser.name = suggestedName(ui, extension);
    ui.dialog = Dialog::Browser;
}

void browserDialog(Ui& ui) {
    Browser& browser = ui.browser;
    if (!beginDialog(ui, browser.title, 680))
        return;
    if (choice(ui, "Up", false))
        browser.next = browser.folder.parent_path();
    ImGui::SameLine();
    if (choice(ui, "Home", false))
        browser.next = ui.folders.home;
    ImGui::SameLine();
    ImGui::AlignTextToFramePadding();
    text(textOf(browser.folder), ui.theme().muted);
    ImGui::Separator();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(0, 0));
    compat::beginChild(textOf(browser.folder).c_str(),
                       {0, std::min(ui.pixels(340), ImGui::GetIO().DisplaySize.y / 2)});
    bool accepted = listEntries(ui);
    ImGui::EndChild();
    ImGui::PopStyleVar();
    ImGui::Separator();

    if (std::exchange(browser.wantsKeyboard, false))
        ImGui::SetKeyboardFocusHere();
    textField(ui, "name", "Name or path", browser.name, -ui.pixels(110), ImGuiInputTextFlags_AutoSelectAll);
    accepted = accepted || (ImGui::IsItemDeactivated() && ui.input.pressed == Chord{Enter});
    ImGui::SameLine();
    accepted = choice(ui, browser.extension.empty() ? "Open" : "Save", true, shareOfRow(1)) || accepted;
    if (!browser.problem.empty())
        text(browser.problem, ui.theme().vermilion);
    if (accepted && !browser.name.empty())
        accept(ui);
    if (!browser.next.empty())
        enter(browser, std::exchange(browser.next, {}));
    endDialog(ui);
}

} // namespace batten
