//! The WebAssembly module behind the JavaScript API and the worker. Its exports are in `src/js`.

// A library that is never named is not linked.
use surprisal as _;

fn main() {}
