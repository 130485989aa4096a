#pragma once

#include <functional>

namespace batten {

/// From now on Ctrl-C, SIGTERM and SIGHUP end the program only once its unfinished files are removed. They are
/// taken on a thread of their own, so nothing runs inside a signal handler. Call it before any other thread starts.
void watchStopSignals();

/// A DeferredStop gives the program time to stop by itself. While it lives, such a signal calls `askToStop` on that
/// thread, and the program ends when this goes. If the program does not answer, a signal that comes some seconds
/// after the first ends it at once.
class DeferredStop {
public:
    explicit DeferredStop(std::function<void()> askToStop);
    DeferredStop(const DeferredStop&) = delete;
    DeferredStop& operator=(const DeferredStop&) = delete;
    ~DeferredStop();
};

} // namespace batten
