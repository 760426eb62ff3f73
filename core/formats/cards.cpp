#include "core/formats/cards.hpp"

#include <algorithm>
#include <string>

#include "core/support/format.hpp"
#include "core/support/text.hpp"

namespace deltah {
namespace {

/// The byte at which `count` more characters end.
std::size_t advance(std::string_view text, std::size_t position, std::size_t count) {
  for (; count > 0 && position < text.size(); --count) {
    ++position;
    while (position < text.size() && (static_cast<unsigned char>(text[position]) & 0xC0) == 0x80) {
      ++position;
    }
  }
  return position;
}

enum class Keyword { None, Thermo, End, EndOfProducts };

/// CHEMKIN lets a keyword be cut to four letters.
Keyword keywordOf(const Card& card) {
  const char initial = text::toLower(text::trim(card.text)[0]);
  if (initial != 't' && initial != 'e' && initial != 'r') return Keyword::None;
  const auto words = wordsOf(card.text);
  const std::string first = text::toLower(words[0]);
  const auto abbreviates = [&](std::string_view keyword) {
    return first.size() >= 4 && keyword.starts_with(first);
  };
  if (words.size() > 3) return Keyword::None;
  if (abbreviates("thermo")) return Keyword::Thermo;
  if (first == "end" && words.size() > 1 && text::toLower(words[1]) == "products") {
    return Keyword::EndOfProducts;
  }
  const bool ends = first == "end" || first == "endofdata" || abbreviates("reactions") ||
                    abbreviates("transport");
  return ends ? Keyword::End : Keyword::None;
}

std::optional<std::array<double, 3>> defaultTemperaturesOf(const Card& card) {
  const auto words = wordsOf(card.text);
  std::array<double, 3> temperatures_K{};
  for (std::size_t i = 0; i < temperatures_K.size(); ++i) {
    const auto value = i < words.size() ? parseFortranNumber(words[i]) : std::nullopt;
    if (!value) return std::nullopt;
    temperatures_K[i] = *value;
  }
  return temperatures_K;
}

}  // namespace

std::string_view Card::columns(std::size_t first, std::size_t last) const {
  const std::size_t start = advance(text, 0, first - 1);
  return text::trim(text.substr(start, advance(text, start, last - first + 1) - start));
}

Result<double> Card::number(std::size_t first, std::size_t last, std::string_view what) const {
  const std::string_view field = columns(first, last);
  if (const auto value = parseFortranNumber(field)) return *value;
  const bool tabs = text.find('\t') != std::string_view::npos;
  return fault(text::format("columns {} to {} should hold {}, but {}.{}", first, last, what,
                            field.empty() ? "are blank" : text::format("hold “{}”", field),
                            tabs ? " Replace the line’s tabs with spaces." : ""));
}

Result<void> Card::coefficients(std::size_t first, std::size_t width,
                                std::span<double> values) const {
  for (double& value : values) {
    const auto read = number(first, first + width - 1, "a coefficient");
    if (!read) return failure(read);
    value = *read;
    first += width;
  }
  if (advance(text, 0, first - 2) == text.size()) {
    return fault(text::format("the last coefficient stops short of column {}.", first - 1));
  }
  const std::string_view next = columns(first, first);
  if (!next.empty() && text::isDigit(next[0])) {
    return fault(text::format("a coefficient runs on past column {}.", first - 1));
  }
  return {};
}

Failure Card::fault(std::string_view cause) const {
  return failAt(ErrorCode::Syntax, offset, text::format("Line {}: {}", line, cause));
}

std::optional<double> parseFortranNumber(std::string_view text) {
  std::string number;
  for (const char c : text::trim(text)) {
    const char previous = number.empty() ? '\0' : number.back();
    if ((c == '+' || c == '-') && text::isDigit(previous)) number += 'e';
    const char lower = text::toLower(c);
    number += lower == 'd' ? 'e' : (c == ' ' && previous == 'e') ? '+' : lower;
  }
  return text::parseNumber(number);
}

std::vector<std::string_view> wordsOf(std::string_view text) {
  constexpr std::string_view kSpace = " \t\v\f";
  text = text.substr(0, text.find('!'));
  std::vector<std::string_view> words;
  for (std::size_t start = text.find_first_not_of(kSpace); start != std::string_view::npos;) {
    const std::size_t end = text.find_first_of(kSpace, start);
    words.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(kSpace, end);
  }
  return words;
}

std::vector<Card> cardsOf(std::string_view file, bool comments) {
  std::vector<Card> cards;
  std::size_t line = 1;
  for (std::size_t start = 0; start < file.size(); ++line) {
    const std::size_t end = std::min(file.find_first_of("\r\n", start), file.size());
    const Card card{file.substr(start, end - start), line, start};
    const std::string_view content = text::trim(card.text);
    if (!content.empty() && (content[0] == '!' || content[0] == '#') == comments) {
      cards.push_back(card);
    }
    start = end + (file.substr(end, 2) == "\r\n" ? 2 : 1);
  }
  return cards;
}

ThermoBlock thermoBlockOf(std::string_view file) {
  const std::vector<Card> cards = cardsOf(file);
  ThermoBlock block;
  block.hasHeading = std::any_of(cards.begin(), cards.end(), [](const Card& card) {
    return keywordOf(card) == Keyword::Thermo;
  });
  bool inside = !block.hasHeading;
  bool afterHeading = true;
  for (const Card& card : cards) {
    const Keyword keyword = keywordOf(card);
    if (keyword == Keyword::Thermo) inside = true;
    if (keyword == Keyword::End) inside = false;
    if (inside && keyword == Keyword::None) {
      const auto defaults_K = afterHeading ? defaultTemperaturesOf(card) : std::nullopt;
      if (!defaults_K) block.cards.push_back(card);
      if (!block.defaults_K) block.defaults_K = defaults_K;
    }
    afterHeading = keyword == Keyword::Thermo;
  }
  return block;
}

}  // namespace deltah
