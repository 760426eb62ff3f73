#pragma once

#include <cstddef>

namespace deltah::text {

constexpr std::size_t kLongestNumber = 32;

/// Writes the fewest digits that read back as this finite, non-zero value, as "-89059e-2", and
/// returns their length. It is in format.cpp, with the rest of fmt.
std::size_t writeShortest(double value, char* out);

}  // namespace deltah::text
