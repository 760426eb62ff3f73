#!/usr/bin/env bash
# Checks formatting, types, lint rules and the direction of includes. `lint.sh quick` skips clang-tidy.
source "$(dirname "$0")/setup.sh"
need build native lint

sources() { git ls-files --cached --others --exclude-standard -- "$@"; }

sources '*.cpp' '*.hpp' | xargs clang-format-19 --dry-run --Werror
prettier --check --log-level warn .
eslint --max-warnings 0 .
tsc
tsx scripts/check-includes.ts
[ "${1:-}" != quick ] || exit 0

# Files outside the native build (bindings, fuzzers) get their flags from here.
configure_native release -DCMAKE_BUILD_TYPE=Release
flags=(-std=c++20 -I. -Ibuild/release/generated -isystem build/release/libraries)
read -ra emscripten_flags <<<"$(em++ --cflags | sed 's/-mllvm [^ ]*//g')"
tidy() { xargs -P "$(getconf _NPROCESSORS_ONLN)" -I{} clang-tidy-19 --quiet {} -- "$@" 2> >(grep -v ' generated\.$' >&2); }
sources 'core/*.cpp' 'tests/*.cpp' | tidy "${flags[@]}"
sources 'wasm/*.cpp' | tidy "${flags[@]}" -msimd128 "${emscripten_flags[@]}"
echo "Lint passed."
