#pragma once

#include "curves/geometry/polynomial.h"
#include "curves/geometry/weighted.h"
#include "curves/support/rounding.h"
#include "curves/support/shared_array.h"

#include <functional>
#include <optional>

namespace batten {

struct BSpline;

/// A Piece is a view of one piece of a curve in Bézier form, polynomial or rational. It covers t from t0 to t1, and
/// u is the fraction of that range. The ends are stored as they are and the inner points as offsets from the start,
/// so that derivatives stay accurate far from the origin.
struct Piece {
    double t0, t1;
    std::span<const Vec> stored;
    /// This polynomial evaluates a piece whose Bézier points may be too large to do it. It is null for any other.
    const Polynomial* polynomial;
    /// There is a weight for each Bézier point, or none if they are all 1.
    std::span<const double> weights;

    int degree() const { return int(stored.size()) - 1; }
    const Vec& start() const { return stored.front(); }
    const Vec& end() const { return stored.back(); }
    /// `control` is Bézier point j, and `offset` is that point less the start.
    Vec offset(int j) const { return j == 0 ? Vec(0) : j == degree() ? end() - start() : stored[std::size_t(j)]; }
    Vec control(int j) const { return j == degree() ? end() : start() + offset(j); }
    std::vector<Vec> controls() const;
    double weight(int j) const { return weights.empty() ? 1 : weights[std::size_t(j)]; }
    std::vector<Weighted> weightedControls() const;
    /// A piece is rational if its weights differ. Equal weights cancel, and leave a polynomial.
    bool isRational() const {
        return std::adjacent_find(weights.begin(), weights.end(), std::not_equal_to()) != weights.end();
    }
    /// This returns the same piece with u in place of t. It is not for a piece that has a `polynomial`.
    Piece overFractions() const { return {0, 1, stored, nullptr, weights}; }

    double fractionAt(double t) const { return t1 > t0 ? (t - t0) / (t1 - t0) : 0; }
    /// This returns the derivative of the given order with respect to t / unit, and at order 0 the point itself. A
    /// t outside [t0, t1] extends the piece.
    Vec at(double t, int order = 0, double unit = 1) const;
    /// This returns the derivative with respect to u. It stays smooth where t is too coarse to, as with timestamps.
    Vec velocityAt(double u) const {
        return polynomial ? polynomial->slopeAt(t0, u * (t1 - t0), t1 - t0) : overFractions().at(u, 1);
    }
};

/// A PieceBlock stores up to `capacity` consecutive pieces. A block never changes once it is part of a curve, so a
/// refit keeps the blocks that an edit did not reach, and so does the renderer.
class PieceBlock {
public:
    static constexpr std::size_t capacity = 1024;

    /// This adds the cubic from p0 to p1 with the tangents m0 and m1, which are derivatives with respect to t.
    void addHermite(double t0, double t1, const Vec& p0, const Vec& m0, const Vec& m1, const Vec& p1);
    void addBezier(double t0, double t1, std::span<const Vec> controls);
    void addPolynomial(double t0, double t1, Polynomial polynomial);
    /// This adds a rational Bézier piece, whose weights must be above 0.
    void addRational(double t0, double t1, std::span<const Weighted> controls);
    /// This adds a gap: a piece that is not drawn, and leads to where the next one starts. Gaps let many curves be
    /// drawn as one.
    void addGap(double t0, double t1, const Vec& from, const Vec& to);
    void addCopy(double t0, double t1, const Piece& piece) { addPiece(t0, t1, piece.stored, piece.weights); }

    std::size_t size() const { return breaks_.size() - 1; }
    Piece operator[](std::size_t i) const {
        const std::span<const Vec> stored(&stored_[firsts_[i]], firsts_[i + 1] - firsts_[i] + 1);
        return {breaks_[i], breaks_[i + 1], stored, polynomials_.empty() ? nullptr : &polynomials_[i],
                weights_.empty() ? std::span<const double>() : std::span(&weights_[firsts_[i]], stored.size())};
    }
    bool isGap(std::size_t i) const { return i < gaps_.size() && gaps_[i]; }
    /// This counts the Bézier points before piece i, when neighbouring pieces share their common one.
    std::size_t controlsBefore(std::size_t i) const { return firsts_[i]; }
    int highestDegree() const { return highestDegree_; }
    bool isRational() const { return isRational_; }
    /// The breaks are the values of t at which pieces start and end.
    const std::vector<double>& breaks() const { return breaks_; }
    /// This box holds every Bézier point, and so the curve.
    const Box& bounds() const { return bounds_; }
    void reserve(std::size_t cubics);

private:
    void addPiece(double t0, double t1, std::span<const Vec> stored, std::span<const double> weights = {});

