#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/methods/method.hpp"

/// What the published methods share.
namespace deltah {

/// An enthalpy change at 25 °C with the paper's uncertainty (twice the standard deviation).
struct Heat {
  double value_J;
  std::optional<double> uncertainty_J;
};

Heat heatInKilocalories(double value, std::optional<double> uncertainty);

/// A paper's own heats for one compound in one phase. What it does not give is absent.
struct PublishedHeats {
  std::optional<Heat> formation;
  std::optional<Heat> combustion;  ///< to CO2 and liquid water; negative
  std::optional<Heat> hydrogenation;
  std::optional<Heat> vaporization;
  std::string olefinType;  ///< "I", "II cis", "II trans", "III", "IV" or "V"; else empty
  bool uncertaintyInferred = false;
  Basis basis = Basis::Correlation;
  std::string source;
  std::vector<Step> steps;
  std::vector<Warning> warnings;
};

/// ΔfH°(CO2) + ΔfH°(H2O, liquid) in both 1946 papers: their increments 157.443 + 4.926.
constexpr double kCombustionOfCH2Elements_kcal = -162.369;

/// √(a + bn + cn²) kcal/mol, the form of both 1946 papers' uncertainties for n carbons.
struct ChainUncertainty {
  double a, b, c;
  double at(int carbons) const;
};

/// The curve, for 25 °C only, of heats that include `formation`.
Curve roomTemperatureCurve(const PublishedHeats& heats, Phase phase);

/// "−59.95 kcal/mol (−250.83 kJ/mol)": the papers work in calories.
std::string inBothUnits(double energy_J);

Failure notCovered(std::string_view method, const Species& species, std::string_view coverage);
Failure gasOnly(std::string_view method, const Species& species, Phase phase);

}  // namespace deltah
