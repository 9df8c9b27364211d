# shellcheck shell=bash
# Finds or installs the tools that the scripts need. Source it, then call the `need_*` functions.
# What has to be built is kept in the user's cache folder, so only the first run is slow.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${SURPRISAL_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/surprisal}
WASM=wasm32-unknown-unknown
SPLITTER_VERSION=0.2.4
PATH=$CACHE/bin:$ROOT/node_modules/.bin:$PATH
cd "$ROOT" || exit 1

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# need_debian PACKAGE...: installs those that are missing, and never removes another.
need_debian() {
  local package missing=() sudo=()
  have apt-get || fail "please install $* (there is no apt-get here to do it)"
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  say "Installing Debian packages: ${missing[*]}"
  ${sudo[@]+"${sudo[@]}"} apt-get update -qq
  ${sudo[@]+"${sudo[@]}"} env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-remove --no-install-recommends "${missing[@]}" >/dev/null
}

has_wasm_target() {
  have rustc && [ -d "$(rustc --print target-libdir --target $WASM 2>/dev/null)" ]
}

# Where rustup cannot fetch the target, Debian's compiler can build it from the library source.
build_wasm_sysroot() {
  local sysroot=$1 work libs
  say "Building Rust's standard library for WebAssembly (once, about a minute)"
  work=$(mktemp -d)
  libs=$work/sysroot/lib/rustlib/$WASM/lib
  mkdir -p "$work/src" "$libs"
  printf '[package]\nname = "empty"\nversion = "0.0.0"\nedition = "2021"\n' >"$work/Cargo.toml"
  : >"$work/src/lib.rs"
  (cd "$work" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    cargo build --quiet --release --target $WASM --target-dir target -Zbuild-std=std,panic_abort,test)
  cp "$work/target/$WASM"/release/deps/lib*.{rlib,rmeta} "$libs"
  rm "$libs"/libempty-*
  mv "$work/sysroot" "$sysroot"
  rm -rf "$work"
}

use_debian_rust() {
  local tool sysroot
  need_debian rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  mkdir -p "$CACHE/debian-rust"
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -sf "/usr/bin/$tool" "$CACHE/debian-rust/$tool"
  done
  PATH=$CACHE/debian-rust:$PATH
  sysroot=$CACHE/sysroot-$(rustc --version | cut -d' ' -f2)
  [ -d "$sysroot" ] || build_wasm_sysroot "$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $sysroot"
  # Debian's compiler comes without rust-lld.
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=lld-22
}

need_rust() {
  has_wasm_target && return
  if [ ! -d "$CACHE/debian-rust" ] && have rustup; then
    say "Asking rustup for the WebAssembly target"
    local limit=()
    have timeout && limit=(timeout 120)
    ${limit[@]+"${limit[@]}"} rustup target add $WASM && return
    say "rustup could not add it, so Debian's Rust will be used"
  fi
  have apt-get || fail "please install Rust (https://rustup.rs) and its $WASM target"
  use_debian_rust
}

need_linters() {
  cargo clippy --version >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1 && return
  say "Installing clippy and rustfmt"
  rustup component add clippy rustfmt
}

need_node_modules() {
  have npm || need_debian nodejs npm
  cmp -s package-lock.json node_modules/.installed-lock && return
  say "Installing the npm packages"
  # Without scripts, since this package's own `prepare` would come back here.
  npm ci --silent --ignore-scripts --include=dev
  cp package-lock.json node_modules/.installed-lock
}

# scripts/lib/parts.js edits what this writes, so the version is exact.
need_splitter() {
  cargo install --list --root "$CACHE" 2>/dev/null | grep -q "^wasm_split_cli_support v$SPLITTER_VERSION:" && return
  say "Building wasm-split $SPLITTER_VERSION (once, about a minute)"
  cargo install --quiet --force --debug --root "$CACHE" wasm_split_cli_support --version $SPLITTER_VERSION --features build-binary
}

# The tool and the crate share a private format, so their versions must be equal.
need_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $version" ] && return
  say "Building wasm-bindgen $version (once, about two minutes)"
  cargo install --quiet --force --debug --root "$CACHE" wasm-bindgen-cli --bin wasm-bindgen --version "$version"
}

# Trunk would otherwise download a second copy, and fail where it cannot.
lend_trunk_wasm_bindgen() {
  local folder
  folder=${XDG_CACHE_HOME:-$HOME/.cache}/trunk/$(wasm-bindgen --version | tr ' ' -)
  [ -e "$folder/wasm-bindgen" ] || { mkdir -p "$folder" && cp "$(command -v wasm-bindgen)" "$folder"; }
}

