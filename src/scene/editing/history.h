#pragma once

#include "scene/lesson/document.h"

#include <deque>

namespace batten {

/// A History undoes by snapshot. Nothing has to report an edit: whatever differs at the end of a gesture is one.
/// Looking round is not undone, unless it has changed a lesson's own step, and it outlives the undoing of other
/// edits.
class History {
public:
    /// Past this, the oldest snapshots go.
    static constexpr std::size_t budgetBytes = std::size_t(64) << 20;

    explicit History(Document start) : settled_(std::move(start)) {}

    /// Records any edit. Call it whenever no gesture is under way. Returns whether there was an edit since the last
    /// call.
    bool settle(const Document& document);
    void shareFit(const Scene& unfitted, const Scene& fitted) { settled_.shareFit(unfitted, fitted); }

    /// These say how much undo and redo would change, which is None if there is nothing to undo, or to redo.
    Difference toUndo() const { return past_.empty() ? Difference::None : past_.back().size; }
    Difference toRedo() const { return future_.empty() ? Difference::None : future_.back().size; }
    bool canUndo() const { return !past_.empty(); }
    bool canRedo() const { return !future_.empty(); }
    /// These take an edit back, and make it again. Either, followed by the other, changes nothing.
    void undo(Document& document) { reverse(document, past_, future_); }
    void redo(Document& document) { reverse(document, future_, past_); }

private:
    struct Edit {
        Document before, after;
        Difference size;
        std::size_t bytes;
    };

    /// Takes back the last edit in `from`, and records that as an edit in `to`. So to redo is to undo an undoing.
    void reverse(Document& document, std::deque<Edit>& from, std::deque<Edit>& to);

    Document settled_;
    std::deque<Edit> past_, future_;
    std::size_t bytes_ = 0;
    /// This tells whether the last edit only moved a step's view or t. More of the same joins it, or a zoom would
    /// be dozens.
    bool isLooking_ = false;
};

} // namespace batten
