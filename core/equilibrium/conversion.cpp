#include "core/equilibrium/conversion.hpp"

#include <algorithm>
#include <cmath>

#include "core/equilibrium/cautions.hpp"
#include "core/equilibrium/products.hpp"
#include "core/support/format.hpp"

namespace deltah::equilibrium {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// The extent is sought by its position, the logit of its place between its two limits, so that
/// what is left near either limit keeps all its digits.
double shareAt(double position) { return 1 / (1 + std::exp(-position)); }
constexpr double kFarthestPosition = 600;

}  // namespace

Reactor::Reactor(const ReferenceElements& elements, Reaction reaction)
    : elements_(&elements), reaction_(std::move(reaction)) {
  for (const Term& term : reaction_.terms) {
    streams_.push_back({term.text, term.substance, term.coefficient.value()});
  }
}

void Reactor::admit(const Ingredient& ingredient) {
  const Substance& fed = *ingredient.substance;
  auto stream = std::find_if(streams_.begin(), streams_.end(),
                             [&](const Stream& known) { return overlap(*known.substance, fed); });
  if (stream == streams_.end()) {
    stream = std::find_if(streams_.begin(), streams_.end(), [&](const Stream& known) {
      return known.coefficient != 0 && isSameCompound(*known.substance, fed);
    });
  }
  if (stream == streams_.end()) {
    stream = streams_.insert(stream, {ingredient.name, ingredient.substance});
  }
  stream->fed_mol += ingredient.moles;
  feed_.push_back(ingredient);
}

Result<Reactor> Reactor::read(const Library& library, std::string_view equation,
                              const std::vector<Amount>& feed, std::string_view method) {
  auto reaction = readReaction(library, equation, method);
  if (!reaction) return failure(reaction);
  const auto given = readFeed(library, feed, method);
  if (!given) return failure(given);

  Reactor reactor(library.elements(), std::move(*reaction));
  for (const Ingredient& ingredient : *given) reactor.admit(ingredient);
  reactor.leastExtent_mol_ = -kInfinity;
  reactor.mostExtent_mol_ = kInfinity;
  for (std::size_t i = 0; i < reactor.reaction_.terms.size(); ++i) {
    Stream& stream = reactor.streams_[i];
    if (stream.coefficient < 0 && stream.fed_mol == 0) {
      const auto named = [&](const Ingredient& part) {
        return isSameCompound(*part.substance, *stream.substance);
      };
      if (std::any_of(given->begin(), given->end(), named)) {
        return fail(ErrorCode::OutOfRange,
                    text::format("The feed has no {}, so nothing can be converted.", stream.name));
      }
      stream.fed_mol = -stream.coefficient;
      reactor.feed_.push_back({stream.name, stream.substance, stream.fed_mol});
    }
    const double usedUpAt = -stream.fed_mol / stream.coefficient;
    if (stream.coefficient > 0) {
      reactor.leastExtent_mol_ = std::max(reactor.leastExtent_mol_, usedUpAt);
    } else if (usedUpAt < reactor.mostExtent_mol_ * (1 - 1e-15)) {
      reactor.mostExtent_mol_ = usedUpAt;
      reactor.limiting_ = i;
    }
  }
  return reactor;
}

double Reactor::extentAt(double position) const {
  const double span = mostExtent_mol_ - leastExtent_mol_;
  return position < 0 ? leastExtent_mol_ + span * shareAt(position)
                      : mostExtent_mol_ - span * shareAt(-position);
}

std::vector<double> Reactor::molesAt(double position) const {
  const double limit = position < 0 ? leastExtent_mol_ : mostExtent_mol_;
  const double offset = (mostExtent_mol_ - leastExtent_mol_) *
                        (position < 0 ? shareAt(position) : -shareAt(-position));
  std::vector<double> moles;
  moles.reserve(streams_.size());
  for (const Stream& stream : streams_) {
    const double atLimit = stream.fed_mol + stream.coefficient * limit;
    moles.push_back((atLimit > 1e-14 * stream.fed_mol ? atLimit : 0) + stream.coefficient * offset);
  }
  return moles;
}

