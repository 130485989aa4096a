#pragma once

#include <cstddef>
#include <string_view>

namespace batten::reading {

/// Whether a label such as "Total", "Summe:" or "Moyenne générale" announces a sum or a mean.
bool namesTotal(std::string_view label);

/// Such as "Max" or "Std dev", which follow a total or a mean.
bool namesStatistic(std::string_view label);

/// Whether `cell`, whose value is `value`, is the sum or the mean of `count` numbers, to the digits that it shows.
bool bearsOut(std::string_view cell, double value, double sum, std::size_t count);

} // namespace batten::reading
