#!/usr/bin/env bash
# Builds dist/: the site, the one-file edition and the package. `build.sh package` builds that alone.
source "$(dirname "$0")/setup.sh"
need build

# Debian's Emscripten finds its optimiser's modules only through NODE_PATH.
export NODE_PATH="${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs"
emcmake cmake -S . -B build/wasm -G Ninja -DCMAKE_BUILD_TYPE=MinSizeRel --log-level=WARNING
cmake --build build/wasm

tsx scripts/bundle.ts "$@"
tsc -p wasm/tsconfig.types.json
