#include "core/reaction/explosion.hpp"

#include <cmath>
#include <map>

namespace deltah {
namespace {

std::size_t fuelOf(const Reaction& reaction) {
  for (std::size_t i = 0; i < reaction.terms.size(); ++i) {
    const std::string formula = reaction.terms[i].substance->species.formula.hill();
    if (reaction.terms[i].coefficient.isNegative() && formula != "O2" && formula != "N2") return i;
  }
  return 0;
}

}  // namespace

Result<Explosion> explosionOf(const Reaction& reaction, const ReferenceElements& elements,
                              const Conditions& conditions) {
  const auto change = propertiesAt(reaction, elements, conditions);
  if (!change) return failure(change);

  double gasMolesGained = 0;
  double productGasMoles = 0;
  std::map<std::string_view, double> productGases;
  for (std::size_t i = 0; i < reaction.terms.size(); ++i) {
    const std::string& name = reaction.terms[i].substance->species.name;
    if (!change->terms[i].entropy) {
      return fail(ErrorCode::Unsupported,
                  "The explosion energy needs the entropy of " + name + ", which is not known.");
    }
    if (change->terms[i].phase != Phase::Gas) continue;
    const Substance& gas = *reaction.terms[i].substance;
    const double moles = reaction.terms[i].coefficient.value() *
                         vapourMoles(gas.curve, gas.species.formula, elements);
    gasMolesGained += moles;
    if (moles > 0) {
      productGases[name] += moles;
      productGasMoles += moles;
    }
  }

  const double t = conditions.temperature_K;
  Explosion explosion{.enthalpy = change->enthalpy, .fuel = fuelOf(reaction)};
  explosion.internalEnergy = change->enthalpy - gasMolesGained * kGasConstant * t;
  for (const auto& [name, moles] : productGases) {
    explosion.entropyOfMixing -= kGasConstant * moles * std::log(moles / productGasMoles);
  }
  explosion.entropy = *change->entropy + explosion.entropyOfMixing;
  explosion.helmholtz = explosion.internalEnergy - t * explosion.entropy;
  explosion.energyLimit = -explosion.helmholtz;

  const Term& fuel = reaction.terms[explosion.fuel];
  explosion.limitPerMole = explosion.energyLimit / fuel.coefficient.magnitude().value();
  explosion.limitPerKilogram =
      explosion.limitPerMole / fuel.substance->species.formula.molarMass_kg();
  explosion.partlyConfinedPerKilogram = kPartlyConfinedYield * explosion.limitPerKilogram;
  explosion.unconfinedPerKilogram = kUnconfinedYield * explosion.limitPerKilogram;

  explosion.warnings = warningsAt(reaction, *change, t);
  if (explosion.energyLimit <= 0) {
    explosion.warnings.push_back(
        {"no-energy-released", "This reaction releases no energy: ΔA is not negative."});
  }
  explosion.warnings.push_back({"textbook-estimate",
                                "The 12 % and 2 % vapour-cloud yields are textbook estimates "
                                "(Crowl and Louvar), not a basis "
                                "for safety design."});
  return explosion;
}

}  // namespace deltah
