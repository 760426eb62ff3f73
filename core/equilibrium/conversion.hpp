#pragma once

#include <array>
#include <optional>

#include "core/equilibrium/feed.hpp"
#include "core/reaction/reaction.hpp"

namespace deltah::equilibrium {

/// A species that passes through the reactor.
struct Stream {
  std::string name;
  std::shared_ptr<const Substance> substance;
  double coefficient = 0;  ///< 0 for an inert
  double fed_mol = 0;
};

struct ReactorConditions {
  double temperature_K;  ///< of the products, at which the equilibrium is reached
  double pressure_Pa;
  double feedTemperature_K;
};

/// The reactor's outlet at one extent of reaction.
struct Outlet {
  double extent_mol;
  double conversion;  ///< of the limiting reactant; negative if the reaction runs backwards
  double duty_J;      ///< H(products) − H(feed): heat to add, or to remove if negative
  /// 95 %, from the heat of reaction. With `conversionInterval`, also from how that moves the
  /// extent.
  std::optional<double> dutyUncertainty_J;
  std::vector<double> moles;  ///< in the order of the streams
};

struct Conversion {
  ReactionProperties reaction;
  std::optional<Outlet> equilibrium;  ///< absent if an entropy is unknown
  Outlet complete;
  /// The conversion with ΔH at the two ends of its 95 % interval, the lower first.
  std::optional<std::array<double, 2>> conversionInterval;
};

/// One reaction and no other, in an ideal gas with pure solids and liquids.
class Reactor {
 public:
  /// A reactant that `feed` does not name is fed as its coefficient. A species of the reaction may
  /// be fed in another phase; any other species is an inert, and keeps its phase.
  static Result<Reactor> read(const Library& library, std::string_view equation,
                              const std::vector<Amount>& feed, std::string_view method);

  Result<Conversion> convert(const ReactorConditions& conditions, bool withInterval = true) const;
  std::vector<Warning> warnings(const ReactorConditions& conditions,
                                const Conversion& answer) const;

  const Reaction& reaction() const { return reaction_; }
  /// The reaction's terms, then the inerts.
  const std::vector<Stream>& streams() const { return streams_; }
  const Stream& limitingReactant() const { return streams_[limiting_]; }

 private:
  Reactor(const ReferenceElements& elements, Reaction reaction);
  void admit(const Ingredient& ingredient);
  std::vector<double> molesAt(double position) const;
  double extentAt(double position) const;
  double equilibriumPosition(double lnK, double pressure_Pa,
                             const std::vector<const Segment*>& segments) const;

  const ReferenceElements* elements_;
  Reaction reaction_;
  Feed feed_;
  std::vector<Stream> streams_;
  std::size_t limiting_ = 0;
  double leastExtent_mol_ = 0;  ///< where a product is used up
  double mostExtent_mol_ = 0;   ///< where a reactant is
};

}  // namespace deltah::equilibrium
