#pragma once

#include "core/reaction/reaction.hpp"

namespace deltah {

/// The most work that a reaction can do at constant volume and temperature, in J per mole of
/// reaction. Yaws, Chemical Properties Handbook, eqs. 12-3 to 12-6, after Crowl and Louvar.
struct Explosion {
  double enthalpy;
  double internalEnergy;   ///< ΔU = ΔH − Δn(gas) RT
  double entropyOfMixing;  ///< −R n Σ x ln x of the gaseous products, J/(mol K)
  double entropy;          ///< ΔS°, plus the entropy of mixing
  double helmholtz;        ///< ΔA = ΔU − TΔS
  double energyLimit;      ///< −ΔA
  std::size_t fuel;        ///< the term that the next four are per: the first reactant that is not
                           ///< oxygen or nitrogen
  double limitPerMole;
  double limitPerKilogram;
  double partlyConfinedPerKilogram;  ///< 12 % of the limit: a textbook estimate for a vapour cloud
  double unconfinedPerKilogram;      ///< 2 %, likewise
  std::vector<Warning> warnings;
};

constexpr double kPartlyConfinedYield = 0.12;
constexpr double kUnconfinedYield = 0.02;

/// `Unsupported` if a species has no entropy.
Result<Explosion> explosionOf(const Reaction& reaction, const ReferenceElements& elements,
                              const Conditions& conditions);

}  // namespace deltah
