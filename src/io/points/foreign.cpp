// Formats that hold numbers, some of which would otherwise be taken for points.

#include "io/points/cells.h"
#include "io/points/lines.h"
#include "io/points/recognisers.h"

#include <algorithm>
#include <array>

namespace batten::reading {
namespace {

/// A format shows itself early.
std::string_view headOf(std::string_view text) {
    text = text.substr(0, 4096);
    return text.substr(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
}

bool isMarkup(std::string_view text, std::string_view root = "<") {
    const std::string_view head = headOf(text);
    return head.starts_with('<') && contains(lowered(head), root) &&
           (head.starts_with("<?xml") || head.starts_with("<!") || contains(head, "</") || contains(head, "/>") ||
            contains(head, "=\""));
}

bool hasLine(std::string_view text, std::string_view start) {
    return text.starts_with(start) || contains(text, fmt::format("\n{}", start));
}

/// A list of POINTs is left out, since it is read as any other list of pairs.
bool isWellKnownText(std::string_view text) {
    const std::string_view head = headOf(text);
    for (std::size_t open = head.find('('); open != std::string_view::npos; open = head.find('(', open + 1)) {
        const std::string words = lowered(trimmed(head.substr(0, open).substr(open < 30 ? 0 : open - 30)));
        std::string_view before = words;
        for (const std::string_view dimensions : {" zm", " z", " m"})
            if (before.ends_with(dimensions))
                before.remove_suffix(dimensions.size());
        // Spaces part its coordinates, where code has commas.
        Cells cells;
        const std::string_view inside = head.substr(std::min(head.find_first_not_of("( \r\n", open), head.size()));
        split(inside.substr(0, inside.find_first_of(",)")), anyBlanks, cells, 2);
        for (const std::string_view shape : {"linestring", "polygon", "multipoint", "circularstring", "linearring"})
            if (before.ends_with(shape) && cells.size() == 2 && decimalOf(cells[0]) && decimalOf(cells[1]))
                return true;
    }
    return contains(head, "GEOMETRYCOLLECTION");
}

bool isGeoJson(std::string_view text) {
    const std::string_view head = headOf(text);
    const auto names = [&](std::string_view type) { return contains(head, fmt::format("\"{}\"", type)); };
    return head.starts_with('{') && names("type") &&
           (names("FeatureCollection") || names("Feature") || names("Topology") ||
            (names("coordinates") && (names("LineString") || names("MultiLineString") || names("Polygon") ||
                                      names("MultiPolygon") || names("Point") || names("MultiPoint"))));
}

bool isPathData(std::string_view text) {
    const std::string_view head = headOf(text);
    return (head.starts_with('M') || head.starts_with('m')) && hasDigit(head.substr(0, 4)) &&
           head.find_first_not_of("MmLlHhVvCcSsQqTtAaZzEe0123456789+-., \t\r\n") == std::string_view::npos &&
           head.find_first_of("LlHhVvCcSsQqTtAaZz") != std::string_view::npos &&
           !contains(head.substr(0, 3), "1 ") && !contains(head.substr(0, 3), "1,");
}

/// Vertices alone are a table with a label on each row.
bool isWavefront(std::string_view text) {
    return hasLine(headOf(text), "mtllib ") ||
           (contains(headOf(text), "\nv ") && text.find("\nv ") != text.rfind("\nv ") &&
            (hasLine(text, "f ") || hasLine(text, "l ") || hasLine(text, "vn ") || hasLine(text, "vt ")));
}

bool isDrawingExchange(std::string_view text) {
    Lines lines(headOf(text));
    while (lines.next())
        if (trimmed(lines.text()) == "0")
            return lines.next() && trimmed(lines.text()) == "SECTION";
    return false;
}

bool isMachineCode(std::string_view text) {
    const std::string_view head = headOf(text);
    return contains(head, "G1 X") || contains(head, "G01 X") || contains(head, "G0 X") || contains(head, "G00 X");
}

/// Some programs pad text with zeros at its end.
bool isBinary(std::string_view text) {
    const std::string_view head = trimmed(text.substr(0, 4096));
    const auto controls = std::count_if(head.begin(), head.end(), [](char c) {
        return static_cast<unsigned char>(c) < 32 && !(c >= '\t' && c <= '\r') && c != '\x1B';
    });
    return controls > 2 && std::size_t(controls) > head.size() / 25;
}

constexpr std::string_view saveAsCsv = "Save the points as CSV.";
constexpr std::string_view copyCells = "Save it as CSV, or copy the cells and paste them.";
constexpr std::string_view digitise = "Trace the points with a plot digitiser, and save them as CSV.";
constexpr std::string_view unpack = "Unpack it first.";

using Text = std::string_view;

/// The first that matches is named. Bytes beyond ASCII have been decoded as Windows-1252 by now.
constexpr auto foreignFormats = std::to_array<ForeignFormat>({
    {"a spreadsheet's own file or another ZIP archive", copyCells,
     [](Text t) { return t.starts_with("PK\x03\x04"); }},
    {"a spreadsheet's own file", copyCells, [](Text t) { return t.starts_with("ÐÏ\x11"); }},
    {"a gzip archive", unpack, [](Text t) { return t.starts_with("\x1F‹"); }},
    {"a PNG picture", digitise, [](Text t) { return t.starts_with("‰PNG"); }},
    {"a JPEG picture", digitise, [](Text t) { return t.starts_with("ÿØÿ"); }},
    {"a GIF picture", digitise, [](Text t) { return t.starts_with("GIF87a") || t.starts_with("GIF89a"); }},
    {"a PDF document", "Copy the table in it, and paste that.", [](Text t) { return t.starts_with("%PDF-"); }},
    {"PostScript", saveAsCsv, [](Text t) { return t.starts_with("%!PS"); }},
    {"rich text (RTF)", "Save it as plain text.", [](Text t) { return t.starts_with("{\\rtf"); }},
    {"a MATLAB MAT-file", "Save the points with writematrix.",
     [](Text t) { return t.starts_with("MATLAB ") && contains(headOf(t), "MAT-file"); }},
    {"a NumPy .npy file", "Save the points with numpy.savetxt.", [](Text t) { return t.starts_with("“NUMPY"); }},
    {"an HDF5 file", saveAsCsv, [](Text t) { return t.starts_with("‰HDF"); }},
    {"an SQLite database", saveAsCsv, [](Text t) { return t.starts_with("SQLite format 3"); }},
    {"a Parquet file", saveAsCsv, [](Text t) { return t.starts_with("PAR1\x15"); }},

    {"a GPX track", saveAsCsv, [](Text t) { return isMarkup(t, "<gpx"); }},
    {"a KML map", saveAsCsv, [](Text t) { return isMarkup(t, "<kml"); }},
    {"an HTML page", "Copy the table in it, and paste that.",
     [](Text t) { return isMarkup(t, "<html") || isMarkup(t, "<table"); }},
    {"XML", saveAsCsv, [](Text t) { return isMarkup(t); }},
    {"SVG path data", "Open the whole SVG file, or paste all of its text.", isPathData},
    {"GeoJSON", "Save the points as CSV, or paste one list of coordinates.", isGeoJson},
    {"a Jupyter notebook", "Copy the cell with the points, and paste that.",
     [](Text t) { return headOf(t).starts_with('{') && contains(headOf(t), "\"cell_type\""); }},
    {"WKT geometry", "Save the points as CSV, or paste one list of coordinates.", isWellKnownText},
    {"a DXF drawing", saveAsCsv, isDrawingExchange},
    {"a Wavefront OBJ model", saveAsCsv, isWavefront},
    {"an STL model", saveAsCsv,
     [](Text t) { return t.starts_with("solid") && contains(headOf(t), "facet normal"); }},
    {"a PLY model", saveAsCsv,
     [](Text t) {
         return t.starts_with("ply") &&
                (contains(headOf(t), "format binary") ||
                 (contains(headOf(t), "element face") && !contains(headOf(t), "element face 0")));
     }},
    {"an OFF model", saveAsCsv, [](Text t) { return t.starts_with("OFF\n") || t.starts_with("OFF\r"); }},
    {"a VTK data set", saveAsCsv, [](Text t) { return t.starts_with("# vtk DataFile"); }},
    {"a STEP model", saveAsCsv, [](Text t) { return t.starts_with("ISO-10303-21"); }},
    {"G-code", saveAsCsv, isMachineCode},
    {"a binary file", saveAsCsv, isBinary},
});

} // namespace

const ForeignFormat* foreignFormatOf(std::string_view text) {
    for (const ForeignFormat& format : foreignFormats)
        if (format.matches(text))
            return &format;
    return nullptr;
}

} // namespace batten::reading
