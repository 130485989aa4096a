#include "app/options.h"

#include "curves/methods/spline_surface.h"
#include "curves/support/limits.h"
#include "curves/support/number.h"
#include "figure/inspector/page.h"
#include "io/text.h"

#include <CLI/CLI.hpp>
#include <fmt/ranges.h>

namespace batten {
namespace {

/// A Value is what was typed after an option. Each way of reading it says what is wrong in terms of that option.
struct Value {
    std::string_view option;
    const std::string& text;

    /// Runs a reader, and puts its refusal in terms of the option.
    template <class Read>
    std::vector<double> checked(std::string_view form, std::size_t fewest, std::size_t most, Read read) const {
        std::vector<double> values;
        try {
            values = read();
        } catch (const Error& error) {
            misuse("{} takes {}, not \"{:.200}\". {}", option, form, text, error.what());
        }
        if (values.size() < fewest || values.size() > most)
            misuse("{} takes {}, not \"{:.200}\".", option, form, text);
        for (const double value : values)
            within(value, -limits::magnitude, limits::magnitude);
        return values;
    }

    std::vector<double> numbers(std::string_view form, std::size_t fewest, std::size_t most) const {
        return checked(form, fewest, most, [&] { return requireNumbers(text); });
    }

    double number(double low, double high, std::string_view form = "a number") const {
        return within(checked(form, 1, 1, [&] { return std::vector{requireNumber(text)}; })[0], low, high);
    }

    double within(double value, double low, double high) const {
        if (value < low || value > high)
            misuse("{} takes values from {} to {}, not {}.", option, low, high, value);
        return value;
    }

    int whole(double value, double low, double high) const {
        if (value != std::floor(value))
            misuse("{} takes whole numbers, not {}.", option, value);
        return int(within(value, low, high));
    }
    int whole(double low, double high) const { return whole(number(low, high), low, high); }

    /// Reads two or more whole numbers with an x between them.
    std::vector<int> sizes(std::string_view form, std::size_t most, double low, double high) const {
        std::vector<int> found;
        std::string list = lowered(text);
        std::replace(list.begin(), list.end(), 'x', ';');
        for (const double size : checked(form, 2, most, [&] { return requireNumbers(list); }))
            found.push_back(whole(size, low, high));
        return found;
    }

