#pragma once

#include "ui/widgets/widgets.h"

/// A slider shows exactly the value that it sets, and that value can be typed: click it, or press Enter on the
/// track.
namespace batten {

struct Slider {
    std::string label;
    /// The ends of the track.
    double low, high;
    /// Places on the track are multiples of this. At 0 they are the shortest decimals that the pointer can reach.
    double step = 0;
    /// Words in place of the value.
    std::string reading;
    /// If set, the label is followed by a button that plays this.
    Animation plays = Animation::None;
    /// For a track that is not in the value's own units, such as a logarithmic one.
    std::function<double(double)> placeOf, valueAt;
    /// The least and the greatest value that may be typed, if they are not the ends of the track.
    std::optional<Vec2> typable;
};

bool slider(Ui& ui, const Slider& slider, double& value);
/// `most` is the greatest that may be typed, if that is beyond the track.
bool slider(Ui& ui, std::string label, int& value, int low, int high, std::string reading = {}, int most = 0);

/// The next round value, about a hundredth of the range further on, or back if `way` is −1.
double steppedValue(double value, double low, double high, int way);

/// A fraction of the range whose value is the shortest decimal that `isNear` accepts. It is given fractions.
double tidyFraction(double fraction, double start, double end, const std::function<bool(double)>& isNear);

} // namespace batten
