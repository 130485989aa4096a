#pragma once

#include "io/point_file.h"

namespace batten {

struct Ui;

/// A table whose columns the user has yet to choose.
struct ColumnQuestion {
    std::string bytes, name;
    PointFile guess;
};

// Each starts a job, which shows its progress if it is long. A failure leaves the scene as it was.
void openFile(Ui& ui, const std::filesystem::path& path);
void openText(Ui& ui, std::string bytes, std::string name, TableChoice choice = {});

} // namespace batten
