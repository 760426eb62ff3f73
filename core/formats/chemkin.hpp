#pragma once

#include <optional>
#include <string_view>

#include "core/formats/record.hpp"

namespace deltah {

/// Reads seven-coefficient records, alone or in a mechanism: Kee, Rupley and Miller, Sandia report
/// SAND89-8009, with Cantera's long compositions and the NASA layout that has a molar mass in
/// place of the midpoint. The pressure is 1 atm unless given. Malformed records fail the whole file
/// with `Syntax`, and the message has a line for each.
Result<SpeciesFile> readChemkin(std::string_view file,
                                std::optional<double> referencePressure_Pa = std::nullopt);

}  // namespace deltah
