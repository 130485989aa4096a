#include "curves/analysis/doubt.h"

#include "curves/geometry/b_spline.h"

#include <random>

namespace batten {
namespace {

/// The error of a formula's arithmetic between two nodes, which cancellation can make far larger than its value's
/// last digit. Over tiny steps, a fourth difference leaves nothing else. Of two places, one may be a jump.
Vec arithmeticNoise(const Formula& formula, double from, double to) {
    Vec least(infinity);
    for (const double share : {0.382, 0.707}) {
        std::array<Vec, 12> values;
        for (std::size_t k = 0; k < values.size(); ++k)
            values[k] = formula.at(blend(from, to, share + 1.37e-5 * double(k)));
        Vec largest(0);
        for (std::size_t k = 0; k + 4 < values.size(); ++k)
            largest = glm::max(largest, glm::abs(values[k] + values[k + 4] + 6.0 * values[k + 2] -
                                                 4.0 * (values[k + 1] + values[k + 3])));
        if (isFinite(largest))
            least = glm::min(least, largest / 4.0);
    }
    return isFinite(least) ? least : Vec(0);
}

/// The doubt of the data itself.
struct DataDoubt {
    const Fit& fit;
    const Formula* formula;
    const Nodes& nodes = fit.nodes;

    /// Of node i and the next.
    Vec ofInterval(std::size_t i) const {
        const std::size_t next = nodes.closed ? (i + 1) % nodes.size() : std::min(i + 1, nodes.size() - 1);
        const Vec &from = nodes.point(i), &to = nodes.point(next);
        Vec doubt = epsilon * glm::max(glm::abs(from), glm::abs(to));
        if (formula && !nodes.points.times.empty())
            doubt += arithmeticNoise(*formula, nodes.points.times[i], nodes.points.times[next]);
        // A rounded time puts its point elsewhere along the curve.
        if (fit.settings.spacing == Spacing::Given && fit.timeOf(i) && i < nodes.intervals() && nodes.step(i) > 0)
            doubt += epsilon * std::abs(nodes.t[i]) / nodes.step(i) * glm::abs(to - from);
        return doubt;
    }

    /// The largest among so many intervals. Of very many, some hundreds are tried.
    Vec ofRun(std::size_t first, std::size_t count) const {
        Vec doubt(0);
        for (std::size_t i = 0; i < count; i += 1 + count / 512)
            doubt = glm::max(doubt, ofInterval((first + i) % nodes.size()));
        return doubt;
    }

    /// Of the tangents that are given for those intervals, whose points have this doubt. A formula's come from
    /// difference quotients over as little as 2⁻¹³ of its range.
    Vec ofTangents(std::size_t first, std::size_t count, const Vec& ofPoints) const {
        if (nodes.points.tangents.empty())
            return Vec(0);
        Vec size(0);
        for (std::size_t i = 0; i <= count; ++i)
            size = glm::max(size, glm::abs(nodes.points.tangents[(first + i) % nodes.size()]));
        if (!formula || nodes.points.times.empty())
            return epsilon * size;
        const double range = std::abs(nodes.points.times.back() - nodes.points.times[0]);
        return (1e-12 * size + 3e4 * ofPoints / range) * Vec(formula->isGraph() ? 0 : 1, 1, 1);
    }

    /// How many times tension, continuity and bias can lengthen a tangent at node i.
    double gainAt(std::size_t i) const {
        const Vec own = glm::abs(nodes.points.tcb.valueOr(nodes.wrapped(i), Vec(0)));
        double gain = (1 + own.x) * (1 + own.y) * (1 + own.z);
        for (const Setting& setting : fit.method->settings)
            if (const auto* range = std::get_if<NumberRange>(&setting.range);
                range && setting.inFormula && !range->whole)
                gain *= 1 + std::abs(fit.settings.number(setting));
        return gain;
    }

