#pragma once

#include <string_view>

#include "core/formats/record.hpp"
#include "core/thermo/constants.hpp"

namespace deltah {

/// The gas constant that NASA's coefficients were divided by, in J/(mol K).
constexpr double kNasaGasConstant = 8.314510;

/// Reads a `thermo.inp` file: McBride, Zehe and Gordon, NASA/TP-2002-211556, Appendix A.
/// Ions, mixtures and reactants known only at a temperature other than 298.15 K are skipped.
/// A malformed record fails the whole file with `Syntax`, naming its line.
/// NASA's own `gasConstant` reproduces its H and S; today's reproduces its equilibrium constants.
Result<SpeciesFile> readNasa9(std::string_view file,
                              double referencePressure_Pa = kStandardPressure_Pa,
                              double gasConstant = kNasaGasConstant);

}  // namespace deltah
