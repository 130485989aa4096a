#pragma once

#include "app/options.h"
#include "app/terminal.h"

/// The commands, but for those in kinds.h. Results go to standard output, and a failure is thrown.
namespace batten {

void runWindow(const Options& options);
/// Returns whether Batten can draw truly here.
bool checkMachine();

} // namespace batten
