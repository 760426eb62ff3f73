#pragma once

#include <string>
#include <string_view>

#include "core/chem/formula.hpp"

namespace deltah {

enum class Phase { Gas, Liquid, Solid };

/// "g", "l" or "s".
constexpr std::string_view symbolOf(Phase phase) {
  return phase == Phase::Gas ? "g" : phase == Phase::Liquid ? "l" : "s";
}

/// "gas", "liquid" or "solid".
constexpr std::string_view nameOf(Phase phase) {
  return phase == Phase::Gas ? "gas" : phase == Phase::Liquid ? "liquid" : "solid";
}

/// Which compound is meant, whatever its phase.
struct Species {
  std::string name;  ///< resolves to this species again
  Formula formula;
  std::string writtenFormula;  ///< as chemists write it: "CaCO3", not Hill's "CCaO3"
  std::string cas;             ///< empty if unknown
  std::string smiles;          ///< empty if unknown
};

}  // namespace deltah