    /// Of the secant of an interval, as a spline's tangents feel it. Not-a-knot carries the cubic of the second and
    /// third intervals across the first.
    Vec ofSecant(std::size_t i) const {
        const std::size_t count = nodes.intervals();
        double lever = 1;
        if (fit.settings.ends == Ends::NotAKnot && !nodes.closed && count >= 3) {
            if (i <= 2)
                lever += nodes.step(0) / (nodes.step(1) + nodes.step(2));
            if (i + 3 >= count)
                lever += nodes.step(count - 1) / (nodes.step(count - 2) + nodes.step(count - 3));
        }
        return 2 * lever * ofInterval(i) / nodes.step(i);
    }

    /// Of the Bézier points of cubics that each run from a node to the next. A tangent is within three times the
    /// secants beside it, and feels each further one at most half as much as the one before.
    std::vector<Vec> ofCubics(IndexRange pieces) const {
        const auto count = long(nodes.intervals());
        const long reach = fit.method->has(Local) ? 1 : 48, first = long(fit.firstNodeOf(pieces.first));
        std::vector<Vec> secants, controls;
        for (long i = first - reach; i < long(fit.firstNodeOf(pieces.last)) + reach; ++i)
            secants.push_back(nodes.closed || (i >= 0 && i < count)
                                  ? ofSecant(std::size_t((i % count + count) % count))
                                  : Vec(0));
        for (std::size_t k = 0; k < pieces.last - pieces.first; ++k) {
            const std::size_t i = std::size_t(first) + k, middle = k + std::size_t(reach);
            Vec felt = secants[middle];
            double share = 1;
            for (std::size_t away = 1; away <= std::size_t(reach); ++away, share /= 2)
                felt = glm::max(felt, share * glm::max(secants[middle - away], secants[middle + away]));
            const Vec points = ofInterval(i);
            const bool readsTangents = fit.method->handles.has(Handle::Tangents) ||
                                       fit.method->has(FromAccelerations) || fit.settings.ends == Ends::Clamped;
            const Vec tangents =
                3 * std::max(gainAt(i), gainAt(i + 1)) * felt + (readsTangents ? ofTangents(i, 1, points) : Vec(0));
            controls.push_back(points + nodes.step(i) * tangents / 3.0);
        }
        return controls;
    }

