// Expected values are the integrals of the samples' simple heat capacities.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "core/formats/cards.hpp"
#include "core/formats/nasa9.hpp"
#include "tests/core/formats/samples.hpp"

namespace deltah {
namespace {

using testing::HasSubstr;

void expectFuel(const SpeciesRecord& fuel, double gasConstant, double pressure_bar) {
  EXPECT_EQ(fuel.formula.hill(), "C2H6O");
  EXPECT_NEAR(polynomialAt(fuel.thermo, 500).heatCapacity(500), 5 * gasConstant, 1e-9);
  EXPECT_NEAR(polynomialAt(fuel.thermo, 500).enthalpy(500), -7750 * gasConstant, 1e-6);
  EXPECT_NEAR(polynomialAt(fuel.thermo, 500).entropy(500),
              (4 * std::log(500) + 6 + std::log(pressure_bar)) * gasConstant, 1e-6);
  EXPECT_NEAR(polynomialAt(fuel.thermo, 2000).enthalpy(2000), 1000 * gasConstant, 1e-6);
}

TEST(Fortran, ReadsEveryFormOfExponent) {
  for (const char* text : {"1.5E+02", "1.5D+02", "1.5d2", "1.5E 02", ".15+003", " +150. "}) {
    EXPECT_EQ(parseFortranNumber(text), 150) << text;
  }
  for (const char* text : {"", "1.5E+", "1 5", "1.5E+ 0.1", "nan", "1e999", "1,5"}) {
    EXPECT_EQ(parseFortranNumber(text), std::nullopt) << text;
  }
}

TEST(Chemkin, ReadsTheThermoBlockOfAMechanismAtOneAtmosphere) {
  const SpeciesFile file = must(importText(sample("mechanism.inp")));
  ASSERT_EQ(file.records.size(), 2U);
  EXPECT_TRUE(file.warnings.empty());
  expectFuel(file.records[0], kGasConstant, 1.01325);
  const Piecewise& wax = file.records[1].thermo;
  ASSERT_EQ(wax.size(), 1U);
  EXPECT_EQ(wax[0].phase, Phase::Solid);
  EXPECT_NEAR(wax[0].polynomial.entropy(300), (3 * std::log(300) - 2) * kGasConstant, 1e-9);
  expectFuel(must(readThermo(sample("mechanism.inp"), 1e5)).records[0], kGasConstant, 1);
}

TEST(Chemkin, ReadsTheSameWhateverTheDialect) {
  const std::string text = sample("mechanism.inp");
  for (const std::string& variant : {
           edited(text, " 1000.00      1", "              1"),
           edited(text, " 1000.00      1", "  1000.000   01"),
           edited(text, " 1000.00      1", "  B  46.06844 1"),
           edited(text, "G   300.000", "g          "),
           edited(text, "6.00000000E+00", "6.00000000D+00"),
           edited(text, "6.00000000E+00", "0.60000000E 01"),
           edited(text, "    2\n", "    2 ! why\r\n\r\n  ! and more\r"),
           edited(text, "THERMO ALL", " ther ! all"),
           edited(text, "FUEL              TEST", "FUEL é            TEST"),
           edited(text, "C   2H   6O   1     ", "c  2.h  6.o   1    0"),
           edited(edited(text, "O   1", "     "), "1000.00      1", "1000.00O   1 1"),
           edited(edited(text, "C   2", "C   0"), "1000.00      1", "1000.00      1&\nC 2&\nO 1"),
       }) {
    SCOPED_TRACE(variant);
    expectFuel(must(importText(variant)).records.at(0), kGasConstant, 1.01325);
  }
}

TEST(Chemkin, ABlankMidpointIsTheFilesAndAJumpThereIsWarnedOf) {
  const std::string blank = edited(sample("mechanism.inp"), " 1000.00      1", "              1");
  const SpeciesFile file = must(importText(edited(blank, "1000.000", "1500.000")));
  EXPECT_EQ(file.records[0].thermo[0].to_K, 1500);
  ASSERT_EQ(file.warnings.size(), 1U);
  // (6 × 1500 − 11000) − (4 × 1500 + 1500²/1000 − 10000) = −250 K, times R.
  EXPECT_THAT(file.warnings[0].message, HasSubstr("Line 7: FUEL jumps at 1500 K"));
  EXPECT_THAT(file.warnings[0].message, HasSubstr("H by −2.079 kJ/mol"));
}

TEST(Chemkin, ARangeOnOneSideOfTheMidpointTakesThatSidesCoefficients) {
  const auto heatCapacityOver = [](std::string_view range) {
    const std::string text = edited(sample("mechanism.inp"), " 300.000  3000.000", range);
    return must(importText(text)).records[0].thermo.at(0).polynomial.heatCapacity(500) /
           kGasConstant;
  };
  EXPECT_NEAR(heatCapacityOver(" 300.000   900.000"), 5, 1e-9);
  EXPECT_NEAR(heatCapacityOver("1100.000  3000.000"), 6, 1e-9);
}

TEST(Chemkin, NamesTheLineAndCauseOfEachFault) {
  const auto complaint = [](std::string_view from, std::string_view to) {
    return complaintAbout(edited(sample("mechanism.inp"), from, to));
  };
  EXPECT_THAT(complaint("6.00000000E+00", "6.0000O000E+00"), HasSubstr("Line 8: columns 1 to 15"));
  EXPECT_THAT(complaint("    2\n", "\n"), HasSubstr("Line 8: a species’ line 2 must have 2"));
  EXPECT_THAT(complaint(" 0.00000000E+00    2", "  1.00000000E-13   2"), HasSubstr("runs on"));
  EXPECT_THAT(complaint("C   2", "  C  "), HasSubstr("Line 7: columns 25 to 29"));
  EXPECT_THAT(complaint("3000.000", " 100.000"), HasSubstr("from 300 to 100 K"));
  EXPECT_THAT(complaint("3000.000", "1000.000"), HasSubstr("two sets of coefficients"));
  EXPECT_THAT(complaint(" 310.000", "1310.000"), HasSubstr("only zero coefficients"));
  EXPECT_THAT(complaint("6.00000000E+00", "6.00000000E+99"), HasSubstr("no usable value"));
  EXPECT_THAT(complaintAbout("a shopping list"), HasSubstr("No species data"));
}

TEST(Nasa9, ReadsAtOneBarAndListsWhatItSkips) {
  const SpeciesFile file = must(importText(sample("thermo.inp")));
  ASSERT_EQ(file.records.size(), 1U);
  expectFuel(file.records[0], kGasConstant, 1);
  expectFuel(must(readNasa9(sample("thermo.inp"))).records[0], 8.314510, 1);
  EXPECT_EQ(file.records[0].enthalpyContentAtReference_J, 12000);
  ASSERT_EQ(file.warnings.size(), 1U);
  EXPECT_EQ(file.warnings[0].message, "Line 12: Ar+ is skipped, as it is charged.");
}

TEST(Nasa9, GoesByTheStatedExponents) {
  const std::string text = sample("thermo.inp");
  const SpeciesFile swapped = must(importText(edited(text, "  1.0  2.0", "  2.0  1.0")));
  EXPECT_NEAR(swapped.records[0].thermo[0].polynomial.heatCapacity(500), 504 * kGasConstant, 1e-6);
  EXPECT_EQ(must(importText(edited(text, "  1.0  2.0", "  0.5  2.0"))).skipped.size(), 2U);
}

TEST(Nasa9, NamesTheLineAndCauseOfAFault) {
  const std::string text = sample("thermo.inp");
  EXPECT_THAT(complaintAbout(edited(text, "1000.000   3000", "1200.000   3000")),
              HasSubstr("Line 9: this temperature range of FUEL begins at 1200 K"));
  EXPECT_THAT(complaintAbout(edited(text, " 4.000000000D", "  4.000000000D")), HasSubstr("Line 7"));
  EXPECT_THAT(complaintAbout(edited(text, " 1 test", " 3 test")), HasSubstr("the data ends"));
}

TEST(Consolidate, KeepsTheFirstDuplicateAndJoinsWhatCarriesOn) {
  const SpeciesRecord fuel = must(importText(sample("thermo.inp"))).records[0];
  SpeciesFile file{.records = {fuel, fuel, fuel, fuel}};
  file.records[0].thermo = {fuel.thermo[0]};
  file.records[1].thermo = {fuel.thermo[1]};
  file.records[2].formula.add(kCarbon, 1);
  for (Segment& segment : file.records[3].thermo) segment.phase = Phase::Liquid;
  const SpeciesFile result = must(consolidate(file));
  ASSERT_EQ(result.records.size(), 2U);
  expectFuel(result.records[0], kGasConstant, 1);
  EXPECT_EQ(result.records[1].name, "FUEL(l)");
  ASSERT_EQ(result.warnings.size(), 1U);
  EXPECT_EQ(result.warnings[0].code, "duplicate-species");
}

RC_GTEST_PROP(Readers, AFileCutShortNeverGivesOtherValues, (bool nasa9)) {
  const std::string text = sample(nasa9 ? "thermo.inp" : "mechanism.inp");
  const auto cut = importText(
      text.substr(0, *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, text.size()))));
  if (!cut || cut->records.empty()) return;
  const SpeciesFile whole = must(importText(text));
  RC_ASSERT(cut->records[0].thermo.back().polynomial.entropy(2000) ==
            whole.records[0].thermo.back().polynomial.entropy(2000));
}

TEST(Nasa9, ALastCoefficientCutShortIsAFault) {
  const std::string text = sample("thermo.inp");
  const std::string cut = text.substr(0, text.find("\nAr+") - 6);
  EXPECT_THAT(complaintAbout(cut), HasSubstr("Line 11"));
}

}  // namespace
}  // namespace deltah
