// This overlay is a card with the value, two derivatives and the curvature of the live curve and each pinned one.
#include "figure/captions.h"
#include "figure/curve/layers.h"
#include "figure/curve/overlays/answers/answers.h"

namespace batten {
namespace {

using Cells = std::vector<std::string>;

constexpr Font valueFont{20, true}, rowFont{20}, headFont{16, true};

/// A Reading is the card's column for one curve, with the curve's name in its first cell.
struct Reading {
    Cells cells;
    Color color;
};

Vec significant(const Vec& value, const Vec& doubt) {
    return value * Vec(glm::greaterThan(glm::abs(value), doubt));
}

std::string numberOrNone(std::optional<double> value, int digits) {
    return value ? rounded(*value, digits) : "none";
}

/// By the chain rule, y′ = ẏ / ẋ and y″ = (ÿ − y′ ẍ) / ẋ².
Cells cellsByX(const CurveSubject& subject, const Frenet& at) {
    const Vec v = significant(at.velocity, at.doubts[1]), a = significant(at.acceleration, at.doubts[2]);
    const auto unlessUpright = [&](double value) {
        return numberOrNone(v.x != 0 ? std::optional(value) : std::nullopt, 6);
    };
    return {coordinateText(subject, 1, significant(at.point, at.doubts[0]).y, 6), unlessUpright(v.y / v.x),
            unlessUpright(at.bends() ? (a.y - v.y / v.x * a.x) / v.x / v.x : 0), numberOrNone(at.curvature, 6)};
}

Cells cellsByT(const CurveSubject& subject, const Frenet& at) {
    const auto vectorText = [&](const Vec& vector) {
        std::string text;
        for (int axis = 0; axis < subject.dimensions(); ++axis)
            text += (axis > 0 ? ", " : "(") + rounded(vector[axis], 4);
        return text + ")";
    };
    Cells cells{pointText(subject, significant(at.point, at.doubts[0])),
                vectorText(significant(at.velocity, at.doubts[1])),
                vectorText(significant(at.acceleration, at.doubts[2])), numberOrNone(at.curvature, 4)};
    if (subject.object.points.spatial)
        cells.push_back(numberOrNone(at.torsion, 4));
    return cells;
}

/// Gives the t that is pointed at, as the shortest decimal within a pixel, or else the cursor's.
double timeToRead(const Stage& stage, const CurveSubject& subject) {
    const Curve& curve = subject.curve();
    double t = subject.pointedTime().value_or(subject.t());
    if (subject.focus.kind == Focus::Kind::Time)
        t = shortestWithin(
            t, std::min(1 / norm(stage.camera.eyeDirection(curve.at(t, 1))), (curve.end() - curve.start()) / 1000));
    return std::clamp(t, curve.start(), curve.end());
}

/// Gives the names of the pinned curves and then the live one, without a method's name that they all start with.
Cells headingsOf(const Object& object) {
    Cells names = describeCurves(object);
    const std::string shared = std::string(object.method().title) + ", ";
    if (std::all_of(names.begin(), names.end(), [&](const std::string& name) { return name.starts_with(shared); }))
        for (std::string& name : names)
            name.erase(0, shared.size());
    return names;
}

double widthOf(const Pen& pen, const Reading& reading) {
    double width = pen.width(reading.cells[0], headFont);
    for (std::size_t row = 1; row < reading.cells.size(); ++row)
        width = std::max(width, pen.width(reading.cells[row], valueFont));
    // Widths go in steps, so that the card holds still while the digits change.
    return std::ceil(std::max(width, pen.pixels(100)) / pen.pixels(24)) * pen.pixels(24) + pen.pixels(14);
}

/// Sets the columns side by side, in as many bands as there is room for. It counts the curves that are left out.
void drawReadings(Stage& stage, const Rect& frame, std::string title, const Cells& names,
                  std::span<const Reading> readings, std::size_t total) {
    Pen& pen = stage.cardPen;
    const Rect within{frame.low + pen.pixels(frame.width() > pen.pixels(500) ? 52 : 4, 10),
                      frame.high - pen.pixels(20, 30)};
    const std::size_t first = total > 1 ? 0 : 1; // one curve needs no name
    const double line = pen.pixels(27), pad = pen.pixels(12), side = pen.pixels(40),
                 band = line * double(names.size() - first);
    std::vector<Vec2> corners; // the upper right of each column
    Vec2 size(0), at(pad + side, line + pad / 2);
    for (const Reading& reading : readings) {
        const double width = widthOf(pen, reading);
        if (!corners.empty() && at.x + width + pad > within.width())
            at = {pad + side, at.y + band};
        if (at.y > line + pad && at.y + band > 0.8 * within.height())
            break;
        size = glm::max(size, corners.emplace_back(at.x += width, at.y) + Vec2(pad, band + pad / 2));
    }
    if (corners.size() < total)
        title += fmt::format(" ({} of {} curves)", corners.size(), total);
    size.x = std::max(size.x, pen.width(title, valueFont) + 2 * pad);
    const Rect card = stage.labels.claim(size, within.low + size / 2.0, within);
    stage.card(card, stage.theme.rule, 1);
    pen.text(card.low + Vec2(pad, (line + pad) / 2), title, valueFont, stage.theme.ink);
    for (std::size_t k = 0; k < corners.size(); ++k)
        for (std::size_t row = first; row < names.size(); ++row) {
            const Vec2 right = card.low + corners[k] + Vec2(0, (double(row - first) + 0.5) * line);
            if (k == 0 || corners[k].y != corners[k - 1].y)
                pen.text({card.low.x + pad, right.y}, names[row], rowFont, stage.theme.muted);
            pen.text(right, readings[k].cells[row], row == 0 ? headFont : valueFont,
                     stage.theme.lettering(readings[k].color), align::right);
        }
}

} // namespace

void drawValues(Stage& stage, const CurveSubject& subject, const Rect& frame) {
    constexpr std::size_t mostRead = 24;
    if (!stage.scene.shows(overlay::values) || !subject.study.hasShape())
        return;
    const Object& object = subject.object;
    const std::vector<CurveStudy::Pinned>& pinned = subject.study.pinned();
    const bool byX = subject.isGraph() || (object.properties.readsByX && !object.points.spatial);
    const double t = timeToRead(stage, subject);
    const Curve& live = subject.curve();
    const bool listsT = !byX && std::any_of(pinned.begin(), pinned.end(), [&](const CurveStudy::Pinned& pin) {
        return pin.fit && (pin.fit->curve.start() != live.start() || pin.fit->curve.end() != live.end());
    });
    Cells names = byX ? Cells{"", "y", "y′", "y″", "κ"} : Cells{"", "x(t)", "x′(t)", "x″(t)", "κ"};
    if (object.points.spatial)
        names.emplace_back("τ");
    if (listsT)
        names.emplace_back("t");

    const Cells titles = headingsOf(object);
    std::vector<Reading> readings;
    const auto read = [&](std::optional<std::size_t> pin, std::optional<double> own, Color color) {
        Cells cells(names.size() - 1, "–");
        if (own) {
            const Fit& fit = subject.study.fitOf(pin);
            const Frenet at = frenetAt(fit, *own, object.formula());
            cells = byX ? cellsByX(subject, at) : cellsByT(subject, at);
            if (listsT)
                cells.push_back(timeText(fit.curve, *own));
            if (pin)
                stage.marker(at.point, Marker::Disc, 6, color);
        }
        cells.insert(cells.begin(), pinned.empty() ? ""
                                                   : stage.pen.shortened(titles[pin.value_or(pinned.size())],
                                                                         headFont, stage.pen.pixels(190)));
        readings.push_back({std::move(cells), color});
    };
    read(std::nullopt, t, subject.curveColor());
    for (std::size_t i = 0; i < std::min(pinned.size(), mostRead); ++i)
        read(i, pinned[i].fit ? pinnedTime(subject.study, i, t, byX) : std::nullopt, stage.theme.series(i));
    drawReadings(stage, frame,
                 byX ? "At x = " + coordinateText(subject, 0, live.at(t).x, 6) : "At t = " + timeText(live, t, 6),
                 names, readings, pinned.size() + 1);
}

extern const Overlay valuesOverlay{.name = overlay::values,
                                   .title = "Values and derivatives",
                                   .suits = isCurve,
                                   .followsCursor = true,
                                   .reveals = Reveals::Measures,
                                   .sections = {Section::Answers}};

} // namespace batten
