#include "core/tools/catalog/dossier.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "core/support/format.hpp"
#include "core/support/table.hpp"
#include "core/support/text.hpp"
#include "core/thermo/constants.hpp"

namespace deltah::evaluation {
namespace {

using reference::NasaSpecies;
using reference::Report;

struct Identity {
  std::string name, formula, smiles, otherNames;
};

struct ManualFiles {
  std::map<std::string, Identity> identities;
  std::map<std::string, std::vector<Override>> overrides;
  std::map<std::string, std::string> sameAs;  ///< a key, and the first key of its row
};

ManualFiles readManualFiles(const std::string& folder) {
  ManualFiles manual;
  const std::string identities = reference::readFile(folder + "/identities.tsv").value();
  const Table identityTable(identities);
  for (const Table::Row& row : identityTable.rows()) {
    const auto keys = text::split(row.text("keys"), ' ');
    for (const std::string_view key : keys) {
      manual.sameAs[std::string(key)] = keys.front();
    }
    manual.identities[std::string(keys.front())] = {
        std::string(row.text("name")), std::string(row.text("formula")),
        std::string(row.text("smiles")), std::string(row.text("other_names"))};
  }
  const std::string overrides = reference::readFile(folder + "/overrides.tsv").value();
  const Table overrideTable(overrides);
  for (const Table::Row& row : overrideTable.rows()) {
    for (const std::string_view key : text::split(row.text("keys"), ' ')) {
      manual.overrides[std::string(key)].push_back(
          {std::string(row.text("action")), std::string(row.text("value"))});
    }
  }
  return manual;
}

}  // namespace

std::optional<std::string> Dossier::decided(std::string_view action) const {
  for (const Override& decision : overrides) {
    if (decision.action == action) return decision.value;
  }
  return std::nullopt;
}

bool isMetal(Element element) {
  constexpr std::array kOthers{1,  2,  5,  6,  7,  8,  9,  10, 14, 15, 16, 17,
                               18, 32, 33, 34, 35, 36, 52, 53, 54, 85, 86, kDeuterium};
  return std::find(kOthers.begin(), kOthers.end(), element) == kOthers.end();
}

bool hasMetal(const Formula& formula) {
  return std::any_of(formula.parts().begin(), formula.parts().end(),
                     [](const Formula::Part& part) { return isMetal(part.element); });
}

bool isOrganic(const Formula& formula) {
  return formula.count(kCarbon) > 0 && formula.parts().size() > 1 &&
         (!hasMetal(formula) || formula.count(kHydrogen) > 1);
}

std::vector<Dossier> gatherDossiers(const std::string& referenceFolder,
                                    const std::string& manualFolder, Log&) {
  ManualFiles manual = readManualFiles(manualFolder);
  std::map<std::string, Dossier> dossiers;
  const auto open = [&](const std::string& key) -> Dossier& {
    Dossier& dossier = dossiers[manual.sameAs.contains(key) ? manual.sameAs[key] : key];
    dossier.keys.push_back(key);
    for (const Override& decision : manual.overrides[key]) dossier.overrides.push_back(decision);
    return dossier;
  };
  for (const auto& [cas, compound] : reference::readCompounds(referenceFolder)) {
    const auto formula = parseFormula(compound.formula);
    // Until duplicates are merged, only what the manual files name and plain hydrocarbons.
    if (!manual.sameAs.contains(cas) &&
        !(formula && formula->isHydrocarbon() && compound.trc && !compound.smiles.empty() &&
          compound.smiles.find('[') == std::string::npos)) {
      continue;
    }
    Dossier& dossier = open(cas);
    if (dossier.cas.empty()) {
      dossier.cas = cas;
      dossier.name = text::toLower(compound.name);
      dossier.writtenFormula = compound.formula;
      dossier.smiles = compound.smiles;
    }
    dossier.reports.insert(dossier.reports.end(), compound.reports.begin(), compound.reports.end());
    if (compound.trc) dossier.trc = compound.trc;
    if (compound.saturation) dossier.saturation = compound.saturation;
  }
  for (const NasaSpecies& species : reference::readNasa(referenceFolder)) {
    if (!manual.sameAs.contains(species.name)) continue;
    Dossier& dossier = open(species.name);
    (species.isGas() ? dossier.nasaGas : dossier.nasaCondensed) = species;
  }
  std::vector<Dossier> all;
  for (auto& [key, dossier] : dossiers) {
    if (manual.identities.contains(key)) {
      const Identity& identity = manual.identities[key];
      dossier.name = identity.name;
      if (!identity.formula.empty()) dossier.writtenFormula = identity.formula;
      if (!identity.smiles.empty()) dossier.smiles = identity.smiles;
      for (const auto name : text::split(identity.otherNames, '|')) {
        dossier.otherNames.emplace_back(name);
      }
    }
    dossier.formula = parseFormula(dossier.writtenFormula).value();
    all.push_back(dossier);
  }
  return all;
}

}  // namespace deltah::evaluation
