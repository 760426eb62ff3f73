#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/chem/formula.hpp"

namespace deltah::evaluation {

struct SaltName {
  std::string formula;             ///< "Fe2(SO4)3"
  std::vector<std::string> names;  ///< "iron(III) sulfate", then "ferric sulfate" and the like
};

/// Reads a formula as a metal or ammonium and one kind of anion, if their charges can balance.
std::optional<SaltName> nameAsSalt(const Formula& formula);

/// The electropositive elements first: "POCl3", "H2SeO4".
std::string inorganicFormula(const Formula& formula);

/// A name that counts the atoms of a formula as written: "disodium dihydroxide".
std::string compositionalName(const Formula& formula, std::string_view written);

}  // namespace deltah::evaluation
