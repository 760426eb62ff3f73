#include "core/catalog/catalog_curve.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <cmath>

namespace deltah {
namespace {

RC_GTEST_PROP(StoredCurve, PassesThroughItsNodes, ()) {
  const double from_K = *rc::gen::inRange(50, 2000);
  const double to_K = from_K * *rc::gen::inRange(12, 200) / 10;
  const auto values = *rc::gen::container<std::vector<double>>(
      *rc::gen::inRange<std::size_t>(2, kMaxCurveNodes + 1),
      rc::gen::cast<double>(rc::gen::inRange(20, 200)));
  const Polynomial polynomial = throughNodes(from_K, to_K, values);
  for (std::size_t i = 0; i < values.size(); ++i) {
    const double position = std::pow(std::sin(M_PI / 2 * i / (values.size() - 1.0)), 2);
    const double t = from_K * std::pow(to_K / from_K, position);
    RC_ASSERT(std::abs(polynomial.heatCapacity(t) - values[i]) < 1e-3);
  }
}

TEST(StoredCurve, MeltsAndWarmsAsItsTextSays) {
  const std::string text = "200;300:20 30;400:30;l8;500:50";
  const StoredCurve stored = readCurve(text, Phase::Solid);
  EXPECT_EQ(writeCurve(stored), text);

  const Piecewise pieces = integrate(stored, {300, 1000, 10});
  ASSERT_EQ(pieces.size(), 3U);
  EXPECT_EQ(pieces[1].phase, Phase::Solid);
  EXPECT_EQ(pieces[2].phase, Phase::Liquid);
  EXPECT_NEAR(pieces[0].polynomial.enthalpy(200), 1000 - 25 * 100, 1e-8);
  EXPECT_NEAR(pieces[2].polynomial.enthalpy(500), 1000 + 30 * 100 + 8000 + 50 * 100, 1e-8);
  EXPECT_NEAR(pieces[2].polynomial.entropy(500),
              10 + 30 * std::log(4.0 / 3) + 8000.0 / 400 + 50 * std::log(5.0 / 4), 1e-10);
}

}  // namespace
}  // namespace deltah
