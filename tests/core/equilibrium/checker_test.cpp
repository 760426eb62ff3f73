#include "tests/core/equilibrium/checker.hpp"

#include <cmath>

#include "tests/core/expect.hpp"

namespace deltah::equilibrium {
namespace {

/// Two isomers with K = 3, so x = 1/4 and 3/4, over a liquid at half its vapour pressure.
class Checker : public testing::Test {
 protected:
  Formula butene = must(parseFormula("C4H8"));
  Formula hydrogen = must(parseFormula("H2"));
  Formula butadiene = must(parseFormula("C4H6"));
  std::vector<Portion> feed{{&butene, 4}};
  std::vector<Claim> claims{{&butene, true, std::log(3), 1, std::log(0.25)},
                            {&butene, true, 0, 3, std::log(0.75)},
                            {&butene, false, std::log(1.5), 0, std::log(0.5)},
                            {&hydrogen, true, 0, 0, -HUGE_VAL}};
};

TEST_F(Checker, AcceptsTheAnswer) { EXPECT_EQ(faultIn(claims, feed), ""); }

TEST_F(Checker, FindsLostAtoms) {
  feed[0].moles += 1e-9;
  EXPECT_EQ(faultIn(claims, feed), "H is not conserved");
}

TEST_F(Checker, FindsAmountsThatAreNotAtEquilibrium) {
  std::swap(claims[0].moles, claims[1].moles);
  EXPECT_EQ(faultIn(claims, feed), "the activity of C4H8 is not its mole fraction");
  std::swap(claims[0].logActivity, claims[1].logActivity);
  EXPECT_EQ(faultIn(claims, feed), "the chemical potentials disagree");
}

TEST_F(Checker, FindsAMissingPhase) {
  claims[2].potential = std::log(0.5);
  EXPECT_EQ(faultIn(claims, feed), "the chemical potentials disagree");
  claims[2].logActivity = std::log(1.5);
  EXPECT_EQ(faultIn(claims, feed), "condensed C4H8 should be present");
}

TEST_F(Checker, FindsSpeciesWronglyRuledOut) {
  claims.push_back({&butadiene, true, 0, 0, -HUGE_VAL});
  EXPECT_EQ(faultIn(claims, feed), "species that can form together were left out");
  claims.back().formula = &butene;
  EXPECT_EQ(faultIn(claims, feed), "a species that can form was left out");
}

}  // namespace
}  // namespace deltah::equilibrium
