#pragma once

#include <string>
#include <vector>

#include "core/chem/formula.hpp"

namespace deltah {

constexpr int kMaxAlkaneIsomerCarbons = 12;
constexpr int kMaxOlefinIsomerCarbons = 8;

struct Isomer {
  std::string name;    ///< systematic; `parseName` reads it
  std::string smiles;  ///< canonical
};

/// Every alkane CnH2n+2, or every acyclic monoolefin CnH2n with cis and trans apart. Optical
/// isomers count once, and the least branched come first. Fails with `Limit` past the sizes above,
/// `Unsupported` for other formulas.
Result<std::vector<Isomer>> enumerateIsomers(const Formula& formula);

}  // namespace deltah
