#pragma once

#include "curves/fitting/method.h"

namespace batten {

/// Tells whether an edit reaches the pieces first … last − 1 of a local method. A piece reads the nodes within two
/// of it, and phantom ends shift the numbering by one. Across a seam, each end reads the other.
inline bool editReaches(const Problem& problem, IndexRange pieces, std::size_t pieceCount) {
    constexpr std::size_t reach = 3;
    const IndexRange changed = problem.changed;
    const bool editAtEnd = changed.first < reach || changed.last + reach > pieceCount;
    const bool piecesAtEnd = pieces.first < reach || pieces.last + reach > pieceCount;
    return (changed.first < pieces.last + reach && pieces.first < changed.last + reach) ||
           (problem.nodes.closed && editAtEnd && piecesAtEnd);
}

/// Makes a curve by calling addPiece(block, i) for each piece in turn, but keeps the blocks of the previous
/// curve that the edit did not reach.
template <class AddPiece>
Curve assemble(const Problem& problem, std::size_t pieceCount, AddPiece addPiece) {
    Curve::Blocks blocks;
    blocks.reserve(pieceCount / PieceBlock::capacity + 1);
    for (std::size_t first = 0; first < pieceCount; first += PieceBlock::capacity) {
        const std::size_t last = std::min(first + PieceBlock::capacity, pieceCount);
        if (problem.previous && !editReaches(problem, {first, last}, pieceCount)) {
            blocks.push_back(problem.previous->blocks()[blocks.size()]);
            continue;
        }
        auto block = std::make_shared<PieceBlock>();
        block->reserve(last - first);
        for (std::size_t i = first; i < last; ++i)
            addPiece(*block, i);
        blocks.push_back(std::move(block));
    }
    return Curve(std::move(blocks), problem.nodes.closed);
}

/// This is the menu's heading for the splines that are not cubics through the points.
constexpr std::string_view otherFamily = "Other pieces";

} // namespace batten
