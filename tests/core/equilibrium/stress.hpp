#pragma once

#include <cmath>
#include <cstdlib>

#include "core/equilibrium/mixture.hpp"
#include "tests/core/equilibrium/checker.hpp"

namespace deltah::equilibrium {

/// Set DELTAH_FULL=1 for the whole grid and all the random problems.
inline bool fullRun() { return std::getenv("DELTAH_FULL") != nullptr; }

/// Checks a state, with each potential worked out afresh from its curve.
inline std::string faultIn(const State& state, std::span<const Product> products,
                           const std::vector<Portion>& feed) {
  const double t = state.temperature_K;
  std::vector<Claim> claims;
  for (std::size_t j = 0; j < products.size(); ++j) {
    const Substance& substance = *products[j].substance;
    const Segment* segment = segmentAt(substance.curve.absolute, t);
    const Yield& yield = state.yields[j];
    // At a transition, a phase whose data has just ended is still there.
    if (segment == nullptr && yield.condensed_mol > 0) {
      segment = segmentAt(substance.curve.absolute, t * (1 - 1e-11));
    }
    if (segment == nullptr) continue;
    const bool gas = segment->phase == Phase::Gas;
    const double gibbs_J = segment->polynomial.enthalpy(t) - t * segment->polynomial.entropy(t);
    const double compression = gas ? std::log(state.pressure_Pa / kStandardPressure_Pa) : 0;
    claims.push_back({&substance.species.formula, gas, gibbs_J / (kGasConstant * t) + compression,
                      yield.gas_mol + yield.condensed_mol, yield.logActivity});
  }
  return faultIn(claims, feed);
}

inline const Library& sharedLibrary() {
  static const Library library;
  return library;
}

}  // namespace deltah::equilibrium
