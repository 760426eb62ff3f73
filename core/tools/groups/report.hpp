#pragma once

#include <vector>

#include "core/tools/groups/validation.hpp"

namespace deltah::groups {

/// Prints the out-of-sample figures by class, as Markdown tables. False if one misses its target.
bool reportAccuracy(const std::vector<Prediction>& predictions);

/// Prints each measured compound's out-of-sample error, tab-separated.
void listErrors(const std::vector<Prediction>& predictions);

}  // namespace deltah::groups
