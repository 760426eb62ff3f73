#define FMT_HEADER_ONLY
// Keeps <locale> out of the WebAssembly download.
#define FMT_STATIC_THOUSANDS_SEPARATOR ','
#include "core/support/format.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace deltah::text {

std::string formatArguments(fmt::string_view pattern, fmt::format_args arguments) {
  return fmt::vformat(pattern, arguments);
}

std::string fixed(double value, int decimals) {
  constexpr std::array kPowersOfTen{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
  const auto places = static_cast<std::size_t>(std::clamp(decimals, 0, 9));
  const double scaled = std::round(std::abs(value) * kPowersOfTen[places]);
  std::string digits;
  if (scaled < 1e15) {  // Integers print several times faster, and worked steps print many.
    digits = fmt::format_int(static_cast<long long>(scaled)).str();
    if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
    if (places > 0) digits.insert(digits.size() - places, 1, '.');
  } else {
    digits = text::format("{:.{}f}", std::abs(value), places);
  }
  return value < 0 && scaled != 0 ? "−" + digits : digits;
}

}  // namespace deltah::text
