// Dear ImGui 1.86 does not wrap a field. So the field is shown a copy in which some spaces are line ends. That has
// the same length, which keeps the caret, the selection and undo right.

#include "ui/widgets/widgets.h"

namespace batten {
namespace {

std::string wrapped(std::string text, float width) {
    std::size_t lineStart = 0, lastSpace = std::string::npos;
    for (std::size_t i = 0; i <= text.size(); ++i) {
        if (i < text.size() && text[i] != ' ' && text[i] != '\n')
            continue;
        if (lastSpace != std::string::npos && ImGui::CalcTextSize(&text[lineStart], text.data() + i).x > width) {
            text[lastSpace] = '\n';
            lineStart = lastSpace + 1;
        }
        const bool endsLine = i == text.size() || text[i] == '\n';
        lineStart = endsLine ? i + 1 : lineStart;
        lastSpace = endsLine ? std::string::npos : i;
    }
    return text;
}

/// Makes in `value` the one edit that has given `shown`, and that ends at the caret.
void takeEdit(std::string& value, std::string_view shown, std::size_t caret) {
    const auto same = [](char own, char theirs) { return own == theirs || (own == ' ' && theirs == '\n'); };
    if (std::equal(value.begin(), value.end(), shown.begin(), shown.end(), same))
        return;
    std::size_t before = 0, after = 0;
    while (after < std::min(value.size(), shown.size() - caret) &&
           same(value[value.size() - 1 - after], shown[shown.size() - 1 - after]))
        ++after;
    while (before + after < std::min(value.size(), shown.size()) && same(value[before], shown[before]))
        ++before;
    std::string added(shown.substr(before, shown.size() - before - after));
    if (added != "\n") // what is pasted may have been wrapped
        std::replace(added.begin(), added.end(), '\n', ' ');
    value.replace(before, value.size() - before - after, added);
}

struct Editing {
    std::string& value;
    std::size_t& caret;
    float width;
};

int follow(ImGuiInputTextCallbackData* field) {
    const Editing& editing = *static_cast<Editing*>(field->UserData);
    const std::string_view shown(field->Buf, std::size_t(field->BufTextLen));
    editing.caret = std::size_t(field->CursorPos);
    takeEdit(editing.value, shown, editing.caret);
    if (const std::string wanted = wrapped(editing.value, editing.width); wanted != shown) {
        wanted.copy(field->Buf, shown.size());
        field->BufDirty = true;
    }
    return 0;
}

} // namespace

bool textArea(const Ui& ui, const char* id, std::string& value, std::size_t mostBytes, std::size_t& caret) {
    const ImVec2 padding = ImGui::GetStyle().FramePadding;
    const float width = std::max(ImGui::GetContentRegionAvail().x, 1.0F);
    const std::string before = compat::narrowed(value);
    std::string edited = before;
    std::size_t place = std::string::npos;
    Editing editing{edited, place, width - 2 * padding.x - ui.pixels(6)};
    std::string shown = wrapped(before, editing.width);
    const auto lines = float(std::max<std::ptrdiff_t>(std::count(shown.begin(), shown.end(), '\n') + 1, 3));
    shown.resize(std::max(mostBytes, shown.size()) + 1);
    ImGui::InputTextMultiline(fmt::format("##{}", id).c_str(), shown.data(), shown.size(),
                              {width, lines * ImGui::GetFontSize() + 2 * padding.y + 2},
                              ImGuiInputTextFlags_CallbackAlways | ImGuiInputTextFlags_NoHorizontalScroll, follow,
                              &editing);
    if (place != std::string::npos)
        caret = compat::widened(edited.substr(0, place)).size();
    // On Esc, ImGui would take back all that was typed.
    if (ui.input.pressed == Chord{Escape} || edited == before)
        return false;
    const std::string whole = compat::widened(edited);
    value = whole.size() > std::max(mostBytes, value.size()) ? value : whole;
    return true;
}

} // namespace batten
