#include "core/tools/catalog/manual.hpp"

#include <stdexcept>

#include "core/support/table.hpp"
#include "core/support/text.hpp"
#include "core/tools/catalog/reference.hpp"

namespace deltah::evaluation {
namespace {

std::vector<std::string> pieces(std::string_view cell, char separator) {
  const std::vector<std::string_view> views = text::split(cell, separator);
  return {views.begin(), views.end()};
}

}  // namespace

ManualFiles readManualFiles(const std::string& folder) {
  ManualFiles manual;
  const std::string identityText = reference::mustRead(folder + "/identities.tsv");
  const Table identities(identityText);
  for (const Table::Row& row : identities.rows()) {
    manual.identities.push_back({pieces(row.text("keys"), ' '), std::string(row.text("name")),
                                 std::string(row.text("formula")), std::string(row.text("smiles")),
                                 pieces(row.text("other_names"), '|')});
  }

  const std::string overrideText = reference::mustRead(folder + "/overrides.tsv");
  const Table overrides(overrideText);
  for (const Table::Row& row : overrides.rows()) {
    for (const std::string& key : pieces(row.text("keys"), ' ')) {
      if (row.text("reason").empty()) throw std::runtime_error("No reason is given for " + key);
      manual.overrides.emplace(
          key, Override{std::string(row.text("action")), std::string(row.text("value"))});
    }
  }
  return manual;
}

}  // namespace deltah::evaluation
