#pragma once

// Only format.cpp compiles fmt's implementation, so no other file may call into it.
#ifndef FMT_ASSERT
#define FMT_ASSERT(condition, message) static_cast<void>(0)
#endif
#include <fmt/core.h>

#include <string>

namespace deltah::text {

std::string formatArguments(fmt::string_view pattern, fmt::format_args arguments);

/// fmt::format, with the pattern checked at compile time. Call it as `text::format`.
template <typename... Arguments>
std::string format(fmt::format_string<const Arguments&...> pattern, const Arguments&... arguments) {
  return formatArguments(pattern, fmt::make_format_args(arguments...));
}

/// `value` to a fixed number of decimals, for people: a real minus sign, and never "−0.0".
std::string fixed(double value, int decimals);

}  // namespace deltah::text
