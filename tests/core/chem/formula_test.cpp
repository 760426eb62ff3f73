#include "core/chem/formula.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "tests/core/expect.hpp"

namespace deltah {
namespace {

TEST(Formula, ReadsBracketsAndHydrates) {
  EXPECT_EQ(must(parseFormula("Ca3(PO4)2")).hill(), "Ca3O8P2");
  EXPECT_EQ(must(parseFormula("K4[Fe(CN)6]·3H2O")).hill(), "C6H6FeK4N6O3");
  EXPECT_EQ(must(parseFormula("CuSO4.5H2O")).hill(), "CuH10O9S");
  EXPECT_EQ(must(parseFormula("CH3(CH2)6CH3")).hill(), "C8H18");
}

TEST(Formula, DoesNotTakeADecimalPointForAHydratesDot) {
  for (const char* text : {"CH1.8O", "C1.4H", "C14.4H25", "C7.2H14O", "C6H10.5O5", "CH1.4NO"}) {
    EXPECT_EQ(outcome(parseFormula(text)), "syntax") << text;
  }
  EXPECT_EQ(must(parseFormula("Al2O3.2SiO2")).hill(), "Al2O7Si2");
  EXPECT_EQ(must(parseFormula("Cl2.8H2O")).hill(), "Cl2H16O8");
  EXPECT_EQ(must(parseFormula("C6H6·3Cl2")).hill(), "C6H6Cl6");
}

TEST(Formula, IsCaseSensitive) {
  EXPECT_EQ(must(parseFormula("Co")).parts().size(), 1U);
  EXPECT_EQ(must(parseFormula("CO")).parts().size(), 2U);
  EXPECT_EQ(parseFormula("CH3Oh").error().position, 3U);
}

TEST(Formula, RefusesMalformedText) {
  for (const char* text : {"", "()", "Ca(OH", "Ca(OH]2", "H2O)", "H02", "2H", "H2O·", "h2o"}) {
    EXPECT_EQ(outcome(parseFormula(text)), "syntax") << text;
  }
}

TEST(Formula, RefusesWhatIsPastItsLimits) {
  const auto nested = [](int depth) {
    return std::string(depth, '(') + "H" + std::string(depth, ')');
  };
  EXPECT_EQ(outcome(parseFormula(nested(16))), "ok");
  EXPECT_EQ(outcome(parseFormula(nested(17))), "limit");
  EXPECT_EQ(outcome(parseFormula("C99999999999999999999")), "limit");
  EXPECT_EQ(outcome(parseFormula("((C999999)999999)999999")), "limit");
}

// Molar masses as given in the CRC Handbook.
TEST(Formula, HasAMolarMass) {
  EXPECT_NEAR(must(parseFormula("C8H18")).molarMass_kg(), 0.11423, 1e-5);
  EXPECT_NEAR(must(parseFormula("CaCO3")).molarMass_kg(), 0.10009, 1e-5);
}

RC_GTEST_PROP(Formula, ReadsBackWhatItWrites, ()) {
  Formula formula;
  for (int parts = *rc::gen::inRange(1, 8); parts > 0; --parts) {
    formula.add(*rc::gen::inRange(1, kElementSlots), *rc::gen::inRange(1, 200));
  }
  RC_ASSERT(must(parseFormula(formula.hill())) == formula);
}

}  // namespace
}  // namespace deltah
