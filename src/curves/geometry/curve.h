#pragma once

#include "curves/geometry/polynomial.h"
#include "curves/geometry/weighted.h"
#include "curves/support/rounding.h"
#include "curves/support/shared_array.h"

#include <functional>
#include <optional>

namespace batten {

struct BSpline;

/// A view of one piece in Bézier form, polynomial or rational. The ends are stored as they are and the inner points
/// as offsets from the start, so that derivatives stay accurate far from the origin.
struct Piece {
    double t0, t1;
    std::span<const Vec> stored;
    /// Evaluates the piece where its Bézier points are too large to; otherwise null.
    const Polynomial* polynomial;
    /// One for each Bézier point; or none, if they are all 1.
    std::span<const double> weights;

    int degree() const { return int(stored.size()) - 1; }
    const Vec& start() const { return stored.front(); }
    const Vec& end() const { return stored.back(); }
    Vec offset(int j) const { return j == 0 ? Vec(0) : j == degree() ? end() - start() : stored[std::size_t(j)]; }
    Vec control(int j) const { return j == degree() ? end() : start() + offset(j); }
    std::vector<Vec> controls() const;
    double weight(int j) const { return weights.empty() ? 1 : weights[std::size_t(j)]; }
    std::vector<Weighted> weightedControls() const;
    /// Equal weights cancel, and leave a polynomial.
    bool isRational() const {
        return std::adjacent_find(weights.begin(), weights.end(), std::not_equal_to()) != weights.end();
    }
    /// The same piece, with u in place of t. Not for one that has a `polynomial`.
    Piece overFractions() const { return {0, 1, stored, nullptr, weights}; }

    double fractionAt(double t) const { return t1 > t0 ? (t - t0) / (t1 - t0) : 0; }
    /// The derivative of the given order with respect to t / unit. A t outside [t0, t1] extends the piece.
    Vec at(double t, int order = 0, double unit = 1) const;
    /// d/du, at a fraction u of the piece. It stays smooth where t is too coarse to, as with timestamps.
    Vec velocityAt(double u) const {
        return polynomial ? polynomial->slopeAt(t0, u * (t1 - t0), t1 - t0) : overFractions().at(u, 1);
    }
};

/// Up to `capacity` consecutive pieces. Blocks never change once they are part of a curve, so a refit keeps
/// those that an edit did not reach, and so does the renderer.
class PieceBlock {
public:
    static constexpr std::size_t capacity = 1024;

    /// The cubic from p0 to p1 with tangents m0 and m1, which are d/dt.
    void addHermite(double t0, double t1, const Vec& p0, const Vec& m0, const Vec& m1, const Vec& p1);
    void addBezier(double t0, double t1, std::span<const Vec> controls);
    void addPolynomial(double t0, double t1, Polynomial polynomial);
    /// The weights must be above 0.
    void addRational(double t0, double t1, std::span<const Weighted> controls);
    /// For many curves that are drawn as one. A gap is a piece that is not drawn, and leads to where another
    /// starts.
    void addGap(double t0, double t1, const Vec& from, const Vec& to);
    void addCopy(double t0, double t1, const Piece& piece) { addPiece(t0, t1, piece.stored, piece.weights); }

    std::size_t size() const { return breaks_.size() - 1; }
    Piece operator[](std::size_t i) const {
        const std::span<const Vec> stored(&stored_[firsts_[i]], firsts_[i + 1] - firsts_[i] + 1);
        return {breaks_[i], breaks_[i + 1], stored, polynomials_.empty() ? nullptr : &polynomials_[i],
                weights_.empty() ? std::span<const double>() : std::span(&weights_[firsts_[i]], stored.size())};
    }
    bool isGap(std::size_t i) const { return i < gaps_.size() && gaps_[i]; }
    /// How many Bézier points come before piece i, when neighbouring pieces share their common one.
    std::size_t controlsBefore(std::size_t i) const { return firsts_[i]; }
    int highestDegree() const { return highestDegree_; }
    bool isRational() const { return isRational_; }
    const std::vector<double>& breaks() const { return breaks_; }
    /// Holds every Bézier point, and so the curve.
    const Box& bounds() const { return bounds_; }
    void reserve(std::size_t cubics);

private:
    void addPiece(double t0, double t1, std::span<const Vec> stored, std::span<const double> weights = {});

    std::vector<double> breaks_{0.0};
    std::vector<unsigned> firsts_{0};
    /// The end of one piece is the start of the next, and is stored once.
    std::vector<Vec> stored_{Vec(0)};
    std::vector<Polynomial> polynomials_;
    /// Beside `stored_`, once there is one that is not 1.
    std::vector<double> weights_;
    std::vector<bool> gaps_;
    Box bounds_;
    int highestDegree_ = 0;
    bool isRational_ = false;
};

/// What every method makes: one or more pieces, end to end. Copies share their blocks.
class Curve {
public:
    using Blocks = std::vector<std::shared_ptr<const PieceBlock>>;

    explicit Curve(Blocks blocks, bool closed = false, std::shared_ptr<const BSpline> spline = nullptr);
    static Curve fromBezier(double t0, double t1, std::span<const Vec> controls);
    static Curve fromRational(double t0, double t1, std::span<const Weighted> controls);
    static Curve fromPolynomial(double t0, double t1, Polynomial polynomial);

    const Blocks& blocks() const { return *blocks_; }
    bool closed() const { return closed_; }
    /// The B-spline whose spans the pieces are. Null for any other curve.
    const BSpline* spline() const { return spline_.get(); }
    /// Of any piece.
    int highestDegree() const;
    bool isRational() const;
    double start() const { return blocks().front()->breaks().front(); }
    double end() const { return blocks().back()->breaks().back(); }
    double timeAt(double fraction) const { return fraction >= 1 ? end() : start() + fraction * (end() - start()); }
    /// The same for the cursor, where a t that was typed must come back exactly. It is too slow for sampling.
    double cursorAt(double fraction) const { return valueAtFraction(start(), end(), fraction); }
    double fractionAt(double t) const { return end() > start() ? (t - start()) / (end() - start()) : 0; }

    std::size_t pieceCount() const {
        return (blocks().size() - 1) * PieceBlock::capacity + blocks().back()->size();
    }
    Piece piece(std::size_t i) const { return (*blocks()[i / PieceBlock::capacity])[i % PieceBlock::capacity]; }
    /// The number of a piece's first Bézier point, when neighbouring pieces share their common one.
    std::size_t firstControlOf(std::size_t piece) const;
    /// A break belongs to the piece that it starts.
    std::size_t pieceIndexAt(double t) const;

    /// A t outside the range extends the end piece, or wraps on a closed curve.
    Vec at(double t, int order = 0, double unit = 1) const;

    /// Ascending values of t, from start to end, close enough that the curve does not wiggle between two:
    /// `perSpan` steps between neighbouring breaks or nodes, thinned evenly to about `most`.
    std::vector<double> stations(int perSpan, std::size_t most = 4096) const;

private:
    std::shared_ptr<const Blocks> blocks_;
    bool closed_;
    std::shared_ptr<const BSpline> spline_;
};

/// Splits a piece into spans that hold at most one wiggle each: the ends, the nodes between them, and where
/// uneven weights make it hurry.
std::vector<double> spanBreaks(const Piece& piece);

/// a₀ … aₙ in powers of t, for a piece that has a Polynomial or starts at t = 0.
std::vector<Vec> monomialOf(const Piece& piece);
/// The same in powers of t − t₀, for any piece that is not rational.
std::vector<Vec> powersOf(const Piece& piece);

} // namespace batten
