#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <fstream>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>

#include "core/support/result.hpp"

namespace deltah {

/// The value of a result that must have one. Otherwise it prints the error and ends the test.
template <typename T>
T must(Result<T> result) {
  if (!result) throw std::runtime_error(result.error().message);
  return std::move(*result);
}

/// The error's code as the API spells it, or "ok".
template <typename T>
std::string_view outcome(const Result<T>& result) {
  return result ? "ok" : codeName(result.error().code);
}

/// A file of the optional reference material, in $DELTAH_SHARED or ../shared. A test that finds it
/// absent calls GTEST_SKIP.
inline std::optional<std::string> readShared(const std::string& path) {
  const char* folder = std::getenv("DELTAH_SHARED");
  const std::ifstream file(std::string(folder != nullptr ? folder : "../shared") + "/" + path,
                           std::ios::binary);
  if (!file) return std::nullopt;
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

}  // namespace deltah
