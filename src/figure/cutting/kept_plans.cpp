#include "figure/cutting/kept_plans.h"

namespace batten {

void KeptPlans::replan(Entry& entry, const Camera& view) {
    const Surface surface = entry.last->surface;
    // Normals turn with the points only where the axes have one scale.
    const bool isWorthTrying = view.scale == Vec(view.scale.x) && entry.zoom.favoursLasting(view);
    entry.cutView = isWorthTrying ? CutView::lasting(view, Extent::of(surface, view)) : std::nullopt;
    if (entry.cutView) {
        CutView& cutView = *entry.cutView;
        const Rect cover = cutView.camera.cover(surface.bounds());
        cutView.isWhole = cover.within(cutView.window) == cover;
        // A least number of triangles is meant for what is in sight.
        const bool keepsFewest = entry.fineness.fewestTriangles == 0 ||
                                 view.scale.x * cutView.extent.radius <= glm::length(view.viewport.size()) / 2;
        if (cutView.serves(view, 1) && keepsFewest) {
            auto plan = std::make_shared<const Tessellation>(surface, cutView.camera, entry.fineness);
            const auto fitsFloat = [](const Cell& cell) {
                return std::max(cell.nearest, -cell.farthest) <= CutView::largestCoordinate;
            };
            if (!plan->isCoarse && std::all_of(plan->cells.begin(), plan->cells.end(), fitsFloat)) {
                entry.last = std::make_shared<const Tessellation>(std::move(plan), view);
                return;
            }
        }
    }
    if (isWorthTrying)
        entry.zoom.noteRefusal(view);
    entry.cutView.reset();
    entry.last = std::make_shared<const Tessellation>(surface, view, entry.fineness);
}

std::shared_ptr<const Tessellation> KeptPlans::of(const Surface& surface, const Camera& view,
                                                  const Fineness& fineness) {
    for (auto [found, end] = entries_.equal_range(surface.identity()); found != end; ++found) {
        Entry& entry = found->second;
        if (entry.fineness != fineness || (entry.used && entry.last->camera != view)) // it is in two pictures
            continue;
        entry.used = true;
        if (entry.last->camera == view)
            return entry.last;
        if (entry.cutView && view.scale == Vec(view.scale.x) && entry.cutView->serves(view, 1))
            entry.last = std::make_shared<const Tessellation>(entry.last->plan, view);
        else
            replan(entry, view);
        entry.zoom.noteView(view);
        return entry.last;
    }
    // A new surface is planned for the view alone, since a drag replaces it with every frame.
    Entry entry{fineness, std::make_shared<const Tessellation>(surface, view, fineness)};
    entry.zoom.noteView(view);
    return entries_.emplace(surface.identity(), std::move(entry))->second.last;
}

} // namespace batten
