#include "core/chem/name_scanner.hpp"

#include "core/support/text.hpp"

namespace deltah::naming {

bool Scanner::takeCharacter(char c) {
  if (!rest_.starts_with(c)) return false;
  rest_.remove_prefix(1);
  return true;
}

void Scanner::skipHyphens() {
  while (takeCharacter('-')) {
  }
}

bool Scanner::take(std::string_view letters) {
  Scanner ahead = *this;
  for (const char letter : letters) {
    ahead.skipHyphens();
    if (!ahead.takeCharacter(letter)) return false;
  }
  *this = ahead;
  return true;
}

bool Scanner::takeWord(std::string_view word) {
  Scanner ahead = *this;
  if (!ahead.take(word) || !(ahead.rest_.starts_with('-') || ahead.rest_.starts_with(','))) {
    return false;
  }
  *this = ahead;
  return true;
}

int Scanner::takeStem() {
  Scanner furthest = *this;
  int carbons = 0;
  const std::size_t first = rest_.find_first_not_of('-');
  if (first == std::string_view::npos) return 0;
  for (const Stem& stem : stems()) {
    if (stem.text.front() != rest_[first]) continue;
    Scanner ahead = *this;
    if (!ahead.take(stem.text) || !ahead.isPast(furthest)) continue;
    furthest = ahead;
    carbons = stem.carbons;
  }
  *this = furthest;
  return carbons;
}

int Scanner::takeMultiplier(char following) {
  Scanner ahead = *this;
  int count = ahead.takeStem();
  if (count <= 4) {
    ahead = *this;
    count = ahead.take("tetr") ? 4 : 0;
  }
  if (count >= 4) {
    // "tetramine" has one "a" for both parts, and "tetraamine" two.
    const bool shared = following == 'a' && !Scanner(ahead).take("aa");
    if (shared || ahead.take("a") || following == 'o') {
      ahead.take("kis");
      *this = ahead;
      return count;
    }
  }
  if (take("bis") || take("di")) return 2;
  if (takeWord("tri") || take("tris") || take("tri")) return 3;
  return 1;
}

std::string Scanner::takeDigits() {
  std::string digits;
  while (!atEnd() && text::isDigit(rest_.front())) {
    digits += rest_.front();
    rest_.remove_prefix(1);
  }
  return digits;
}

std::string Scanner::takeLocant() {
  skipHyphens();
  std::string locant = takeDigits();
  while (!locant.empty() && takeCharacter('\'')) locant += '\'';
  if (!locant.empty()) return locant;
  for (const std::string_view word : {"n", "o", "m", "p", "alpha", "beta"}) {
    if (takeWord(word)) return std::string(word);
  }
  for (const std::string_view word : {"ortho", "meta", "para"}) {
    if (take(word)) return {word.front()};
  }
  return {};
}

char Scanner::takeCisOrTrans() { return take("cis") ? 'c' : take("trans") ? 't' : '\0'; }

std::vector<std::string> Scanner::takeLocants(std::vector<Descriptor>* descriptors) {
  std::vector<std::string> locants;
  for (Scanner ahead = *this; locants.empty() || ahead.takeCharacter(',');) {
    const char letter = descriptors != nullptr ? ahead.takeCisOrTrans() : '\0';
    std::string locant = ahead.takeLocant();
    if (locant.empty()) break;
    if (letter != '\0') descriptors->push_back({letter, locant});
    locants.push_back(std::move(locant));
    *this = ahead;
  }
  return locants;
}

bool Scanner::takeBracketedDescriptors(std::vector<Descriptor>& descriptors) {
  Scanner ahead = *this;
  if (!ahead.take("(")) return false;
  std::vector<Descriptor> found;
  do {
    Descriptor descriptor{'\0', ahead.takeDigits()};
    descriptor.letter = ahead.takeCisOrTrans();
    for (const char letter : {'e', 'z', 'r', 's'}) {
      if (descriptor.letter == '\0' && ahead.takeCharacter(letter)) descriptor.letter = letter;
    }
    if (descriptor.letter == '\0') return false;
    found.push_back(std::move(descriptor));
  } while (ahead.takeCharacter(','));
  if (!ahead.takeCharacter(')')) return false;
  for (Descriptor& descriptor : found) descriptors.push_back(std::move(descriptor));
  *this = ahead;
  return true;
}

void Scanner::takeDescriptors(std::vector<Descriptor>& descriptors) {
  while (true) {
    if (takeBracketedDescriptors(descriptors)) continue;
    char letter = takeCisOrTrans();
    if (letter == '\0') letter = takeWord("e") ? 'e' : takeWord("z") ? 'z' : '\0';
    if (letter == '\0') return;
    descriptors.push_back({letter, ""});
    takeCharacter(',');
  }
}

std::vector<int> Scanner::takeBridges() {
  Scanner inside(takeBracketed().value_or(""));
  std::vector<int> bridges;
  do {
    const std::string digits = inside.takeDigits();
    if (digits.empty() || digits.size() > 3) return {};
    bridges.push_back(static_cast<int>(*text::parseNumber(digits)));
  } while (inside.takeCharacter('.') || inside.takeCharacter(','));
  if (!inside.atEnd()) bridges.clear();
  return bridges;
}

std::optional<std::string_view> Scanner::takeBracketed() {
  Scanner ahead = *this;
  ahead.skipHyphens();
  const std::string_view text = ahead.rest_;
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '(' || text[at] == '[' || text[at] == '{') ++depth;
    if (depth == 0) break;
    if ((text[at] == ')' || text[at] == ']' || text[at] == '}') && --depth == 0) {
      rest_ = text.substr(at + 1);
      return text.substr(1, at - 1);
    }
  }
  return std::nullopt;
}

}  // namespace deltah::naming
