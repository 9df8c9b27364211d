//! The native side of the comparison with WebAssembly, which benches/browser/codecs.bench.js runs.

use surprisal::{decode, encode};

use crate::measure::{race, spec};

/// Prints the best seconds to encode and to decode a file, and then its code in hexadecimal.
pub fn print(query: &str, path: &str) {
    let (spec, text) = (spec(query), std::fs::read(path).unwrap());
    let code = encode(&text, &spec).unwrap();
    let (encoding, decoding) = race(5, || encode(&text, &spec), || decode(&code, &spec));
    let digits = String::from_iter(code.bytes.iter().map(|byte| format!("{byte:02x}")));
    println!("{encoding} {decoding} {digits}");
}
