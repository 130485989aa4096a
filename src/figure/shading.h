#pragma once

#include "curves/fitting/form.h"

#include <string_view>
#include <vector>

namespace batten {

/// A shading holds what the shaders were given for the piece at t, and what they made of it.
struct Shading {
    /// This is the form that really drew.
    const Form* form;
    /// This is its part of the source that was compiled.
    std::string_view source;
    /// If this is false, the piece went as several short cubics, and `texels` are those of the one at t.
    bool isWholePiece;
    std::vector<glm::vec4> texels;
    /// These are the function's arguments at t.
    int first, count;
    double u;

    bool tessellates;
    /// These count the texels for the whole curve: its coefficients, and one for each stretch.
    std::size_t coefficientTexels = 0, stretchTexels = 0;
    /// This holds the start of each run of the piece, as read back: x, y and z in eye space, and u.
    std::vector<glm::vec4> vertices;
};

/// This names the part of the construction that a line of a form's function works on.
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

/// This is one line of a form's function, split into its code and its comment.
struct CodeLine {
    /// The indent is counted in spaces.
    std::size_t indent;
    std::string_view code, remark;
    CodePart part;
};

/// A listing is a form's function, split into lines for the Code page.
struct Listing {
    /// This is the comment above the function, which says how its data is laid out.
    std::string_view layout;
    std::vector<CodeLine> lines;

    explicit Listing(std::string_view source);
};

} // namespace batten
