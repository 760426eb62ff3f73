#include "core/tools/catalog/record.hpp"

namespace deltah::evaluation {

int Record::enthalpyDecimals() const {
  if (enthalpy.chosen.source <= Source::ATcT) return 3;
  return enthalpy.chosen.source <= Source::Janaf ? 2 : 1;
}

int Record::entropyDecimals() const {
  if (enthalpy.chosen.source == Source::Definition) return 3;
  return entropy && entropy->source == Source::Nasa ? 2 : 1;
}

Piecewise Record::pieces() const {
  const double enthalpy_J = 1000 * rounded(enthalpy.chosen.value / 1000, enthalpyDecimals());
  const double entropy_J_K = entropy ? rounded(entropy->value, entropyDecimals()) : 0;
  if (curve.segments.empty()) return atRoomTemperature(phase, enthalpy_J, entropy_J_K);
  return integrate(curve, {anchor_K, enthalpy_J, entropy_J_K});
}

}  // namespace deltah::evaluation
