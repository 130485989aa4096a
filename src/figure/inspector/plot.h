#pragma once

#include "figure/curve/subject.h"

namespace batten {

/// The least and greatest of some finite values.
struct Range {
    double low = infinity, high = -infinity;

    void add(double value) {
        if (std::isfinite(value))
            *this = {std::min(low, value), std::max(high, value)};
    }
};

enum class Scale { Linear, Logarithmic };

/// The colour of basis function i.
inline Color basisColor(const Theme& theme, std::size_t i) {
    return i % 6 == 0 ? theme.blue : theme.series(i % 6 - 1);
}

/// A graph with its axes. With no name, x has no numbers either. What is drawn through it stays inside them.
class Plot {
public:
    Plot(Pen& pen, Rect space, std::string_view xName, Range x, Range y, Scale scale = Scale::Linear);

    const Rect& area() const { return area_; }
    Vec2 at(double x, double y) const;
    void line(std::span<const double> xs, std::span<const double> ys, const Stroke& stroke);
    /// The graph of any function, broken at its jumps and poles.
    void trace(const std::function<double(double)>& f, const Stroke& stroke);
    void dot(double x, double y, double radius, Color color);
    /// Marks t, and the t being pointed at, and lets both be set from the plot.
    void followTime(const CurveSubject& subject);

private:
    double height(double y) const { return scale_ == Scale::Logarithmic ? std::log10(std::max(y, 1e-300)) : y; }
    void drawInside(std::span<const Vec2> points, const Stroke& stroke);
    void drawAxes(std::string_view xName);

    Pen& pen_;
    Rect area_;
    Range x_, y_;
    Scale scale_;
};

struct KeyEntry {
    std::string name;
    Color color;
    /// A sample of the line, where its colour does not tell it from the others.
    std::optional<Stroke> line;
};

/// Coloured names in a row. Takes its height off the top of `space`.
void drawKey(Pen& pen, Rect& space, const std::vector<KeyEntry>& entries);

} // namespace batten
