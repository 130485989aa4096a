#include "figure/curve/overlays/answers/answers.h"

namespace batten {
namespace {

std::string distinctly(double value, double extent, int digits) {
    const double more = extent > 0 ? std::floor(std::log10(std::max(std::abs(value) / extent, 1.0))) : 0;
    const int shown = int(std::min(digits + more, 15.0));
    // A large number, such as a timestamp, is written out.
    return rounded(value, std::abs(value) > 1 && std::abs(value) < 1e15
                              ? std::max(shown, int(std::log10(std::abs(value))) + 1)
                              : shown);
}

void drawStretch(Stage& stage, const Curve& curve, double from, double to, Color color) {
    if (from < to)
        stage.curve(partOf(curve, from, to), stage.pen.stroke(color, stage.curveWidth + 9), 0);
}

} // namespace

std::string coordinateText(const CurveSubject& subject, int axis, double value, int digits) {
    const double extent = subject.study.pointIndex().bounds().size()[axis];
    return distinctly(std::abs(value) < 1e-13 * extent ? 0 : value, extent, digits);
}

std::string pointText(const CurveSubject& subject, const Vec& point) {
    std::string text;
    for (int axis = 0; axis < subject.dimensions(); ++axis)
        text += (axis > 0 ? ", " : "(") + coordinateText(subject, axis, point[axis]);
    return text + ")";
}

std::string timeText(const Curve& curve, double t, int digits) {
    const double range = curve.end() - curve.start();
    return distinctly(std::abs(t) < 64 * epsilon * range ? 0 : t, range, digits);
}

bool maySearch(Stage& stage, const CurveSubject& subject) {
    if (!isSearchable(subject.curve()))
        stage.notify(
            "This curve is too large to search as it is drawn. The command batten explain gives the answers.");
    return isSearchable(subject.curve());
}

void markFindings(Stage& stage, const Curve& curve, std::span<const Finding> findings, Color color,
                  std::string_view plural) {
    constexpr std::size_t mostLabelled = 12, mostLarge = 100, mostMarked = 2000;
    std::vector<std::pair<const Finding*, Vec>> seen;
    for (const Finding& finding : findings) {
        const double end = finding.until.value_or(finding.t);
        const Vec point = curve.at(end > finding.t ? (finding.t + end) / 2 : finding.t);
        if (const auto pixel = stage.camera.project(point);
            finding.until || (pixel && stage.pen.clip().contains(*pixel)))
            seen.emplace_back(&finding, point);
    }
    if (seen.size() > mostMarked)
        return stage.notify(fmt::format("There are {} {}. Zoom in to see them marked.", findings.size(), plural));
    for (const auto& [finding, point] : seen) {
        if (const std::optional<double> end = finding->until) {
            drawStretch(stage, curve, finding->t, *end > finding->t ? *end : curve.end(), color);
            drawStretch(stage, curve, *end > finding->t ? *end : curve.start(), *end, color);
        } else if (seen.size() <= mostLarge) { // a halo still shows round a point of the data
            stage.marker(point, Marker::Halo, 11, color);
        } else {
            stage.marker(point, Marker::Disc, 3, color);
        }
        if (seen.size() <= mostLabelled)
            stage.note({point}, finding->words(), color, Labels::essential);
    }
}

} // namespace batten
