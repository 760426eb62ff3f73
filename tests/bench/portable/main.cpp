// The same work, built natively and as WebAssembly. Prints microseconds per call as JSON.
// Google Benchmark has no WebAssembly build in Debian, so this times by itself.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "core/catalog/sweep.hpp"
#include "core/equilibrium/mixture.hpp"
#include "core/reaction/steps.hpp"

namespace deltah {
namespace {

/// Times the work whose name is `wanted`, or all of it if that is empty.
struct Report {
  std::string_view wanted;

  /// The quickest of many batches of about 5 ms, which leaves out warm-up and other processes.
  template <typename Work>
  void operator()(const char* name, const Work& work) const {
    if (!wanted.empty() && wanted != name) return;
    const auto time = [&](int calls) {
      const auto start = std::chrono::steady_clock::now();
      for (int i = 0; i < calls; ++i) {
        if (!work()) std::abort();
      }
      return std::chrono::duration<double, std::micro>(std::chrono::steady_clock::now() - start)
          .count();
    };
    time(1);  // The first call builds indexes, and would pass for a whole batch.
    int calls = 1;
    double best = INFINITY;
    for (double spent = 0; spent < 750'000;) {
      const double taken = time(calls);
      spent += taken;
      if (taken > 1000) best = std::min(best, taken / calls);
      if (taken < 3000) calls *= 2;
    }
    std::printf("{\"name\": \"%s\", \"microseconds\": %.3f}\n", name, best);
  }
};

void reportEquilibrium(const Report& report, const Library& library) {
  using namespace equilibrium;
  const Mixture mixture = *Mixture::read(
      library, {{{"CH4", 1}, {"O2", 2}, {"N2", 7.52}},
                {{"CH4", "O2", "N2", "CO2", "H2O", "CO", "H2", "OH", "H", "O", "NO"}}});
  const std::vector<Portion> feed = portionsOf(mixture.feed());
  report("equilibrium at 2000 K",
         [&] { return Solver(mixture.products(), feed).holdTemperature(2000, kAtmosphere_Pa); });
  report("flame", [&] {
    return Solver(mixture.products(), feed)
        .holdEnthalpy(*enthalpyOf(mixture.feed(), kReferenceTemperature_K), kAtmosphere_Pa);
  });
}

void reportAll(const Report& report) {
  const Library library;
  const ReferenceElements& elements = library.elements();
  report("reaction with steps", [&] {
    const Reaction reaction = *readReaction(library, "CH4 + O2 -> CO2 + H2O");
    const ReactionProperties at = *propertiesAt(reaction, elements, {800});
    return !workedSteps(reaction, at, elements, {800}, kKilojoules, Markup::Text).empty();
  });
  report("estimate from a name", [&] {
    return library.substance(*library.lookup().identify("3-ethyl-2,4-dimethylhept-2-ene"),
                             {"groups"});
  });
  report("search", [&] { return !library.find("dimethylhex", 7).empty(); });

  constexpr std::size_t kPoints = 4096;
  std::vector<double> memory(8 * kPoints);
  for (std::size_t i = 0; i < kPoints; ++i) memory[i] = 300 + 0.25 * static_cast<double>(i);
  const auto column = [&](std::size_t index) { return memory.data() + index * kPoints; };
  const auto octane = *library.substance("n-octane");
  report("sweep of 4096", [&] {
    sweep(*octane, elements, kStandardPressure_Pa, {column(0), kPoints},
          {column(1), column(2), column(3), column(4), column(5), column(6), column(7)});
    return *column(1) < 0;
  });
  reportEquilibrium(report, library);
}

}  // namespace
}  // namespace deltah

int main(int count, char** arguments) { deltah::reportAll({count > 1 ? arguments[1] : ""}); }
