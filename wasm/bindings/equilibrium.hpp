#pragma once

#include <emscripten/val.h>

#include "core/equilibrium/sweep.hpp"
#include "wasm/bindings/reply.hpp"

/// What the bindings for mixtures and for conversions share.
namespace deltah::wasm {

std::vector<equilibrium::Amount> amountsOf(const std::vector<std::string>& names,
                                           const emscripten::val& moles);

/// An error with a position belongs to one of these names, or else to `equation`.
emscripten::val replyErrorAmong(const Error& error, const std::vector<std::string>& names,
                                std::string_view equation = {});

/// Holds a sweep's numbers for the binding `equilibriumColumns`, until the next sweep.
void keepColumns(equilibrium::Columns columns);

void write(Json& json, const equilibrium::Gap& gap);

/// The fields that name a participant, in its phase at `temperature_K` or else its first.
void describeParticipant(Json::Object& object, std::string_view name, const Substance& substance,
                         double temperature_K);

}  // namespace deltah::wasm
