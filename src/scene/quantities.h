#pragma once

#include "scene/study.h"

namespace batten {

/// A quantity is a named number about the active object. A caption can show it or depend on it, a question can ask
/// for it, and `batten explain` can print it. Each is one row in the `quantities.cpp` of its kind's folder.
struct Quantity {
    std::string_view name, title;
    /// A caption shows this many significant digits.
    int digits;
    /// Works out its exact value, at any cost. The result is empty where the object has no such thing.
    std::function<std::optional<double>(const Scene&, const Study&)> measure;
    /// A given quantity is part of what is set, and so is no answer to a question.
    bool isGiven = false;
    /// `explain` prints it under this key, if there is one, after the keys that the object's kind prints.
    std::string_view key;
    /// A slow quantity reads every piece of a curve, which is too much for each frame if the curve is long.
    bool isSlow = false;
    /// An upper bound is shown rounded up, so that it is still a bound.
    bool isUpperBound = false;

    /// Gives the live value, which captions and questions use. A slow quantity has none on a long curve.
    std::optional<double> of(const Scene& scene, const Study& study) const;
};

/// Gives all the quantities: those of each kind, and every number that a method has as a setting.
std::span<const Quantity> quantities();

/// Gives the exact value of the quantity that has this name. There must be one.
std::optional<double> measureNamed(std::string_view name, const Scene& scene, const Study& study);

/// Each kind lists its own rows. Where two kinds use a name, the first row describes it and both can measure it.
std::vector<Quantity> curveQuantities();
std::vector<Quantity> surfaceQuantities();

} // namespace batten
