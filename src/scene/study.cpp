#include "scene/study.h"

#include "scene/curve/bundle.h"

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
        crowd_.reset();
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

const PointStudy& Study::pointsOf(std::size_t k) const {
    return std::visit([](const PointStudy& study) -> const PointStudy& { return study; }, studies_[k]);
}

Box Study::bounds() const {
    Box all;
    for (std::size_t k = 0; k < studies_.size(); ++k) {
        if (studied_[k].hidden)
            continue;
        all.add(pointsOf(k).pointIndex().bounds());
        if (const auto* swept = std::get_if<SweptStudy>(&studies_[k]);
            swept && swept->skin() && studied_.isSpatial())
            all.add(swept->skin()->surface().bounds());
    }
    return all;
}

const Study::Crowd& Study::crowd() const {
    if (crowd_)
        return *crowd_;
    Bundle bundle;
    std::vector<bool> holds(studies_.size());
    for (std::size_t k = 0; k < studies_.size(); ++k)
        if (const auto* own = std::get_if<CurveStudy>(&studies_[k]);
            own && own->fit() && k != studied_.activeIndex() && !studied_[k].hidden)
            holds[k] = bundle.add(own->fit()->curve);
    return crowd_.emplace(Crowd{bundle.curve(), std::move(holds)});
}

const Skin* Study::skin() const {
    const auto* skinned = as<Skinned>();
    return skinned ? skinned->skin() : nullptr;
}

bool Study::hasShape() const {
    return visit([](const auto& study) { return study.hasShape(); });
}

std::vector<std::string> Study::warnings() const {
    return visit([](const auto& study) { return study.warnings(); });
}

bool offers(const Method& method, Overlay overlay) {
    const Overlays usual =
        std::visit([]<class Rule>(const Rule&) { return StudyFor<Rule>::overlays; }, method.makes);
    return (sceneOverlays | usual | method.working.offered).has(overlay);
}

bool offers(const Object& object, Overlay overlay) {
    return offers(object.method(), overlay) ||
           (object.sweepInForce() != Sweep::None && SweptStudy::ownOverlays.has(overlay));
}

std::vector<Surface> surfacesOf(const Scene& scene, const Study& study, std::size_t k) {
    std::vector<Surface> surfaces;
    if (const auto* skinned = studyAs<Skinned>(study[k]); skinned && skinned->skin())
        surfaces.push_back(skinned->skin()->surface());
    if (const auto* volume = studyAs<VolumeStudy>(study[k]))
        for (const Skin* skin : volume->skinsShown(scene.objects[k], scene.outlook))
            surfaces.push_back(skin->surface());
    return surfaces;
}

} // namespace batten
