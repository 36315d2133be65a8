#!/usr/bin/env bash
# Compiles the named workspace members to the wasm that Secret accepts, and prints the compiler's version.
# The prebuilt wasm32 standard library uses bulk memory, so it is rebuilt from source for MVP.
# `sealgate contract build` runs it too, with --workspace: it then installs no system package.
set -euo pipefail
may_install=true
workspace="$(dirname "$0")/.."
if [ "${1:-}" = --workspace ]; then
  may_install=false workspace=$2
  shift 2
fi
cd "$workspace"
target_dir=${CARGO_TARGET_DIR:-$PWD/target}

has_library_source() { [ -f "$("$1" --print sysroot 2>/dev/null)/lib/rustlib/src/rust/library/Cargo.toml" ]; }

use_debian() {
  has_library_source /usr/bin/rustc && [ -x /usr/bin/cargo ] && [ -x /usr/bin/wasm-ld-22 ] || return 1
  export PATH="/usr/bin:$PATH"
  flags+=(-Clinker=wasm-ld-22)
}

use_rustup() {
  command -v rustup >/dev/null || return 1
  has_library_source rustc || rustup component add rust-src
}

install_debian() {
  $may_install && command -v apt-get >/dev/null || return 1
  local apt=(apt-get)
  [ "$(id -u)" = 0 ] || apt=(sudo apt-get)
  "${apt[@]}" update -qq &&
    "${apt[@]}" install -y -qq --no-install-recommends rustc-web cargo-web rust-web-src lld-22 gcc libc6-dev &&
    use_debian
}

flags=(-Ctarget-cpu=mvp -Clink-arg=-s -Clink-arg=--allow-undefined)
if ! { use_debian || use_rustup || install_debian; } >&2; then
  echo "No usable Rust toolchain. Install rustup (https://rustup.rs) and run this again." >&2
  exit 1
fi

export RUSTC_BOOTSTRAP=1
build_std=(--target wasm32-unknown-unknown -Zbuild-std=std,panic_abort)

# Source paths would otherwise reach the artifact through panic locations. Cargo gives a workspace's own
# as relative ones. The flags depend on the target folder alone, so that workspaces can share one.
flags+=(-Zlocation-detail=none "--remap-path-prefix=$(dirname "$target_dir")=.")
flags+=("--remap-path-prefix=$(rustc --print sysroot)=/rust")
flags+=("--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=/cargo")
CARGO_ENCODED_RUSTFLAGS="$(IFS=$'\x1f' && echo "${flags[*]}")"
export CARGO_ENCODED_RUSTFLAGS

# Cargo skips link-time optimisation for a package that is also an rlib, so the type is set here.
for package in "$@"; do
  cargo rustc --release --locked --lib --crate-type cdylib --target-dir "$target_dir" "${build_std[@]}" \
    -p "$package" -- -Clink-arg=--compress-relocations
done
rustc --version
