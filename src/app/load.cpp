#include "app/load.h"

#include "io/lessons.h"
#include "io/source.h"
#include "scene/curve/edits.h"
#include "scene/objects.h"

namespace batten {
namespace {

void checkUsable(const Settings& settings, const Setting& given, const SettingValue& value) {
    const Method& method = methodNamed(settings.method);
    const Setting* own = method.setting(given.name);
    // A switch that is off, or the usual rule, asks nothing of a method.
    if (value == given.initial && !std::holds_alternative<double>(value))
        return;
    if (!own)
        throw UsageError(fmt::format("The method {} cannot use --{}.", method.name, given.name));
    if (const auto* choice = std::get_if<ChoiceRange>(&own->range))
        if (const auto name = std::get<std::string_view>(value); !entryNamed(choice->offered(), name))
            throw UsageError(fmt::format("The method {} cannot use --{} {}. It takes {}.", method.name, own->name,
                                         name, listOfNames(choice->offered())));
    if (const std::string_view obstacle = own->obstacle(usableSettings(settings)); !obstacle.empty())
        throw UsageError(std::string(obstacle));
}

void apply(const CurveOptions& options, Scene& scene) {
    Settings& settings = scene.active().settings;
    if (options.settings.contains(alphaSetting.name))
        settings.spacing = Spacing::Alpha;
    for (const auto& [name, value] : options.settings)
        settings.set(*entryNamed(allSettings(), name), value);
    if (options.settings.contains(parametersSetting.name) && settings.spacing != Spacing::Given)
        regenerate(scene);
    if (options.perturbation) {
        if (options.perturbation->offset.z != 0 && !scene.active().points.spatial)
            throw UsageError("The points have no z, so --perturb cannot use DZ.");
        startPerturbation(scene, *options.perturbation);
    }
    if (options.method && *options.method != settings.method)
        chooseMethod(scene, *options.method);
    if (options.stretch) {
        if (scene.isSpatial())
            throw UsageError("The points are in space, where the axes are equal, so they cannot use --stretch.");
        scene.outlook.stretch = options.stretch;
        scene.outlook.view.reset();
    }
    for (const Setting& setting : allSettings())
        if (const auto given = options.settings.find(setting.name); given != options.settings.end())
            checkUsable(settings, setting, given->second);
    if (options.perturbation && !canBeNudged(methodNamed(settings.method)))
        throw UsageError(fmt::format("The method {} cannot use --perturb.", settings.method));
}

Document read(const Options& options, std::vector<std::string>& notes) {
    if (options.source.empty() && options.command == Options::Command::Window)
        return Document(welcomeScene());
    if (constexpr std::string_view prefix = "lesson:"; options.source.starts_with(prefix)) {
        if (options.table != TableChoice())
            throw UsageError("A lesson has no columns to choose.");
        try {
            return loadLesson(options.source.substr(prefix.size()));
        } catch (const Error& unknown) {
            throw UsageError(unknown.what());
        }
    }
    const bool piped = options.source == "-";
    const std::string name = piped ? "standard input" : options.source;
    Source source = readSource(piped ? readStream(stdin, name) : readFile(pathFromText(name)), name, options.table);
    if (Document* document = std::get_if<Document>(&source)) {
        document->origin->path = piped ? "" : fullName(pathFromText(name));
        return std::move(*document);
    }
    const PointFile& file = std::get<PointFile>(source);
    notes = file.notes;
    Scene scene;
    replacePoints(scene, file.points);
    return Document(scene);
}

} // namespace

Document loadDocument(const Options& options, std::vector<std::string>& notes) {
    Document document = read(options, notes);
    if (options.step && std::size_t(*options.step) > document.steps.size())
        fail("There is no step {}: the last is {}.", *options.step, document.steps.size());
    if (options.step)
        document.index = std::size_t(*options.step - 1);
    const std::size_t objects = document.scene().objects.size();
    if (options.object && std::size_t(*options.object) > objects)
        fail("There is no object {}: the last is {}.", *options.object, objects);
    if (options.object)
        pickObject(document.scene(), std::size_t(*options.object - 1));
    apply(options.curve, document.scene());
    // Words with caveats speak of the step as it was written, so that stays what Reset returns to.
    if (Step& step = document.steps[document.index]; !step.caveats)
        step.start = step.scene;
    return document;
}

} // namespace batten
