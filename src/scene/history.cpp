#include "scene/history.h"

namespace batten {
namespace {

std::size_t bytesToKeep(const Document& before, const Document& after) {
    std::size_t bytes = (before.steps.size() + after.steps.size()) * sizeof(Step);
    for (std::size_t i = 0; i < before.steps.size(); ++i)
        bytes += before.steps[i].scene.objects.bytesNotSharedWith(
            after.steps[std::min(i, after.steps.size() - 1)].scene.objects);
    return bytes;
}

} // namespace

bool History::settle(const Document& document) {
    const bool edited = !sameContent(settled_, document);
    if (edited) {
        for (const Edit& edit : future_)
            bytes_ -= edit.bytes;
        future_.clear();
        past_.push_back({settled_, document, bytesToKeep(settled_, document)});
        for (bytes_ += past_.back().bytes; bytes_ > budgetBytes && past_.size() > 1; past_.pop_front())
            bytes_ -= past_.front().bytes;
    }
    settled_ = document;
    return edited;
}

void History::undo(Document& document) {
    settle(document);
    if (past_.empty())
        return;
    future_.push_back(std::move(past_.back()));
    past_.pop_back();
    restore(document, future_.back().before, future_.back().after);
}

void History::redo(Document& document) {
    settle(document);
    if (future_.empty())
        return;
    past_.push_back(std::move(future_.back()));
    future_.pop_back();
    restore(document, past_.back().after, past_.back().before);
}

void History::restore(Document& document, const Document& wanted, const Document& left) {
    // The user's view stays where it is, unless the edit itself moved it or was made on another step.
    const bool viewStays =
        wanted.index == document.index && wanted.scene().outlook.view == left.scene().outlook.view;
    const Outlook now = document.scene().outlook;
    document = wanted;
    if (viewStays) {
        document.scene().outlook.view = now.view;
        document.scene().outlook.cursor = now.cursor;
    }
    settled_ = document;
}

} // namespace batten
