// The Coons patch of a net's border. With s and t for the stations of column j and row i, on columns 0 … n and rows
// 0 … m:
//
//     bᵢⱼ = (1 − s) bᵢ₀ + s bᵢₙ  +  (1 − t) b₀ⱼ + t bₘⱼ  −  the bilinear blend of the four corners
//
// Points at their stations reproduce a linear function. So where the border of the net steers the border of the
// surface, and there are no weights, the surface is exactly the Coons patch of its four sides.

#include "curves/methods/coons.h"

namespace batten {
namespace {

/// A NetBorder blends the border of a net, at the place of any of its points.
struct NetBorder {
    const SharedArray<Vec>& points;
    const Net& net;
    std::vector<double> along = stationsOf(net.along(0)), across = stationsOf(net.along(1));

    const Vec& at(std::size_t i, std::size_t j) const { return points[net.indexOf(0, i, j)]; }
    /// This form is exact where both ends are equal, so a level border gives a level inside.
    static Vec between(const Vec& a, const Vec& b, double share) { return a + share * (b - a); }

    Vec inU(std::size_t i, std::size_t j) const { return between(at(i, 0), at(i, along.size() - 1), along[j]); }
    Vec inV(std::size_t i, std::size_t j) const { return between(at(0, j), at(across.size() - 1, j), across[i]); }
    Vec bilinear(std::size_t i, std::size_t j) const {
        return between(inU(0, j), inU(across.size() - 1, j), across[i]);
    }
};

} // namespace

std::vector<double> stationsOf(const Direction& direction) {
    // For a B-spline they are the Greville abscissae, the means of p knots.
    std::vector<double> stations(direction.pointCount());
    const std::optional<KnotVector>& knots = direction.knots();
    for (std::size_t i = 0; i < stations.size(); ++i)
        for (long k = 1; k <= direction.degree(); ++k)
            stations[i] += knots ? (*knots)[long(i) + k] - knots->start() : double(i);
    const double first = stations.front(), length = stations.back() - first;
    for (double& station : stations)
        station = (station - first) / length;
    return stations;
}

SharedArray<Vec> withCoonsPart(const SharedArray<Vec>& points, const Net& net, CoonsPart part) {
    const NetBorder border{points, net};
    SharedArray<Vec> made = points;
    for (std::size_t i = 0; i < border.across.size(); ++i)
        for (std::size_t j = 0; j < border.along.size(); ++j)
            made.set(net.indexOf(0, i, j), part == CoonsPart::RuledInU   ? border.inU(i, j)
                                           : part == CoonsPart::RuledInV ? border.inV(i, j)
                                                                         : border.bilinear(i, j));
    return made;
}

SharedArray<Vec> withCoonsInside(const SharedArray<Vec>& points, const Net& net) {
    const NetBorder border{points, net};
    SharedArray<Vec> made = points;
    for (std::size_t i = 1; i + 1 < border.across.size(); ++i)
        for (std::size_t j = 1; j + 1 < border.along.size(); ++j)
            made.set(net.indexOf(0, i, j), border.inU(i, j) + (border.inV(i, j) - border.bilinear(i, j)));
    return made;
}

} // namespace batten
