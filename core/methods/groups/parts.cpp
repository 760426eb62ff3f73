#include "core/methods/groups/parts.hpp"

#include <algorithm>
#include <array>

#include "core/methods/groups/finders.hpp"

namespace deltah::groups {
namespace {

struct Spreads {
  Spread hydrocarbon;
  Spread polar;
};

constexpr std::array<Spreads, 16> kSpreads{{
    {{100, 100}, {100, 100}},  // Element
    {{100, 15}, {40, 8}},      // Bond
    {{15, 8}, {12, 6}},        // Atom
    {{5, 3}, {8, 3}},          // Link
    {{1.5, 1.5}, {2, 2}},      // LinkDetail
    {{2, 1.5}, {5, 2}},        // Geminal
    {{1.5, 1.5}, {2.5, 2}},    // Group
    {{0.8, 1}, {1.2, 1.2}},    // Neighbours
    {{8, 4}, {8, 4}},          // Crowding
    {{2, 1.5}, {4, 2}},        // CrowdingDetail
    {{1, 100}, {1, 100}},      // Closure
    {{80, 10}, {20, 10}},      // Ring
    {{10, 6}, {8, 6}},         // RingFeature
    {{4, 4}, {4.5, 4}},        // RingDetail
    {{12, 4}, {12, 4}},        // Junction
    {{60, 8}, {60, 8}},        // Distortion
}};

void merge(std::vector<Term>& terms, Term term) {
  if (term.weight == 0) return;
  const auto known = std::find_if(terms.begin(), terms.end(),
                                  [&](const Term& other) { return other.name == term.name; });
  if (known == terms.end()) {
    terms.push_back(std::move(term));
  } else {
    known->weight += term.weight;
  }
}

}  // namespace

Spread spreadOf(const Term& term) {
  const Spreads& spreads = kSpreads[static_cast<std::size_t>(term.tier)];
  return term.name.find_first_of("NO") == std::string::npos ? spreads.hydrocarbon : spreads.polar;
}

void Part::add(std::string term, Tier tier, double weight) {
  merge(terms, {std::move(term), tier, weight, false});
}

void Part::define(std::string term, Tier tier, double weight) {
  merge(terms, {std::move(term), tier, weight, true});
}

Part& Decomposition::count(PartKind kind, const std::string& name, int times) {
  auto part =
      std::find_if(parts.begin(), parts.end(), [&](const Part& one) { return one.name == name; });
  if (part == parts.end()) part = parts.insert(parts.end(), {name, kind});
  part->count += times;
  return *part;
}

std::map<std::string, Term> Decomposition::terms() const {
  std::map<std::string, Term> all;
  for (const Part& part : parts) {
    for (const Term& term : part.terms) {
      const auto [known, isNew] = all.try_emplace(term.name, term);
      if (!isNew) known->second.weight += term.weight;
    }
  }
  return all;
}

Result<Decomposition> decompose(const Molecule& molecule) {
  const auto skeleton = skeletonOf(molecule);
  if (!skeleton) return failure(skeleton);
  Decomposition found;
  found.heavyAtoms = molecule.size();
  for (const Atom& atom : molecule.atoms) found.heteroatoms += atom.element != kCarbon;
  findGroups(*skeleton, found);
  findRings(*skeleton, found);
  findJunctions(*skeleton, found);
  findRingSubstituents(*skeleton, found);
  findChainCrowding(*skeleton, found);
  findPlanarCrowding(*skeleton, found);
  findNeighbours(*skeleton, found);
  std::erase_if(found.parts, [](const Part& part) { return part.count == 0; });
  return found;
}

}  // namespace deltah::groups
