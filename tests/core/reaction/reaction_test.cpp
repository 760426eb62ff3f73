#include "core/reaction/reaction.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>

#include "core/reaction/compound_reactions.hpp"
#include "core/reaction/explosion.hpp"
#include "core/reaction/profile.hpp"
#include "core/reaction/steps.hpp"
#include "tests/core/expect.hpp"

namespace deltah {
namespace {

using testing::HasSubstr;

class Reactions : public testing::Test {
 protected:
  Reaction read(std::string_view text, std::string_view method = "best") const {
    return must(readReaction(library, text, method));
  }
  ReactionProperties at(std::string_view text, Conditions conditions = {}) const {
    return must(propertiesAt(read(text), library.elements(), conditions));
  }
  std::string working(std::string_view text, double t, Markup markup,
                      const EnergyUnits& units = kKilojoules) const {
    std::string all;
    for (const Step& step :
         workedSteps(read(text), at(text, {t}), library.elements(), {t}, units, markup)) {
      all += step.title + "\n" + step.text + "\n";
    }
    return all;
  }
  Library library;
};

// CODATA key values: ΔfH° −45.94 kJ/mol; S° 192.77, 191.609 and 130.680 J/(mol K).
TEST_F(Reactions, MatchKeyValuesForAmmonia) {
  const ReactionProperties haber = at("N2 + 3 H2 -> 2 NH3");
  EXPECT_NEAR(haber.enthalpy, -91880, 900);
  EXPECT_NEAR(*haber.entropy, 2 * 192.77 - 191.609 - 3 * 130.680, 0.2);
  EXPECT_NEAR(*haber.logK, 5.75, 0.16);
}

TEST_F(Reactions, ObeyHessAndVanTHoff) {
  EXPECT_NEAR(at("C + 1/2 O2 -> CO", {900}).enthalpy + at("CO + 1/2 O2 -> CO2", {900}).enthalpy,
              at("C + O2 -> CO2", {900}).enthalpy, 1e-6);
  const char* shift = "CO + H2O -> CO2 + H2";
  const double slope = (*at(shift, {700.01}).logK - *at(shift, {699.99}).logK) / 0.02 * kLn10;
  EXPECT_NEAR(slope * kGasConstant * 700 * 700, at(shift, {700}).enthalpy, 0.1);
}

TEST_F(Reactions, KFollowsTheStandardPressureByTheMolesOfGas) {
  const char* kiln = "CaCO3 -> CaO + CO2";
  EXPECT_NEAR(*at(kiln, {1000, 1e6}).logK - *at(kiln, {1000}).logK, -1, 1e-9);
}

TEST_F(Reactions, ASpectatorAddsNoUncertainty) {
  const double alone = *at("CO + 1/2 O2 -> CO2").enthalpyUncertainty;
  const double carbonMonoxide = *at("C + 1/2 O2 -> CO").enthalpyUncertainty;
  EXPECT_NEAR(alone, std::hypot(carbonMonoxide, *at("C + O2 -> CO2").enthalpyUncertainty), 1e-9);
  EXPECT_NEAR(*at("CO + 1/2 O2 + 9 CH4 -> CO2 + 9 methane").enthalpyUncertainty, alone, 1e-9);
  EXPECT_NEAR(*at("2 CO + O2 -> CO2 + CO2").enthalpyUncertainty, 2 * alone, 1e-9);
}

TEST_F(Reactions, EachTermSaysWhichMethodItUsed) {
  const Reaction reaction = read("1-octene + H2 -> n-octane", "das-1968");
  EXPECT_EQ(reaction.terms[0].substance->method, "das-1968");
  EXPECT_EQ(reaction.terms[1].substance->method, "catalog");
  EXPECT_FALSE(must(propertiesAt(reaction, library.elements(), {800})).logK);
  EXPECT_EQ(outcome(propertiesAt(reaction, library.elements(), {150})), "out-of-range");
}

TEST_F(Reactions, AnErrorInASpeciesIsPlacedInTheEquation) {
  const Error error = readReaction(library, "H2 + 2 benzine -> cyclohexane").error();
  EXPECT_EQ(error.position, 7U);
  EXPECT_EQ(error.length, 7U);
}

// Limestone's dissociation pressure reaches 1 bar near 1160 K.
TEST_F(Reactions, FindWhereGibbsEnergyChangesSign) {
  const auto changes = profileOf(read("CaCO3 -> CaO + CO2"), library.elements(), 1e5).signChanges_K;
  ASSERT_EQ(changes.size(), 1U);
  EXPECT_NEAR(changes[0], 1160, 15);
  EXPECT_NEAR(*at("CaCO3 -> CaO + CO2", {changes[0]}).logK, 0, 1e-6);
  EXPECT_TRUE(profileOf(read("CH4 -> methane"), library.elements(), 1e5).signChanges_K.empty());
}

TEST_F(Reactions, AreMadeForACompound) {
  const auto made = [&](std::string_view species, ReactionKind kind) {
    return compoundReaction(library, species, kind);
  };
  EXPECT_EQ(must(made("ethanol(l)", ReactionKind::Combustion)),
            "ethanol(l) + 3 O2 -> 2 CO2 + 3 H2O(l)");
  EXPECT_EQ(must(made("NH3", ReactionKind::NetCombustion)), "NH3 + 3/4 O2 -> 3/2 H2O(g) + 1/2 N2");
  EXPECT_EQ(must(made("CaCO3", ReactionKind::Formation)), "C + 3/2 O2 + Ca -> CaCO3");
  EXPECT_EQ(must(made("toluene", ReactionKind::Hydrogenation)),
            "toluene + 3 H2 -> methylcyclohexane");
  EXPECT_EQ(must(made("acetylene", ReactionKind::Hydrogenation)), "acetylene + 2 H2 -> ethane");
  EXPECT_EQ(must(made("pyridine", ReactionKind::Hydrogenation)), "pyridine + 3 H2 -> piperidine");
  EXPECT_EQ(outcome(made("CO2", ReactionKind::Combustion)), "unsupported");
  EXPECT_EQ(outcome(made("ethane", ReactionKind::Hydrogenation)), "unsupported");
  EXPECT_EQ(outcome(made("O2", ReactionKind::Formation)), "unsupported");
}

TEST_F(Reactions, AreScaledAndReversedExactly) {
  EXPECT_EQ(must(scaleEquation(library, "H2 + O2 -> H2O", "-1/2")), "H2O -> H2 + 1/2 O2");
  EXPECT_EQ(must(balanceEquation(library, "4 H2 + O2 -> H2O")), "2 H2 + O2 -> 2 H2O");
  EXPECT_EQ(outcome(scaleEquation(library, "H2 + O2 -> H2O", "0")), "syntax");
}

// From ΔfH° of 52.4, −393.51 and −241.83 kJ/mol, and S° of 219.3, 205.15, 213.79 and 188.84 J/(mol
// K).
TEST_F(Reactions, ExplosionEnergyOfEthylene) {
  const Explosion ethylene =
      must(explosionOf(read("C2H4 + 3 O2 -> 2 CO2 + 2 H2O"), library.elements(), {}));
  const double mixing = 4 * kGasConstant * std::log(2);
  EXPECT_NEAR(ethylene.internalEnergy, -1323080, 300);
  EXPECT_NEAR(ethylene.entropyOfMixing, mixing, 1e-9);
  EXPECT_NEAR(ethylene.helmholtz, -1323080 - 298.15 * (-29.49 + mixing), 350);
  EXPECT_NEAR(ethylene.limitPerKilogram, 47.09e6, 0.03e6);
  EXPECT_NEAR(ethylene.partlyConfinedPerKilogram / ethylene.unconfinedPerKilogram, 6, 1e-12);

  const Explosion hydrogen =
      must(explosionOf(read("O2 + 2 H2 -> 2 H2O(l)"), library.elements(), {}));
  EXPECT_NEAR(hydrogen.internalEnergy - hydrogen.enthalpy, 3 * kGasConstant * 298.15, 1e-6);
  EXPECT_EQ(hydrogen.entropyOfMixing, 0);
  EXPECT_DOUBLE_EQ(hydrogen.limitPerMole, hydrogen.energyLimit / 2);
}

TEST_F(Reactions, BoiledSulfurExplodesAsItsMolecules) {
  const auto energy = [&](std::string_view equation) {
    return must(explosionOf(read(equation), library.elements(), {1200})).internalEnergy;
  };
  EXPECT_NEAR(energy("2 S + 2 O2 -> 2 SO2"), energy("S2 + 2 O2 -> 2 SO2"), 1);
}

TEST_F(Reactions, TheWorkingShowsItsNumbers) {
  const std::string text = working("H2 + 1/2 O2 -> H2O(l)", 298.15, Markup::Text);
  EXPECT_THAT(text, HasSubstr("H₂(g) + 1/2 O₂(g) → H₂O(l)"));
  EXPECT_THAT(text, testing::ContainsRegex(
                        R"(= \[1 × \(−285\.8.\)\] − \[1 × \(0\.00\) \+ 1/2 × \(0\.00\)\])"));
  EXPECT_THAT(text, HasSubstr("K = 3.5 × 10⁴¹"));  // ΔG° is −237.14 kJ/mol
  EXPECT_THAT(text, testing::Not(HasSubstr("Kirchhoff")));
  EXPECT_THAT(working("N2 + 3 H2 -> 2 NH3", 700, Markup::Text),
              HasSubstr("Kirchhoff's correction to 700 K"));
  EXPECT_THAT(working("N2 + 3 H2 -> 2 NH3", 500, Markup::Text, kBritishThermalUnits),
              HasSubstr(" − 900.00 × ("));
}

TEST_F(Reactions, LatexIsPlainAsciiAndShowsAnyK) {
  const std::string latex = working("n-octane + 12.5 O2 -> 8 CO2 + 9 H2O", 298.15, Markup::Latex);
  EXPECT_THAT(latex, testing::ContainsRegex(R"(times 10\^\{91.\})"));  // ΔG° is near −5230 kJ/mol
  for (const char c : latex) ASSERT_GT(c, 0) << latex;
}

}  // namespace
}  // namespace deltah
