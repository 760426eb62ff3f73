#include <cstdio>

#include "core/reaction/reaction.hpp"

int main() {
  const deltah::Library library;
  const auto reaction = deltah::readReaction(library, "CH4 + O2 -> CO2 + H2O(l)");
  if (!reaction) return 1;
  std::printf("%.0f\n", deltah::propertiesAt(*reaction, library.elements(), {})->enthalpy / 1000);
}
