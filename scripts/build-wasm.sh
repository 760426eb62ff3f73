#!/usr/bin/env bash
# Compiles the core and its bindings into wasm/generated/.
set -euo pipefail
cd "$(dirname "$0")/.."

# Debian's Emscripten finds its optimiser's modules only through NODE_PATH.
export NODE_PATH="${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs"
emcmake cmake -S . -B build/wasm -G Ninja -DCMAKE_BUILD_TYPE=MinSizeRel --log-level=WARNING
cmake --build build/wasm
