#include "curves/geometry/curve.h"

#include "curves/geometry/bezier.h"
#include "curves/geometry/knot_vector.h"
#include "curves/geometry/rational.h"
#include "curves/support/error.h"
#include "curves/support/limits.h"

namespace batten {

std::vector<Vec> Piece::controls() const {
    std::vector<Vec> points;
    for (int j = 0; j <= degree(); ++j)
        points.push_back(control(j));
    return points;
}

std::vector<Weighted> Piece::weightedControls() const {
    std::vector<Weighted> points;
    for (int j = 0; j <= degree(); ++j)
        points.push_back({control(j), weight(j)});
    return points;
}

Vec Piece::at(double t, int order, double unit) const {
    if (polynomial)
        return polynomial->at(t, order, unit);
    if (isRational())
        return rationalAt(*this, fractionAt(t), order, unit / (t1 - t0));
    if (order > degree())
        return Vec(0);
    if (order == 0 && t == t1)
        return end();
    std::array<Vec, limits::polynomialPoints> points;
    std::size_t count = stored.size();
    for (std::size_t j = 0; j < count; ++j)
        points[j] = offset(int(j));
    for (int d = 0; d < order; ++d) {
        const double scale = double(--count) * unit / (t1 - t0);
        for (std::size_t j = 0; j < count; ++j)
            points[j] = (points[j + 1] - points[j]) * scale;
    }
    const Vec value = bezierAt({points.data(), count}, fractionAt(t));
    return order == 0 ? start() + value : value;
}

void PieceBlock::reserve(std::size_t cubics) {
    breaks_.reserve(cubics + 1);
    firsts_.reserve(cubics + 1);
    stored_.reserve(3 * cubics + 1);
}

void PieceBlock::addHermite(double t0, double t1, const Vec& p0, const Vec& m0, const Vec& m1, const Vec& p1) {
    const double step = t1 - t0;
    addPiece(t0, t1, std::array{p0, step * m0 / 3.0, (p1 - p0) - step * m1 / 3.0, p1});
}

void PieceBlock::addBezier(double t0, double t1, std::span<const Vec> controls) {
    std::vector<Vec> stored(controls.begin(), controls.end());
    for (std::size_t j = 1; j + 1 < stored.size(); ++j)
        stored[j] -= controls[0];
    addPiece(t0, t1, stored);
}

void PieceBlock::addPolynomial(double t0, double t1, Polynomial polynomial) {
    const std::vector<PreciseVec> controls = polynomial.bezier(t0, t1);
    std::vector<Vec> stored(controls.size());
    for (std::size_t j = 0; j < controls.size(); ++j)
        stored[j] = (j == 0 || j + 1 == controls.size() ? controls[j] : controls[j] - controls[0]).rounded();
    polynomials_.push_back(std::move(polynomial));
    addPiece(t0, t1, stored);
}

void PieceBlock::addRational(double t0, double t1, std::span<const Weighted> controls) {
    std::array<Vec, limits::polynomialPoints> stored;
    std::array<double, limits::polynomialPoints> weights;
    const std::size_t count = controls.size();
    for (std::size_t j = 0; j < count; ++j) {
        stored.at(j) = j == 0 || j + 1 == count ? controls[j].point : controls[j].point - controls[0].point;
        weights[j] = controls[j].weight;
    }
    const auto [lightest, heaviest] = std::minmax_element(weights.data(), weights.data() + count);
    if (*heaviest > limits::weightRatio * *lightest)
        fail("Between t = {} and {}, one weight is more than the limit of {:g} times another.", t0, t1,
             limits::weightRatio);
    addPiece(t0, t1, {stored.data(), count}, {weights.data(), *lightest == 1 && *heaviest == 1 ? 0 : count});
}

void PieceBlock::addGap(double t0, double t1, const Vec& from, const Vec& to) {
    gaps_.resize(size());
    gaps_.push_back(true);
    const std::array weights{weights_.empty() ? 1 : weights_.back(), 1.0};
    addPiece(t0, t1, std::array{from, to}, std::span(weights).first(weights_.empty() ? 0 : 2));
}

void PieceBlock::addPiece(double t0, double t1, std::span<const Vec> stored, std::span<const double> weights) {
    assert(size() < capacity && !stored.empty());
    breaks_.back() = t0;
    breaks_.push_back(t1);
    stored_.pop_back();
    stored_.insert(stored_.end(), stored.begin(), stored.end());
    firsts_.push_back(unsigned(stored_.size() - 1));
    if (!weights.empty() || !weights_.empty()) {
        weights_.resize(stored_.size(), 1);
        std::copy(weights.begin(), weights.end(), weights_.end() - std::ptrdiff_t(weights.size()));
    }
    const Piece piece = (*this)[size() - 1];
    highestDegree_ = std::max(highestDegree_, piece.degree());
    isRational_ = isRational_ || piece.isRational();
    for (int j = 0; j <= piece.degree(); ++j) {
        const Vec control = piece.control(j);
        if (!isFinite(control))
            fail("Near t = {:g} the curve is too large for double precision.", t0);
        bounds_.add(control);
    }
}

Curve::Curve(Blocks blocks, bool closed, std::shared_ptr<const BSpline> spline)
    : blocks_(std::make_shared<Blocks>(std::move(blocks))), closed_(closed), spline_(std::move(spline)) {}

Curve Curve::fromBezier(double t0, double t1, std::span<const Vec> controls) {
    auto block = std::make_shared<PieceBlock>();
    block->addBezier(t0, t1, controls);
    return Curve({block});
}

Curve Curve::fromRational(double t0, double t1, std::span<const Weighted> controls) {
    auto block = std::make_shared<PieceBlock>();
    block->addRational(t0, t1, controls);
    return Curve({block});
}

Curve Curve::fromPolynomial(double t0, double t1, Polynomial polynomial) {
    auto block = std::make_shared<PieceBlock>();
    block->addPolynomial(t0, t1, std::move(polynomial));
    return Curve({block});
}

int Curve::highestDegree() const {
    int degree = 0;
    for (const auto& block : blocks())
        degree = std::max(degree, block->highestDegree());
    return degree;
}

bool Curve::isRational() const {
    return std::any_of(blocks().begin(), blocks().end(), [](const auto& block) { return block->isRational(); });
}

std::size_t Curve::firstControlOf(std::size_t piece) const {
    std::size_t count = blocks()[piece / PieceBlock::capacity]->controlsBefore(piece % PieceBlock::capacity);
    for (std::size_t b = 0; b < piece / PieceBlock::capacity; ++b)
        count += blocks()[b]->controlsBefore(PieceBlock::capacity);
    return count;
}

std::size_t Curve::pieceIndexAt(double t) const {
    const auto startsLater = [](double value, const auto& block) { return value < block->breaks().front(); };
    const auto block = std::upper_bound(blocks().begin() + 1, blocks().end(), t, startsLater) - 1;
    const std::vector<double>& breaks = (*block)->breaks();
    const auto inBlock = std::upper_bound(breaks.begin() + 1, breaks.end() - 1, t) - 1 - breaks.begin();
    return std::size_t(block - blocks().begin()) * PieceBlock::capacity + std::size_t(inBlock);
}

Vec Curve::at(double t, int order, double unit) const {
    if (closed_)
        t = wrappedInto(t, start(), end());
    return piece(pieceIndexAt(t)).at(t, order, unit);
}

std::vector<double> Curve::stations(int perSpan, std::size_t most) const {
    std::vector<double> breaks{start()};
    const std::size_t stride = 1 + pieceCount() / most;
    for (std::size_t i = (pieceCount() - 1) % stride; i < pieceCount(); i += stride) {
        const std::vector<double> own = spanBreaks(piece(i));
        breaks.insert(breaks.end(), own.begin() + 1, own.end());
    }
    const std::size_t steps = std::clamp<std::size_t>(most / breaks.size(), 1, std::size_t(perSpan));
    std::vector<double> values{start()};
    for (std::size_t i = 0; i + 1 < breaks.size(); ++i)
        for (std::size_t k = 1; k <= steps; ++k)
            values.push_back(evenlySpaced(breaks[i], breaks[i + 1], k, steps + 1));
    return values;
}

Curve partOf(const Curve& curve, double from, double to) {
    assert(from < to);
    Curve::Blocks blocks;
    std::shared_ptr<PieceBlock> block;
    for (std::size_t i = curve.pieceIndexAt(from); i < curve.pieceCount() && curve.piece(i).t0 < to; ++i) {
        if (!block || block->size() == PieceBlock::capacity)
            blocks.push_back(block = std::make_shared<PieceBlock>());
        const Piece piece = curve.piece(i);
        const double t0 = std::max(from, piece.t0), t1 = std::min(to, piece.t1);
        if (piece.polynomial) {
            block->addPolynomial(t0, t1, *piece.polynomial);
            continue;
        }
        std::vector<Weighted> controls = piece.weightedControls();
        controls = splitOff(std::span(controls), piece.fractionAt(t1));
        splitOff(std::span(controls), t0 > piece.t0 ? (t0 - piece.t0) / (t1 - piece.t0) : 0);
        block->addRational(t0, t1, controls);
    }
    return Curve(std::move(blocks));
}

std::vector<Vec> monomialOf(const Piece& piece) {
    assert(piece.polynomial || piece.t0 == 0);
    return piece.polynomial ? piece.polynomial->monomial() : toPowers(piece.controls(), piece.t1);
}

std::vector<Vec> powersOf(const Piece& piece) {
    assert(!piece.isRational());
    if (piece.polynomial)
        return piece.polynomial->monomial(piece.t0);
    std::vector<Vec> offsets;
    for (int j = 0; j <= piece.degree(); ++j)
        offsets.push_back(piece.offset(j));
    std::vector<Vec> powers = toPowers(std::move(offsets), piece.t1 - piece.t0);
    powers[0] = piece.start();
    return powers;
}

std::vector<double> spanBreaks(const Piece& piece) {
    std::vector<double> breaks{piece.t0, piece.t1};
    if (piece.polynomial) {
        for (const double node : piece.polynomial->nodes())
            if (node > piece.t0 && node < piece.t1 && node != breaks.back())
                breaks.push_back(node);
    } else if (piece.degree() > 3) {
        for (int j = 1; j < piece.degree(); ++j)
            breaks.push_back(blend(piece.t0, piece.t1, double(j) / piece.degree()));
    }
    if (piece.isRational())
        for (const double u : hurriedFractions(piece))
            breaks.push_back(std::min(piece.t0 + u * (piece.t1 - piece.t0), piece.t1));
    std::sort(breaks.begin(), breaks.end());
    return breaks;
}

} // namespace batten
