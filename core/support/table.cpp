#include "core/support/table.hpp"

#include "core/support/text.hpp"

namespace deltah {
namespace {

/// Removes and returns what precedes the first `separator`.
std::string_view takeUntil(std::string_view& rest, char separator) {
  const std::size_t end = rest.find(separator);
  const std::string_view taken = rest.substr(0, end);
  rest.remove_prefix(end == rest.npos ? rest.size() : end + 1);
  return taken;
}

}  // namespace

Table::Table(std::string_view text) {
  while (!text.empty()) {
    std::string_view line = takeUntil(text, '\n');
    if (line.ends_with('\r')) line.remove_suffix(1);
    if (line.empty() || line.front() == '#') continue;
    if (header_.empty()) {
      header_ = line;
    } else {
      rows_.push_back(Row(header_, line));
    }
  }
}

std::vector<std::string_view> Table::headings() const { return text::split(header_, '\t'); }

std::string_view Table::Row::text(std::size_t column) const {
  std::string_view rest = line_;
  for (; column > 0 && !rest.empty(); --column) takeUntil(rest, '\t');
  return takeUntil(rest, '\t');
}

std::string_view Table::Row::text(std::string_view heading) const {
  std::string_view headings = header_;
  for (std::size_t column = 0; !headings.empty(); ++column) {
    if (takeUntil(headings, '\t') == heading) return text(column);
  }
  return {};
}

std::optional<double> Table::Row::number(std::size_t column) const {
  return text::parseNumber(text(column));
}

std::optional<double> Table::Row::number(std::string_view heading) const {
  return text::parseNumber(text(heading));
}

}  // namespace deltah
