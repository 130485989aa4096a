#include "curves/geometry/surface.h"

#include "curves/geometry/edges.h"
#include "curves/support/error.h"
#include "curves/support/limits.h"

namespace batten {
namespace {

void checkNumbers(const Patch& patch, std::size_t k) {
    double lightest = infinity, heaviest = 0;
    for (const Weighted& control : patch.points) {
        if (!isFinite(control.point))
            fail("Patch {} is too large for double precision.", k);
        lightest = std::min(lightest, control.weight);
        heaviest = std::max(heaviest, control.weight);
    }
    if (!(heaviest <= limits::weightRatio * lightest))
        fail("On patch {}, one weight is more than the limit of {:g} times another.", k, limits::weightRatio);
}

} // namespace

Surface::Surface(Recipe recipe, const Surface* before, std::vector<std::size_t> reached)
    : shared_(std::make_shared<Shared>(Shared{std::move(recipe)})) {
    assert(!before || before->patchCount() == patchCount());
    std::sort(reached.begin(), reached.end());
    shared_->blocks.resize((patchCount() + blockSize - 1) / blockSize);
    auto next = reached.begin();
    for (std::size_t k = 0; k < shared_->blocks.size(); ++k) {
        const auto first = std::exchange(next, std::lower_bound(next, reached.end(), (k + 1) * blockSize));
        if (before && first == next)
            shared_->blocks[k] = before->shared_->blocks[k];
        else
            makeBlock(k, before ? before->shared_->blocks[k].get() : nullptr,
                      std::span(reached).subspan(std::size_t(first - reached.begin()), std::size_t(next - first)));
        shared_->bounds.add(boundsOfBlock(k));
        shared_->highestDegree = std::max(shared_->highestDegree, shared_->blocks[k]->highestDegree);
    }
}

void Surface::makeBlock(std::size_t k, const Block* old, std::span<const std::size_t> reached) {
    Block block;
    for (std::size_t i = k * blockSize; i < std::min((k + 1) * blockSize, patchCount()); ++i) {
        const bool stands = old && !old->patches.empty() && !std::binary_search(reached.begin(), reached.end(), i);
        Patch patch = stands ? old->patches[i % blockSize] : shared_->recipe.patch(i);
        shared_->made += stands ? 0 : 1;
        checkNumbers(patch, i);
        block.bounds.add(patch.bounds());
        block.highestDegree = std::max({block.highestDegree, patch.degree.x, patch.degree.y});
        if (patchCount() <= limits::patches)
            block.patches.push_back(std::move(patch));
    }
    shared_->blocks[k] = std::make_shared<const Block>(std::move(block));
}

Patch Surface::patch(std::size_t k) const {
    assert(k < patchCount());
    const std::vector<Patch>& kept = shared_->blocks[k / blockSize]->patches;
    return kept.empty() ? shared_->recipe.patch(k) : kept[k % blockSize];
}

const Edges& Surface::edges() const {
    if (!shared_->edges)
        shared_->edges = std::make_shared<const Edges>(*this);
    return *shared_->edges;
}

glm::ivec2 Surface::layout() const {
    return isGrid() ? glm::ivec2(breaks(0).size() - 1, breaks(1).size() - 1) : glm::ivec2(patchCount(), 1);
}

Vec2 Surface::parametersOf(const Place& place) const {
    if (!isGrid())
        return place.at;
    const std::size_t column = place.patch % std::size_t(layout().x), row = place.patch / std::size_t(layout().x);
    return {blend(breaks(0)[column], breaks(0)[column + 1], place.at.x),
            blend(breaks(1)[row], breaks(1)[row + 1], place.at.y)};
}

Place Surface::placeOf(const Vec2& parameters, std::size_t inList) const {
    if (!isGrid())
        return {std::min(inList, patchCount() - 1), parameters};
    Place place;
    for (const int direction : {1, 0}) {
        const std::vector<double>& all = breaks(direction);
        const auto after = std::upper_bound(all.begin() + 1, all.end() - 1, parameters[direction]);
        place.patch = place.patch * (all.size() - 1) + std::size_t(after - all.begin() - 1);
        place.at[direction] = *after > after[-1] ? (parameters[direction] - after[-1]) / (*after - after[-1]) : 0;
    }
    return place;
}

void checkPatches(std::size_t count, glm::ivec2 degree, std::string_view what) {
    if (std::max(degree.x, degree.y) > limits::splineDegree)
        fail("{} would have degree {}, and the limit for a patch is {} each way.", what,
             std::max(degree.x, degree.y), limits::splineDegree);
    if (count > limits::patches)
        fail("{} would have more than the limit of {} patches.", what, limits::patches);
    if (count * netSize(degree) > limits::patchPoints)
        fail("{} would have more than the limit of {} Bézier points. Choose a lower degree.", what,
             limits::patchPoints);
}

} // namespace batten
