#pragma once

#include "core/catalog/substance.hpp"
#include "core/methods/alkylbenzene_tables.hpp"
#include "core/validation/comparison.hpp"

namespace deltah::validation {

/// A figure of the alkylbenzenes' Tables 9 to 24, beside the same function of `computed`.
Cell functionCell(alkylbenzenes::Function function, std::string_view compound, double temperature_K,
                  const Properties& computed);

/// The headings of those tables.
std::vector<std::string> temperatureColumns();

}  // namespace deltah::validation
