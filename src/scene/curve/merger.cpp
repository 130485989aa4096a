#include "scene/curve/merger.h"

namespace batten {

PieceBlock& CurveMerger::blockWithRoom() {
    if (blocks_.empty() || blocks_.back()->size() == PieceBlock::capacity)
        blocks_.push_back(std::make_shared<PieceBlock>());
    ++pieces_;
    return *blocks_.back();
}

bool CurveMerger::add(const Curve& curve) {
    if (curve.blocks().size() > 1 || curve.piece(0).polynomial)
        return false;
    if (!blocks_.empty()) {
        PieceBlock& block = blockWithRoom();
        block.addGap(pieces_ - 1, pieces_, end_, curve.piece(0).start());
    }
    for (std::size_t i = 0; i < curve.pieceCount(); ++i) {
        PieceBlock& block = blockWithRoom();
        block.addCopy(pieces_ - 1, pieces_, curve.piece(i));
    }
    end_ = curve.piece(curve.pieceCount() - 1).end();
    return true;
}

std::optional<Curve> CurveMerger::curve() const {
    return blocks_.empty() ? std::nullopt : std::optional(Curve(Curve::Blocks(blocks_.begin(), blocks_.end())));
}

} // namespace batten
