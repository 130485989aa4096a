#include "gpu/fallback.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace batten {
namespace {

constexpr const char* cause = "The graphics driver crashed on this shader before.";

/// Which of the paths that the driver offers have not crashed on a subject.
std::vector<Path> pathsLeftFor(const std::string& subject, const std::set<ProgramFamily>& crashed) {
    std::vector<Path> left;
    for (const Path path : {Path::Vertex, Path::Tessellation})
        if ((path == Path::Vertex || hasTessellation()) && !crashed.contains({subject, path}))
            left.push_back(path);
    return left;
}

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
        const std::vector<Path> left = pathsLeftFor(subject, crashed);
        if (isSurface || !left.empty())
            programs.avoided[family] = cause;
        return {isSurface ? "surfaces" : "cubic curves",
                !left.empty() ? fmt::format("Only the {} path draws them.", entryFor(pathNames, left[0]).name)
                : isSurface   ? "They are left out."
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
    std::vector<std::string> sentences;
    sentences.reserve(purposesByRemedy.size());
    for (const auto& [remedy, purposes] : purposesByRemedy)
        sentences.push_back(
            fmt::format("An earlier run stopped while the graphics driver compiled the shader for {}. {}",
                        fmt::join(purposes, " and "), remedy));
    return fmt::format("{}", fmt::join(sentences, " "));
}

} // namespace batten
