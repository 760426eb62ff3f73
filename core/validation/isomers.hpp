#pragma once

#include <string>
#include <vector>

#include "core/catalog/library.hpp"

namespace deltah::validation {

/// The equilibrium mole fractions of alkylbenzenes, by `alkylbenzenes-1946`, in an ideal gas or an
/// ideal liquid solution: one list for each temperature. `feed_mol` goes with the first names.
/// A liquid is the paper's gas less the catalogue's Gibbs energy of vaporization.
Result<std::vector<std::vector<double>>> alkylbenzeneMixture(
    const Library& library, const std::vector<std::string>& names,
    const std::vector<double>& feed_mol, Phase phase, const std::vector<double>& temperatures_K);

}  // namespace deltah::validation
