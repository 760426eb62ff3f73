#!/usr/bin/env bash
# Measures the figures of docs/performance.md, or the parts of tests/bench/run.ts named.
source "$(dirname "$0")/setup.sh"
need build native

bash scripts/build.sh
build_wasm bench-portable
configure_native release -DCMAKE_BUILD_TYPE=Release
cmake --build build/release --target bench-portable bench-core
tsx tests/bench/run.ts "$@"
