#include <algorithm>

#include "core/methods/groups/finders.hpp"
#include "core/support/format.hpp"

namespace deltah::groups {
namespace {

std::string_view bondSymbol(const Skeleton& skeleton, int bond) {
  if (skeleton.isBenzenoid(bond)) return ":";
  const int order = skeleton.molecule.bonds[bond].order;
  return order == 1 ? "-" : order == 2 ? "=" : "#";
}

/// Benson leaves out the ligands that the centre's symbol implies: the other Cd of an alkene.
bool isImplied(const Skeleton& skeleton, int atom, const Link& link) {
  const std::string_view centre = skeleton.type(atom);
  const std::string_view ligand = skeleton.type(link.atom);
  if (skeleton.isBenzenoid(link.bond)) return centre != "Cbf" && ligand.starts_with("Cb");
  if (skeleton.molecule.bonds[link.bond].order == 1) return false;
  return ligand == centre || (centre == "CI" && ligand == "NI") ||
         (centre == "NI" && ligand == "CI");
}

std::string groupName(const Skeleton& skeleton, int atom) {
  std::vector<std::string> ligands;
  for (const Link& link : skeleton.sites[atom].ligands) {
    if (isImplied(skeleton, atom, link)) continue;
    const std::string_view bond = bondSymbol(skeleton, link.bond);
    const bool plain = bond == "-" || (bond == ":" && skeleton.type(atom) == "Cbf");
    const std::string_view type = skeleton.type(link.atom);
    ligands.push_back(text::format("{}{}", plain ? "" : bond, type));
  }
  std::sort(ligands.begin(), ligands.end());
  ligands.insert(ligands.end(), skeleton.molecule.atoms[atom].hydrogens, "H");
  std::string name(skeleton.type(atom));
  if (!ligands.empty()) name += '-';
  for (auto run = ligands.begin(); run != ligands.end();) {
    const auto length = std::count(run, ligands.end(), *run);
    name += length > 1 ? text::format("({}){}", *run, length) : text::format("({})", *run);
    run += length;
  }
  return name;
}

void addAtomsAndBonds(const Skeleton& skeleton, int index, Part& part) {
  const Atom& atom = skeleton.molecule.atoms[index];
  const std::string_view element = skeleton.element(index);
  part.add(text::format("e {}", element), Tier::Element);
  part.add("e H", Tier::Element, atom.hydrogens);
  part.add(text::format("b {}-H", element), Tier::Bond, atom.hydrogens);
  for (const Link& link : atom.links) {
    const bool own = skeleton.type(link.atom).empty();
    const std::string_view other = skeleton.element(link.atom);
    if (own) part.add(text::format("e {}", other), Tier::Element);
    part.add("b " + unordered(element, bondSymbol(skeleton, link.bond), other), Tier::Bond,
             own ? 1 : 0.5);
  }
  part.add(text::format("a {}", skeleton.type(index)), Tier::Atom);
  part.add(text::format("a {} H{}", skeleton.family(index), atom.hydrogens), Tier::Link);
}

void addLinks(const Skeleton& skeleton, int atom, Part& part) {
  const Site& site = skeleton.sites[atom];
  const std::string_view family = skeleton.family(atom);
  const auto alkyls = static_cast<double>(
      std::count_if(site.ligands.begin(), site.ligands.end(),
                    [&](const Link& link) { return skeleton.type(link.atom) == "C"; }));
  for (const Link& link : site.ligands) {
    const std::string_view bond = bondSymbol(skeleton, link.bond);
    const std::string_view other = skeleton.family(link.atom);
    part.add("l " + unordered(family, bond, other), Tier::Link, 0.5);
    part.add("t " + unordered(site.type, bond, skeleton.type(link.atom)), Tier::LinkDetail, 0.5);
    if (skeleton.element(atom) != "C" && skeleton.element(link.atom) != "C") {
      part.add("lone pairs " + unordered(family, " ", other), Tier::Link, 0.5);
    }
    // Branching at a carbon steadies its bond to N or O, whatever the kind of N or O.
    if (site.type == "C" && skeleton.element(link.atom) != "C") {
      part.add(text::format("h {}", skeleton.element(link.atom)), Tier::Link, site.degree() - 1);
    }
    if (site.type == "C" && other != "C") {
      part.add(text::format("k {}", other), Tier::LinkDetail, alkyls);
    }
  }
}

/// Two ligands of one atom feel each other: the anomeric effect of O-C-O, cross-conjugation.
void addGeminalPairs(const Skeleton& skeleton, int atom, Part& part) {
  const std::vector<Link>& ligands = skeleton.sites[atom].ligands;
  const std::string centre = text::format(".{}.", skeleton.family(atom));
  for (auto one = ligands.begin(); one != ligands.end(); ++one) {
    for (auto other = one + 1; other != ligands.end(); ++other) {
      if (isImplied(skeleton, atom, *one) || isImplied(skeleton, atom, *other)) continue;
      const std::string_view first = skeleton.family(one->atom);
      const std::string_view second = skeleton.family(other->atom);
      if (first == "C" || second == "C") continue;
      part.add("g " + unordered(first, centre, second), Tier::Geminal);
      if (skeleton.isAcceptor(one->atom) && skeleton.isAcceptor(other->atom)) {
        part.add("g NO acceptors", Tier::Link);
      }
    }
  }
}

/// The type, and for a carbon how many ligands it has.
std::string branching(const Skeleton& skeleton, int atom) {
  return text::format("{}{}", skeleton.family(atom), skeleton.sites[atom].degree());
}

bool isPolar(const Skeleton& skeleton, int atom) {
  return skeleton.type(atom).find_first_of("NO") != std::string_view::npos;
}

}  // namespace

void findGroups(const Skeleton& skeleton, Decomposition& found) {
  for (int atom = 0; atom < skeleton.molecule.size(); ++atom) {
    if (skeleton.type(atom).empty()) continue;
    const std::string name = groupName(skeleton, atom);
    Part& part = found.count(PartKind::Group, name);
    addAtomsAndBonds(skeleton, atom, part);
    addLinks(skeleton, atom, part);
    addGeminalPairs(skeleton, atom, part);
    part.define(name, Tier::Group);
  }
  std::sort(found.parts.begin(), found.parts.end(),
            [](const Part& one, const Part& other) { return one.name < other.name; });
}

void findNeighbours(const Skeleton& skeleton, Decomposition& found) {
  Part& part = found.count(PartKind::Interaction, "neighbouring groups", 0);
  for (int index = 0; index < static_cast<int>(skeleton.molecule.bonds.size()); ++index) {
    const Bond& bond = skeleton.molecule.bonds[index];
    if (!skeleton.joinsSites(bond)) continue;
    const std::string_view symbol = bondSymbol(skeleton, index);
    if (!skeleton.isBenzenoid(index)) {
      part.count = 1;
      part.add(text::format("n{} {}", bond.inRing() ? "r" : "",
                            unordered(branching(skeleton, bond.first), symbol,
                                      branching(skeleton, bond.second))),
               Tier::Neighbours);
    }
    // Dipoles, hydrogen bonds and push-pull conjugation across a bond.
    const std::string middle = text::format(
        ".{}.", unordered(skeleton.family(bond.first), symbol, skeleton.family(bond.second)));
    for (const int one : skeleton.others(bond.first, bond.second)) {
      for (const int other : skeleton.others(bond.second, bond.first)) {
        if (one == other || !isPolar(skeleton, one) || !isPolar(skeleton, other)) continue;
        part.count = 1;
        part.add("v " + unordered(skeleton.role(one), middle, skeleton.role(other)),
                 Tier::CrowdingDetail);
        const int acceptors = skeleton.isAcceptor(one) + skeleton.isAcceptor(other);
        part.add(text::format("v NO acceptors {} {}", acceptors, symbol == "-" ? "-" : "="),
                 Tier::CrowdingDetail);
      }
    }
  }
}

}  // namespace deltah::groups
