#pragma once

namespace batten {

/// Does what the command line says, and returns the exit status. Errors go to standard error.
int runProgram(int count, char** arguments);

} // namespace batten
