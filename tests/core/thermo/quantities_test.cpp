#include "core/thermo/quantities.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "core/support/format.hpp"
#include "tests/core/expect.hpp"

namespace deltah {
namespace {

TEST(Temperature, IsReadAsPeopleTypeIt) {
  for (const char* text : {"298.15", "298,15", "298,150", " 298.15 k ", "298.15\u00A0K", "25 C",
                           "25°C", "25 ºC", "25℃", "25 deg C", "25 oC", "+25 degrees Celsius",
                           "77F", "77 °f", "536.67 R", "2.9815e2"}) {
    EXPECT_EQ(must(parseTemperature(text)), 298.15) << text;
  }
  for (const char* text :
       {"1,000 K", "1 000 K", "1\u202F000", "1'000", "1,000.0", "1.000,0 K", "1e3", "1000."}) {
    EXPECT_EQ(must(parseTemperature(text)), 1000) << text;
  }
  EXPECT_EQ(must(parseTemperature("−40 °C")), must(parseTemperature("-40F")));
  EXPECT_EQ(must(parseTemperature("-273.15 C")), 0);
  EXPECT_EQ(must(parseTemperature("20,000")), 20000);
  EXPECT_EQ(must(parseTemperature("0,5")), 0.5);
}

TEST(Temperature, ABareNumberTakesTheDefaultUnit) {
  EXPECT_EQ(must(parseTemperature("226.85", "C")), 500);
  EXPECT_EQ(must(parseTemperature("500 K", "F")), 500);
}

TEST(Temperature, RefusesWhatIsUnclear) {
  for (const char* text :
       {"", "NaN", "inf", "hot", "25 X", "1,2,3", "25,125 C", "--5", "3 4", "25 C 3", "1e999"}) {
    EXPECT_EQ(outcome(parseTemperature(text)), "syntax") << text;
  }
  EXPECT_EQ(outcome(parseTemperature("-300 C")), "out-of-range");
  EXPECT_EQ(outcome(parseTemperature(std::string(65, '1'))), "limit");
}

RC_GTEST_PROP(Temperature, IsTheSameOnEveryScale, ()) {
  const double kelvins = *rc::gen::inRange(0, 600000) / 100.0;
  RC_ASSERT(must(parseTemperature(text::format("{:.2f} °C", kelvins - 273.15))) == kelvins);
  RC_ASSERT(must(parseTemperature(text::format("{:.3f}F", kelvins * 1.8 - 459.67))) == kelvins);
}

TEST(Pressure, IsReadInItsUsualUnits) {
  for (const char* text : {"1 atm", "1.01325", "101.325 kPa", "101,325 kPa", "760 mmHg",
                           "14.69595 psia", "1013.25 mbar"}) {
    EXPECT_NEAR(must(parsePressure(text)), 101325, 0.1) << text;
  }
  EXPECT_EQ(must(parsePressure("101,325 Pa")), 101325);
  EXPECT_NEAR(must(parsePressure("1,013 bar")), 101300, 1e-6);
  EXPECT_EQ(outcome(parsePressure("70,500 kPa")), "syntax");
  EXPECT_EQ(outcome(parsePressure("0 bar")), "out-of-range");
  EXPECT_EQ(outcome(parsePressure("2 barg")), "syntax");
}

}  // namespace
}  // namespace deltah
