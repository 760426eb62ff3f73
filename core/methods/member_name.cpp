#include "core/chem/names.hpp"
#include "core/chem/smiles.hpp"
#include "core/methods/series.hpp"

namespace deltah {

std::string memberName(const Series& series, int carbons) {
  if (carbons < series.firstCarbons || carbons > kLargestListedCarbons) return {};
  const std::string smiles = series.smiles(carbons);
  if (smiles == "C=C") return "ethylene";
  if (smiles == "CC=C") return "propylene";
  if (smiles == "C#C") return "acetylene";
  if (smiles == "Cc1ccccc1") return "toluene";
  const auto molecule = parseSmiles(smiles);
  return molecule ? systematicName(*molecule).value_or("") : "";
}

}  // namespace deltah
