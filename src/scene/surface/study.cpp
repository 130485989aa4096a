#include "scene/surface/study.h"

#include "scene/editing/links.h"

namespace batten {

void SurfaceStudy::update(const Object& object) {
    const bool isNew = !surface_ && error_.empty();
    if (!isNew && object.points == studied_.points && object.settings == studied_.settings &&
        object.perturbation == studied_.perturbation)
        return;
    notePoints(object);
    error_.clear();
    warnings_.clear();
    influence_ = {};
    try {
        remake(object);
    } catch (const Error& failure) {
        surface_.reset();
        nets_.reset();
        error_ = failure.what();
    }
    studied_ = object;
}

void SurfaceStudy::remake(const Object& object) {
    const auto& rule = std::get<SurfaceRule>(object.method().makes);
    const Settings settings = usableSettings(object.settings);
    Nets nets = rule.make(object.points, settings);
    if (const Perturbation* nudge = object.nudge()) {
        if (nudge->index >= nets.points.size())
            fail("There is no point {} to nudge: the last is {}.", nudge->index, nets.points.size() - 1);
        for (const std::size_t row : rowsMovingAsOne(object, nudge->index))
            nets.points.set(row, nets.points[row] + nudge->offset);
    }
    const bool sameNets = surface_ && object.settings == studied_.settings &&
                          object.points.connectivity == studied_.points.connectivity;
    surface_ = StudiedSurface(sameNets ? nets.surface(*nets_, *surface_) : nets.surface());
    nets_ = std::move(nets);
    if (const std::string shortfall = rule.shortfall ? rule.shortfall(settings) : ""; !shortfall.empty()) {
        const glm::ivec2 degree = surface_->patch(0).degree;
        warnings_.push_back(fmt::format("{} This surface has degree {}{}.", shortfall, degree.x,
                                        degree.y == degree.x ? "" : fmt::format(" in u and {} in v", degree.y)));
    }
}

IndexRange SurfaceStudy::pointsInPlay(const Scene& scene) const {
    if (!surface_ || scene.shows(overlay::controls) || scene.active().method().has(Interpolates))
        return {0, scene.active().points.size()};
    const bool showsOwnNet =
        scene.shows(overlay::polygon) || scene.shows(overlay::construction) || scene.shows(overlay::columnsFirst);
    return showsOwnNet ? nets_->netOf(surface_->cursor(scene.viewState).patch).points() : IndexRange();
}

const std::shared_ptr<const Influence>& SurfaceStudy::influenceOf(std::size_t row) const {
    if (!influence_.second || influence_.first != row)
        influence_ = {
            row, std::make_shared<const Influence>(batten::influenceOf(*nets_, rowsMovingAsOne(studied_, row)))};
    return influence_.second;
}

void showDerivation(Object& object, const SurfaceRule& /*rule*/) {
    const Method& method = object.method();
    object.overlays.insert(method.has(Interpolates)            ? overlay::construction
                           : method.handles.has(Handle::Seams) ? overlay::polygon
                                                               : overlay::controls);
    setShown(object.overlays, overlay::weights, method.has(Rational));
}

} // namespace batten
