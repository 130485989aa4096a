#include "app/terminal.h"

#include "curves/support/characters.h"
#include "curves/support/error.h"

#include <algorithm>
#include <cstdint>
#include <cstdio>

namespace batten {

std::string printable(std::string_view text, LineBreaks breaks) {
    const auto isPlain = [breaks](char c) {
        return (c >= ' ' && c <= '~') || (c == '\n' && breaks == LineBreaks::Kept);
    };
    std::string shown;
    while (true) {
        const auto plain = std::size_t(std::find_if_not(text.begin(), text.end(), isPlain) - text.begin());
        shown += text.substr(0, plain);
        text.remove_prefix(plain);
        if (text.empty())
            return shown;
        const std::string_view from = text;
        const char32_t character = takeCharacter(text);
        const std::string_view bytes = from.substr(0, from.size() - text.size());
        if (character < 0xA0)
            shown += fmt::format("\\u{:04x}", std::uint32_t(character));
        else if (bytes.size() == 1)
            shown += fmt::format("\\x{:02x}", unsigned(static_cast<unsigned char>(bytes[0])));
        else
            shown += bytes;
    }
}

void print(std::string_view text) {
    const std::string shown = printable(text, LineBreaks::Kept);
    if (std::fwrite(shown.data(), 1, shown.size(), stdout) != shown.size())
        fail("Cannot write to standard output.");
}

void warn(std::string_view text, LineBreaks breaks) {
    std::fputs(fmt::format("batten: {}\n", printable(text, breaks)).c_str(), stderr);
}

} // namespace batten
