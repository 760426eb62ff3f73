#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Locale-free helpers for UTF-8 text. Letter case is ASCII only.
namespace deltah::text {

constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool isUpper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool isLower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool isLetter(char c) { return isUpper(c) || isLower(c); }
constexpr bool isSpace(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr char toLower(char c) { return isUpper(c) ? static_cast<char>(c - 'A' + 'a') : c; }
constexpr char toUpper(char c) { return isLower(c) ? static_cast<char>(c - 'a' + 'A') : c; }

std::string toLower(std::string_view text);
std::string_view trim(std::string_view text);

/// The pieces between separators, empty ones too. Empty text has none.
std::vector<std::string_view> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& pieces, std::string_view separator);

/// The whole UTF-8 character that begins at `position`, for quoting in a message.
std::string_view characterAt(std::string_view text, std::size_t position);

/// A finite decimal number that fills the whole text but for surrounding space: "+1.5e3".
std::optional<double> parseNumber(std::string_view text);

}  // namespace deltah::text
