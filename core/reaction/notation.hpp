#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "core/reaction/reaction.hpp"

namespace deltah {

enum class Markup { Text, Latex };

/// One piece of mathematics in both markups.
struct Symbol {
  std::string_view text;
  std::string_view latex;
};

/// Builds worked steps line by line, as plain text or as the rows of a LaTeX display.
class StepWriter {
 public:
  explicit StepWriter(Markup markup) : latex_(markup == Markup::Latex) {}

  StepWriter& step(std::string_view title);
  StepWriter& line();
  StepWriter& symbol(const Symbol& symbol) { return plain(latex_ ? symbol.latex : symbol.text); }
  /// Operators and brackets, which are the same in both markups.
  StepWriter& plain(std::string_view text) {
    if (length_ + text.size() > draft_.size()) draft_.resize(2 * (length_ + text.size()));
    std::copy(text.begin(), text.end(), draft_.data() + length_);
    length_ += text.size();
    return *this;
  }
  /// Prose, names and units. Nothing in it is ever markup.
  StepWriter& words(std::string_view text);
  /// Words that may be longer than a line.
  StepWriter& paragraph(std::string_view text);
  StepWriter& number(double value, int decimals);
  /// 10 to this power, as "1.2 × 10⁻⁴⁰⁰", however far beyond the range of a double.
  StepWriter& powerOfTen(double exponent);
  /// "H₂O(l)", or the name where the formula would not say which compound it is.
  StepWriter& species(const Term& term, Phase phase);

  std::vector<Step> finish();

 private:
  void endStep();

  bool latex_;
  std::vector<Step> steps_;
  /// The last step's text is the first `length_` bytes. Appending to a string is a call each time.
  std::vector<char> draft_ = std::vector<char>(1024);
  std::size_t length_ = 0;
};

}  // namespace deltah
