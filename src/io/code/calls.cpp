#include "io/code/calls.h"

namespace batten::reading {

Callee calleeOf(std::string_view name) {
    const std::string whole = lowered(name);
    const std::string_view last = std::string_view(whole).substr(whole.find_last_of(".:") + 1);
    if (isAmong(last, "float float16 float32 float64 double single int32 int64 decimal cgfloat glfloat real"))
        return Callee::Cast;
    if (last == "linspace" || last == "arange")
        return last == "linspace" ? Callee::Spaced : Callee::Stepped;
    if (isAmong(last, "fraction rational"))
        return Callee::Ratio;
    if (isAmong(last, "zip cbind column_stack c_ table tibble plot scatter plot3") || whole == "data.frame")
        return Callee::Columns;
    if (name == "t" || last == "transpose")
        return Callee::Transpose;
    if (isAmong(last, "matrix mat") || whole == "reshape")
        return Callee::Matrix;
    // A(1, 2) and P0(1, 2) are points as schools write them.
    const bool labelsPoint = name[0] >= 'A' && name[0] <= 'Z' && !hasLetter(name.substr(1, 1)) && name.size() < 5;
    // Types and functions for points have too many names to list, but few stems.
    for (const std::string_view stem :
         {"vec", "point", "vertex", "array", "list", "tuple", "pair", "coord", "tensor"})
        if (contains(last, stem) && !contains(last, "rand") && !contains(last, "polar"))
            return Callee::Container;
    constexpr std::string_view others =
        "c p v pt xy of rbind vstack row_stack r_ dict dataframe series float2 float3 double2 double3 int2 int3 "
        "complex pos offset make new push push_back emplace_back append add extend moveto lineto goto print line "
        "polyline polygon linestring path beziercurve";
    return labelsPoint || isAmong(last, others) ? Callee::Container : Callee::Unknown;
}

bool isCallOption(std::string_view key) {
    return isAmong(key,
                   "dtype nrow ncol byrow shape device requires_grad copy ndmin index dimnames stringsAsFactors "
                   "label color c s marker linewidth lw markersize ms alpha type main xlab ylab xlim ylim pch col");
}

std::optional<Array> applyCall(Callee callee, Gatherer arguments, const CallOptions& options, Ledger& ledger) {
    const auto option = [&](std::string_view key, const Cell& otherwise) {
        return options.contains(key) ? Cell{options.at(key), options.at(key)} : otherwise;
    };
    if (callee == Callee::Columns) {
        arguments.bindColumns();
        arguments.takeCells(); // a plot's style
    }
    if (callee != Callee::Matrix) {
        if (arguments.mixesCellsAndLists() && callee != Callee::Columns)
            return std::nullopt;
        Array array = arguments.finish();
        if (callee == Callee::Transpose)
            transpose(array);
        return array;
    }
    const Array sizes = arguments.takeCells();
    Array array = arguments.finish();
    const Cell rows = option("nrow", sizes.grid.cell(0)),
               columns = option("ncol", sizes.grid.cell(options.contains("nrow") ? 0 : 1));
    if (!sizes.fault.empty() || array.grid.cells() == 0)
        return std::nullopt;
    if (rows.text.empty() && columns.text.empty())
        return array;
    const bool byRow = option("byrow", sizes.grid.cell(2)).text.starts_with('T');
    return array.isList() ? reshaped(std::move(array), rows, columns, byRow, ledger) : std::nullopt;
}

std::optional<Array> reshaped(Array array, const Cell& rows, const Cell& columns, bool byRow, Ledger& ledger) {
    const std::size_t cells = array.grid.cells();
    std::size_t height = wholeNumber(rows.text).value_or(0), width = wholeNumber(columns.text).value_or(0);
    for (const Cell& size : {rows, columns})
        ledger.mark(wholeNumber(size.text) || size.text == "-1" ? size.source : "");
    if (height == 0 && width > 0)
        height = cells / width;
    if (width == 0 && height > 0)
        width = cells / height;
    if (cells == 0 || height * width != cells)
        return std::nullopt;
    array.grid = byRow ? array.grid.regrouped(width) : array.grid.regrouped(height).transposed();
    array.names.clear();
    array.across = false;
    return array;
}

void transpose(Array& array) {
    // Lists that were taken as columns by their names are the same points either way round.
    if (array.across && !array.names.empty())
        return;
    array.grid = array.grid.transposed();
    array.names.clear();
    array.across = false;
}

} // namespace batten::reading
