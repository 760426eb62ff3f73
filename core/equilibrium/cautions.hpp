#pragma once

#include <optional>
#include <unordered_set>

#include "core/equilibrium/feed.hpp"

namespace deltah::equilibrium {

/// Set where the gas is too dense for the ideal-gas law to be good to a few per cent.
std::optional<Warning> nonIdealGas(double temperature_K, double pressure_Pa);

/// Whether a gas is above its vapour pressure, by Trouton's rule from its boiling point.
bool isSupersaturated(const Substance& gas, double temperature_K, double partialPressure_Pa);

/// Gathers warnings over the points of a sweep, each once, and keeps long lists short.
class Cautions {
 public:
  void add(const Warning& warning);
  /// The warnings of a substance's look-up and curve.
  void addThoseOf(const Substance& substance);
  /// Names what is fed as a gas below its boiling point, since its enthalpy counts.
  void addVapoursIn(const Feed& feed, double temperature_K);
  /// Adds `item` to the list that ends the warning with this code: "lead: a, b, c."
  void list(std::string_view code, std::string_view lead, const std::string& item);

  std::vector<Warning> warnings() const;

 private:
  struct Group {
    std::string code;
    std::string lead;  ///< empty if the items are whole messages
    std::vector<std::string> items;
  };
  std::vector<Group> groups_;
  std::unordered_set<std::string> seen_;
};

}  // namespace deltah::equilibrium
