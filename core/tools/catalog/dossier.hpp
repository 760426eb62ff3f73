#pragma once

#include <string>
#include <vector>

#include "core/tools/catalog/manual.hpp"
#include "core/tools/catalog/reference.hpp"

namespace deltah::evaluation {

/// Everything that the sources say of one substance.
struct Dossier {
  Formula formula;
  std::string cas;
  std::string smiles;
  std::vector<std::string> sourceNames;
  KnownIdentity known;
  std::vector<Override> overrides;

  std::vector<reference::Report> reports;
  std::optional<reference::TrcGas> trc;
  std::optional<reference::Saturation> saturation;
  std::optional<reference::NasaSpecies> nasaGas;
  std::optional<reference::NasaSpecies> nasaCondensed;

  /// The value of an override, if it has one with this action.
  std::optional<std::string> decided(std::string_view action) const;
  bool isReferenceElement() const;

  /// For the log.
  std::string label() const;
};

/// For people who want to know what the evaluation did: "kind<tab>substance<tab>detail".
using Log = std::vector<std::string>;

void note(Log& log, std::string_view kind, const Dossier& dossier, std::string_view detail = {});

/// Reads the sources and gathers them by substance. NASA's values at 298.15 K join the reports.
std::vector<Dossier> gatherDossiers(const std::string& referenceFolder, const ManualFiles& manual,
                                    Log& log);

}  // namespace deltah::evaluation
