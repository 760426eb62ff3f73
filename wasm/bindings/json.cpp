#include "wasm/bindings/json.hpp"

#include <algorithm>
#include <cmath>

#include "core/support/format.hpp"

namespace deltah::wasm {

void Json::separate() {
  if (!text_.empty() && text_.back() != '{' && text_.back() != '[' && text_.back() != ':') {
    text_ += ',';
  }
}

void Json::open(char bracket) {
  separate();
  text_ += bracket;
}

void Json::close(char bracket) { text_ += bracket; }

void Json::key(std::string_view name) {
  string(name);
  text_ += ':';
}

void Json::literal(std::string_view token) {
  separate();
  text_ += token;
}

void Json::string(std::string_view text) {
  const auto needsEscape = [](unsigned char c) { return c < 0x20 || c == '"' || c == '\\'; };
  open('"');
  while (!text.empty()) {
    const auto plain = static_cast<std::size_t>(
        std::find_if(text.begin(), text.end(), needsEscape) - text.begin());
    text_ += text.substr(0, plain);
    if (plain == text.size()) break;
    const auto c = static_cast<unsigned char>(text[plain]);
    text_ += "\\u00";
    text_ += "0123456789abcdef"[c / 16];
    text_ += "0123456789abcdef"[c % 16];
    text.remove_prefix(plain + 1);
  }
  close('"');
}

void Json::number(double value) {
  if (value == 0) return literal("0");  // never −0
  literal(std::isfinite(value) ? text::format("{}", value) : "null");
}

}  // namespace deltah::wasm
