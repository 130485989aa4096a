#pragma once

#include "curves/fitting/form.h"

#include <string_view>
#include <vector>

namespace batten {

/// What the shaders were given for the piece at t, and what they made of it.
struct Shading {
    /// The form that really drew.
    const Form* form;
    /// Its part of the source that was compiled.
    std::string_view source;
    /// If not, the piece went as several short cubics, and `texels` are those of the one at t.
    bool isWholePiece;
    std::vector<glm::vec4> texels;
    /// The function's arguments at t.
    int first, count;
    double u;

    bool tessellates;
    /// The texels for the whole curve: its coefficients, and one for each stretch.
    std::size_t coefficientTexels = 0, stretchTexels = 0;
    /// The start of each run of the piece, as read back: x, y and z in eye space, and u.
    std::vector<glm::vec4> vertices;
};

/// The part of the construction that a line of a form's function works on.
enum class CodePart {
    None,
    Points,
    Columns,
    Entries,
    Left,
    Right,
    Ratio,
    Blend,
    Weights,
    Terms,
    Start,
    WayOut,
    WayIn,
    End,
    Result
};

struct CodeLine {
    /// In spaces.
    std::size_t indent;
    std::string_view code, remark;
    CodePart part;
};

struct Listing {
    /// The comment above the function.
    std::string_view layout;
    std::vector<CodeLine> lines;

    explicit Listing(std::string_view source);
};

} // namespace batten