    template <class Table>
    const auto& named(const Table& table, std::string_view others = "") const {
        const auto* entry = entryNamed(table, text);
        if (!entry)
            misuse("{} has no \"{}\". It takes {}{}.", option, text, others, listOfNames(table));
        return *entry;
    }
};

CLI::Option* option(CLI::App& app, const std::string& name, const std::string& form, const std::string& help,
                    std::function<void(const Value&)> read) {
    return app
        .add_option_function<std::string>(
            name,
            [name, use = std::move(read)](const std::string& text) {
                use({name, text});
            },
            help)
        ->type_name(form);
}

using GivenSettings = std::map<std::string_view, SettingValue>;

/// Gives a setting's help, and names the methods that take it where those are few.
std::string helpFor(const Setting& setting) {
    std::vector<std::string_view> takers;
    for (const Method& method : methods())
        if (method.setting(setting.name))
            takers.push_back(method.name);
    return takers.size() > 4 ? std::string(setting.help)
                             : fmt::format("{} ({})", setting.help, fmt::join(takers, ", "));
}

std::string flagOf(const Setting& setting) {
    return fmt::format("--{}", setting.name);
}

void addSetting(CLI::App& app, const Setting& setting, const SwitchRange& /*range*/, GivenSettings& given) {
    app.add_flag_function(
        flagOf(setting), [&](std::int64_t on) { given[setting.name] = on > 0; }, helpFor(setting));
}

void addSetting(CLI::App& app, const Setting& setting, const ChoiceRange& range, GivenSettings& given) {
    const std::string_view orList = range.orList ? "numbers with commas between, " : "";
    option(app, flagOf(setting), range.orList ? "RULE|LIST" : "RULE",
           fmt::format("{}: {}{}", helpFor(setting), orList, listOfNames(range.options)),
           [&, orList](const Value& v) {
               if (range.orList && v.text.find_first_of("0123456789,") != std::string::npos)
                   given[setting.name] = NumberList(v.numbers("numbers with commas between", 1, limits::samples));
               else
                   given[setting.name] = v.named(range.options, orList).name;
           });
}

void addSetting(CLI::App& app, const Setting& setting, const NumberRange& range, GivenSettings& given) {
    if (setting.name == "degree") {
        option(app, "--degree", "D|P,Q", helpFor(setting) + ". A spline surface may have one in u and one in v",
               [&](const Value& v) {
                   const std::vector<double> degrees = v.numbers("a number, or P,Q", 1, 2);
                   given[setting.name] = double(v.whole(degrees[0], range.low, range.high));
                   if (degrees.size() == 2)
                       given[degreeInVSetting.name] = double(v.whole(degrees[1], 1, range.high));
               });
        return;
    }
    const std::string letter(1, char(std::toupper(setting.name[0])));
    option(app, flagOf(setting), letter, helpFor(setting), [&](const Value& v) {
        given[setting.name] = range.whole ? v.whole(range.low, range.high) : v.number(range.low, range.high);
    });
}

void addSetting(CLI::App& app, const Setting& setting, const GridRange& /*range*/, GivenSettings& given) {
    option(app, flagOf(setting), "[LAYERSx]ROWSxCOLUMNS", helpFor(setting), [&](const Value& v) {
        const std::vector<int> sizes = v.sizes("ROWSxCOLUMNS or LAYERSxROWSxCOLUMNS", 3, 2, limits::points);
        given[setting.name] = GridSize{sizes[sizes.size() - 2], sizes.back(), sizes.size() == 3 ? sizes[0] : 0};
    });
}

void addFunctionOptions(CLI::App& app, CurveOptions& curve) {
    option(app, "--range", "A,B", "Where a function is sampled (-1,1)", [&](const Value& v) {
        const std::vector<double> ends = v.numbers("A,B", 2, 2);
        curve.range = {ends[0], ends[1]};
        if (curve.range->x >= curve.range->y)
            misuse("--range needs A < B.");
    });
    option(app, "--count", "N", "How many nodes a function is sampled at, each way if it is in x and y (11)",
           [&](const Value& v) { curve.count = v.whole(2, limits::functionNodes); });
    option(app, "--nodes", "RULE", "How they are spaced: " + listOfNames(nodeRuleNames),
           [&](const Value& v) { curve.nodes = v.named(nodeRuleNames).value; });
}

void addCurveOptions(CLI::App& app, Options& options) {
    CurveOptions& curve = options.curve;
    app.add_option("SOURCE", options.source,
                   "A point or patch file, a scene, an SVG, text:WORDS, function:EXPR, lesson:NAME, or - for "
                   "standard input")
        ->type_name("");
    option(app, "--step", "K", "The step of a lesson, from 1",
           [&](const Value& v) { options.step = v.whole(1, 1e6); });
    option(app, "--object", "K", "The object, from 1, that the command and the options apply to",
           [&](const Value& v) { options.object = v.whole(1, 1e6); });
    option(app, "--columns", "X,Y[,Z]",
           "The columns to read: names, or numbers from 1. Or by role, as in x=1,y=2,w=3", [&](const Value& v) {
               const std::vector<std::string>& columns = options.table.columns = CLI::detail::split(v.text, ',');
               if (v.text.find('=') == std::string::npos && columns.size() != 2 && columns.size() != 3)
                   misuse("--columns takes two or three columns, for x,y[,z], or roles such as x=1,y=2,w=3.");
           });
    app.add_flag("--across", options.table.across, "Read a table with no names as one point a column");
    option(
        app, "--comma", "MEANING",
        "What the comma in 12,400 marks, where the file does not show it: thousands, decimal", [&](const Value& v) {
            constexpr auto meanings =
                std::to_array<Named<Comma>>({{Comma::Thousands, "thousands", ""}, {Comma::Decimal, "decimal", ""}});
            options.table.comma = v.named(meanings).value;
        });
    option(app, "--skip", "N", "Pass over a table's first N lines",
           [&](const Value& v) { options.table.skip = std::size_t(v.whole(0, 1e9)); });
    addFunctionOptions(app, curve);
    option(app, "--method", "NAME", listOfNames(methods()),
           [&](const Value& v) { curve.method = v.named(methods()).name; });
    for (const Setting& setting : allSettings())
        if (setting.offered >= Offered::AsOption && setting.name != degreeInVSetting.name)
            std::visit([&](const auto& range) { addSetting(app, setting, range, curve.settings); }, setting.range);
    option(
        app, "--insert-knot", "T,T,...", "Give a B-spline these knots more, and keep its curve",
        [&](const Value& v) { curve.insertedKnots = v.numbers("numbers with commas between", 1, limits::points); });
    option(app, "--refine", "K", "Insert a knot in the middle of every span, K times over",
           [&](const Value& v) { curve.refinements = v.whole(0, 1000); });
    CLI::Option* revolve =
        app.add_flag("--revolve", curve.revolve, "Turn a flat curve round its y axis, into a surface");
    option(app, "--tube", "R", "Carry a circle of this radius along the curve", [&](const Value& v) {
        curve.tubeRadius = v.number(1 / limits::magnitude, limits::magnitude);
    })->excludes(revolve);
    option(app, "--perturb", "I,DX,DY[,DZ]", "Move point I, from 0, and keep the parameter values",
           [&](const Value& v) {
               std::vector<double> values = v.numbers("I,DX,DY[,DZ]", 3, 4);
               values.resize(4);
               curve.perturbation = {std::size_t(v.whole(values[0], 0, limits::points)),
                                     {values[1], values[2], values[3]}};
           });
    option(app, "--stretch", "auto|K", "How many times longer a unit of y is drawn than one of x",
           [&](const Value& v) {
               curve.stretch =
                   v.text == "auto" ? autoStretch : v.number(leastStretch, mostStretch, "auto or a number");
           });
}

void addPath(CLI::App& app, Options& options) {
    option(app, "--on", "PATH", "The shader stage that evaluates the curve: " + listOfNames(pathNames),
           [&](const Value& v) { options.path = v.named(pathNames).value; });
}

void addEvalOptions(CLI::App& app, Options& options) {
    CLI::Option* at = option(app, "--at", "T,T,...", "These values of t", [&](const Value& v) {
        options.at = v.numbers("numbers with commas between", 1, limits::samples);
    });
    option(app, "--samples", "N", "Evenly spaced values of t, both ends included (101)", [&](const Value& v) {
        options.samples = std::size_t(v.whole(1, limits::samples));
    })->excludes(at);
    app.add_flag("--by-length", options.byLength, "Space the samples by arc length")->excludes(at);
    option(app, "--derivative", "K", "The K-th derivative with respect to t",
           [&](const Value& v) { options.derivative = v.whole(0, 1000); });
    option(app, "--on", "WHERE", "cpu, " + listOfNames(pathNames), [&](const Value& v) {
        if (v.text != "cpu")
            options.path = v.named(pathNames, "cpu, ").value;
    });
    app.add_flag("--raw", options.raw, "Keep the form's own float32 result, however wrong");
}

void addOutput(CLI::App& app, Options& options, const std::string& help) {
    app.add_option("-o,--output", options.output, help)->required()->type_name("FILE");
}

void addHandoutOptions(CLI::App& app, Options& options) {
    addOutput(app, options, "The page: .html");
    app.add_flag("--answers", options.answers, "Follow each question with its answer");
}

/// Refuses what is wrong only in the options together.
void checkCombination(const Options& options) {
    using Command = Options::Command;
    const std::string ending = extensionOf(pathFromText(options.output));
    if (options.command == Command::Save && ending != ".json")
        misuse("The name of a scene ends in .json, and {} does not.", options.output);
    if (options.command == Command::Handout && ending != ".html" && ending != ".htm")
        misuse("The name of a handout ends in .html, and {} does not.", options.output);
    if (const std::string objection = objectionTo(pathFromText(options.output));
        options.command == Command::Render && !objection.empty())
        throw UsageError(objection);
    if (options.patch && options.at.size() != 2)
        misuse("--patch needs --at U,V.");
    if (options.raw && !options.path)
        misuse("--raw needs --on vertex or --on tessellation: the CPU does not round to float32.");
    if (options.derivative > 0 && options.path)
        misuse("--derivative needs --on cpu: the shaders compute positions only.");
}

void addExplainOptions(CLI::App& app, Options& options) {
    option(app, "--at", "T|U,V", "Add the point, its curvature and the tableau there",
           [&](const Value& v) { options.at = v.numbers("one number, or two for a surface", 1, 2); });
    option(app, "--patch", "K", "In a list of patches, the one that U,V is on, from 0 (0)",
           [&](const Value& v) { options.patch = std::size_t(v.whole(0, limits::patches)); });
    option(app, "--near", "X,Y[,Z]", "Add the curve's nearest point to this one", [&](const Value& v) {
        const std::vector<double> given = v.numbers("two or three numbers with commas between", 2, 3);
        options.nearTo = Vec(given[0], given[1], given.size() > 2 ? given[2] : 0);
    });
}

void addRenderOptions(CLI::App& app, Options& options) {
    ExportOptions& figure = options.figure;
    addOutput(app, options, "The figure: .png, .svg, .gif, .tex for TikZ, or .obj for surfaces");
    option(app, "--size", "WxH", "In pixels (1600x900; for TikZ 680x440, of half a point)", [&](const Value& v) {
        const std::vector<int> sides = v.sizes("WIDTHxHEIGHT", 2, 1, limits::imageSide);
        figure.size = {sides[0], sides[1]};
    });
    CLI::Option* view =
        option(app, "--view", "X0,Y0,X1,Y1", "The rectangle that fills the image", [&](const Value& v) {
            const std::vector<double> c = v.numbers("X0,Y0,X1,Y1", 4, 4);
            if (c[0] >= c[2] || c[1] >= c[3])
                misuse("--view needs X0 < X1 and Y0 < Y1.");
            figure.view = {c[0], c[1], c[2], c[3]};
        });
    view->excludes("--stretch");
    option(app, "--stroke", "PX", "The curve's width",
           [&](const Value& v) { figure.stroke = v.number(0.1, 1000); });
    CLI::Option* bare = app.add_flag("--bare", figure.bare, "The objects alone, black on white");
    app.add_flag_callback(
        "--no-title", [&] { figure.heading = false; }, "Leave out the title and caption");
    app.add_flag("--question", options.question, "The step before its answer is revealed");
    app.add_flag("--dark", figure.dark, "The dark theme")->excludes(bare);
    option(app, "--inspector", "PAGE", "A page of the inspector, in place of the canvas", [&](const Value& v) {
        const auto isReal = [](const InspectorPage& row) { return row.tab != InspectorTab::None; };
        figure.page = v.named(std::span(std::find_if(pages().begin(), pages().end(), isReal), pages().end())).name;
    })->excludes(bare, view);
    addPath(app, options);
}

} // namespace

std::optional<Options> parseCommandLine(std::vector<std::string> arguments) {
    using Command = Options::Command;
    Options options;
    options.isSourceAlone = arguments.size() == 1;
    CLI::App app("Batten shows how curves are interpolated. With no command, it opens a window.", "batten");
    app.set_version_flag("--version", "Batten " BATTEN_VERSION);
    app.require_subcommand(0, 1);
    app.allow_windows_style_options(false);
    addCurveOptions(app, options);
    addPath(app, options);

    const auto command = [&](Command which, const char* name, const char* help) -> CLI::App& {
        CLI::App& sub = *app.add_subcommand(name, help);
        sub.callback([&options, which] { options.command = which; });
        if (which != Command::Lessons && which != Command::Check) {
            addCurveOptions(sub, options);
            sub.get_option("SOURCE")->required();
        }
        return sub;
    };
    addEvalOptions(command(Command::Eval, "eval", "Print points of the curve as CSV"), options);
    addExplainOptions(command(Command::Explain, "explain", "Print the curve's working as JSON"), options);
    CLI::App& render = command(Command::Render, "render", "Draw a figure, with no display");
    addRenderOptions(render, options);
    addHandoutOptions(command(Command::Handout, "handout", "Write a whole lesson as one page to print"), options);
    addOutput(command(Command::Save, "save", "Write a scene file"), options, "The scene: .json");
    command(Command::Lessons, "lessons", "List the built-in lessons");
    command(Command::Check, "check", "Try whether this machine's graphics driver draws truly");

    if (arguments.size() > 1 && !arguments[0].starts_with('-') && !arguments[1].starts_with('-') &&
        app.get_subcommands([&](const CLI::App* sub) { return sub->check_name(arguments[0]); }).empty())
        misuse(
            "There is no command \"{}\". The commands are eval, explain, render, handout, save, lessons and check.",
            arguments[0]);
    try {
        std::reverse(arguments.begin(), arguments.end());
        app.parse(arguments);
    } catch (const CLI::Success& done) {
        app.exit(done);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        misuse("{}. See batten --help.", error.what());
    }
    checkCombination(options);
    if (extensionOf(pathFromText(options.output)) == ".tex" && render.count("--size") == 0)
        options.figure.size =
            paperSize /
            glm::ivec2(1, options.figure.page == page::none || pageNamed(options.figure.page).isTall ? 1 : 2);
    return options;
}

} // namespace batten
