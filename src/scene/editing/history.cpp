#include "scene/editing/history.h"

namespace batten {
namespace {

std::size_t bytesToKeep(const Document& before, const Document& after) {
    std::size_t bytes = (before.steps.size() + after.steps.size()) * sizeof(Step);
    for (std::size_t i = 0; i < before.steps.size(); ++i)
        bytes += before.steps[i].scene.objects.bytesNotSharedWith(
            after.steps[std::min(i, after.steps.size() - 1)].scene.objects);
    return bytes;
}

/// Gives `wanted` the looks that it has `now`, wherever the edit from `left` to `wanted` did not touch them.
void keepLooks(Scene& wanted, const Scene& left, const Scene& now) {
    if (wanted == left) {
        wanted = now;
        return;
    }
    const auto keep = [&](auto... part) {
        ((wanted.viewState.*part =
              wanted.viewState.*part == left.viewState.*part ? now.viewState.*part : wanted.viewState.*part),
         ...);
    };
    keep(&ViewState::stretch, &ViewState::page, &ViewState::cursor, &ViewState::cursorAcross,
         &ViewState::cursorThrough);
    // A view that is yet to be fitted does not take one that was fitted to other content.
    if (wanted.viewState.view)
        keep(&ViewState::view);
    if (wanted.viewState.questionView)
        keep(&ViewState::questionView);
}

/// Does the same for every step. `now` is `left` but for looks, and so has its steps in the same order.
Document withLooks(Document wanted, const Document& left, const Document& now) {
    for (Step& step : wanted.steps) {
        for (std::size_t i = 0; i < left.steps.size(); ++i) {
            if (left.steps[i].guess != step.guess)
                continue;
            keepLooks(step.scene, left.steps[i].scene, now.steps[i].scene);
            if (wanted.isPlain()) // a lesson's own looks change only by its edits
                keepLooks(step.start, left.steps[i].start, now.steps[i].start);
        }
    }
    return wanted;
}

} // namespace

bool History::settle(const Document& document) {
    const Difference size =
        settled_.origin == document.origin ? differenceOf(settled_, document) : Difference::Work;
    if (size >= Difference::Play) {
        for (const Edit& edit : future_)
            bytes_ -= edit.bytes;
        future_.clear();
        const bool looks = settled_.origin == document.origin && sameContent(settled_, document);
        if (std::exchange(isLooking_, looks) && looks && past_.back().after.index == document.index) {
            past_.back().after = document;
        } else {
            past_.push_back({settled_, document, size, bytesToKeep(settled_, document)});
            for (bytes_ += past_.back().bytes; bytes_ > budgetBytes && past_.size() > 1; past_.pop_front())
                bytes_ -= past_.front().bytes;
        }
    }
    settled_ = document;
    return size >= Difference::Play;
}

void History::reverse(Document& document, std::deque<Edit>& from, std::deque<Edit>& to) {
    settle(document);
    if (from.empty())
        return;
    Edit& edit = to.emplace_back(std::move(from.back()));
    from.pop_back();
    settled_ = withLooks(edit.before, edit.after, document);
    edit.before = std::exchange(document, settled_);
    edit.after = settled_;
    isLooking_ = false;
}

} // namespace batten
