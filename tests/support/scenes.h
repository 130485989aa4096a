#pragma once

#include "io/scene_file.h"
#include "support/data.h"

namespace batten::test {

/// Why a file with these steps cannot be read; empty if it can.
inline std::string refusal(const std::string& step) {
    return errorOf([&] { readDocument(R"({"format": "batten", "version": 1, "steps": [)" + step + "]}", "file"); });
}

} // namespace batten::test
