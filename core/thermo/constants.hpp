#pragma once

namespace deltah {

constexpr double kGasConstant = 8.31446261815324;  ///< J/(mol K), exact in the 2019 SI
constexpr double kReferenceTemperature_K = 298.15;
constexpr double kStandardPressure_Pa = 1e5;
constexpr double kAtmosphere_Pa = 101325;
constexpr double kCalorie_J = 4.184;
constexpr double kKilocalorie_J = 4184;
constexpr double kLn10 = 2.302585092994046;

}  // namespace deltah
