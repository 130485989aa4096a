#include "scene/study.h"

#include "scene/curve/merger.h"

namespace batten {
namespace {

template <class Kind>
void updateAs(ObjectStudy& study, const Object& object) {
    if (!std::holds_alternative<Kind>(study))
        study = Kind();
    std::get<Kind>(study).update(object);
}

void bringUpToDate(ObjectStudy& study, const Object& object) {
    if (object.sweepInForce() != Sweep::None)
        updateAs<SweptStudy>(study, object);
    else
        std::visit([&]<class Rule>(const Rule&) { updateAs<StudyFor<Rule>>(study, object); },
                   object.method().makes);
}

} // namespace

void Study::update(const Scene& scene) {
    const ObjectList& objects = scene.objects;
    const std::vector<std::size_t> changed = objects.differences(studied_);
    const auto isResting = [&](std::size_t k) { return k != objects.activeIndex(); };
    if (objects.size() != studies_.size() || isResting(studied_.activeIndex()) ||
        std::any_of(changed.begin(), changed.end(), isResting))
        merged_.reset();
    if (!changed.empty() || objects.size() != studies_.size() || isResting(studied_.activeIndex())) {
        crossings_.reset();
        subdivision_.reset();
    }
    if (objects.size() == studies_.size()) {
        for (const std::size_t k : changed)
            bringUpToDate(studies_[k], objects[k]);
    } else {
        // Objects came or went at the first difference. The studies after it move with theirs, and are reused.
        const std::size_t first =
            std::min({changed.empty() ? objects.size() : changed[0], objects.size(), studies_.size()});
        const auto place = studies_.begin() + std::ptrdiff_t(first);
        if (objects.size() < studies_.size())
            studies_.erase(place, place + std::ptrdiff_t(studies_.size() - objects.size()));
        else
            studies_.insert(place, objects.size() - studies_.size(), {});
        for (std::size_t k = first; k < objects.size(); ++k)
            bringUpToDate(studies_[k], objects[k]);
    }
    studied_ = objects;
}

const StudyBase& Study::pointsOf(std::size_t k) const {
    return *std::visit([](const StudyBase& study) { return &study; }, studies_[k]);
}

const Fit* Study::fitOf(std::size_t k) const {
    return std::visit([](const auto& study) { return study.fit(); }, studies_[k]);
}

const Fit* Study::undisturbedOf(std::size_t k) const {
    return std::visit([](const auto& study) { return study.undisturbed(); }, studies_[k]);
}

Box Study::bounds() const {
    Box all;
    for (std::size_t k = 0; k < studies_.size(); ++k) {
        if (studied_[k].hidden)
            continue;
        all.add(pointsOf(k).pointIndex().bounds());
        if (const StudiedSurface* swept = pointsOf(k).surface(); swept && fitOf(k) && studied_.isSpatial())
            all.add(swept->bounds());
    }
    return all;
}

const Study::MergedCurves& Study::mergedCurves() const {
    if (merged_)
        return *merged_;
    CurveMerger merger;
    std::vector<bool> holds(studies_.size());
    for (std::size_t k = 0; k < studies_.size(); ++k)
        if (fitOf(k) && k != studied_.activeIndex() && !studied_[k].hidden && !studied_[k].hue &&
            studied_[k].sweepInForce() == Sweep::None)
            holds[k] = merger.add(fitOf(k)->curve);
    return merged_.emplace(MergedCurves{merger.curve(), std::move(holds)});
}

const Crossings& Study::crossings() const {
    return crossings_ ? *crossings_ : crossings_.emplace(findCrossings(studied_, *this, {1e6}));
}

const std::optional<Subdivision>& Study::subdivision() const {
    return subdivision_ ? *subdivision_ : subdivision_.emplace(findSubdivision(studied_, *this, 1000));
}

bool Study::hasShape() const {
    return visit([](const auto& study) { return study.hasShape(); });
}

std::vector<std::string> Study::warnings() const {
    return visit([](const auto& study) { return study.warnings(); });
}

std::vector<Surface> surfacesOf(const Scene& scene, const Study& study, std::size_t k) {
    std::vector<Surface> surfaces;
    const auto shown = [&](const auto& own) { return own.surfacesShown(scene.objects[k], scene.viewState); };
    for (const StudiedSurface* surface : std::visit(shown, study[k]))
        surfaces.push_back(*surface);
    return surfaces;
}

} // namespace batten
