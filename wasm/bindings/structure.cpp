#include <emscripten/bind.h>

#include "core/catalog/structure.hpp"
#include "wasm/bindings/reply.hpp"

namespace deltah::wasm {
namespace {

emscripten::val structure(const std::string& text) {
  const auto found = describeStructure(library().lookup(), text);
  if (!found) return replyError(found.error(), text);
  return reply([&](Json& json) {
    const auto& symmetry = found->symmetry;
    json.object()
        .field("name", found->name)
        .field("formula", found->formula)
        .field("smiles", found->smiles)
        .field("relativeSmiles", found->relativeSmiles)
        .field("skeleton", found->skeleton)
        .field("symmetryNumber", symmetry ? std::optional(symmetry->number) : std::nullopt)
        .field("opticalIsomers", symmetry ? std::optional(symmetry->opticalIsomers) : std::nullopt);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(structure) { emscripten::function("structure", &structure); }

}  // namespace deltah::wasm
