#pragma once

#include <string_view>

#include "core/support/result.hpp"

namespace deltah {

/// A system of molar units in which to write an answer. Calculation is always in SI.
struct EnergyUnits {
  std::string_view id;  ///< "kJ", "kcal" or "Btu"
  std::string_view energyLabel;
  double energy_J;  ///< one energy unit in J/mol
  std::string_view entropyLabel;
  double entropy_J_K;  ///< one entropy unit in J/(mol K)
};

constexpr EnergyUnits kKilojoules{"kJ", "kJ/mol", 1000, "J/(mol K)", 1};
constexpr EnergyUnits kKilocalories{"kcal", "kcal/mol", 4184, "cal/(mol K)", 4.184};
/// The International Table Btu: 1 Btu/lb is exactly 2.326 kJ/kg.
constexpr EnergyUnits kBritishThermalUnits{"Btu", "Btu/lbmol", 2.326, "Btu/(lbmol °R)", 4.1868};

/// In any letter case.
Result<EnergyUnits> energyUnitsById(std::string_view id);

}  // namespace deltah
