#include "gpu/checks/fallback.h"

#include <fmt/ranges.h>

namespace batten {
namespace {

constexpr const char* cause = "The graphics driver crashed on this shader before.";

/// Avoids what it can of one family. Returns what its shaders are for, and what is done in their place.
std::pair<std::string, std::string> avoid(Programs& programs, const ProgramFamily& family,
                                          const std::set<ProgramFamily>& crashed) {
    const std::string& subject = family.subject;
    const std::string again = "There is no other way to draw them, so it is tried again. If Batten stops again, "
                              "update the graphics driver.";
    if (subject == ProgramFamily::flatShapes)
        return {"lines and text", again};
    if (subject == ProgramFamily::smoothing) {
        programs.avoided[family] = cause;
        return {"smoothing", "The edges of surfaces are not smoothed."};
    }
    const bool isSurface = subject == ProgramFamily::surfaces;
    if (isSurface || subject == cubicForm.name) {
        const Path other = otherPath(family.path);
        const bool otherDraws = (other == Path::Vertex || hasTessellation()) && !crashed.contains({subject, other});
        if (isSurface || otherDraws)
            programs.avoided[family] = cause;
        return {isSurface ? "surfaces" : "cubic curves",
                otherDraws  ? fmt::format("Only the {} path draws them.", entryFor(pathNames, other).name)
                : isSurface ? "They are left out."
                            : again};
    }
    // Both paths compile the same function, and its stand-in is as true.
    for (const Path path : {Path::Vertex, Path::Tessellation})
        programs.avoided[{subject, path}] = cause;
    std::string title = subject;
    for (const Form* form : allForms())
        title = form->name == subject ? std::string(form->title) : title;
    return {fmt::format("the {} form", title), "Short cubics draw the same curves."};
}

} // namespace

std::vector<ProgramFamily> allProgramFamilies() {
    std::vector<ProgramFamily> all{{ProgramFamily::flatShapes}, {ProgramFamily::smoothing}};
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        all.push_back({ProgramFamily::surfaces, path});
        for (const Form* form : allForms())
            all.push_back({std::string(form->name), path});
    }
    return all;
}

std::string drawWithout(Renderer& renderer, const std::set<ProgramFamily>& crashed) {
    std::map<std::string, std::set<std::string>> purposesByRemedy;
    for (const ProgramFamily& family : crashed) {
        auto [purpose, remedy] = avoid(renderer.programs(), family, crashed);
        purposesByRemedy[remedy].insert(std::move(purpose));
    }
    if (!renderer.obstacleTo(renderer.path()).empty())
        renderer.choosePath(otherPath(renderer.path()));
    std::string sentences;
    for (const auto& [remedy, purposes] : purposesByRemedy)
        sentences +=
            fmt::format("{}An earlier run stopped while the graphics driver compiled the shader for {}. {}",
                        sentences.empty() ? "" : " ", fmt::join(purposes, " and "), remedy);
    return sentences;
}

} // namespace batten
