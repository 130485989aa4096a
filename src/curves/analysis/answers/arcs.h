#pragma once

#include "curves/fitting/fit.h"
#include "curves/support/formula.h"

namespace batten {

/// A Track evaluates a piece of a flat curve quickly, at fractions u of its range. It measures from the piece's
/// start, so that map coordinates lose no digits.
class Track {
public:
    struct Motion {
        Vec2 offset, velocity;
    };

    explicit Track(const Piece& piece);

    const Piece& piece() const { return piece_; }
    /// This tells whether it is a polynomial of degree 3 at most, in Bézier form.
    bool isCubic() const { return isCubic_; }
    Vec2 start() const { return Vec2(piece_.start()); }
    Vec2 pointAt(double u) const { return u == 1 ? Vec2(piece_.end()) : start() + at(u).offset; }
    double timeAt(double u) const { return u == 1 ? piece_.t1 : piece_.t0 + u * (piece_.t1 - piece_.t0); }
    Motion at(double u) const {
        return isCubic_ ? Motion{u * (c_[0] + u * (c_[1] + u * c_[2])), c_[0] + u * (2.0 * c_[1] + 3 * u * c_[2])}
                        : slowlyAt(u);
    }
    /// This lists the fractions at which x or y turns back, in rising order, in place of what `found` held.
    void findTurns(std::vector<double>& found) const;

private:
    Motion slowlyAt(double u) const;

    Piece piece_;
    bool isCubic_;
    /// These are the coefficients of u, u² and u³, for a polynomial of degree 3 at most.
    std::array<Vec2, 3> c_{};
};

/// An Arc is a part of one piece along which neither x nor y turns back. So its ends give its box, and it cannot
/// cross itself.
struct Arc {
    struct End {
        double u;
        Vec2 point;
        /// Rounding may have moved the point this far along each axis.
        Vec2 doubt;
    };

    std::size_t piece;
    End from, to;
    /// Arcs have the same number along an axis if the curve keeps going one way along it from one to the other.
    glm::uvec2 run{0};
    /// An end is firm if a piece ends there, or the curve turns back on itself. Two polynomials that agree on a
    /// stretch agree everywhere, so only at a firm end can an overlap start or stop.
    bool startsFirm = false, endsFirm = false;

    Vec2 doubt() const { return glm::max(from.doubt, to.doubt); }
    /// This gives the sign of the change in each coordinate, or 0 where rounding could account for it.
    Vec2 way() const;
};

/// Arcs is a flat curve, cut into arcs. A piece that stands still has none.
struct Arcs {
    /// `formula` is what the points are samples of, or null.
    explicit Arcs(const Fit& fit, const Formula* formula = nullptr);

    Curve curve;
    std::vector<Arc> list;
    /// These are the tightest box round the curve, and the largest doubt of any arc.
    Box box;
    Vec2 doubt{0};

    Track trackOf(const Arc& arc) const { return Track(curve.piece(arc.piece)); }
    /// This tells whether the curve ends where it starts, whether or not it was made as a closed one.
    bool isLoop() const;
};

/// This finds where f is zero between two places at which it has opposite signs. f gives its value and its slope,
/// as x and y. Newton's step is taken where it is safe, and otherwise the bracket is halved. The search ends when
/// Newton's step is no longer than `enough`.
template <class F>
double rootBetween(F f, double low, double high, bool rises, double guess, double enough = 0) {
    double u = guess >= low && guess <= high ? guess : (low + high) / 2, last = 2 * (high - low);
    for (int round = 0; round < 120; ++round) {
        const Vec2 here = f(u);
        const double step = here.x / here.y;
        if (here.x == 0 || std::abs(step) <= enough || u - step == u)
            break;
        ((here.x < 0) == rises ? low : high) = u;
        const bool isSafe = u - step > low && u - step < high && std::abs(step) < 0.7 * last;
        const double next = isSafe ? u - step : (low + high) / 2;
        if (next <= low || next >= high)
            break;
        last = std::abs(next - u);
        u = next;
    }
    return u;
}

} // namespace batten
