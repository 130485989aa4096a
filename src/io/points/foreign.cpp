// Formats that hold numbers, some of which would otherwise be taken for points.

#include "io/points/lines.h"
#include "io/points/stages.h"

#include <algorithm>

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

/// Spaces part its coordinates, where code has commas. A list of POINTs is read as any other list of pairs.
bool isWellKnownText(std::string_view text) {
    const std::string head = lowered(headOf(text));
    Cells cells;
    for (const std::string_view shape : {"linestring", "polygon", "multipoint", "circularstring", "linearring"}) {
        const std::size_t end = contains(head, shape) ? head.find(shape) + shape.size() : head.size(),
                          start = std::min(head.find_first_not_of("zm( \r\n", end), head.size());
        split(std::string_view(head).substr(start, head.find_first_of(",)", start) - start), anyBlanks, cells, 2);
        if (head.find('(', end) < start && cells.size() == 2 && decimalOf(cells[0]) && decimalOf(cells[1]))
            return true;
    }
    return contains(head, "geometrycollection");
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

/// Some programs pad text with zeros at its end.
bool isBinary(std::string_view text) {
    const std::string_view head = trimmed(text.substr(0, 4096));
    const auto controls = std::count_if(head.begin(), head.end(), [](char c) {
        return static_cast<unsigned char>(c) < 32 && !(c >= '\t' && c <= '\r') && c != '\x1B';
    });
    return controls > 2 && std::size_t(controls) > head.size() / 25;
}

struct Format {
    std::string_view name;
    bool matches;
    std::string_view cure = "Save the points as CSV.";
};

} // namespace

void refuseForeign(std::string_view text, std::string_view name) {
    constexpr std::string_view copyCells = "Save it as CSV, or copy the cells and paste them.",
                               copyTable = "Copy the table in it, and paste that.",
                               pasteList = "Save the points as CSV, or paste one list of coordinates.",
                               digitise = "Trace the points with a plot digitiser, and save them as CSV.";
    const auto starts = [&](std::string_view mark) { return text.starts_with(mark); };
    const auto has = [&](std::string_view mark) { return contains(headOf(text), mark); };
    // The first that matches is named. Bytes beyond ASCII have been decoded as Windows-1252 by now.
    for (const Format& format : std::initializer_list<Format>{
             {"a spreadsheet's own file or another ZIP archive", starts("PK\x03\x04"), copyCells},
             {"a spreadsheet's own file", starts("ÐÏ\x11"), copyCells},
             {"a gzip archive", starts("\x1F‹"), "Unpack it first."},
             {"a PNG picture", starts("‰PNG"), digitise},
             {"a JPEG picture", starts("ÿØÿ"), digitise},
             {"a GIF picture", starts("GIF87a") || starts("GIF89a"), digitise},
             {"a PDF document", starts("%PDF-"), copyTable},
             {"PostScript", starts("%!PS")},
             {"rich text (RTF)", starts("{\\rtf"), "Save it as plain text."},
             {"a MATLAB MAT-file", starts("MATLAB ") && has("MAT-file"), "Save the points with writematrix."},
             {"a NumPy .npy file", starts("“NUMPY"), "Save the points with numpy.savetxt."},
             {"an HDF5 file", starts("‰HDF")},
             {"an SQLite database", starts("SQLite format 3")},
             {"a Parquet file", starts("PAR1\x15")},
             {"a GPX track", isMarkup(text, "<gpx")},
             {"a KML map", isMarkup(text, "<kml")},
             {"an HTML page", isMarkup(text, "<html") || isMarkup(text, "<table"), copyTable},
             {"XML", isMarkup(text)},
             {"SVG path data", isPathData(text), "Open the whole SVG file, or paste all of its text."},
             {"GeoJSON", isGeoJson(text), pasteList},
             {"a Jupyter notebook", headOf(text).starts_with('{') && has("\"cell_type\""),
              "Copy the cell with the points, and paste that."},
             {"WKT geometry", isWellKnownText(text), pasteList},
             {"a DXF drawing", has("0\nSECTION") || has("0\r\nSECTION")},
             {"a Wavefront OBJ model", isWavefront(text)},
             {"an STL model", starts("solid") && has("facet normal")},
             {"a PLY model",
              starts("ply") && (has("format binary") || (has("element face") && !has("element face 0")))},
             {"an OFF model", starts("OFF\n") || starts("OFF\r")},
             {"a VTK data set", starts("# vtk DataFile")},
             {"a STEP model", starts("ISO-10303-21")},
             {"G-code", has("G1 X") || has("G01 X") || has("G0 X") || has("G00 X")},
             {"a binary file", isBinary(text)}})
        if (format.matches)
            fail("{} is {}, which Batten does not read. {}", name, format.name, format.cure);
}

} // namespace batten::reading
