#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/formats/record.hpp"
#include "core/thermo/constants.hpp"

namespace deltah {

/// A species whose text has already been parsed: an entry of a Cantera file, a row of a table, or
/// what the user typed. The model says what each row of `coefficients` holds:
///
/// - "NASA7", "NASA9", "Shomate": as Cantera's YAML has them
/// - "quadratic": A, B and C of ΔfH = A + BT + CT², in J/mol
/// - "heat-capacity": one row, Cp = c₀ + c₁T + … + c₄T⁴ in J/(mol K), or none for a species known
///   at 298.15 K only. It takes `enthalpyOfFormation_J` and `entropy_J_K`.
struct SpeciesDefinition {
  std::string name;
  std::string note;
  std::size_t line = 0;
  std::string formula;  ///< used if there is no composition
  std::vector<std::pair<std::string, double>> composition;
  std::string phase;  ///< "g", "l", "s", or "condensed" to go by the name
  std::string model;
  std::vector<double> temperatures_K;  ///< the ends of the ranges, rising
  std::vector<std::vector<double>> coefficients;
  double referencePressure_Pa = kStandardPressure_Pa;
  std::optional<double> enthalpyOfFormation_J;  ///< at 298.15 K
  std::optional<double> entropy_J_K;            ///< at 298.15 K
  std::optional<double> enthalpyUncertainty_J;
};

/// Ions and unknown models are skipped. One malformed definition fails them all.
Result<SpeciesFile> readDefinitions(std::span<const SpeciesDefinition> definitions);

/// From the seven or nine dimensionless coefficients of a NASA polynomial.
Polynomial nasaPolynomial(std::span<const double> coefficients, double gasConstant = kGasConstant);

/// The reverse: a₁ to a₇, b₁ and b₂. The last seven are the NASA-7 form.
std::array<double, 9> nasaCoefficients(const Polynomial& polynomial, double gasConstant);

}  // namespace deltah
