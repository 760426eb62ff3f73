#pragma once

#include <map>
#include <string>
#include <vector>

namespace deltah::evaluation {

/// A row of identities.tsv.
struct KnownIdentity {
  std::vector<std::string> keys;
  std::string name;
  std::string formula;
  std::string smiles;
  std::vector<std::string> otherNames;
};

/// A decision of overrides.tsv.
struct Override {
  std::string action;
  std::string value;
};

struct ManualFiles {
  std::vector<KnownIdentity> identities;
  std::multimap<std::string, Override> overrides;
};

/// Throws if a file is missing, or a decision has no reason.
ManualFiles readManualFiles(const std::string& folder);

}  // namespace deltah::evaluation
