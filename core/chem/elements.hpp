#pragma once

#include <optional>
#include <string_view>

namespace deltah {

/// An element by atomic number, 1 to 98. Deuterium is kept apart from hydrogen, in the next place.
using Element = int;

constexpr Element kHydrogen = 1;
constexpr Element kBoron = 5;
constexpr Element kCarbon = 6;
constexpr Element kNitrogen = 7;
constexpr Element kOxygen = 8;
constexpr Element kFluorine = 9;
constexpr Element kSilicon = 14;
constexpr Element kPhosphorus = 15;
constexpr Element kSulfur = 16;
constexpr Element kChlorine = 17;
constexpr Element kArsenic = 33;
constexpr Element kSelenium = 34;
constexpr Element kBromine = 35;
constexpr Element kIodine = 53;
constexpr Element kDeuterium = 99;
constexpr int kElementSlots = 100;

/// Case-sensitive: "Co" is cobalt, "CO" is nothing.
std::optional<Element> elementBySymbol(std::string_view symbol);
std::string_view symbolOf(Element element);

/// IUPAC conventional atomic weight, or the mass number of the longest-lived isotope, in kg/mol.
double atomicMass_kg(Element element);

}  // namespace deltah
