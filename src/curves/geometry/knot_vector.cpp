#include "curves/geometry/knot_vector.h"

#include "curves/support/error.h"
#include "curves/support/limits.h"
#include "curves/support/vec.h"

namespace batten {
namespace {

/// Value i of the sequence that continues period(0) … period(count) both ways. It is measured from the nearer end,
/// so that a knot which equals one end of the period equals the other end in the next.
template <class Period>
double continued(Period period, long count, long i) {
    if (i >= 0 && i <= count)
        return period(i);
    const double start = period(0), end = period(count);
    const long beyond = (i < 0 ? -i : i - count) - 1, turns = beyond / count, steps = beyond % count + 1;
    const double whole = double(turns) * (end - start);
    return i < 0 ? start - (whole + (end - period(count - steps))) : end + (whole + (period(steps) - start));
}

} // namespace

KnotVector::KnotVector(Rule rule, std::size_t pointCount, int degree, bool closed)
    : rule_(closed ? Rule::Uniform : rule), count_(long(pointCount)), degree_(degree), closed_(closed) {}

KnotVector::KnotVector(const SharedArray<double>& list, std::size_t pointCount, int degree, bool closed)
    : count_(long(pointCount)), degree_(degree), closed_(closed), list_(list) {
    checkList();
    std::vector<long> spans;
    for (long k = degree; k < endIndex(); ++k)
        if ((*this)[k] < (*this)[k + 1])
            spans.push_back(k);
    spans_ = std::make_shared<const std::vector<long>>(std::move(spans));
}

KnotVector KnotVector::ofFreeValues(std::span<const double> values, int degree, bool closed) {
    const long last = long(values.size()) - 1;
    if (!closed)
        return {SharedArray<double>(values), std::size_t(last - degree), degree, false};
    SharedArray<double> list;
    for (long i = -degree; i <= last + degree; ++i)
        list.append(continued([&](long k) { return values[std::size_t(k)]; }, last, i));
    return {list, std::size_t(last), degree, true};
}

void KnotVector::checkList() const {
    if (long(list_.size()) != size())
        fail("{} spline of degree {} on {} points needs {} knots, and there are {}.", closed_ ? "A closed" : "A",
             degree_, count_, size(), list_.size());
    for (std::size_t i = 0; i < list_.size(); ++i) {
        if (!(std::abs(list_[i]) <= limits::magnitude))
            fail("Knot {} is beyond the limit of {:g}.", i, limits::magnitude);
        if (i > 0 && list_[i] < list_[i - 1])
            fail("Knots must not fall, but knot {} is {}, after {}.", i, list_[i], list_[i - 1]);
    }
    if (!(start() < end()))
        fail("The range of t is empty: it runs from knot {} to knot {}, and both are {}.", degree_, endIndex(),
             start());
    const double rounding = 1e-9 * (end() - start()) + 8 * epsilon * std::max(std::abs(start()), std::abs(end()));
    for (long i = 0; i < size() && closed_; ++i)
        if (std::abs(list_[std::size_t(i)] - (*this)[i]) > rounding)
            fail("The knots of a closed spline repeat with its period, so knot {} must be {}, and it is {}.", i,
                 (*this)[i], list_[std::size_t(i)]);
    for (long i = closed_ ? degree_ : 0; i < (closed_ ? endIndex() : size()); ++i) {
        const double knot = (*this)[i];
        const int times = multiplicityOf(i);
        if (times > degree_ && (closed_ || (knot > start() && knot < end())))
            fail("The knot {} comes {} times inside the range, which would break the curve. Degree {} allows {}.",
                 knot, times, degree_, degree_);
        if (times > degree_ + 1)
            fail("The knot {} comes {} times. Degree {} allows {} at an end.", knot, times, degree_, degree_ + 1);
    }
}

double KnotVector::operator[](long i) const {
    if (closed_ && !list_.empty())
        return continued([&](long k) { return list_[std::size_t(k + degree_)]; }, count_, i - degree_);
    if (!closed_)
        i = std::clamp(i, 0L, size() - 1);
    if (!list_.empty())
        return list_[std::size_t(i)];
    return double(rule_ == Rule::Clamped ? std::clamp(i - degree_, 0L, count_ - degree_) : i - degree_);
}

SharedArray<double> KnotVector::toList() const {
    SharedArray<double> list = list_;
    for (long i = 0; list_.empty() && i < size(); ++i)
        list.append((*this)[i]);
    return list;
}

std::vector<double> KnotVector::freeValues() const {
    const auto margin = std::size_t(closed_ ? degree_ : 0);
    return toList().slice({margin, std::size_t(size()) - margin});
}

double wrappedInto(double t, double start, double end) {
    if (t >= start && t <= end)
        return t;
    const double period = end - start, phase = std::fmod(t - start, period);
    return start + (phase < 0 ? phase + period : phase);
}

long KnotVector::spanAt(double t) const {
    std::size_t low = 0, high = pieceCount();
    while (high - low > 1)
        ((*this)[spanOf((low + high) / 2)] <= t ? low : high) = (low + high) / 2;
    return spanOf(low);
}

int KnotVector::multiplicityOf(long i) const {
    // A closed spline's own period decides, since in the others rounding may bring close knots together.
    const auto isEmptySpan = [&](long k) {
        k = closed_ ? degree_ + long(pointAt(k - degree_)) : k;
        return k >= 0 && k + 1 < size() && (*this)[k] == (*this)[k + 1];
    };
    long first = i, last = i;
    while (isEmptySpan(first - 1))
        --first;
    while (isEmptySpan(last))
        ++last;
    return int(last - first + 1);
}

bool KnotVector::operator==(const KnotVector& other) const {
    return rule_ == other.rule_ && count_ == other.count_ && degree_ == other.degree_ && closed_ == other.closed_ &&
           list_ == other.list_;
}

} // namespace batten
