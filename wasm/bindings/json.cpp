#include "wasm/bindings/json.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>

#include "core/support/shortest.hpp"

namespace deltah::wasm {
namespace {

constexpr std::size_t kLongestEscape = 6;  // \u0000

/// Whether any of eight bytes is a control character, a quote or a backslash.
bool needsEscape(std::uint64_t bytes) {
  constexpr std::uint64_t kOnes = 0x0101010101010101;
  const auto anyBelow = [](std::uint64_t word, std::uint64_t limit) {
    return (word - kOnes * limit) & ~word & (kOnes * 0x80);
  };
  return (anyBelow(bytes, 0x20) | anyBelow(bytes ^ (kOnes * '"'), 1) |
          anyBelow(bytes ^ (kOnes * '\\'), 1)) != 0;
}

char* writeCharacter(char* out, unsigned char c) {
  if (c >= 0x20 && c != '"' && c != '\\') {
    *out = static_cast<char>(c);
    return out + 1;
  }
  if (c == '\n') return std::copy_n("\\n", 2, out);
  out = std::copy_n("\\u00", 4, out);
  *out++ = "0123456789abcdef"[c / 16];
  *out++ = "0123456789abcdef"[c % 16];
  return out;
}

}  // namespace

char* Json::room(std::size_t bytes) {
  if (size_ + bytes > buffer_.size()) buffer_.resize((size_ + bytes) * 3 / 2);
  return buffer_.data() + size_;
}

void Json::open(char bracket) {
  separate();
  close(bracket);
}

void Json::close(char bracket) {
  *room(1) = bracket;
  ++size_;
}

void Json::separate() {
  if (size_ == 0) return;
  const char last = buffer_[size_ - 1];
  if (last != '{' && last != '[' && last != ':') close(',');
}

void Json::key(std::string_view name) {
  string(name);
  close(':');
}

void Json::literal(std::string_view token) {
  separate();
  std::copy(token.begin(), token.end(), room(token.size()));
  size_ += token.size();
}

void Json::string(std::string_view text) {
  open('"');
  while (!text.empty()) {
    std::uint64_t bytes = 0;
    char* out = room(sizeof bytes * kLongestEscape);
    const std::size_t count = std::min(text.size(), sizeof bytes);
    if (count == sizeof bytes) std::memcpy(&bytes, &text.front(), sizeof bytes);
    if (needsEscape(bytes)) {
      for (const char c : text.substr(0, count)) out = writeCharacter(out, c);
    } else {
      std::memcpy(out, &bytes, sizeof bytes);
      out += sizeof bytes;
    }
    size_ = out - buffer_.data();
    text.remove_prefix(count);
  }
  close('"');
}

void Json::number(double value) {
  if (value == 0) return literal("0");  // never −0
  if (!std::isfinite(value)) return literal("null");
  separate();
  size_ += text::writeShortest(value, room(text::kLongestNumber));
}

}  // namespace deltah::wasm
