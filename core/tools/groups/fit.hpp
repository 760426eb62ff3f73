#pragma once

#include <vector>

#include "core/tools/groups/samples.hpp"

namespace deltah::groups {

/// The terms' values, rounded as the table holds them. The interval is left to `calibrate`.
Model fitTerms(const std::vector<const Sample*>& training);

}  // namespace deltah::groups
