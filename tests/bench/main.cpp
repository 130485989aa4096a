#include "bench/bench.h"

#include <CLI/CLI.hpp>

using namespace batten;

namespace {

void printTables(const Json& results) {
    for (const auto& [name, rows] : results.items()) {
        fmt::print("{}\n", name);
        for (const Json& row : rows) {
            for (const auto& [key, value] : row.items())
                fmt::print("  {} {:<9}", key, value.dump());
            if (name == "redraw") {
                const double peer = std::min(row["imgui"].get<double>(), row["cairo"].get<double>());
                fmt::print("  against the faster peer: {:.2f}x and {:.2f}x", row["vertex"].get<double>() / peer,
                           row["tessellation"].get<double>() / peer);
            }
            if (name == "surface")
                fmt::print("  against the evaluators: {:.2f}x and {:.2f}x",
                           row["vertex"].get<double>() / row["evaluators"].get<double>(),
                           row["tessellation"].get<double>() / row["evaluators"].get<double>());
            fmt::print("\n");
        }
    }
}

} // namespace

int main(int count, char** arguments) try {
    bool quick = false, json = false, lessons = false, memory = false, window = false, splines = false;
    CLI::App app("Times Batten's renderer against its peers, and a drag and a pan among many points.");
    app.add_flag("--quick", quick, "Fewer repeats");
    app.add_flag("--json", json, "Print JSON");
    app.add_flag("--lessons", lessons, "Instead, time a whole frame of every lesson step");
    app.add_flag("--memory", memory, "Instead, edit a million points and give the peak memory");
    app.add_flag("--window", window, "Instead, time the start and a drag in a real window");
    app.add_flag("--splines", splines, "Instead, time a NURBS drag, a spline fit, and many outlines");
    std::string patchFile;
    const CLI::Option* surfaces =
        app.add_option("--surfaces", patchFile, "Instead, time an orbit of models, and of this patch file")
            ->expected(0, 1);
    CLI11_PARSE(app, count, arguments);

    const Json results = lessons     ? Json{{"lessons", bench::measureLessons()}}
                         : *surfaces ? Json{{"surfaces", bench::measureSurfaces(patchFile)}}
                         : splines   ? Json{{"nurbs", bench::measureGesture(bench::Gesture::Drag, quick, "nurbs")},
                                          {"fit", bench::measureSplineFit()},
                                          {"outlines", bench::measureOutlines()}}
                         : memory    ? Json{{"memory", bench::measureMemory()}}
                         : window    ? Json{{"window", bench::measureWindow()}}
                                     : Json{{"redraw", bench::measureRedraw(quick)},
                                         {"drag", bench::measureGesture(bench::Gesture::Drag, quick)},
                                         {"pan", bench::measureGesture(bench::Gesture::Pan, quick)},
                                         {"crossings", bench::measureCrossings(quick)},
                                         {"surface", bench::measureAgainstEvaluators(quick)}};
    if (json)
        fmt::print("{}\n", results.dump());
    else
        printTables(results);
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "batten-bench: %s\n", error.what());
    return 1;
}
