#include "core/catalog/lookup.hpp"

#include "core/chem/smiles.hpp"
#include "core/support/format.hpp"
#include "core/support/text.hpp"

namespace deltah {

struct Lookup::Indexes {
  const Catalog& catalog;
};

Lookup::Lookup(const Catalog& catalog) : indexes_(new Indexes{catalog}) {}
Lookup::~Lookup() = default;

Result<Identity> Lookup::identify(std::string_view text) const {
  const Catalog& catalog = indexes_->catalog;
  Identity identity;
  text = text::trim(text);
  for (const Phase phase : {Phase::Gas, Phase::Liquid, Phase::Solid}) {
    if (!text.ends_with(text::format("({})", symbolOf(phase)))) continue;
    identity.phase = phase;
    text = text::trim(text.substr(0, text.size() - 3));
  }
  const auto found = [&](std::size_t index) {
    const Entry entry = catalog.entry(index);
    identity.entry = index;
    identity.species = {std::string(entry.name), *parseFormula(entry.formula),
                        std::string(entry.formula), std::string(entry.cas),
                        std::string(entry.smiles)};
    return identity;
  };
  if (text.starts_with("smiles:")) {
    const auto molecule = parseSmiles(text.substr(7));
    if (!molecule) return failure(molecule);
    const std::string smiles = canonicalSmiles(*molecule, Stereo::Relative);
    const Formula formula = molecule->formula();
    for (const std::size_t index : withFormula(formula)) {
      const auto known = parseSmiles(catalog.entry(index).smiles);
      if (known && canonicalSmiles(*known, Stereo::Relative) == smiles) return found(index);
    }
    identity.species = {"smiles:" + smiles, formula, formula.hill(), "", smiles};
    return identity;
  }
  const std::string name = text::toLower(text.starts_with("n-") ? text.substr(2) : text);
  for (std::size_t index = 0; index < catalog.size(); ++index) {
    const Entry entry = catalog.entry(index);
    if (entry.cas == text || text::toLower(entry.name) == name) return found(index);
    for (const std::string_view other : text::split(entry.otherNames, '|')) {
      if (text::toLower(other) == name) return found(index);
    }
  }
  const auto formula = parseFormula(text);
  const auto entries = formula ? withFormula(*formula) : std::vector<std::size_t>{};
  for (const std::size_t index : entries) {
    if (entries.size() == 1 || catalog.defaultState(index) == DefaultState::Reference) {
      return found(index);
    }
  }
  return fail(entries.empty() ? ErrorCode::UnknownSpecies : ErrorCode::AmbiguousSpecies,
              text::format("“{}” is not one known species.", text));
}

std::vector<Candidate> Lookup::find(std::string_view text, std::size_t limit) const {
  const Catalog& catalog = indexes_->catalog;
  std::vector<Candidate> found;
  for (std::size_t index = 0; index < catalog.size() && found.size() < limit; ++index) {
    const Entry entry = catalog.entry(index);
    if (entry.formula != text && entry.name.find(text) == std::string_view::npos) continue;
    found.push_back({std::string(entry.name), std::string(entry.formula),
                     std::string(symbolOf(catalog.phases(index).front())), std::string(entry.cas),
                     std::string(entry.smiles)});
  }
  return found;
}

std::vector<std::size_t> Lookup::withFormula(const Formula& formula) const {
  std::vector<std::size_t> entries;
  for (std::size_t index = 0; index < indexes_->catalog.size(); ++index) {
    if (parseFormula(indexes_->catalog.entry(index).formula) == formula) entries.push_back(index);
  }
  return entries;
}

}  // namespace deltah
