#include "core/thermo/units.hpp"

#include "core/support/format.hpp"
#include "core/support/text.hpp"

namespace deltah {

Result<EnergyUnits> energyUnitsById(std::string_view id) {
  for (const EnergyUnits& units : {kKilojoules, kKilocalories, kBritishThermalUnits}) {
    if (text::toLower(units.id) == text::toLower(id)) return units;
  }
  return fail(ErrorCode::Unsupported,
              text::format("There are no units “{}”. Use kJ, kcal or Btu.", id));
}

}  // namespace deltah
