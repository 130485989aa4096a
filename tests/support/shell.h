#pragma once

#include "io/files.h"
#include "support/data.h"

#include <sys/wait.h>

namespace batten::test {

struct Outcome {
    int status;
    std::string out, err;
};

/// Runs a shell command in a folder, which is also its home. `batten` in it is the built program.
inline Outcome shell(const Scratch& folder, std::string_view command) {
    const std::string script = fmt::format("cd '{0}' && export XDG_CONFIG_HOME='{0}' XDG_STATE_HOME='{0}' && "
                                           "batten() {{ '{1}' \"$@\"; }} && {{ {2}\n}} >out.txt 2>err.txt",
                                           folder.path.string(), BATTEN_PROGRAM, command);
    const int status = std::system(script.c_str());
    return {WEXITSTATUS(status), readFile(folder.path / "out.txt"), readFile(folder.path / "err.txt")};
}

} // namespace batten::test
