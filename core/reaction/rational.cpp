#include "core/reaction/rational.hpp"

#include <limits>
#include <numeric>

#include "core/support/format.hpp"

namespace deltah {
namespace {

Rational invalid() { return {0, 0}; }

/// As __builtin_mul_overflow, which is a slow call in WebAssembly and seldom needed.
bool productOverflows(std::int64_t a, std::int64_t b, std::int64_t* product) {
  constexpr std::int64_t kSafe = 1LL << 31;
  if (a <= -kSafe || a >= kSafe || b <= -kSafe || b >= kSafe)
    return __builtin_mul_overflow(a, b, product);
  *product = a * b;
  return false;
}

}  // namespace

Rational::Rational(std::int64_t numerator, std::int64_t denominator)
    : numerator_(0), denominator_(0) {
  constexpr auto kHasNoNegative = std::numeric_limits<std::int64_t>::min();
  if (denominator == 0 || numerator == kHasNoNegative || denominator == kHasNoNegative) return;
  numerator_ = numerator;
  denominator_ = denominator;
  if (denominator == 1) return;
  const std::int64_t divisor = std::gcd(numerator, denominator) * (denominator < 0 ? -1 : 1);
  numerator_ /= divisor;
  denominator_ /= divisor;
}

Rational Rational::operator+(const Rational& other) const {
  if (!valid() || !other.valid()) return invalid();
  const std::int64_t shared = std::gcd(denominator_, other.denominator_);
  std::int64_t left = 0;
  std::int64_t right = 0;
  std::int64_t sum = 0;
  std::int64_t denominator = 0;
  if (productOverflows(numerator_, other.denominator_ / shared, &left) ||
      productOverflows(other.numerator_, denominator_ / shared, &right) ||
      __builtin_add_overflow(left, right, &sum) ||
      productOverflows(denominator_, other.denominator_ / shared, &denominator)) {
    return invalid();
  }
  return {sum, denominator};
}

Rational Rational::operator*(const Rational& other) const {
  const Rational first(numerator_, other.denominator_);
  const Rational second(other.numerator_, denominator_);
  std::int64_t numerator = 0;
  std::int64_t denominator = 0;
  if (productOverflows(first.numerator_, second.numerator_, &numerator) ||
      productOverflows(first.denominator_, second.denominator_, &denominator)) {
    return invalid();
  }
  return {numerator, denominator};
}

Rational Rational::operator/(const Rational& other) const {
  return other.valid() ? *this * Rational(other.denominator_, other.numerator_) : invalid();
}

std::string Rational::text() const {
  if (denominator_ == 1) return std::to_string(numerator_);
  const bool familiarFraction = denominator_ <= 4 && magnitude().value() < 2;
  const bool shortDecimal = valid() && 1'000'000 % denominator_ == 0 && magnitude().value() < 1e6;
  if (shortDecimal && !familiarFraction && magnitude().value() >= 1e-3) {
    return text::format("{}", value());
  }
  return text::format("{}/{}", numerator_, denominator_);
}

}  // namespace deltah
