# shellcheck shell=bash
# Sourced from the checkout's root: says where the build tools live and puts them on PATH.
# They are kept outside the checkout so that a fresh clone reuses them.

tools=${TELLTALE_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/telltale}
trunk_version=0.21.14
# The generator must match the library exactly.
bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"$/\1/p;}' Cargo.lock)

trunk_home=$tools/trunk-$trunk_version
bindgen_home=$tools/wasm-bindgen-$bindgen_version
debian_rust_home=$tools/debian-rust
solvers_home=$tools/solvers

export SOLVERS_PYTHON=$solvers_home/bin/python
export PATH=$debian_rust_home:$trunk_home/bin:$bindgen_home/bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
