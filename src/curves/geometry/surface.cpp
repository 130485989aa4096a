#include "curves/geometry/surface.h"

namespace batten {
namespace {

int patchIndexAt(double t, int count) {
    return int(std::clamp(std::floor(t), 0.0, count - 1.0));
}

Cubic acrossRows(const Patch& patch, double u) {
    return {bezierAt(patch[0], u), bezierAt(patch[1], u), bezierAt(patch[2], u), bezierAt(patch[3], u)};
}

Cubic alongRows(const Patch& patch, double v) {
    Cubic along;
    for (std::size_t j = 0; j < 4; ++j)
        along[j] = bezierAt(Cubic{patch[0][j], patch[1][j], patch[2][j], patch[3][j]}, v);
    return along;
}

template <class CubicAt>
Curve cubicsEndToEnd(int count, CubicAt cubicAt) {
    Curve::Blocks blocks;
    std::shared_ptr<PieceBlock> block;
    for (int i = 0; i < count; ++i) {
        if (std::size_t(i) % PieceBlock::capacity == 0)
            blocks.push_back(block = std::make_shared<PieceBlock>());
        block->addBezier(i, i + 1, cubicAt(i));
    }
    return Curve(std::move(blocks));
}

} // namespace

Vec patchAt(const Patch& patch, double u, double v) {
    return bezierAt(acrossRows(patch, u), v);
}

Vec Surface::at(double u, double v) const {
    const int column = patchIndexAt(u, extent_.x), row = patchIndexAt(v, extent_.y);
    return patchAt(patch(column, row), u - column, v - row);
}

Curve Surface::rowCurve(double v) const {
    const int row = patchIndexAt(v, extent_.y);
    return cubicsEndToEnd(extent_.x, [&](int column) { return alongRows(patch(column, row), v - row); });
}

Curve Surface::curveAcross(double u) const {
    const int column = patchIndexAt(u, extent_.x);
    return cubicsEndToEnd(extent_.y, [&](int row) { return acrossRows(patch(column, row), u - column); });
}

} // namespace batten
