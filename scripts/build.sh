#!/usr/bin/env bash
# Builds dist/: the site, the one-file edition and the package. `build.sh package` builds that alone.
source "$(dirname "$0")/setup.sh"
need build

if [ "$*" = package ]; then build_wasm deltah; else build_wasm deltah starter; fi
tsx scripts/bundle.ts "$@"
tsc -p wasm/tsconfig.types.json