/// ln Q rises with the extent, so bisection finds Q = K, or the limit at which a phase runs out.
double Reactor::equilibriumPosition(double lnK, double pressure_Pa,
                                    const std::vector<const Segment*>& segments) const {
  std::vector<double> gasPerMole(streams_.size());
  for (std::size_t i = 0; i < streams_.size(); ++i) {
    if (segments[i]->phase != Phase::Gas) continue;
    const Substance& substance = *streams_[i].substance;
    gasPerMole[i] = vapourMoles(substance.curve, substance.species.formula, *elements_);
  }
  const auto overshoots = [&](double position) {
    const std::vector<double> moles = molesAt(position);
    double gas = 0;
    double gasChange = 0;
    double lnQ = 0;
    for (std::size_t i = 0; i < streams_.size(); ++i) {
      const double coefficient = gasPerMole[i] * streams_[i].coefficient;
      gas += gasPerMole[i] * moles[i];
      gasChange += coefficient;
      if (coefficient != 0) lnQ += coefficient * std::log(gasPerMole[i] * moles[i]);
    }
    if (gasChange != 0)
      lnQ += gasChange * (std::log(pressure_Pa / kStandardPressure_Pa) - std::log(gas));
    return lnQ > lnK;
  };
  double low = -kFarthestPosition;
  double high = kFarthestPosition;
  if (overshoots(low)) return -kInfinity;
  if (!overshoots(high)) return kInfinity;
  while (high - low > 1e-12) {
    const double middle = (low + high) / 2;
    (overshoots(middle) ? high : low) = middle;
  }
  return high;
}

Result<Conversion> Reactor::convert(const ReactorConditions& conditions, bool withInterval) const {
  const double t = conditions.temperature_K;
  for (const double checked_K : {t, conditions.feedTemperature_K}) {
    if (const auto valid = checkState(checked_K, conditions.pressure_Pa); !valid)
      return failure(valid);
  }
  std::vector<const Segment*> segments;
  for (const Stream& stream : streams_) {
    segments.push_back(segmentAt(stream.substance->curve.absolute, t));
    if (segments.back() != nullptr) continue;
    return fail(ErrorCode::OutOfRange, text::format("{:g} K is out of range. {}", t,
                                                    describeData({stream.name, stream.substance})));
  }
  auto properties = propertiesAt(reaction_, *elements_, {t});
  if (!properties) return failure(properties);
  const auto feed_J = enthalpyOf(feed_, conditions.feedTemperature_K);
  if (!feed_J) return failure(feed_J);

  const std::optional<double> spread_J = properties->enthalpyUncertainty;
  const auto outletAt = [&](double position) {
    const double extent = extentAt(position);
    Outlet outlet{extent, extent / mostExtent_mol_, -*feed_J, {}, molesAt(position)};
    for (std::size_t i = 0; i < streams_.size(); ++i) {
      outlet.duty_J += outlet.moles[i] * segments[i]->polynomial.enthalpy(t);
    }
    if (spread_J) outlet.dutyUncertainty_J = std::abs(extent) * *spread_J;
    return outlet;
  };
  Conversion answer{.reaction = std::move(*properties), .complete = outletAt(kInfinity)};
  if (!answer.reaction.gibbs) return answer;

  const auto positionWith = [&](double error_J) {
    const double lnK = -(*answer.reaction.gibbs + error_J) / (kGasConstant * t);
    return equilibriumPosition(lnK, conditions.pressure_Pa, segments);
  };
  answer.equilibrium = outletAt(positionWith(0));
  if (spread_J && withInterval) {
    // An error in ΔH moves the duty twice: through each mole converted, and through how many are.
    std::array<double, 2> conversions{};
    double dutyShift_J = 0;
    for (const int end : {0, 1}) {
      const double error_J = end == 0 ? *spread_J : -*spread_J;
      const Outlet outlet = outletAt(positionWith(error_J));
      conversions[end] = outlet.conversion;
      const double duty_J = outlet.duty_J + outlet.extent_mol * error_J;
      dutyShift_J = std::max(dutyShift_J, std::abs(duty_J - answer.equilibrium->duty_J));
    }
    answer.conversionInterval = conversions;
    answer.equilibrium->dutyUncertainty_J = dutyShift_J;
  }
  return answer;
}

std::vector<Warning> Reactor::warnings(const ReactorConditions& conditions,
                                       const Conversion& answer) const {
  Cautions cautions;
  for (const Warning& warning : warningsAt(reaction_, answer.reaction, conditions.temperature_K)) {
    cautions.add(warning);
  }
  // The inerts, and what is fed in another phase or by another name than it reacts in.
  for (const Ingredient& part : feed_) {
    const auto isTerm = [&](const Term& term) { return term.substance == part.substance; };
    if (std::none_of(reaction_.terms.begin(), reaction_.terms.end(), isTerm))
      cautions.addThoseOf(*part.substance);
  }
  const bool anyGas = std::any_of(streams_.begin(), streams_.end(),
                                  [](const Stream& stream) { return hasGas(*stream.substance); });
  cautions.addVapoursIn(feed_, conditions.feedTemperature_K);
  const auto dense = nonIdealGas(conditions.temperature_K, conditions.pressure_Pa);
  if (dense && anyGas) cautions.add(*dense);
  return cautions.warnings();
}

}  // namespace deltah::equilibrium
