#!/bin/sh
# install.sh STEP...: installs whichever of the named tools is missing. The Makefile sets SHAFTWISE_TOOLS and PATH.
set -eu
cd "$(dirname "$0")/.."

TRUNK_VERSION=0.21.14
SPLITTER_VERSION=0.2.4
EZDXF_VERSION=1.4.3

has() { command -v "$1" >/dev/null 2>&1; }
fail() { echo "$1" >&2; exit 1; }

install_rust() {
  has rustup || fail "Shaftwise needs rustup: see https://rustup.rs"
  channel=$(sed -n 's/^channel = "\(.*\)"/\1/p' rust-toolchain.toml)
  rustup toolchain list | grep -q "^$channel-" || rustup toolchain install "$channel" --profile minimal --no-self-update
  installed=$(rustup component list --installed --toolchain "$channel")
  for component in clippy rustfmt; do
    echo "$installed" | grep -q "^$component" || rustup component add "$component" --toolchain "$channel"
  done
  echo "$installed" | grep -q wasm32-unknown-unknown || rustup target add wasm32-unknown-unknown --toolchain "$channel"
}

install_node() {
  has node && has npm || fail "Shaftwise needs Node.js 20 or later, with npm: see https://nodejs.org"
  # Without --ignore-scripts, npm would run `prepare`, which calls make again.
  node scripts/packages-installed.js || npm ci --ignore-scripts --include=dev
}

install_wasm_bindgen() {
  # The command must be the very version of the crate.
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $version" ] ||
    cargo install --force "wasm-bindgen-cli@$version" --bin wasm-bindgen --root "$SHAFTWISE_TOOLS"
}

install_wasm_split() {
  # The command cannot print its version, so cargo's record of it is read instead.
  has wasm-split-cli && grep -qs "wasm_split_cli_support $SPLITTER_VERSION " "$SHAFTWISE_TOOLS/.crates.toml" ||
    cargo install --force --locked --debug "wasm_split_cli_support@$SPLITTER_VERSION" --features build-binary --root "$SHAFTWISE_TOOLS"
}

install_trunk() {
  # Trunk only starts other programs, so an unoptimised one is as quick and compiles much sooner.
  [ "$(trunk --version 2>/dev/null)" = "trunk $TRUNK_VERSION" ] ||
    cargo install --force --locked --debug "trunk@$TRUNK_VERSION" --root "$SHAFTWISE_TOOLS"
}

install_ezdxf() {
  python="$SHAFTWISE_TOOLS/python/bin/python"
  [ "$("$python" -c 'import ezdxf; print(ezdxf.__version__)' 2>/dev/null)" != $EZDXF_VERSION ] || return 0
  python3 -m venv --clear "$SHAFTWISE_TOOLS/python" ||
    fail "The test of the CAD files needs Python 3.10 or later with venv. On Debian and Ubuntu that is python3-venv."
  "$python" -m pip install --quiet "ezdxf==$EZDXF_VERSION"
}

install_browsers() {
  missing=$(node scripts/missing-browsers.js)
  [ -n "$missing" ] || return 0
  advice="The tests need: $missing. Install them, or give their paths as docs/building.md says."
  has apt-get || fail "$advice"
  as_root=
  if [ "$(id -u)" != 0 ]; then
    has sudo && { sudo -n true 2>/dev/null || [ -t 0 ]; } || fail "$advice"
    as_root=sudo
  fi
  $as_root apt-get update || echo "apt-get update failed; trying the package lists already here." >&2
  # shellcheck disable=SC2086 # One word for each package.
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $missing fonts-liberation ||
    fail "$advice"
}

for step in "$@"; do
  "install_$(echo "$step" | tr - _)"
done
