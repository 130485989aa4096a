#pragma once

#include "ui/ui.h"

namespace batten {

/// The scene under its words. On a touch screen, a built-in caption names buttons in the place of keys.
Scene wordedForHost(Ui& ui);

} // namespace batten
