#include "core/equilibrium/sweep.hpp"

#include "core/equilibrium/products.hpp"
#include "core/support/format.hpp"

namespace deltah::equilibrium {

void noteGap(std::vector<Gap>& gaps, std::size_t point, const Error& error) {
  if (!gaps.empty() && gaps.back().last + 1 == point && gaps.back().error.code == error.code) {
    gaps.back().last = point;
  } else {
    gaps.push_back({point, point, error});
  }
}

Columns::Columns(std::size_t columns, std::size_t points)
    : points_(points), values_(columns * points, std::numeric_limits<double>::quiet_NaN()) {}

Result<MixtureSweep> sweep(Mixture& mixture, std::span<const Point> points, bool warmStart) {
  const std::vector<Product>& products = mixture.products();
  if (points.size() > kMaxSweepPoints || points.size() * products.size() > kMaxSweepValues) {
    return fail(ErrorCode::Limit,
                text::format("The sweep has {} points of {} species; the limits are {} points and "
                             "{} values.",
                             points.size(), products.size(), kMaxSweepPoints, kMaxSweepValues));
  }
  MixtureSweep result;
  for (std::size_t j = 0; j < products.size(); ++j) {
    if (hasGas(*products[j].substance)) result.parts.push_back({j, true});
    if (hasCondensed(*products[j].substance)) result.parts.push_back({j, false});
  }
  result.columns = Columns(2 + result.parts.size(), points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!warmStart) mixture.forget();
    const auto solved = mixture.solve(points[i]);
    if (!solved) {
      noteGap(result.gaps, i, solved.error());
      continue;
    }
    const State& state = **solved;
    result.columns.at(0, i) = state.temperature_K;
    result.columns.at(1, i) = state.gas_mol;
    for (std::size_t k = 0; k < result.parts.size(); ++k) {
      const auto [product, gas] = result.parts[k];
      const Yield& yield = state.yields[product];
      if (yield.segment == nullptr) continue;
      result.columns.at(2 + k, i) = gas ? state.moleFraction(product) : yield.condensed_mol;
    }
  }
  return result;
}

}  // namespace deltah::equilibrium
