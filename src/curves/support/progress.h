#pragma once

#include <functional>

namespace batten {

/// Long work calls this now and then with the fraction done. It cancels the work by throwing.
using Progress = std::function<void(double fraction)>;

inline void ignoreProgress(double) {}

} // namespace batten