    /// Of the control points of a spline fit. Where few points hold one, it moves far more than they do. That is
    /// measured by fitting three sets of errors of size 1.
    std::vector<Vec> ofSplineFit(IndexRange pieces) const {
        std::minstd_rand engine;
        const auto error = [&] { return 2 * double(engine()) / double(std::minstd_rand::max()) - 1; };
        SharedArray<Vec> errors;
        while (errors.size() < nodes.size())
            errors.append(Vec{error(), error(), error()});
        const Curve response = responseTo(fit, errors);
        // The solver's own error is in proportion to all the data, and adds up over it.
        const Vec data = ofRun(0, nodes.size()) * (8 + std::sqrt(double(nodes.size())));
        std::vector<Vec> controls;
        for (std::size_t k = pieces.first; k < pieces.last; ++k) {
            double gain = 1;
            for (const Vec& control : response.piece(k).controls())
                gain = std::max(gain, largestComponent(control));
            controls.push_back(gain * data);
        }
        return controls;
    }
};

/// A function's value and its first two derivatives, as x, y and z. This is Leibniz's rule.
Vec jetProduct(const Vec& a, const Vec& b) {
    return {a.x * b.x, a.y * b.x + a.x * b.y, a.z * b.x + 2 * a.y * b.y + a.x * b.z};
}

/// Σ |φᵢ|, Σ |φᵢ′| and Σ |φᵢ″| at t, with respect to t / unit: for the weights of a polynomial's values, and for
/// those of its slopes. With doubled nodes they are (1 − 2 ℓᵢ′(tᵢ) (t − tᵢ)) ℓᵢ² and (t − tᵢ) ℓᵢ².
std::array<Vec, 2> summedWeights(std::span<const double> nodes, double t, double unit) {
    const std::size_t stride = nodes.size() > 1 && nodes[0] == nodes[1] ? 2 : 1;
    std::array<Vec, 2> sums{Vec(0), Vec(0)};
    for (std::size_t i = 0; i < nodes.size(); i += stride) {
        Vec weight(1, 0, 0);
        double slope = 0;
        for (std::size_t j = 0; j < nodes.size(); j += stride) {
            if (j == i)
                continue;
            const double inverse = 1 / (nodes[i] - nodes[j]);
            weight = jetProduct(weight, Vec(t - nodes[j], unit, 0) * inverse);
            slope += inverse;
        }
        if (stride == 2) {
            const Vec offset(t - nodes[i], unit, 0), square = jetProduct(weight, weight);
            sums[1] += glm::abs(jetProduct(offset, square));
            weight = jetProduct(Vec(1, 0, 0) - 2 * slope * offset, square);
        }
        sums[0] += glm::abs(weight);
    }
    return sums;
}

} // namespace

Doubt::Doubt(const Fit& fit, const Formula* formula, IndexRange pieces) : curve_(fit.curve), first_(pieces.first) {
    const DataDoubt data{fit, formula};
    const Method& method = *fit.method;
    if (curve_.piece(0).polynomial) {
        // A least-squares polynomial is the interpolant of its own values at its nodes.
        const bool whole = method.has(OnePolynomial);
        const std::size_t run = whole ? fit.nodes.intervals() : std::size_t(curve_.piece(0).degree());
        for (std::size_t k = pieces.first; k < pieces.last; ++k) {
            const std::size_t count = whole ? run : std::size_t(curve_.piece(k).degree());
            Inputs inputs{2.0 * data.ofRun(k * run, count)};
            if (method.has(DoubledNodes)) {
                inputs.slopes = data.ofTangents(0, count, inputs.values);
                for (std::size_t i = 0; i < count && fit.nodes.points.tangents.empty(); ++i)
                    inputs.slopes = glm::max(inputs.slopes, data.ofSecant(i));
            }
            inputs_.push_back(inputs);
        }
    } else if (method.has(ControlPoints)) {
        const BSpline* spline = fit.ownSpline();
        for (std::size_t k = pieces.first, control = curve_.firstControlOf(k); k < pieces.last; ++k) {
            const int degree = curve_.piece(k).degree();
            const std::size_t first = spline ? spline->knots.pointAt(spline->knots.spanOf(k) - degree) : control;
            inputs_.push_back({data.ofRun(first, std::size_t(degree))});
            control += std::size_t(degree);
        }
    } else {
        for (const Vec& doubt : method.has(Approximates) ? data.ofSplineFit(pieces) : data.ofCubics(pieces))
            inputs_.push_back({doubt});
    }
}

Vec Doubt::ofControls(std::size_t piece) const {
    const Piece own = curve_.piece(piece);
    const Vec values = inputs_[piece - first_].values;
    return own.polynomial ? values + glm::max(ofDerivatives(piece, own.t0)[0], ofDerivatives(piece, own.t1)[0])
                          : values;
}

Vec Doubt::ofPoint(std::size_t piece, double t) const {
    const Piece own = curve_.piece(piece);
    const Inputs& inputs = inputs_[piece - first_];
    if (!own.polynomial)
        return inputs.values;
    const std::array<Vec, 2> sums = summedWeights(own.polynomial->nodes(), t, own.t1 - own.t0);
    return sums[0].x * inputs.values + sums[1].x * inputs.slopes;
}

std::array<Vec, 2> Doubt::ofDerivatives(std::size_t piece, double t) const {
    assert(piece >= first_ && piece - first_ < inputs_.size());
    const Piece own = curve_.piece(piece);
    const Inputs& inputs = inputs_[piece - first_];
    if (own.polynomial) {
        const std::array<Vec, 2> sums = summedWeights(own.polynomial->nodes(), t, own.t1 - own.t0);
        return {sums[0].y * inputs.values + sums[1].y * inputs.slopes,
                sums[0].z * inputs.values + sums[1].z * inputs.slopes};
    }
    // Each derivative takes differences of the points, times the degree.
    const double rate = 2.0 * own.degree();
    return {rate * inputs.values, rate * rate * inputs.values};
}

} // namespace batten
