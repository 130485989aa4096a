#pragma once

#include "figure/cutting/cut_view.h"
#include "figure/cutting/tessellation.h"

namespace batten {

/// This keeps each surface's triangles from frame to frame, so that a moving view need not plan or send them again.
class KeptPlans {
public:
    std::shared_ptr<const Tessellation> of(const Surface& surface, const Camera& view, const Fineness& fineness);
    /// Drops the plans that the last frame did not use. Call it after each frame.
    void forgetUnused() { dropUnused(entries_); }

private:
    struct Entry {
        Fineness fineness;
        std::shared_ptr<const Tessellation> last;
        /// This is the cut view of the last tessellation's plan, if it has one.
        std::optional<CutView> cutView;
        ZoomRecord zoom;
        bool used = true;
    };

    static void replan(Entry& entry, const Camera& view);

    std::unordered_multimap<const void*, Entry> entries_;
};

} // namespace batten
