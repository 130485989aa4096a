#pragma once

#include "curves/fitting/settings.h"
#include "curves/geometry/point_set.h"

#include <cassert>

namespace batten {

/// Parameters are the values of t at the nodes. Uniform ones are not stored, so they cost nothing to make again.
class Parameters {
public:
    Parameters() = default;
    /// Makes the uniform values tᵢ = i / divisor.
    Parameters(std::size_t count, double divisor) : count_(count), divisor_(divisor) {}
    explicit Parameters(const SharedArray<double>& values) : count_(values.size()), values_(values) {}

    std::size_t size() const { return count_; }
    double operator[](std::size_t i) const { return values_.empty() ? double(i) / divisor_ : values_[i]; }
    double back() const { return (*this)[count_ - 1]; }
    std::vector<double> slice(IndexRange range) const;
    std::vector<double> toVector() const { return slice({0, count_}); }
    bool operator==(const Parameters&) const = default;

private:
    std::size_t count_ = 0;
    double divisor_ = 1;
    SharedArray<double> values_;
};

/// A node is a data point with its parameter value. Nodes are the data as a method uses it: sorted, and without
/// repeats.
struct Nodes {
    PointSet points;
    /// A closed curve has one more value than points, for its return to the first.
    Parameters t;
    bool closed = false;
    /// This holds the row of the user's data behind each node. It is empty when rows and nodes are the same.
    SharedArray<unsigned> rows;

    std::size_t size() const { return points.size(); }
    std::size_t intervals() const { return t.size() - 1; }
    std::size_t rowOf(std::size_t node) const { return rows.empty() ? node : rows[node]; }
    /// Gives the node that a row became, or nothing for a row that was passed over.
    std::optional<std::size_t> nodeOf(std::size_t row) const;
    /// Takes the end of a closed curve to its start.
    std::size_t wrapped(std::size_t i) const { return closed && i == intervals() ? 0 : i; }
    const Vec& point(std::size_t i) const { return points.positions[wrapped(i)]; }
    /// Gives Δᵢ = tᵢ₊₁ − tᵢ.
    double step(std::size_t i) const { return t[i + 1] - t[i]; }
    double meanStep() const { return t.back() > t[0] ? (t.back() - t[0]) / double(intervals()) : 1; }
    /// Gives sᵢ = (pᵢ₊₁ − pᵢ) / Δᵢ.
    Vec secant(std::size_t i) const { return (point(i + 1) - point(i)) / step(i); }
    /// Gives the interval that ends at node i. For i = 0, that is the one which closes the curve.
    std::size_t intervalBefore(std::size_t i) const { return (i == 0 ? intervals() : i) - 1; }
};

/// Counts the different parameter values, but no further than `enough`.
std::size_t distinctTimes(const Nodes& nodes, std::size_t enough);

/// Repeats says what becomes of a point that repeats its neighbour.
enum class Repeats { Dropped, Kept };

/// Makes nodes of one point or more by applying the parameter rule. With Repeats::Dropped the values strictly
/// increase, or it throws; and a closed curve loses a last point that repeats the first.
Nodes prepareNodes(const PointSet& data, const Settings& settings, Repeats repeats,
                   std::vector<std::string>& warnings);

} // namespace batten
