#include "core/thermo/piecewise.hpp"

#include <gtest/gtest.h>

#include <cmath>

namespace deltah {
namespace {

const Polynomial kEveryTerm{{2e5, -3e3, 30, 4e-2, -2e-5, 5e-9, -4e-13}, 1000, 20};

TEST(Polynomial, EnthalpyAndEntropyAreIntegralsOfHeatCapacity) {
  for (const double t : {200.0, 700.0, 3000.0}) {
    const double cp = kEveryTerm.heatCapacity(t);
    EXPECT_NEAR((kEveryTerm.enthalpy(t + 0.01) - kEveryTerm.enthalpy(t - 0.01)) / 0.02, cp, 1e-6);
    EXPECT_NEAR((kEveryTerm.entropy(t + 0.01) - kEveryTerm.entropy(t - 0.01)) / 0.02 * t, cp, 1e-6);
  }
}

TEST(Piecewise, AJoinBelongsToTheLowerSegment) {
  const Piecewise curve{{300, 500, {}}, {500, 1000, {}}};
  EXPECT_EQ(segmentAt(curve, 300), &curve[0]);
  EXPECT_EQ(segmentAt(curve, 500), &curve[0]);
  EXPECT_EQ(segmentAt(curve, 500.001), &curve[1]);
  for (const double outside : {299.9, 1000.1, std::nan("")}) {
    EXPECT_EQ(segmentAt(curve, outside), nullptr);
  }
}

TEST(Piecewise, CombinesWhereBothHold) {
  const Piecewise sum =
      combine({{300, 500, kEveryTerm}, {500, 1000, {}}}, {{400, 2000, kEveryTerm}}, -2);
  ASSERT_EQ(sum.size(), 2U);
  EXPECT_EQ(sum.front().from_K, 400);
  EXPECT_EQ(sum.back().to_K, 1000);
  EXPECT_DOUBLE_EQ(sum[0].polynomial.enthalpy(450), -kEveryTerm.enthalpy(450));
  EXPECT_DOUBLE_EQ(sum[1].polynomial.entropy(600), -2 * kEveryTerm.entropy(600));
}

}  // namespace
}  // namespace deltah
