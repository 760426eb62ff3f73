# Sourced by the other scripts. `need TASK…` installs what those tasks of `requirements` lack.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

has_program() { command -v "$1" >/dev/null; }
has_header() {
  local folder
  for folder in /usr/include /usr/local/include /opt/homebrew/include; do
    [ -e "$folder/$1" ] && return 0
  done
  return 1
}
has_file() { [ -e "$1" ]; }
# has_browser VARIABLE PROGRAM…: as findProgram in browsers.ts looks for it.
has_browser() {
  local program
  [ -z "${!1:-}" ] || return 0
  for program in "${@:2}"; do
    has_program "$program" && return 0
  done
  return 1
}
has_libfuzzer() { [ -d "$(clang++-19 -print-resource-dir 2>/dev/null)/include/fuzzer" ]; }
has_rdkit() { /usr/bin/python3 -c 'import importlib.util as u; exit(not u.find_spec("rdkit"))' 2>/dev/null; }

# One line each: a Debian package, and the test that makes it unnecessary.
requirements() {
  case "$1" in
    build) cat <<'LIST' ;;
cmake has_program cmake
ninja-build has_program ninja
ccache has_program ccache
emscripten has_program emcmake
libeigen3-dev has_header eigen3/Eigen/Core
libfmt-dev has_header fmt/format.h
libfast-float-dev has_header fast_float/fast_float.h
libexpected-dev has_header tl/expected.hpp
LIST
    native) cat <<'LIST' ;;
g++ has_program c++
libgtest-dev has_header gtest/gtest.h
libgmock-dev has_header gmock/gmock.h
librapidcheck-dev has_header rapidcheck.h
libbenchmark-dev has_header benchmark/benchmark.h
chromium has_browser CHROMIUM chromium chromium-browser google-chrome
fonts-dejavu-core has_file /usr/share/fonts/truetype/dejavu
LIST
    test) cat <<'LIST' ;;
git has_program git
firefox-esr has_browser FIREFOX firefox-esr firefox
python3-rdkit has_rdkit
libopsin-java has_file /usr/share/java/opsin-cli.jar
default-jre-headless has_program java
LIST
    lint) cat <<'LIST' ;;
git has_program git
clang-format-19 has_program clang-format-19
clang-tidy-19 has_program clang-tidy-19
LIST
    fuzz) cat <<'LIST' ;;
clang-19 has_program clang++-19
libclang-rt-19-dev has_libfuzzer
LIST
  esac
}

install_system_packages() {
  local missing=() task package check sudo=()
  for task in "$@"; do
    while read -r package check; do
      $check </dev/null || missing+=("$package")
    done < <(requirements "$task")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if ! has_program apt-get; then
    echo "Install your system's equivalents of these Debian packages, then run this again:" >&2
    printf '  %s\n' "${missing[@]}" >&2
    exit 1
  fi
  [ "$(id -u)" -eq 0 ] || sudo=(sudo)
  echo "DeltaH needs these packages, and will now install them with ${sudo[*]:+sudo }apt-get: ${missing[*]}"
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# Debian 12's own Node.js is too old for Vite. A newer one from npm then serves this project alone.
use_recent_node() {
  node -e 'const [a, b] = process.versions.node.split(".").map(Number);
           process.exit(a > 22 || (a === 22 && b >= 12) || (a === 20 && b >= 19) ? 0 : 1)' && return 0
  local package
  package="node-$(node -p 'process.platform + "-" + process.arch')"
  if [ ! -x "build/node/node_modules/$package/bin/node" ]; then
    echo "Node.js $(node --version) is too old to build DeltaH. Installing Node.js 22 into build/node."
    npm install --prefix build/node --no-save --ignore-scripts "$package@22"
  fi
  PATH="$PWD/build/node/node_modules/$package/bin:$PATH"
}

install_npm_packages() {
  [ node_modules/.package-lock.json -nt package-lock.json ] && return 0
  [ "${npm_lifecycle_event:-}" = prepare ] && [ -d node_modules/vite ] && return 0
  echo "Installing the npm packages into node_modules."
  npm ci --ignore-scripts --include=dev --dry-run=false
}

need() {
  install_system_packages "$@"
  use_recent_node
  install_npm_packages
  PATH="$PWD/node_modules/.bin:$PATH"
  export CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_BASEDIR="$PWD" CCACHE_NOHASHDIR=1
}

# configure_native FOLDER [CMAKE OPTION…]: configures a native build with the tools and tests.
configure_native() {
  cmake -S . -B "build/$1" -G Ninja -DDELTAH_DEVELOP=ON --log-level=WARNING "${@:2}"
}

build_wasm() {
  emcmake cmake -S . -B build/wasm -G Ninja -DCMAKE_BUILD_TYPE=Release --log-level=WARNING
  # Debian's Emscripten finds its optimiser's modules only through NODE_PATH.
  NODE_PATH="${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs" cmake --build build/wasm --target "$@"
}