    std::vector<double> breaks_{0.0};
    std::vector<unsigned> firsts_{0};
    /// The end of one piece is the start of the next, and is stored once.
    std::vector<Vec> stored_{Vec(0)};
    std::vector<Polynomial> polynomials_;
    /// The weights run beside `stored_`, once there is one that is not 1.
    std::vector<double> weights_;
    std::vector<bool> gaps_;
    Box bounds_;
    int highestDegree_ = 0;
    bool isRational_ = false;
};

/// A Curve is one or more pieces, end to end. Every curve method makes one, and copies share their blocks.
class Curve {
public:
    using Blocks = std::vector<std::shared_ptr<const PieceBlock>>;

    explicit Curve(Blocks blocks, bool closed = false, std::shared_ptr<const BSpline> spline = nullptr);
    /// Each of these three makes a curve of one piece.
    static Curve fromBezier(double t0, double t1, std::span<const Vec> controls);
    static Curve fromRational(double t0, double t1, std::span<const Weighted> controls);
    static Curve fromPolynomial(double t0, double t1, Polynomial polynomial);

    const Blocks& blocks() const { return *blocks_; }
    bool closed() const { return closed_; }
    /// This returns the B-spline whose spans the pieces are, or null for any other curve.
    const BSpline* spline() const { return spline_.get(); }
    /// This returns the highest degree of any piece.
    int highestDegree() const;
    bool isRational() const;
    double start() const { return blocks().front()->breaks().front(); }
    double end() const { return blocks().back()->breaks().back(); }
    /// This returns the t that lies a fraction of the way through the range.
    double timeAt(double fraction) const { return fraction >= 1 ? end() : start() + fraction * (end() - start()); }
    /// This does the same for the cursor, where a t that was typed must come back exactly. It is too slow for
    /// sampling.
    double cursorAt(double fraction) const { return valueAtFraction(start(), end(), fraction); }
    double fractionAt(double t) const { return end() > start() ? (t - start()) / (end() - start()) : 0; }

    std::size_t pieceCount() const {
        return (blocks().size() - 1) * PieceBlock::capacity + blocks().back()->size();
    }
    Piece piece(std::size_t i) const { return (*blocks()[i / PieceBlock::capacity])[i % PieceBlock::capacity]; }
    /// This returns the number of a piece's first Bézier point, when neighbouring pieces share their common one.
    std::size_t firstControlOf(std::size_t piece) const;
    /// This finds the piece that holds t. A break belongs to the piece that it starts.
    std::size_t pieceIndexAt(double t) const;

    /// This evaluates the curve as Piece::at does. A t outside the range extends the end piece, or wraps round a
    /// closed curve.
    Vec at(double t, int order = 0, double unit = 1) const;

    /// Stations are rising values of t, from start to end, so close that the curve does not wiggle between two.
    /// There are `perSpan` steps between neighbouring breaks or nodes, thinned evenly to about `most` in all.
    std::vector<double> stations(int perSpan, std::size_t most = 4096) const;

private:
    std::shared_ptr<const Blocks> blocks_;
    bool closed_;
    std::shared_ptr<const BSpline> spline_;
};

/// This returns values of t that cut a piece into spans with at most one wiggle each. They are its ends, the nodes
/// between them, and the places where uneven weights make it hurry.
std::vector<double> spanBreaks(const Piece& piece);

/// This returns the part of a curve between two values of t in its range, of which the first is the lower.
Curve partOf(const Curve& curve, double from, double to);

/// This returns the coefficients a₀ … aₙ in powers of t, for a piece that has a Polynomial or starts at t = 0.
std::vector<Vec> monomialOf(const Piece& piece);
/// This returns the coefficients in powers of t − t₀, for any piece that is not rational.
std::vector<Vec> powersOf(const Piece& piece);

} // namespace batten
