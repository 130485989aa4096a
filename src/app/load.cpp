#include "app/load.h"

#include "app/kinds.h"
#include "app/terminal.h"
#include "curves/methods/spline_surface.h"
#include "curves/support/characters.h"
#include "io/drawings/lettering.h"
#include "io/lessons.h"
#include "io/source.h"
#include "io/text.h"
#include "scene/curve/edits.h"
#include "scene/curve/function_edits.h"
#include "scene/curve/knot_edits.h"
#include "scene/editing/objects.h"

#include <algorithm>
#include <cstdint>

namespace batten {
namespace {

void checkUsable(const Settings& settings, const Setting& given, const SettingValue& value) {
    const Method& method = methodNamed(settings.method);
    const Setting* own = method.setting(given.name);
    // A switch that is off, or the usual rule, asks nothing of a method.
    if (value == given.usual() && !std::holds_alternative<double>(value))
        return;
    if (!own && given.name == degreeInVSetting.name)
        misuse("The method {} cannot use a second degree. A spline surface can.", method.name);
    if (!own)
        misuse("The method {} cannot use --{}.", method.name, given.name);
    const auto* choice = std::get_if<ChoiceRange>(&own->range);
    if (const auto* name = std::get_if<std::string_view>(&value);
        choice && name && !entryNamed(choice->offered(), *name))
        misuse("The method {} cannot use --{} {}. It takes {}.", method.name, own->name, *name,
               listOfNames(choice->offered()));
    if (choice && !choice->orList && std::holds_alternative<NumberList>(value))
        misuse("The method {} cannot use a list for --{}. It takes {}.", method.name, own->name,
               listOfNames(choice->offered()));
    if (const std::string_view obstacle = own->obstacle(usableSettings(settings)); !obstacle.empty())
        throw UsageError(std::string(obstacle));
}

/// Inserts and refines knots. A nudge on the command line applies to the polygon that results.
void applyKnotOptions(const CurveOptions& options, Scene& scene) {
    const std::optional<Perturbation> nudge = scene.active().perturbation;
    const auto spline = [&](std::string_view option) {
        const Object& object = scene.active();
        if (!object.method().has(OnKnots))
            misuse("The method {} cannot use {}.", object.settings.method, option);
        const Fit fit = fitCurve(object.points, object.settings);
        if (!fit.curve.spline())
            fail("A single point has no knots.");
        return *fit.curve.spline();
    };
    if (!options.insertedKnots.empty())
        insertKnots(scene, spline("--insert-knot"), options.insertedKnots);
    if (options.refinements)
        refineKnots(scene, spline("--refine"), *options.refinements);
    if (options.perturbation)
        scene.active().perturbation = nudge;
}

void sampleFunction(const CurveOptions& options, Scene& scene, Sampling function, int count) {
    if (options.range)
        std::tie(function.low, function.high) = std::pair(options.range->x, options.range->y);
    function.nodes = options.nodes.value_or(function.nodes);
    function.listed = {};
    chooseFunction(scene, std::move(function), options.count.value_or(count));
}

/// Reads a formula, and shows any slip with a mark under it.
Formula formulaOf(const std::string& text) {
    try {
        return Formula::typed(text);
    } catch (const FormulaError& slip) {
        if (characterCount(text) > limits::formulaCharacters)
            throw;
        const auto upTo = [&](std::size_t end) { return printable(clipped(text, end)); };
        const auto [first, last] = slip.place;
        const std::size_t indent = characterCount(upTo(first));
        throw MultilineError(
            fmt::format("{}\n    {}\n    {}{}", printable(slip.what()), upTo(text.size()), std::string(indent, ' '),
                        std::string(std::max<std::size_t>(characterCount(upTo(last)) - indent, 1), '^')));
    }
}

void applySweep(const CurveOptions& options, Scene& scene) {
    if (!options.revolve && !options.tubeRadius)
        return;
    Object& object = scene.active();
    if (!object.method().makesCurve())
        misuse("The method {} makes no curve, so it cannot use {}.", object.settings.method,
               options.revolve ? "--revolve" : "--tube");
    object.properties.tubeRadius = options.tubeRadius.value_or(object.properties.tubeRadius);
    chooseSweep(scene, options.revolve ? Sweep::Revolve : Sweep::Tube);
}

void apply(const CurveOptions& options, Scene& scene) {
    if (options.range || options.count || options.nodes) {
        if (!sampledFunction(scene.active()))
            misuse("--range, --count and --nodes need samples of a function, such as function:sin(x).");
        sampleFunction(options, scene, *sampledFunction(scene.active()), scene.active().sample->count);
    }
    Settings& settings = scene.active().settings;
    if (options.settings.contains(alphaSetting.name))
        settings.spacing = Spacing::Alpha;
    // One degree, or one rule, is for both directions of a surface.
    if (options.settings.contains("degree"))
        settings.set(degreeInVSetting, degreeInVSetting.usual());
    for (const Setting& own : directionKnotsSettings)
        if (options.settings.contains("knots"))
            settings.set(own, own.usual());
    for (const auto& [name, value] : options.settings)
        settings.set(*entryNamed(allSettings(), name), value);
    if (options.settings.contains(parametersSetting.name) && !options.nodes)
        resampleForSpacing(scene);
    if (options.method && *options.method != settings.method)
        chooseMethod(scene, *options.method);
    if (options.perturbation) {
        if (options.perturbation->offset.z != 0 && !scene.active().points.spatial)
            misuse("The points have no z, so --perturb cannot use DZ.");
        startPerturbation(scene, *options.perturbation);
    }
    applySweep(options, scene);
    if (options.stretch) {
        if (scene.isSpatial())
            misuse("The points are in space, where the axes are equal, so they cannot use --stretch.");
        scene.viewState.stretch = options.stretch;
        scene.viewState.forgetViews();
    }
    for (const Setting& setting : allSettings())
        if (const auto given = options.settings.find(setting.name); given != options.settings.end())
            checkUsable(settings, setting, given->second);
    if (options.perturbation && !methodNamed(settings.method).canBeNudged())
        misuse("The method {} cannot use --perturb.", settings.method);
}

/// Refuses to write over the source. Standard input has no name, so it is known by its content, which finds it
/// behind a pipe too.
void protectSource(const Options& options, std::uint64_t digest) {
    const bool piped = options.source == "-";
    const std::filesystem::path output = pathFromText(options.output);
    if (piped ? digestOfFile(output) == digest : isSameFile(pathFromText(options.source), output))
        misuse("Writing {} would replace the source, {}. Give -o another name.", options.output,
               piped ? "which came on standard input" : options.source);
}

Document read(const Options& options, std::vector<std::string>& notes) {
    if (options.source.empty() && options.command == Options::Command::Window)
        return Document(welcomeScene());
    if (constexpr std::string_view prefix = "lesson:"; options.source.starts_with(prefix)) {
        if (options.table != TableChoice())
            misuse("A lesson has no columns to choose.");
        try {
            return loadLesson(options.source.substr(prefix.size()));
        } catch (const Error& unknown) {
            throw UsageError(unknown.what());
        }
    }
    if (constexpr std::string_view prefix = "text:"; options.source.starts_with(prefix)) {
        if (options.table != TableChoice())
            misuse("Text has no columns to choose.");
        return Document(letteringOf(decodeText(options.source.substr(prefix.size()))));
    }
    if (constexpr std::string_view prefix = "function:"; options.source.starts_with(prefix)) {
        if (options.table != TableChoice())
            misuse("A function has no columns to choose.");
        Scene scene;
        sampleFunction(options.curve, scene, {formulaOf(decodeText(options.source.substr(prefix.size())))},
                       entryFor(presetNames, Preset::Function).usualCount);
        return Document(scene);
    }
    const bool piped = options.source == "-";
    const std::string name = piped ? "standard input" : options.source;
    std::string bytes = piped ? readStream(stdin, name) : readFile(pathFromText(name));
    const std::uint64_t digest = digestOf(bytes);
    Source source = readSource(std::move(bytes), name, options.table);
    Document* document = std::get_if<Document>(&source);
    if (!document || options.command != Options::Command::Save) // only a scene holds all that its file did
        protectSource(options, digest);
    if (document) {
        document->origin->path = piped ? "" : fullName(pathFromText(name));
        document->origin->digest = digest;
        return std::move(*document);
    }
    if (const DrawingFile* drawing = std::get_if<DrawingFile>(&source)) {
        notes.assign(drawing->note.empty() ? 0 : 1, drawing->note);
        return Document(drawing->scene);
    }
    const PointFile& file = std::get<PointFile>(source);
    notes = file.notes;
    Scene scene;
    adoptPoints(scene, file);
    if (!file.weightsUnused.empty() &&
        !methodNamed(options.curve.method.value_or(scene.active().settings.method)).has(Rational))
        notes.push_back(file.weightsUnused);
    return Document(scene);
}

} // namespace

Document loadDocument(const Options& options, std::vector<std::string>& notes) {
    Document document = read(options, notes);
    if (options.step && std::size_t(*options.step) > document.steps.size())
        fail("There is no step {}: the last is {}.", *options.step, document.steps.size());
    if (options.step)
        document.index = std::size_t(*options.step - 1);
    const bool wasPlayed = document.step().isPlayed();
    const std::size_t objects = document.scene().objects.size();
    if (options.object && std::size_t(*options.object) > objects)
        fail("There is no object {}: the last is {}.", *options.object, objects);
    if (options.object)
        pickObject(document.scene(), std::size_t(*options.object - 1));
    apply(options.curve, document.scene());
    if (const Object& object = document.scene().active();
        options.command != Options::Command::Window && (options.curve.method || !options.curve.settings.empty()))
        std::visit([&](const auto& rule) { checkShortfall(object, rule); }, object.method().makes);
    applyKnotOptions(options.curve, document.scene());
    // Options change the step itself, unless it has been played with, or its words speak of it as it was written.
    if (Step& step = document.step(); !step.caveats && !wasPlayed)
        step.start = step.scene;
    return document;
}

} // namespace batten
