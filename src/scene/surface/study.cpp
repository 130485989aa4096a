#include "scene/surface/study.h"

#include "curves/methods/coons.h"
#include "scene/editing/links.h"

namespace batten {
namespace {

/// Finds a node at which the object's function of x and y has only a limit.
std::optional<Vec> nodeWithoutValue(const Object& object) {
    if (!object.sample || !object.sample->function || !object.sample->isGrid())
        return std::nullopt;
    for (const Vec& point : object.points.positions.toVector())
        if (!std::isfinite(object.sample->function->formula.plainHeightAt(Vec2(point))))
            return point;
    return std::nullopt;
}

} // namespace

void SurfaceStudy::update(const Object& object) {
    const bool isNew = !surface_ && error_.empty();
    if (!isNew && object.points == studied_.points && object.settings == studied_.settings &&
        object.perturbation == studied_.perturbation && object.sample == studied_.sample)
        return;
    notePoints(object);
    error_.clear();
    warnings_.clear();
    influence_ = {};
    coonsParts_.clear();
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
    if (const std::optional<Vec> node = nodeWithoutValue(object))
        warnings_.push_back(fmt::format(
            "The formula has no value at x = {:g}, y = {:g}, so its limit there is used.", node->x, node->y));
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

Vec SurfaceStudy::coonsShift(std::size_t part) const {
    const Vec size = pointIndex().bounds().size();
    const double gap = 0.3 * std::max(size.x, size.y);
    return {(double(part) - 1) * (size.x + gap), size.y + 3 * gap, 0};
}

const std::vector<StudiedSurface>& SurfaceStudy::coonsParts() const {
    if (!coonsParts_.empty() || !nets_->isGrid() || nets_->points.size() > mostInParts)
        return coonsParts_;
    for (const CoonsPart part : {CoonsPart::RuledInU, CoonsPart::RuledInV, CoonsPart::Bilinear}) {
        Nets own = *nets_;
        own.points = withCoonsPart(own.points, own.netOf(0), part);
        for (std::size_t i = 0; i < own.points.size(); ++i)
            own.points.set(i, own.points[i] + coonsShift(coonsParts_.size()));
        coonsParts_.emplace_back(own.surface());
    }
    return coonsParts_;
}

void showDerivation(Object& object, const SurfaceRule& /*rule*/) {
    const Method& method = object.method();
    object.overlays.insert(method.has(Interpolates)            ? overlay::construction
                           : method.handles.has(Handle::Seams) ? overlay::polygon
                                                               : overlay::controls);
    setShown(object.overlays, overlay::weights, method.has(Rational));
}

} // namespace batten
