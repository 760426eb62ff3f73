#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace deltah {

/// Tab-separated text with a header row. Blank lines and lines that begin with '#' are skipped.
/// It views the text, which must outlive it, and splits a row only when asked.
class Table {
 public:
  class Row {
   public:
    /// Empty where the row has no such cell.
    std::string_view text(std::size_t column) const;
    std::string_view text(std::string_view heading) const;
    std::optional<double> number(std::size_t column) const;
    std::optional<double> number(std::string_view heading) const;

   private:
    friend class Table;
    Row(std::string_view header, std::string_view line) : header_(header), line_(line) {}
    std::string_view header_;
    std::string_view line_;
  };

  explicit Table(std::string_view text);

  std::vector<std::string_view> headings() const;
  const std::vector<Row>& rows() const { return rows_; }

 private:
  std::string_view header_;
  std::vector<Row> rows_;
};

}  // namespace deltah
