#pragma once

#include <string_view>

#include "core/catalog/lookup.hpp"
#include "core/catalog/substance.hpp"

namespace deltah {

/// The phase that the text gave, or else the one that the species has by default at 25 °C.
Phase intendedPhase(const Catalog& catalog, const Identity& identity);

/// `method` is "best", "catalog" or the id of a computed method. `best` takes the catalogue, else
/// `groups`, and gives a gas known only at 25 °C the temperature dependence of `groups`.
Result<Substance> applyMethod(const Catalog& catalog, const Identity& identity,
                              std::string_view method);

}  // namespace deltah
