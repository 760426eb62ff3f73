#include "core/catalog/catalog.hpp"

#include <benchmark/benchmark.h>

namespace deltah {
namespace {

void catalogStart(benchmark::State& state) {
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(Catalog().size());
}
BENCHMARK(catalogStart)->Unit(benchmark::kMicrosecond);

void catalogCurve(benchmark::State& state) {
  const Catalog catalog;
  std::size_t index = 0;
  for ([[maybe_unused]] auto round : state) {
    benchmark::DoNotOptimize(catalog.curve(index++ % catalog.size(), std::nullopt));
  }
}
BENCHMARK(catalogCurve)->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace deltah
