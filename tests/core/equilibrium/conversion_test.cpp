#include "core/equilibrium/conversion.hpp"

#include "tests/core/equilibrium/stress.hpp"
#include "tests/core/expect.hpp"

namespace deltah::equilibrium {
namespace {

Conversion convert(std::string_view equation, const std::vector<Amount>& feed,
                   const ReactorConditions& conditions) {
  return must(must(Reactor::read(sharedLibrary(), equation, feed, "best")).convert(conditions));
}

double enthalpy(std::string_view name, double temperature_K) {
  return must(
      enthalpyOf(must(readFeed(sharedLibrary(), {{std::string(name), 1}}, "best")), temperature_K));
}

constexpr std::string_view kStyrene = "ethylbenzene -> styrene + H2";

TEST(Conversion, SatisfiesTheLawOfMassActionWithSteam) {
  const Conversion answer = convert(kStyrene, {{"H2O", 10}}, {880, 2e5, 880});
  const double x = answer.equilibrium->conversion;
  EXPECT_NEAR(std::log10(x * x / (1 - x) * 2 / (11 + x)), *answer.reaction.logK, 1e-10);
  EXPECT_NEAR(answer.equilibrium->duty_J, x * answer.reaction.enthalpy, 1e-6);
  EXPECT_LT((*answer.conversionInterval)[0], x);
  EXPECT_GT((*answer.conversionInterval)[1], x);
}

// With no inert, K = x²P/(1 − x²), and an isothermal duty is x ΔH.
TEST(Conversion, TheDutysUncertaintyIncludesThatOfTheConversion) {
  const double t = 893.15;
  const Conversion answer = convert(kStyrene, {}, {t, 1e5, t});
  const auto duty = [&](double error_J) {
    const double k = std::exp(-(*answer.reaction.gibbs + error_J) / (kGasConstant * t));
    return std::sqrt(k / (1 + k)) * (answer.reaction.enthalpy + error_J);
  };
  const double spread = *answer.reaction.enthalpyUncertainty;
  EXPECT_NEAR(*answer.equilibrium->dutyUncertainty_J,
              std::max(duty(-spread) - duty(0), duty(0) - duty(spread)), 1e-3);
  EXPECT_DOUBLE_EQ(*answer.complete.dutyUncertainty_J, spread);
}

TEST(Conversion, MatchesCeaOnStyrene) {
  const double cea = 0.06542196 / (0.06542196 + 0.01953968);  // the case "styrene-with-steam"
  EXPECT_NEAR(convert(kStyrene, {{"H2O", 10}}, {880, 1e5, 880}).equilibrium->conversion, cea, 0.03);
}

TEST(Conversion, TheDutyHeatsAndBoilsTheFeed) {
  const Conversion answer = convert("CH4 + H2O -> CO + 3 H2", {{"H2O(l)", 3}}, {1100, 1e5, 300});
  const double heating = enthalpy("CH4", 1100) - enthalpy("CH4", 300) +
                         3 * (enthalpy("H2O(g)", 1100) - enthalpy("H2O(l)", 300));
  EXPECT_NEAR(answer.complete.duty_J, heating + answer.reaction.enthalpy, 1e-6);
  EXPECT_EQ(answer.complete.moles, (std::vector<double>{0, 2, 1, 3}));
}

TEST(Conversion, KeepsTheTraceOfANearlyCompleteReaction) {
  const Conversion answer = convert("2 H2 + O2 -> 2 H2O", {}, {400, 1e5, 400});
  const std::vector<double>& n = answer.equilibrium->moles;
  EXPECT_NEAR(std::log10(n[2] * n[2] * n[2] / (n[0] * n[0] * n[1])), *answer.reaction.logK, 1e-9);
}

TEST(Conversion, ASolidDecomposesWhollyOrNotAtAll) {
  EXPECT_EQ(convert("CaCO3 -> CaO + CO2", {}, {1000, 1e5, 1000}).equilibrium->conversion, 0);
  EXPECT_EQ(convert("CaCO3 -> CaO + CO2", {}, {1250, 1e5, 1250}).equilibrium->conversion, 1);
}

// Above its boiling point the reference state of sulfur is S2, so these are one reaction.
TEST(Conversion, CountsSulfurVapourAsItsMolecules) {
  const ReactorConditions conditions{1200, 5e5, 1200};
  EXPECT_NEAR(convert("2 H2S -> 2 H2 + 2 S", {}, conditions).equilibrium->conversion,
              convert("2 H2S -> 2 H2 + S2", {}, conditions).equilibrium->conversion, 1e-9);
}

TEST(Conversion, ALiquidFeedsTheImportedGasOfItsCompound) {
  Library library;
  Substance steam = *must(library.substance("H2O(g)"));
  steam.species.name = "H2O";
  library.setImported({steam});
  const Reactor reactor =
      must(Reactor::read(library, "CH4 + H2O -> CO + 3 H2", {{"H2O(l)", 3}}, "best"));
  EXPECT_EQ(must(reactor.convert({1100, 1e5, 300})).complete.moles,
            (std::vector<double>{0, 2, 1, 3}));
}

TEST(Conversion, WarnsOnceOfEachEstimate) {
  const Reactor reactor = must(Reactor::read(sharedLibrary(), "butane -> isobutane", {}, "groups"));
  const ReactorConditions conditions{500, 1e5, 500};
  const auto warnings = reactor.warnings(conditions, must(reactor.convert(conditions)));
  const auto isEstimate = [](const Warning& warning) { return warning.code == "estimate"; };
  EXPECT_EQ(std::count_if(warnings.begin(), warnings.end(), isEstimate), 2);
}

TEST(Conversion, RunsBackwardsFromTooMuchProduct) {
  EXPECT_LT(convert("N2 + 3 H2 -> 2 NH3", {{"NH3", 1}}, {900, 1e5, 900}).equilibrium->conversion,
            0);
}

TEST(Conversion, AirSuppliesTheOxygenAndMayLimit) {
  const Reactor reactor =
      must(Reactor::read(sharedLibrary(), "2 SO2 + O2 -> 2 SO3", {{"air", 2}}, "best"));
  EXPECT_EQ(reactor.limitingReactant().name, "O2");
  EXPECT_NEAR(reactor.limitingReactant().fed_mol, 0.419, 1e-3);
  EXPECT_EQ(outcome(Reactor::read(sharedLibrary(), kStyrene, {{"ethylbenzene", 0}}, "best")),
            "out-of-range");
}

}  // namespace
}  // namespace deltah::equilibrium
