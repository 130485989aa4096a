#include "app/load.h"
#include "curves/methods/spline_surface.h"
#include "io/json_writer.h"
#include "support/scenes.h"
#include "support/shell.h"

#include <sstream>

using namespace batten;
using namespace batten::test;

namespace {

struct Terminal {
    Scratch folder;

    Terminal() { writeFile(folder.path / "points.csv", "x,y\n-1,0\n0,1\n0,-1\n1,0\n"); }
    Outcome run(const std::string& arguments) const {
        return shell(folder, "unset DISPLAY WAYLAND_DISPLAY; batten " + arguments);
    }
};

} // namespace

TEST_CASE("eval prints CSV, and takes values that start with a minus") {
    const Outcome outcome = Terminal().run("eval points.csv --method aitken --at=-1,1.5");
    CHECK(outcome.out == "t,x,y\n-1,-5,-10\n1.5,0,0\n");
    CHECK(outcome.err.empty());
}

TEST_CASE("explain prints one JSON object") {
    const Json json =
        Json::parse(Terminal().run("explain - --method bernstein --at 1.5 --perturb 1,0,0.5 < points.csv").out);
    CHECK(json["method"] == "bernstein");
    CHECK(json["parameters"] == Json({0, 1, 2, 3}));
    CHECK(json["points"][1] == Json({0, 1.5}));
    CHECK(json["tableau"].size() == 4);
    CHECK(json["perturbation"]["input"] == 0.5);
    CHECK(json["inflections"].size() == 1);
    CHECK(json["objects"] == 1);
}

TEST_CASE("a figure's words follow the options, and a stretch is saved with the scene") {
    const Terminal terminal;
    terminal.run("render lesson:semicircle --step 6 --degree 15 -o fit.svg");
    CHECK(mentions(readFile(terminal.folder.path / "fit.svg"), "The trouble is back"));
    terminal.run("save points.csv --stretch 2.5 -o scene.json");
    CHECK(Json::parse(readFile(terminal.folder.path / "scene.json"))["steps"][0]["stretch"] == 2.5);
}

TEST_CASE("--object chooses what a command and its options apply to, and render draws them all") {
    const Terminal terminal;
    saveDocument(Document(twoCurvesAndSurface()), terminal.folder.path / "three.json");
    const Json active = Json::parse(terminal.run("explain three.json").out);
    CHECK((active["method"] == "bicubic" && active["objects"] == 3));
    CHECK(terminal.run("eval three.json --object 2 --at 1").out == "t,x,y\n1,0,-1.5\n");

    terminal.run("save three.json --object 1 --method monotone -o changed.json");
    const Scene changed = readDocument(readFile(terminal.folder.path / "changed.json"), "file").scene();
    CHECK(changed.objects.differences(twoCurvesAndSurface().objects) == std::vector<std::size_t>{0});
    CHECK(changed.active().settings.method == "monotone");

    terminal.run("render three.json --bare -o all.svg");
    const std::string svg = readFile(terminal.folder.path / "all.svg");
    CHECK((svg.find("<path") != svg.rfind("<path") && mentions(svg, "<polygon")));
    const Outcome broken = terminal.run("render three.json --object 2 --ends phantom -o none.svg");
    CHECK((broken.status == 1 && mentions(broken.err, "In object 2: Phantom")));
}

TEST_CASE("the command line takes each setting from the methods that list it, and from no others") {
    const auto typed = [](const SettingValue& value) -> std::string {
        if (const auto* number = std::get_if<double>(&value))
            return fmt::format("{}", *number);
        if (const auto* name = std::get_if<std::string_view>(&value))
            return std::string(*name);
        return std::holds_alternative<GridSize>(value) ? "2x2" : "true";
    };
    const Terminal terminal;
    for (const Method& method : methods()) {
        for (const Setting& any : allSettings()) {
            const Setting& setting = method.setting(any.name) ? *method.setting(any.name) : any;
            const bool isSecond = setting.name == "degree-v" && method.setting(any.name); // as in --degree P,Q
            const std::string option = fmt::format("--{}={}{}", isSecond ? "degree" : setting.name,
                                                   isSecond ? "1," : "", typed(otherValueOf(setting)));
            INFO(std::string(method.name), " ", option);
            Settings loaded;
            const std::string error = errorOf([&] {
                std::vector<std::string> notes;
                const auto options = parseCommandLine(
                    {(terminal.folder.path / "points.csv").string(), "--method", std::string(method.name), option});
                loaded = loadDocument(*options, notes).scene().active().settings;
            });
            if (method.setting(any.name) && setting.offered >= Offered::AsOption)
                CHECK(loaded.get(setting) == otherValueOf(setting));
            else
                CHECK(mentions(error, fmt::format("--{}", setting.name)));
        }
    }
}