# Only its data is read, so the package is downloaded and not installed.
need_word_frequencies() {
  export WORDFREQ=$CACHE/wordfreq/wordfreq-3.1.1-py3-none-any.whl
  [ -f "$WORDFREQ" ] && return
  say "Downloading wordfreq (once, 57 MB)"
  python3 -m pip --version >/dev/null 2>&1 || need_debian python3 python3-pip
  python3 -m pip download --quiet --disable-pip-version-check --no-deps --require-hashes \
    -r scripts/lib/requirements.txt -d "$CACHE/wordfreq"
}

need_build_tools() {
  need_rust
  need_node_modules
  need_word_frequencies
  need_splitter
  need_wasm_bindgen
}

# first_found COMMAND...: prints the path of the first that exists.
first_found() {
  local name
  for name in "$@"; do command -v "$name" 2>/dev/null && return; done
  return 1
}

# These set CHROMIUM and FIREFOX, unless the user has.
need_chromium() {
  if ! CHROMIUM=$(first_found "${CHROMIUM:-}" chromium chromium-browser google-chrome); then
    need_debian chromium fonts-dejavu-core fonts-noto-color-emoji
    CHROMIUM=/usr/bin/chromium
  fi
  export CHROMIUM
}

# Chromium without its windows and tabs, which opens a page with half the work.
need_headless_chromium() {
  if [ -z "${CHROMIUM:-}" ] && [ "$(. /etc/os-release 2>/dev/null && echo "$ID")" = debian ]; then
    need_debian chromium-headless-shell fonts-dejavu-core fonts-noto-color-emoji
    CHROMIUM=chromium-headless-shell
  fi
  need_chromium
}

need_firefox() {
  if ! FIREFOX=$(first_found "${FIREFOX:-}" firefox firefox-esr); then
    need_debian firefox-esr
    FIREFOX=/usr/bin/firefox-esr
  fi
  export FIREFOX
}

# Safari's engine. This sets WEBKIT, unless the user has.
need_webkit() {
  { have WebKitWebDriver && have xvfb-run; } || need_debian webkit2gtk-driver xvfb xauth
  WEBKIT=$(first_found "${WEBKIT:-}" /usr/lib{,exec}/{*/,}webkit2gtk-4.[10]/MiniBrowser) || fail "set WEBKIT to the path of WebKitGTK's MiniBrowser"
  export WEBKIT
}

# The tools that course pages and notes are made with, which the tests put the element and its exports in.
need_course_tools() {
  local wanted=tests/browser/support/requirements.txt folder=$CACHE/python
  { have pdflatex && have pdftotext; } || need_debian texlive-latex-base poppler-utils
  if ! cmp -s $wanted "$folder/installed"; then
    say "Installing MkDocs and Sphinx"
    python3 -c 'import ensurepip' 2>/dev/null || need_debian python3 python3-venv
    python3 -m venv --clear "$folder"
    "$folder/bin/pip" install --quiet --disable-pip-version-check -r $wanted
    cp $wanted "$folder/installed"
  fi
  PATH=$PATH:$folder/bin
}

# More tools that sites are made with, and an office suite. They take some 2 GB, so only scripts/test-publishing asks for them.
need_publishing_tools() {
  local folder=$CACHE/publishing wanted=tests/publishing/requirements.txt
  { have jekyll && have soffice && have pdftotext; } || need_debian jekyll libreoffice-calc-nogui libreoffice-draw-nogui libreoffice-writer-nogui poppler-utils
  if [ ! -x "$folder/conda/bin/mdbook" ]; then
    have micromamba || fail "please install micromamba, which fetches Quarto and mdBook from conda-forge"
    say "Installing Quarto and mdBook"
    micromamba create --yes --quiet --prefix "$folder/conda" --channel conda-forge quarto=1.9 mdbook=0.5 >/dev/null
  fi
  if ! cmp -s $wanted "$folder/python/installed"; then
    say "Installing Jupyter Book and JupyterLab"
    python3 -m venv --clear "$folder/python"
    "$folder/python/bin/pip" install --quiet --disable-pip-version-check -r $wanted
    cp $wanted "$folder/python/installed"
  fi
  PATH=$folder/python/bin:$PATH
  export PUBLISHING_PREFIX=$folder/conda
}
