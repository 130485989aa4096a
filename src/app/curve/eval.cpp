#include "app/headless.h"
#include "app/kinds.h"
#include "io/csv.h"

namespace batten {
namespace {

std::vector<double> timesFor(const Options& options, const CurveStudy& study) {
    const Curve& curve = study.requireFit().curve;
    std::vector<double> times = options.at;
    for (std::size_t i = 0; options.at.empty() && i < options.samples; ++i)
        times.push_back(options.byLength ? study.arcLength().timeAt(
                                               evenlySpaced(0, study.arcLength().total(), i, options.samples))
                                         : evenlySpaced(curve.start(), curve.end(), i, options.samples));
    return times;
}

std::vector<CurvePoint> readBack(const Options& options, const Fit& fit, std::vector<double> times) {
    std::sort(times.begin(), times.end());
    if (times.front() < fit.curve.start() || times.back() > fit.curve.end())
        fail("The shaders draw t from {} to {} only. Use --on cpu to go beyond.", fit.curve.start(),
             fit.curve.end());
    HeadlessRenderer renderer(*options.path);
    return renderer.get().strokes().sample(fit, times, *options.path, options.raw,
                                           options.at.empty() && !options.byLength);
}

} // namespace

void evaluate(const Options& options, const Object& object, const CurveStudy& study) {
    const Fit& fit = study.requireFit();
    const std::vector<double> times = timesFor(options, study);
    const std::vector<CurvePoint> fromShaders =
        options.path ? readBack(options, fit, times) : std::vector<CurvePoint>();
    CsvWriter csv(print, "t", object.points.dimensions());
    for (const CurvePoint& sample : fromShaders)
        csv.row({sample.t}, sample.point);
    for (std::size_t i = 0; !options.path && i < times.size(); ++i) {
        const Vec point = fit.curve.at(times[i], options.derivative);
        if (!isFinite(point))
            fail("At t = {} the value is too large for double precision.", times[i]);
        csv.row({times[i]}, point);
    }
}

void checkShortfall(const Object& object, const CurveRule& rule) {
    if (!rule.shortfall || object.points.size() == 0)
        return;
    std::vector<std::string> ignored;
    const Settings usable = usableSettings(object.settings);
    const Nodes nodes = prepareNodes(object.points, usable, Repeats::Kept, ignored);
    if (const std::string shortfall = rule.shortfall({nodes, usable}); !shortfall.empty())
        throw Error(shortfall);
}

} // namespace batten
