#include <benchmark/benchmark.h>

#include "core/equilibrium/mixture.hpp"

namespace deltah::equilibrium {
namespace {

/// Methane in air over 11 species, already looked up.
struct Methane {
  Library library;
  Mixture mixture = *Mixture::read(
      library, {{{"CH4", 1}, {"O2", 2}, {"N2", 7.52}},
                {{"CH4", "O2", "N2", "CO2", "H2O", "CO", "H2", "OH", "H", "O", "NO"}}});
  std::vector<Portion> feed = portionsOf(mixture.feed());
};

/// Times `solve` on a new solver each time, with its construction.
template <typename Solve>
void fromCold(benchmark::State& state, std::span<const Product> products, const Methane& methane,
              const Solve& solve) {
  for ([[maybe_unused]] auto step : state) {
    Solver solver(products, methane.feed);
    if (!solve(solver)) return state.SkipWithError("it was not solved");
    state.counters["evaluations"] = solver.evaluations();
  }
}

Result<void> at2000K(Solver& solver) { return solver.holdTemperature(2000, kAtmosphere_Pa); }

void equilibriumAt2000K(benchmark::State& state) {
  const Methane methane;
  fromCold(state, methane.mixture.products(), methane, at2000K);
}
BENCHMARK(equilibriumAt2000K);

void equilibriumFlame(benchmark::State& state) {
  const Methane methane;
  fromCold(state, methane.mixture.products(), methane, [&](Solver& solver) {
    return solver.holdEnthalpy(*enthalpyOf(methane.mixture.feed(), kReferenceTemperature_K),
                               kAtmosphere_Pa);
  });
}
BENCHMARK(equilibriumFlame);

void equilibriumWarmStepOf10K(benchmark::State& state) {
  const Methane methane;
  Solver solver(methane.mixture.products(), methane.feed);
  int point = 0;
  for ([[maybe_unused]] auto step : state) {
    const double temperature_K = 1000 + 10 * std::abs(point++ % 400 - 200);
    if (!solver.holdTemperature(temperature_K, kAtmosphere_Pa))
      return state.SkipWithError("it was not solved");
  }
}
BENCHMARK(equilibriumWarmStepOf10K);

/// The 11 species again and again, each round a little less stable, as isomers would be.
void equilibriumBySpecies(benchmark::State& state) {
  const Methane methane;
  std::vector<Product> products;
  for (int j = 0; j < state.range(0); ++j) {
    const int round = j / 11;
    auto copy = std::make_shared<Substance>(*methane.mixture.products()[j % 11].substance);
    for (Segment& segment : copy->curve.absolute)
      segment.polynomial.enthalpyConstant += 5e3 * round;
    products.push_back({"", std::move(copy)});
  }
  fromCold(state, products, methane, at2000K);
  state.SetComplexityN(state.range(0));
}
BENCHMARK(equilibriumBySpecies)->Arg(30)->Arg(100)->Arg(300)->Arg(1000)->Complexity(benchmark::oN);

}  // namespace
}  // namespace deltah::equilibrium
