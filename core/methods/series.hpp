#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "core/chem/species.hpp"
#include "core/support/result.hpp"

namespace deltah {

/// A homologous series Y–(CH2)m–H: a straight chain of m carbons on an end group Y.
struct Series {
  std::string_view id;
  std::string_view label;
  std::string_view endGroup;  ///< Y as SMILES, attached by its first atom
  int firstCarbons;           ///< of the first member, Y–H
  int firstHydrogens;
  std::string_view ending;  ///< of its members' names

  Formula formula(int carbons) const;
  std::string smiles(int carbons) const;
};

inline constexpr std::array<Series, 6> kSeries{{
    {"n-paraffins", "n-Paraffins", "C", 1, 4, "ane"},
    {"1-alkenes", "1-Alkenes", "C=C", 2, 4, "ene"},
    {"n-alkylbenzenes", "n-Alkylbenzenes", "c1ccccc1", 6, 6, "benzene"},
    {"n-alkylcyclopentanes", "n-Alkylcyclopentanes", "C1CCCC1", 5, 10, "cyclopentane"},
    {"n-alkylcyclohexanes", "n-Alkylcyclohexanes", "C1CCCCC1", 6, 12, "cyclohexane"},
    {"1-alkynes", "1-Alkynes", "C#C", 2, 2, "yne"},
}};
inline constexpr const Series& kParaffins = kSeries[0];
inline constexpr const Series& kAlkylbenzenes = kSeries[2];

/// Members are listed by name up to this size; longer ones are recognised all the same.
constexpr int kLargestListedCarbons = 40;

/// In any letter case. The error lists the ids.
Result<Series> seriesById(std::string_view id);

/// "octane", "1-hexene", "toluene", "decylcyclopentane". Empty outside the listed members.
std::string memberName(const Series& series, int carbons);

/// Whether the species has this structure, however either SMILES is written.
bool hasStructure(const Species& species, std::string_view smiles);

/// m, if the species is Y–(CH2)m–H for this end group.
std::optional<int> chainLength(const Species& species, std::string_view endGroup);

}  // namespace deltah
