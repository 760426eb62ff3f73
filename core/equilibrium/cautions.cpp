#include "core/equilibrium/cautions.hpp"

#include <algorithm>
#include <cmath>

#include "core/support/format.hpp"
#include "core/support/text.hpp"

namespace deltah::equilibrium {

std::optional<Warning> nonIdealGas(double temperature_K, double pressure_Pa) {
  // Z − 1 = B/V, and second virial coefficients are of the order of 0.1 L/mol.
  constexpr double kLeastIdealVolume_m3_mol = 3e-3;
  if (kGasConstant * temperature_K / pressure_Pa >= kLeastIdealVolume_m3_mol) return std::nullopt;
  return Warning{"non-ideal-gas",
                 "The gas is taken as ideal, which is poor at this pressure: with less than "
                 "3 L/mol, real gases depart from it by several per cent or more."};
}

bool isSupersaturated(const Substance& gas, double temperature_K, double partialPressure_Pa) {
  constexpr double kTroutonEntropy_R = 10.6;
  if (!gas.condensedBelow_K) return false;
  const double logVapourPressure = kTroutonEntropy_R * (1 - *gas.condensedBelow_K / temperature_K);
  return partialPressure_Pa > kStandardPressure_Pa * std::exp(logVapourPressure);
}

void Cautions::add(const Warning& warning) { list(warning.code, {}, warning.message); }

void Cautions::addThoseOf(const Substance& substance) {
  for (const Warning& warning : substance.warnings) add(warning);
  for (const Warning& warning : substance.curve.warnings) add(warning);
}

void Cautions::addVapoursIn(const Feed& feed, double temperature_K) {
  for (const Ingredient& part : feed) {
    if (part.moles > 0 && temperature_K < part.substance->condensedBelow_K.value_or(0)) {
      list("fed-as-vapour", "Fed as a vapour below its boiling point (write (l) for the liquid)",
           part.name);
    }
  }
}

void Cautions::list(std::string_view code, std::string_view lead, const std::string& item) {
  if (!seen_.insert(std::string(code) + item).second) return;
  auto group = std::find_if(groups_.begin(), groups_.end(),
                            [&](const Group& known) { return known.code == code; });
  if (group == groups_.end()) {
    group = groups_.insert(groups_.end(), {std::string(code), std::string(lead), {}});
  }
  group->items.push_back(item);
}

std::vector<Warning> Cautions::warnings() const {
  constexpr std::size_t kMostAlike = 4;
  constexpr std::size_t kMostListed = 8;
  std::vector<Warning> warnings;
  for (const Group& group : groups_) {
    if (!group.lead.empty()) {
      const std::size_t listed = std::min(group.items.size(), kMostListed);
      std::string list = text::join({group.items.begin(), group.items.begin() + listed}, ", ");
      if (listed < group.items.size())
        list += text::format(" and {} more", group.items.size() - listed);
      warnings.push_back({group.code, text::format("{}: {}.", group.lead, list)});
      continue;
    }
    const std::size_t shown = std::min(group.items.size(), kMostAlike);
    for (std::size_t i = 0; i < shown; ++i) warnings.push_back({group.code, group.items[i]});
    if (shown < group.items.size()) {
      warnings.back().message += text::format(" ({} more like this.)", group.items.size() - shown);
    }
  }
  return warnings;
}

}  // namespace deltah::equilibrium
