#include "gpu/checks/self_check.h"

#include "curves/support/error.h"
#include "gpu/checks/specimens.h"
#include "gpu/saved_state.h"

namespace batten {
namespace {

using Kind = Trial::Kind;

/// A form of curve; or, if null, the surface.
using Specimen = const Form*;

/// OpenGL may move a vertex by this much, since it promises only four bits below the pixel.
constexpr double snapping = 1.0 / 16;

/// What failed and the first line of the driver's log, without the shader's source.
std::string gistOf(std::string message) {
    if (const std::size_t end = message.find('\n'); end != std::string::npos)
        message[end] = ' ';
    return message.substr(0, message.find('\n'));
}

Trial attempt(Renderer& renderer, Path path, Specimen form, Kind kind) {
    const double allowed = kind == Kind::ReadBack ? Strokes::formTolerance : (form ? 0.25 : 0.5) + snapping;
    Trial trial{form ? form->title : "Bicubic surface", kind, allowed};
    const SavedState state;
    const Path before = renderer.path();
    renderer.choosePath(path);
    try {
        if (kind == Kind::ReadBack)
            trial.error = form ? curveReadBackError(renderer, form) : surfaceReadBackError(renderer);
        else
            trial.error = form ? curvePictureError(renderer, form) : surfacePictureError(renderer);
    } catch (const Error& error) {
        trial.refusal = gistOf(error.what());
    }
    renderer.choosePath(before);
    return trial;
}

/// Aitken's form has the most that a compiler can get wrong, and the first frame needs its programs anyway. The
/// cubic form stands in for any other that reads back badly.
std::optional<Trial> firstFailure(Renderer& renderer, Path path) {
    const Specimen aitken = methodNamed("aitken").form();
    for (const auto& [form, kind] :
         {std::pair(aitken, Kind::ReadBack), {aitken, Kind::Drawn}, {&cubicForm, Kind::Drawn}}) {
        if (form == aitken && renderer.programs().avoids({std::string(form->name), path}))
            continue;
        if (Trial trial = attempt(renderer, path, form, kind); !trial.passed())
            return trial;
    }
    return std::nullopt;
}

std::string_view nameOf(Path path) {
    return entryFor(pathNames, path).name;
}

std::string faultOf(const Trial& trial) {
    if (!trial.refusal.empty())
        return trial.refusal;
    if (!std::isfinite(trial.error))
        return "Points are missing, or are not numbers.";
    return fmt::format("Out by {:.3g} px, where {:.2g} is allowed.", trial.error, trial.allowed);
}

double worstError(const PathCheck& check, Kind kind) {
    double worst = 0;
    for (const Trial& trial : check.trials)
        worst = std::max(worst, trial.kind == kind ? trial.error : 0);
    return worst;
}

std::string linesOf(const PathCheck& check) {
    const std::string_view title = entryFor(pathNames, check.path).title;
    if (check.passed())
        return fmt::format("{} path: passed. All {} forms read back within {:.2g} px, and draw within {:.2g} px.\n",
                           title, check.trials.size() / 2, worstError(check, Kind::ReadBack),
                           worstError(check, Kind::Drawn));
    std::string lines = fmt::format("{} path: FAILED.\n", title);
    for (const Trial& trial : check.trials)
        if (!trial.passed())
            lines += fmt::format("  {}, {}: {}\n", trial.form, trial.kind == Kind::Drawn ? "drawn" : "read back",
                                 faultOf(trial));
    return lines;
}

std::string verdictOf(const DriverCheck& check) {
    const auto sound = std::find_if(check.paths.begin(), check.paths.end(), std::mem_fn(&PathCheck::passed));
    if (sound == check.paths.end())
        return "Batten cannot draw truly with this driver. Update the graphics driver.";
    if (std::all_of(check.paths.begin(), check.paths.end(), std::mem_fn(&PathCheck::passed)))
        return "Batten draws truly with this driver.";
    return fmt::format("Batten draws truly with this driver, but only on the {0} path: use --on {0}.",
                       nameOf(sound->path));
}

} // namespace

bool PathCheck::passed() const {
    return std::all_of(trials.begin(), trials.end(), std::mem_fn(&Trial::passed));
}

bool DriverCheck::drawsTruly() const {
    return std::any_of(paths.begin(), paths.end(), std::mem_fn(&PathCheck::passed));
}

std::string DriverCheck::text() const {
    std::string lines = fmt::format("Vendor: {}\nRenderer: {}\nVersion: {}\n", vendor, renderer, version);
    for (const PathCheck& check : paths)
        lines += linesOf(check);
    if (paths.size() < pathNames.size())
        lines += fmt::format("Tessellation path: not offered{}, and not needed.\n", isWebGl ? " by browsers" : "");
    return lines + verdictOf(*this) + "\n";
}

DriverCheck checkDriver(Renderer& renderer, const Progress& progress) {
    DriverCheck report{driverString(GL_VENDOR), driverString(GL_RENDERER), driverString(GL_VERSION)};
    report.paths.push_back({Path::Vertex});
    if (hasTessellation())
        report.paths.push_back({Path::Tessellation});
    std::vector<Specimen> specimens(allForms().begin(), allForms().end());
    specimens.push_back(nullptr);

    double done = 0;
    for (PathCheck& check : report.paths) {
        for (const Specimen form : specimens) {
            progress(done++ / double(report.paths.size() * specimens.size()));
            for (const Kind kind : {Kind::ReadBack, Kind::Drawn})
                check.trials.push_back(attempt(renderer, check.path, form, kind));
        }
    }
    return report;
}

std::optional<std::string> chooseSoundPath(Renderer& renderer, Path wanted) {
    renderer.choosePath(wanted);
    const Path first = renderer.path(), other = otherPath(first);
    const std::optional<Trial> failure = firstFailure(renderer, first);
    if (!failure)
        return std::nullopt;
    const std::string_view fault = !failure->refusal.empty()      ? "does not run"
                                   : failure->kind == Kind::Drawn ? "draws wrong pixels"
                                                                  : "gives wrong numbers";
    const std::string cause = fmt::format("With this graphics driver the {} path {}", nameOf(first), fault);
    if (!hasTessellation() || firstFailure(renderer, other))
        return cause + ", and no other path works. Curves may be drawn wrongly: update the driver.";
    renderer.choosePath(other);
    return fmt::format("{}, so the {} path is drawing.", cause, nameOf(other));
}

} // namespace batten
