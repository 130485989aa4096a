#pragma once

#include "curves/support/error.h"
#include "ui/workspace.h"

namespace batten {

/// The Guard lets a step be changed only in the ways that it offers. It is on in front of a class, and on someone
/// else's web page.
struct Guard {
    const Workspace& work;
    /// "All controls" lifts the guard, and shows the sections that the step leaves out.
    bool isLifted = false;

    bool isOn() const { return !isLifted && (work.embedded || (work.presenting && !work.document.isPlain())); }
    bool mayAddPoints() const { return !isOn() || work.document.step().addsPoints || work.document.isPlain(); }
    /// Another object is not picked from under words that speak of this one.
    bool mayPickObjects() const {
        const Step& step = work.document.step();
        return !isOn() || !step.caveats || step.caveats->allowed.has(Change::Active);
    }
    /// Throws, with the reason, while the guard is on.
    void requireFreeHand() const {
        if (isOn())
            fail("This step does not offer that.{}",
                 work.embedded ? "" : " Search for it with /, or press All controls at the foot of the panel.");
    }
};

} // namespace batten
