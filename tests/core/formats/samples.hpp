#pragma once

#include <cmath>
#include <fstream>
#include <sstream>
#include <string>
#include <string_view>

#include "core/formats/import.hpp"
#include "tests/core/expect.hpp"

namespace deltah {

inline std::string contentsOf(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

inline std::string sample(const std::string& name) {
  return contentsOf("tests/fixtures/species/" + name);
}

/// With the first `from` changed to `to`. It must be there.
inline std::string edited(std::string text, std::string_view from, std::string_view to) {
  return text.replace(text.find(from), from.size(), to);
}

inline Result<SpeciesFile> importText(std::string_view text) {
  auto file = readThermo(text, std::nullopt);
  return file ? consolidate(std::move(*file)) : file;
}

inline std::string complaintAbout(std::string_view text) {
  const auto file = importText(text);
  return file ? "accepted" : file.error().message;
}

inline const Polynomial& polynomialAt(const Piecewise& curve, double temperature_K) {
  const Segment* segment = segmentAt(curve, temperature_K);
  if (segment == nullptr) throw std::runtime_error("out of range");
  return segment->polynomial;
}

}  // namespace deltah
