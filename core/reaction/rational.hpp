#pragma once

#include <cstdint>
#include <string>

namespace deltah {

/// An exact fraction. Overflow or division by zero gives an invalid value, which spreads like NaN.
class Rational {
 public:
  Rational(std::int64_t numerator = 0, std::int64_t denominator = 1);

  bool valid() const { return denominator_ != 0; }
  bool isZero() const { return valid() && numerator_ == 0; }
  bool isNegative() const { return numerator_ < 0; }
  std::int64_t denominator() const { return denominator_; }
  double value() const {
    return static_cast<double>(numerator_) / static_cast<double>(denominator_);
  }
  Rational magnitude() const { return isNegative() ? -*this : *this; }
  /// "2", "1/2", "12.5", "7/3": exact, and read back by the equation parser.
  std::string text() const;

  Rational operator-() const { return {-numerator_, denominator_}; }
  Rational operator+(const Rational& other) const;
  Rational operator-(const Rational& other) const { return *this + -other; }
  Rational operator*(const Rational& other) const;
  Rational operator/(const Rational& other) const;
  bool operator==(const Rational&) const = default;

 private:
  std::int64_t numerator_;
  std::int64_t denominator_;  ///< positive, or zero if invalid
};

}  // namespace deltah
