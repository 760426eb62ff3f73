#include "core/validation/isomers.hpp"

#include "core/equilibrium/solver.hpp"
#include "core/methods/alkylbenzenes.hpp"

namespace deltah::validation {
namespace {

Result<std::shared_ptr<const Substance>> component(const Library& library, const std::string& name,
                                                   Phase phase) {
  auto gas = library.substance(name, {alkylbenzenes::kId});
  if (!gas || phase == Phase::Gas) return gas;
  const auto vapour = library.substance(name + "(g)", {"catalog"});
  const auto liquid = library.substance(name + "(l)", {"catalog"});
  if (!vapour || !liquid) return vapour ? liquid : vapour;
  if (!(*liquid)->curve.hasEntropy) {
    return fail(ErrorCode::Unsupported, "The catalogue has no vapour pressure for " + name + ".");
  }
  // An ideal solution mixes as an ideal gas does, and exchanging methyl groups leaves the number of
  // moles alone, so the solver may go on taking it for one.
  Substance dissolved = **gas;
  dissolved.curve.absolute =
      combine(combine(dissolved.curve.absolute, (*liquid)->curve.absolute, 1),
              (*vapour)->curve.absolute, -1);
  return std::make_shared<const Substance>(std::move(dissolved));
}

}  // namespace

Result<std::vector<std::vector<double>>> alkylbenzeneMixture(
    const Library& library, const std::vector<std::string>& names,
    const std::vector<double>& feed_mol, Phase phase, const std::vector<double>& temperatures_K) {
  std::vector<equilibrium::Product> products;
  std::vector<equilibrium::Portion> feed;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const auto substance = component(library, names[i], phase);
    if (!substance) return failure(substance);
    products.push_back({names[i], *substance});
    if (i < feed_mol.size()) feed.push_back({&(*substance)->species.formula, feed_mol[i]});
  }
  equilibrium::Solver solver(products, feed);
  std::vector<std::vector<double>> mixtures;
  for (const double t : temperatures_K) {
    if (const auto solved = solver.holdTemperature(t, kAtmosphere_Pa); !solved)
      return failure(solved);
    std::vector<double>& fractions = mixtures.emplace_back();
    for (std::size_t i = 0; i < products.size(); ++i)
      fractions.push_back(solver.state().moleFraction(i));
  }
  return mixtures;
}

}  // namespace deltah::validation
