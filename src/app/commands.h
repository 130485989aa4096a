#pragma once

#include "app/options.h"
#include "app/terminal.h"

/// These are the commands that kinds.h does not list. Results go to standard output, and a failure is thrown.
namespace batten {

void runWindow(const Options& options);
/// Tests the graphics driver, prints a report, and returns whether Batten can draw truly here.
bool checkMachine();

} // namespace batten
