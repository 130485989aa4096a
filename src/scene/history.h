#pragma once

#include "scene/document.h"

#include <deque>

namespace batten {

/// Undo by snapshot. Nothing has to report an edit: whatever differs at the end of a gesture is one.
class History {
public:
    /// Past this, the oldest snapshots go.
    static constexpr std::size_t budgetBytes = std::size_t(64) << 20;

    explicit History(Document start) : settled_(std::move(start)) {}

    /// Call whenever no gesture is under way. Returns whether there was an edit since the last call.
    bool settle(const Document& document);

    bool canUndo() const { return !past_.empty(); }
    bool canRedo() const { return !future_.empty(); }
    void undo(Document& document);
    void redo(Document& document);

private:
    struct Edit {
        Document before, after;
        std::size_t bytes;
    };

    void restore(Document& document, const Document& wanted, const Document& left);

    Document settled_;
    std::deque<Edit> past_, future_;
    std::size_t bytes_ = 0;
};

} // namespace batten
