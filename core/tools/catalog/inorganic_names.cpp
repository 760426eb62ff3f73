#include "core/tools/catalog/inorganic_names.hpp"

#include <algorithm>
#include <array>

#include "core/support/format.hpp"
#include "core/support/text.hpp"
#include "core/tools/catalog/composition.hpp"

namespace deltah::evaluation {
namespace {

struct Anion {
  std::string_view formula;
  int charge;
  std::string_view name;
};

/// Where a formula can be read in two ways, the earlier anion is the one meant.
constexpr std::array<Anion, 55> kAnions{{
    {"F", 1, "fluoride"},
    {"Cl", 1, "chloride"},
    {"Br", 1, "bromide"},
    {"I", 1, "iodide"},
    {"H", 1, "hydride"},
    {"O", 2, "oxide"},
    {"S", 2, "sulfide"},
    {"Se", 2, "selenide"},
    {"Te", 2, "telluride"},
    {"N", 3, "nitride"},
    {"P", 3, "phosphide"},
    {"O2", 2, "peroxide"},
    {"O2", 1, "superoxide"},
    {"OH", 1, "hydroxide"},
    {"N3", 1, "azide"},
    {"NH2", 1, "amide"},
    {"CN", 1, "cyanide"},
    {"OCN", 1, "cyanate"},
    {"SCN", 1, "thiocyanate"},
    {"CO3", 2, "carbonate"},
    {"HCO3", 1, "hydrogen carbonate"},
    {"HCOO", 1, "formate"},
    {"C2O4", 2, "oxalate"},
    {"NO3", 1, "nitrate"},
    {"NO2", 1, "nitrite"},
    {"SO4", 2, "sulfate"},
    {"SO3", 2, "sulfite"},
    {"HSO4", 1, "hydrogen sulfate"},
    {"HSO3", 1, "hydrogen sulfite"},
    {"SeO4", 2, "selenate"},
    {"PO4", 3, "phosphate"},
    {"HPO4", 2, "hydrogen phosphate"},
    {"H2PO4", 1, "dihydrogen phosphate"},
    {"ClO4", 1, "perchlorate"},
    {"ClO3", 1, "chlorate"},
    {"ClO2", 1, "chlorite"},
    {"BrO4", 1, "perbromate"},
    {"BrO3", 1, "bromate"},
    {"IO4", 1, "periodate"},
    {"IO3", 1, "iodate"},
    {"HF2", 1, "hydrogen difluoride"},
    {"BO2", 1, "metaborate"},
    {"BH4", 1, "borohydride"},
    {"BF4", 1, "tetrafluoroborate"},
    {"SiO3", 2, "metasilicate"},
    {"SiO4", 4, "orthosilicate"},
    {"SiF6", 2, "hexafluorosilicate"},
    {"AlO2", 1, "aluminate"},
    {"AlH4", 1, "aluminium hydride"},
    {"AlF4", 1, "tetrafluoroaluminate"},
    {"AlF6", 3, "hexafluoroaluminate"},
    {"MnO4", 1, "permanganate"},
    {"CrO4", 2, "chromate"},
    {"MoO4", 2, "molybdate"},
    {"WO4", 2, "tungstate"},
}};

/// The word that follows `key` in a list of pairs, or nothing.
std::string_view lookUp(std::string_view pairs, std::string_view key) {
  const auto words = text::split(pairs, ' ');
  for (std::size_t i = 0; i < words.size(); i += 2) {
    if (words[i] == key) return words[i + 1];
  }
  return {};
}

std::optional<int> fixedChargeOf(std::string_view cation) {
  const std::string_view charge = lookUp(
      "NH4 1 Li 1 Na 1 K 1 Rb 1 Cs 1 Be 2 Mg 2 Ca 2 Sr 2 Ba 2 Ra 2 Zn 2 Cd 2 Al 3 Sc 3 Y 3 La 3",
      cation);
  return charge.empty() ? std::nullopt : std::optional(charge.front() - '0');
}

std::string counted(std::string_view group, int count) {
  if (count == 1) return std::string(group);
  const bool isAtom = elementBySymbol(group).has_value();
  return text::format("{}{}{}{}", isAtom ? "" : "(", group, isAtom ? "" : ")", count);
}

/// How many times `unit` makes `whole`, or 0.
int timesIn(const Formula& whole, const Formula& unit) {
  if (!haveSameElements(whole, unit)) return 0;
  const int times = whole.parts().front().count / unit.parts().front().count;
  return std::all_of(
             unit.parts().begin(), unit.parts().end(),
             [&](const auto& part) { return whole.count(part.element) == times * part.count; })
             ? times
             : 0;
}

std::vector<std::string> namesOf(std::string_view cation, int charge, const Anion& anion) {
  const auto element = elementBySymbol(cation);
  const std::string_view metal = element ? nameOfElement(*element) : "ammonium";
  const std::string plain = text::format("{} {}", metal, anion.name);
  if (fixedChargeOf(cation)) return {plain};

  constexpr std::array kNumerals{"I", "II", "III", "IV", "V", "VI", "VII", "VIII"};
  const std::string stock = text::format("{}({}) {}", metal, kNumerals[charge - 1], anion.name);
  const std::string ion = text::format("{}{}", cation, charge);
  if (ion == "Ag1") return {plain, stock};
  std::vector<std::string> names{stock};
  const std::string_view old = lookUp(
      "Fe2 ferrous Fe3 ferric Cu1 cuprous Cu2 cupric Sn2 stannous Sn4 stannic Hg1 mercurous "
      "Hg2 mercuric",
      ion);
  if (!old.empty()) names.push_back(text::format("{} {}", old, anion.name));
  const bool isUsual = ion == "Pb2" || ion == "Ni2" || ion == "Co2" || ion == "Mn2" || ion == "Cu2";
  if (isUsual && anion.formula != "O" && (ion != "Cu2" || anion.formula.size() > 2)) {
    names.push_back(plain);
  }
  return names;
}

std::optional<SaltName> withCation(const Formula& formula, std::string_view cation, int cations) {
  Formula rest = formula;
  const Formula unit = *parseFormula(cation);
  for (const auto& [element, count] : unit.parts()) rest.add(element, -count * cations);
  for (const Anion& anion : kAnions) {
    const int anions = rest.parts().empty() ? 0 : timesIn(rest, *parseFormula(anion.formula));
    const int charge = anions * anion.charge / cations;
    if (anions <= 0 || anions * anion.charge % cations != 0 || charge > 8 ||
        charge != fixedChargeOf(cation).value_or(charge) ||
        (anion.formula == "O2" && !fixedChargeOf(cation))) {
      continue;
    }
    return SaltName{counted(cation, cations) + counted(anion.formula, anions),
                    namesOf(cation, charge, anion)};
  }
  return std::nullopt;
}

std::vector<Formula::Part> byElectronegativity(const Formula& formula) {
  // Oxygen comes before the halogens in POCl3, but after them in ClO2 and HClO4.
  const bool oxygenLast = formula.parts().size() - (formula.count(kHydrogen) > 0 ? 1 : 0) <= 2;
  const std::string order =
      text::format(" Cs Rb K Na Li Ba Sr Ca Mg Be * B Si Ge C As P N H D Te Se S {} F ",
                   oxygenLast ? "I Br Cl O" : "O I Br Cl");
  const auto placeOf = [&](const Formula::Part& part) {
    const std::size_t place = order.find(text::format(" {} ", symbolOf(part.element)));
    return std::pair(place == order.npos ? order.find('*') : place, part.element);
  };
  std::vector<Formula::Part> parts = formula.parts();
  std::sort(parts.begin(), parts.end(), [&](auto a, auto b) { return placeOf(a) < placeOf(b); });
  return parts;
}

std::string withPrefix(int count, std::string_view word) {
  static const auto prefixes = text::split(
      "  di tri tetra penta hexa hepta octa nona deca undeca dodeca trideca tetradeca pentadeca",
      ' ');
  if (count >= std::ssize(prefixes)) return text::format("{}-{}", word, count);
  std::string_view prefix = prefixes[count];
  if (word == "oxide" && prefix.ends_with('a') && count < 6) prefix.remove_suffix(1);
  return text::format("{}{}", prefix, word);
}

std::string_view asAnion(Element element) {
  for (const Anion& anion : kAnions) {
    if (anion.formula == symbolOf(element)) return anion.name;
  }
  return lookUp("C carbide B boride Si silicide D deuteride", symbolOf(element));
}

}  // namespace

std::optional<SaltName> nameAsSalt(const Formula& formula) {
  for (const auto& [element, count] : byElectronegativity(formula)) {
    if (!isMetal(element)) continue;
    if (auto salt = withCation(formula, symbolOf(element), count)) return salt;
  }
  for (int cations = 1; 4 * cations <= formula.count(kHydrogen) && formula.count(kCarbon) == 0 &&
                        cations <= formula.count(kNitrogen);
       ++cations) {
    if (auto salt = withCation(formula, "NH4", cations)) return salt;
  }
  return std::nullopt;
}

std::string inorganicFormula(const Formula& formula) {
  std::vector<Formula::Part> parts = byElectronegativity(formula);
  if (formula.count(kOxygen) > 1 && parts.size() == 3) {
    const auto hydrogen = std::find_if(parts.begin(), parts.end(),
                                       [](const auto& part) { return part.element == kHydrogen; });
    if (hydrogen != parts.end()) std::rotate(parts.begin(), hydrogen, hydrogen + 1);
  }
  std::string written;
  for (const auto& [element, count] : parts) written += counted(symbolOf(element), count);
  return written;
}

std::string compositionalName(const Formula& formula, std::string_view written) {
  const bool isHydroxide = written.find("OH") != written.npos || written.ends_with("O2H2");
  const int hydroxides =
      isHydroxide ? std::min(formula.count(kOxygen), formula.count(kHydrogen)) : 0;
  Formula rest = formula;
  rest.add(kOxygen, -hydroxides);
  rest.add(kHydrogen, -hydroxides);

  const std::vector<Formula::Part> parts = byElectronegativity(rest);
  std::vector<std::pair<std::string_view, int>> anions;
  if (hydroxides > 0) anions.emplace_back("hydroxide", hydroxides);
  std::vector<std::string> words;
  for (const auto& [element, count] : parts) {
    if (words.empty() || asAnion(element).empty()) {
      words.push_back(withPrefix(count, nameOfElement(element)));
    } else {
      anions.emplace_back(asAnion(element), count);
    }
  }
  std::sort(anions.begin(), anions.end());
  for (const auto& [anion, count] : anions) {
    const bool single = count == 1 && anions.size() == 1;
    words.push_back(single ? text::format("mon{}{}", anion.front() == 'o' ? "" : "o", anion)
                           : withPrefix(count, anion));
  }
  return text::join(words, " ") + (anions.empty() && words.size() > 1 ? " molecule" : "");
}

}  // namespace deltah::evaluation
