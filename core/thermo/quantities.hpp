#pragma once

#include <string_view>

#include "core/support/result.hpp"

/// Quantities as people type them: "25 C", "77°F", "1,000 K", "298,15", "2 atm".
namespace deltah {

/// In kelvins. `defaultUnit` is for a bare number, and is any spelling of K, °C, °F or °R.
Result<double> parseTemperature(std::string_view text, std::string_view defaultUnit = "K");

/// In pascals. The units are Pa, kPa, MPa, mbar, bar, atm, psi, Torr and mmHg, all absolute.
Result<double> parsePressure(std::string_view text, std::string_view defaultUnit = "bar");

}  // namespace deltah
