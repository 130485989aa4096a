#pragma once

#include "io/points/grid.h"

#include <vector>

/// The functions here cut text into lines, and lines into cells.
namespace batten::reading {

/// This returns where the line that holds `at` ends, and where the next starts.
std::pair<std::size_t, std::size_t> endOfLine(std::string_view text, std::size_t at);

/// This walks the lines that are not blank, whatever ends them.
class Lines {
public:
    explicit Lines(std::string_view text) : all_(text) {}

    /// This moves to the next line, and returns false at the end.
    bool next();

    /// This is the line without a comment at its end, or the mark of a line that is all comment.
    std::string_view text() const { return line_; }
    bool isComment() const { return isComment_; }
    /// Lines are numbered from 1.
    std::size_t number() const { return number_; }

private:
    std::string_view all_, line_;
    std::size_t at_ = 0, number_ = 0;
    bool isComment_ = false;
};

using Cells = std::vector<std::string_view>;

/// As a separator, this stands for any run of blanks.
constexpr char anyBlanks = ' ';

/// This fills `cells` with at most `most`, trimmed and unquoted. It returns whether any holds something.
bool split(std::string_view line, char separator, Cells& cells, std::size_t most = mostCells / 3);

} // namespace batten::reading
