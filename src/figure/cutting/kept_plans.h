#pragma once

#include "figure/cutting/cut_view.h"
#include "figure/cutting/tessellation.h"

namespace batten {

/// Keeps each surface's triangles from frame to frame, so that a moving view need not plan or send them again.
class KeptPlans {
public:
    std::shared_ptr<const Tessellation> of(const Surface& surface, const Camera& view, const Fineness& fineness);
    /// Call after each frame.
    void forgetUnused() { dropUnused(entries_); }

private:
    struct Entry {
        Fineness fineness;
        std::shared_ptr<const Tessellation> last;
        /// That of the last one's plan, if it has one.
        std::optional<CutView> cutView;
        ZoomRecord zoom;
        bool used = true;
    };

    static void replan(Entry& entry, const Camera& view);

    std::unordered_multimap<const void*, Entry> entries_;
};

} // namespace batten
