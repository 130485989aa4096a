// Earlier versions of the format. The lists of keys here are those versions' own, and never change.

#include "figure/tex/words.h"
#include "io/scenes/tree.h"

namespace batten {
namespace {

using Keys = std::vector<std::string_view>;

void checkKeys(const Keyed& keyed, const Keys& keys) {
    Members members(keyed);
    for (const std::string_view key : keys)
        members(key, [](const Keyed&) {});
    members.finish();
}

void checkCurveKeys(const Keyed& keyed) {
    checkKeys(keyed, {"method", "parameters", "ends", "alpha", "normalize", "degree", "pieceDegree", "closed",
                      "tension", "continuity", "bias", "grid"});
}

/// Version 1 had one list, for the scene and for its one curve or surface.
void splitOverlays(Tree& scene, Tree& object) {
    const auto shown = scene.find("show");
    if (shown == scene.end() || !shown->is_array())
        return;
    object["show"] = Tree::array();
    for (const Tree& name : std::exchange(*shown, Tree::array()))
        (name == "labels" || name == "grid" ? *shown : object["show"]).push_back(name);
}

/// In version 1 a scene was one curve or surface, with its method and settings under "curve". It becomes the
/// scene's one object. `known` are the keys that the scene may have for being a step.
void gatherObject(Tree& scene, std::string_view key, Keys known) {
    const Keys ownKeys{"pinned", "perturbation", "columns", "constantSpeed", "sharedParameters", "arrowDivisor",
                       "points", "spatial",      "times",   "tangents",      "arrivals",         "accelerations",
                       "shapes", "links",        "sample",  "names"};
    known.insert(known.end(), {"title", "caption", "curve", "show", "controls", "inspector", "cursor",
                               "cursorAcross", "selected", "view", "stretch"});
    known.insert(known.end(), ownKeys.begin(), ownKeys.end());
    checkKeys({scene, key}, known);

    Tree object = Tree::object();
    if (scene.contains("curve")) {
        checkCurveKeys({scene["curve"], "curve"});
        object = std::move(scene["curve"]);
        scene.erase("curve");
    }
    if (scene.contains("pinned"))
        Keyed{scene["pinned"], "pinned"}.forEach(checkCurveKeys);
    for (const std::string_view own : ownKeys) {
        if (const auto found = scene.find(own); found != scene.end()) {
            object[std::string(own)] = std::move(*found);
            scene.erase(found);
        }
    }
    splitOverlays(scene, object);
    scene["objects"].push_back(std::move(object));
}

void fromVersion1(Tree& file) {
    if (file.contains("common"))
        gatherObject(file["common"], "common", {});
    if (!file.contains("steps") || !file["steps"].is_array())
        return; // which the reader refuses
    for (std::size_t i = 0; i < file["steps"].size(); ++i) {
        within("step", i, [&] {
            Tree& step = file["steps"][i];
            gatherObject(step, "steps", {"start", "allows", "while", "instead"});
            if (step.contains("start"))
                gatherObject(step["start"], "start", {});
        });
    }
}

std::string withNewNamesEscaped(std::string caption) {
    for (const std::string_view name :
         {"{curvature-at-t}", "{radius-at-t}", "{torsion-at-t}", "{roots}", "{extrema}", "{integral}",
          "{crossings}", "{carried-gap}", "{gaussian}", "{mean}", "{middle-height}", "{coons-gap}"})
        for (std::size_t at = 0; (at = caption.find(name, at)) != std::string::npos; at += name.size())
            if (at == 0 || (caption[at - 1] != '_' && caption[at - 1] != '^'))
                caption.insert(at, "\\");
    return caption;
}

/// Up to version 2 a dollar sign was only itself, and so was a name in braces that is now a live number. Whatever
/// has the wrong type is left for the reader to refuse.
void escapeWords(Tree& holder) {
    if (holder.is_array()) {
        for (Tree& each : holder)
            escapeWords(each);
        return;
    }
    for (const char* key : {"title", "caption"})
        if (holder.contains(key) && holder[key].is_string())
            holder[key] = literalWords(holder[key].get<std::string>());
    if (holder.contains("caption") && holder["caption"].is_string())
        holder["caption"] = withNewNamesEscaped(holder["caption"].get<std::string>());
    for (const char* key : {"common", "steps", "start", "question", "instead"})
        if (holder.contains(key))
            escapeWords(holder[key]);
}

} // namespace

void migrate(Tree& file, int version) {
    if (version < 2)
        fromVersion1(file);
    if (version < 3)
        escapeWords(file);
}

} // namespace batten
