#include "io/source.h"

#include "curves/methods/b_spline.h"
#include "curves/support/error.h"
#include "io/patch_file.h"
#include "io/scene_file.h"
#include "io/text.h"
#include "scene/editing/edits.h"

#include <algorithm>

namespace batten {
namespace {

/// Whether `text` has this key somewhere, with a value that starts so, blanks apart. The text may end part way.
bool hasMember(std::string_view text, std::string_view key, std::initializer_list<std::string_view> value) {
    for (std::size_t at = text.find(key); at != std::string_view::npos; at = text.find(key, at + 1)) {
        std::string_view rest = text.substr(at + key.size());
        const auto comesNext = [&](std::string_view part) {
            rest.remove_prefix(std::min(rest.find_first_not_of(" \t\r\n"), rest.size()));
            const bool found = part.starts_with(rest.substr(0, part.size()));
            rest.remove_prefix(std::min(part.size(), rest.size()));
            return found;
        };
        if (std::all_of(value.begin(), value.end(), comesNext))
            return true;
    }
    return false;
}

/// Nothing is parsed, and either of two signs will do, so that a damaged scene is not taken for the points in it.
bool looksLikeScene(std::string_view text) {
    return (stripped(text).starts_with('{') || stripped(text).starts_with('"')) &&
           (hasMember(text, R"("format")", {":", R"("batten")"}) || hasMember(text, R"("steps")", {":", "[", "{"}));
}

} // namespace

Source readSource(std::string bytes, std::string_view name, const TableChoice& choice, const Progress& progress) {
    const std::string text = decodeText(std::move(bytes));
    const bool isDrawing = looksLikeSvg(text);
    if (!isDrawing && !looksLikeScene(text)) {
        if (auto patches = choice == TableChoice() ? readPatches(text, name, progress) : std::nullopt)
            return std::move(*patches);
        return readPoints(text, name, choice, progress);
    }
    if (choice != TableChoice())
        fail("{} is a {}, so it has no columns to choose.", name, isDrawing ? "drawing" : "scene");
    if (isDrawing)
        return readSvg(text, name, progress);
    return readDocument(text, name, progress);
}

void adoptPoints(Scene& scene, const PointFile& file) {
    replacePoints(scene, file.points);
    Settings& settings = scene.active().settings;
    if (file.degree) {
        settings.closed = false;
        settings.set(splineDegreeSetting(), double(*file.degree));
        settings.set(knotsSetting, file.knots.empty() ? knotsSetting.usual() : SettingValue(file.knots));
        chooseMethod(scene, file.points.weights.empty() ? "b-spline" : "nurbs");
    } else if (file.hasSlopes) {
        settings.spacing = Spacing::X;
        if (!scene.active().method().handles.has(Handle::Tangents) &&
            usableSettings(settings).ends != Ends::Clamped)
            chooseMethod(scene, "hermite");
    }
}

} // namespace batten
