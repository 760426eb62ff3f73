#pragma once

#include <string>
#include <vector>

#include "core/tools/catalog/reference.hpp"

namespace deltah::evaluation {

/// A decision of overrides.tsv.
struct Override {
  std::string action;
  std::string value;
};

/// Everything that the sources say of one substance.
struct Dossier {
  /// Its CAS numbers and NASA names, by which the manual files address it.
  std::vector<std::string> keys;
  std::string name;
  bool namedByHand = false;
  std::vector<std::string> otherNames;
  Formula formula;
  std::string writtenFormula;
  std::string cas;
  std::string smiles;

  std::vector<reference::Report> reports;
  std::optional<reference::TrcGas> trc;
  std::optional<reference::Saturation> saturation;
  std::optional<reference::NasaSpecies> nasaGas;
  std::optional<reference::NasaSpecies> nasaCondensed;
  std::vector<Override> overrides;

  /// The value of an override, if it has one with this action.
  std::optional<std::string> decided(std::string_view action) const;
};

/// Lines for people who want to know what the evaluation did: "kind<tab>substance<tab>detail".
using Log = std::vector<std::string>;

/// Reads the sources and the manual files, and gathers them by substance.
std::vector<Dossier> gatherDossiers(const std::string& referenceFolder,
                                    const std::string& manualFolder, Log& log);

/// Whether it has carbon and is not a salt, carbide or the like.
bool isOrganic(const Formula& formula);
bool isMetal(Element element);
bool hasMetal(const Formula& formula);

}  // namespace deltah::evaluation
