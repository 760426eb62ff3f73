#pragma once

#include <vector>

#include "core/tools/catalog/evaluate.hpp"

namespace deltah::evaluation {

/// Gives each substance its name, synonyms and written formula. No name is left on two of them:
/// a shared synonym goes, and of two substances with one name the better known stays.
void assignNames(std::vector<Evaluation>& evaluations, Log& log);

}  // namespace deltah::evaluation