TEST_CASE("check gives a verdict, and needs neither a display nor tessellation") {
    const Terminal terminal;
    const Outcome sound = terminal.run("check");
    CHECK(sound.status == 0);
    for (const char* line : {"no display", "Renderer: ", "Vertex path: passed", "Tessellation path: passed"})
        CHECK_MESSAGE(mentions(sound.out, line), line);
    const Outcome older =
        shell(terminal.folder, "unset DISPLAY WAYLAND_DISPLAY; MESA_GL_VERSION_OVERRIDE=3.3 batten check");
    CHECK(older.status == 0);
    CHECK(mentions(older.out, "Tessellation path: not offered"));
}

TEST_CASE("check fails with a driver that draws wrongly") {
    // Mesa writes out the shaders that it is given, and will compile edited copies in their place.
    const Outcome outcome = shell(Scratch(), R"sh(
unset DISPLAY WAYLAND_DISPLAY; export MESA_SHADER_CACHE_DISABLE=true MESA_GL_VERSION_OVERRIDE=3.3; mkdir shaders
(export MESA_SHADER_DUMP_PATH=shaders; batten check >/dev/null) || exit 3
sed -i 's/sqrt(least)/least/' shaders/*
MESA_SHADER_READ_PATH=shaders batten check)sh");
    CHECK(outcome.status == 1);
    CHECK(mentions(outcome.out, "Aitken, drawn: Out by"));
    CHECK(mentions(outcome.out, "cannot draw truly"));
}

TEST_CASE("a refusal has the right status, and names its cause") {
    struct Case {
        const char* arguments;
        int status;
        const char* cause;
    };
    const Terminal terminal;
    for (const Case& refused :
         std::initializer_list<Case>{{"", 1, "render"},
                                     {"eval absent.csv", 1, "absent.csv"},
                                     {"eval - < /dev/null", 1, "no points"},
                                     {"eval points.csv --method aitkin", 2, "aitken"},
                                     {"eval points.csv --tension 0.5", 2, "--tension"},
                                     {"eval points.csv --samples 2000000000", 2, "10000000"},
                                     {"eval points.csv --at nan", 2, "--at"},
                                     {"eval points.csv --perturb 4,0,1", 1, "point 4"},
                                     {"eval points.csv --parameters x", 1, "t = 0"},
                                     {"eval points.csv --raw", 2, "--on"},
                                     {"eval points.csv --object 2", 1, "no object 2"},
                                     {"eval points.csv --object 0", 2, "--object"},
                                     {"eval points.csv > /dev/full", 1, "standard output"},
                                     {"render points.csv -o big.png --size 90000x10", 2, "16384"},
                                     {"render points.csv -o no/such/figure.png", 1, "figure.png"},
                                     {"render points.csv -o figure.bmp", 2, ".png"},
                                     {"save points.csv -o points.csv", 2, ".json"},
                                     {"render points.csv --stretch 0 -o a.svg", 2, "--stretch"},
                                     {"render points.csv --stretch 2 --view 0,0,1,1 -o a.svg", 2, "--view"},
                                     {"render lesson:bicubic --stretch auto -o a.svg", 2, "space"},
                                     {"evl points.csv", 2, "explain"},
                                     {"check points.csv", 2, "points.csv"},
                                     {"render points.csv --inspector matrix --view 0,0,1,1 -o a.svg", 2, "--view"},
                                     {"render points.csv --inspector degrees -o a.svg", 2, "degrees"}}) {
        const Outcome outcome = terminal.run(refused.arguments);
        INFO(refused.arguments, ": ", outcome.err);
        CHECK(outcome.status == refused.status);
        CHECK(mentions(outcome.err, refused.cause));
    }
}

TEST_CASE("explain gives a spline as it is used, after insertion and refinement") {
    const Terminal terminal;
    writeFile(terminal.folder.path / "arc.csv", "x,y,w\n0,0,1\n2,2,3\n4,0,1\n");
    const Outcome outcome =
        terminal.run("explain arc.csv --method nurbs --degree 2 --knots=-1,-1,-1,1,1,1 --insert-knot 0 --at 1");
    const Json json = Json::parse(outcome.out);
    CHECK(outcome.err.empty());
    CHECK(json["knots"] == Json({-1, -1, -1, 0, 1, 1, 1}));
    CHECK(json["weights"] == Json({1, 2, 2, 1}));
    CHECK(json["points"][1] == Json({1.5, 1.5}));
    CHECK(json["bezierWeights"][0] == Json({1, 2, 2}));
    CHECK(json["basis"] == Json({0, 0, 0, 1}));
    CHECK(Json::parse(terminal.run("explain points.csv --method b-spline --closed --refine 2").out)["points"]
              .size() == 16);
    CHECK(
        Json::parse(terminal.run("explain points.csv --method spline-fit --degree 1 --controls 3").out)["controls"]
            .size() == 3);
    CHECK(mentions(terminal.run("eval arc.csv --method bezier").err, "only the rational methods"));
}

TEST_CASE("an option's number may be a formula, and is read whole or refused") {
    const Terminal terminal;
    CHECK(terminal.run("eval points.csv --method aitken --at='-2/2,1 1/2'").out ==
          terminal.run("eval points.csv --method aitken --at=-1,1.5").out);
    CHECK(terminal.run("eval function:x --range 0,2pi --count 3 --at 2pi")
              .out.starts_with("t,x,y\n6.283185307179586,"));
    for (const char* option : {"--at 1.5x", "--at 1..2", "--samples 7/2", "--method cardinal --tension 0.5cm"})
        CHECK_MESSAGE(terminal.run(fmt::format("eval points.csv {}", option)).status == 2, option);
}

TEST_CASE("a spline surface has a degree and knots for each direction, which a scene keeps") {
    const Terminal terminal;
    // With its points at the Greville abscissae of the knots, a spline is the identity.
    std::string net = "x,y,z\n";
    for (const char* v : {"0", "1/4", "1"})
        for (const char* u : {"0", "1/6", "2/3", "1"})
            net += fmt::format("{0},{1},({0})*({1})\n", u, v);
    writeFile(terminal.folder.path / "net.csv", net);
    terminal.run("save net.csv --grid 3x4 --method b-spline-surface --degree 2,1 --knots-u 0,0,0,1/3,1,1,1 "
                 "--knots-v 0,0,1/4,1,1 -o net.json");
    const Scene scene = readDocument(readFile(terminal.folder.path / "net.json"), "file").scene();
    CHECK(scene.active().settings.get(degreeInVSetting) == SettingValue(1.0));
    std::istringstream rows(terminal.run("eval net.json --samples 4").out);
    std::string row;
    int count = 0;
    for (std::getline(rows, row); std::getline(rows, row); ++count) {
        const std::vector<double> r = requireNumbers(row);
        const Vec point(r[r.size() - 3], r[r.size() - 2], r.back());
        const double u = r[r.size() - 5], v = r[r.size() - 4];
        CHECK_MESSAGE(norm(point - Vec(u, v, u * v)) < 1e-14, row);
    }
    CHECK(count >= 16);
    CHECK(mentions(terminal.run("eval net.json --knots-v 0,0,1,1").err, "In v: "));
}

TEST_CASE("a command refuses a degree that the window would lower") {
    const Terminal terminal;
    for (const auto& [options, status, cause] : {std::tuple("--method b-spline --degree 4", 1, "needs 5 points"),
                                                 {"--method nurbs --degree 26 --closed", 1, "1 to 25"},
                                                 {"--method spline-fit --controls 3", 1, "4 control points"},
                                                 {"--method b-spline --refine 40", 1, "2000000"},
                                                 {"--method b-spline --insert-knot 2", 1, "from 0 to 1"},
                                                 {"--refine 1", 2, "cannot use --refine"},
                                                 {"--method nurbs --knots even", 2, "clamped, uniform"}}) {
        const Outcome outcome = terminal.run(fmt::format("eval points.csv {}", options));
        CHECK_MESSAGE((outcome.status == status && mentions(outcome.err, cause)), outcome.err);
    }
}

TEST_CASE("drawings and words are sources") {
    const Terminal terminal;
    writeFile(terminal.folder.path / "art.txt", R"(<svg><text/><line x2="1"/><line x1="3" y2="4"/></svg>)");
    const Outcome outcome = terminal.run("eval art.txt --object 2 --samples 2");
    CHECK(outcome.out == "t,x,y\n0,3,0\n1,0,-4\n");
    CHECK(mentions(outcome.err, "Left out: 1 text."));
    CHECK(Json::parse(terminal.run("explain text:OS").out)["objects"] == 3);
}
