#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/chem/species.hpp"
#include "core/thermo/piecewise.hpp"

/// Readers of the reference data, with no judgement of it.
namespace deltah::reference {

/// In order of preference for a heat of formation.
enum class Source {
  Definition,
  ATcT,
  Nasa,
  Janaf,
  Crc,
  WebBook,
  Api,
  Trc,
  Yaws,
  Vaporization,
  NasaAndTrc
};

/// As the catalogue's tables write it: "NASA".
std::string_view codeOf(Source source);

/// What one source says of one phase at 298.15 K.
struct Report {
  Phase phase;
  Source source;
  std::optional<double> enthalpy_J;
  std::optional<double> uncertainty_J;
  std::optional<double> entropy_J_K;
  std::optional<double> heatCapacity_J_K;
};

/// An ideal gas of TRC's Thermodynamics of Organic Compounds in the Gas State (1994).
struct TrcGas {
  double from_K;
  double to_K;
  std::array<double, 8> a;
  std::optional<double> enthalpyConstant_K;
  std::optional<double> entropyConstant;
  std::optional<double> enthalpyOfFormationAtZero_J;

  double heatCapacity(double temperature_K) const;
  /// H(T) − H(0).
  std::optional<double> enthalpyContent(double temperature_K) const;
  std::optional<double> entropy(double temperature_K) const;
};

/// Perry's Tables 2-8 and 2-150, which hold from the triple point to the critical point.
struct Saturation {
  double from_K = 0;
  double critical_K = 0;
  std::optional<std::array<double, 5>> pressureTerms;
  std::optional<std::array<double, 4>> enthalpyTerms;

  double pressure_Pa(double temperature_K) const;
  double enthalpyOfVaporization_J(double temperature_K) const;
};

/// Everything that the tables hold under one CAS number.
struct Compound {
  std::string cas;
  std::string name;
  std::string formula;
  std::string smiles;
  std::vector<std::string> otherNames;
  std::vector<Report> reports;
  std::optional<TrcGas> trc;
  std::optional<Saturation> saturation;
};

/// A neutral gas of the NASA Glenn file, or all the condensed records of one substance.
struct NasaSpecies {
  std::string name;  ///< with no phase, and symbols as chemists write them: "AlCl3", "C8H18,n-octa"
  Formula formula;
  Piecewise pieces;
  /// Whether each piece begins a new record, and so perhaps a new phase.
  std::vector<bool> beginsRecord;
  std::optional<double> enthalpyContent_J;  ///< H(298.15 K) − H(0)

  bool isGas() const { return pieces.front().phase == Phase::Gas; }
};

/// $DELTAH_SHARED/reference, or ../shared/reference.
std::string folder();
std::optional<std::string> readFile(const std::string& path);

/// Each throws if a file cannot be read.
std::string mustRead(const std::string& path);
std::map<std::string, Compound> readCompounds(const std::string& folder);
std::vector<NasaSpecies> readNasa(const std::string& folder);

/// ∫ f dx by five-point Gauss–Legendre on each of `panels` equal parts.
template <typename Function>
double quadrature(const Function& f, double from, double to, int panels = 1) {
  constexpr std::array kAbscissae{-0.906179845938664, -0.5384693101056831, 0.0, 0.5384693101056831,
                                  0.906179845938664};
  constexpr std::array kWeights{0.2369268850561891, 0.4786286704993665, 0.5688888888888889,
                                0.4786286704993665, 0.2369268850561891};
  const double half = (to - from) / panels / 2;
  double sum = 0;
  for (int panel = 0; panel < panels; ++panel) {
    for (std::size_t i = 0; i < kWeights.size(); ++i) {
      sum += kWeights[i] * f(from + half * (2 * panel + 1 + kAbscissae[i]));
    }
  }
  return half * sum;
}

}  // namespace deltah::reference
