//! From typed tokens to the code that a dictionary method would have sent for them.

use super::build::{read_setup, write_alphabet};
use super::registry::dictionary::{
    Z_MAX_BITS, blocks, is_lean, lz77, lzss, lzw_codes, notation, sliding,
};
use super::{Spec, TokenKind};
use crate::dictionary::lz78::Lz78;
use crate::dictionary::typed::{self, Assembly, Scanner};
use crate::error::{Error, Result};
use crate::text::numbers::plain;
use crate::transform::mtf::MoveToFront;
use crate::transform::rle::RunLength;

/// Where the alphabet is that of a text, it is that of `text`.
pub fn assemble(tokens: &str, spec: &Spec, text: &[u8]) -> Result<Assembly> {
    // A symbol such as ２ stays as it is, if the tokens can be read so.
    match assemble_exactly(tokens, spec, text)? {
        faulty if faulty.mistake.is_some() => assemble_exactly(&plain(tokens), spec, text),
        code => Ok(code),
    }
}

fn assemble_exactly(tokens: &str, spec: &Spec, text: &[u8]) -> Result<Assembly> {
    let no_tokens = || Error::Spec(format!("{} has no tokens to type", spec.method().name));
    let kind = spec.method().tokens().ok_or_else(no_tokens)?;
    let mut code = Assembly::default();
    let alphabet = write_alphabet(spec, text, &mut code.bits)?;
    let tables = code.bits.clone();
    let setup = read_setup(spec, &tables)?;
    let (typed, out) = (&mut Scanner::new(tokens, &alphabet), &mut code.bits);
    let is_hexadecimal = tokens.trim_start().trim_start_matches("0x").get(..2);
    let is_hexadecimal = is_hexadecimal.is_some_and(|it| it.eq_ignore_ascii_case("1f"));
    let (notation, alphabet_size) = (notation(setup.values, &alphabet), alphabet.size());
    let outcome = match kind {
        TokenKind::Triples => {
            let (sliding, mut triples) = (sliding(setup.values, &alphabet, kind)?, Vec::new());
            let outcome = typed::lz77(typed, &sliding, notation, &mut triples);
            lz77(&setup)?.write_all(&triples, out)?;
            outcome
        }
        TokenKind::Matches => {
            let (sliding, mut items) = (sliding(setup.values, &alphabet, kind)?, Vec::new());
            let outcome = typed::lzss(typed, &sliding, notation, &mut items);
            lzss(&setup)?.write_all(&items, out)?;
            outcome
        }
        TokenKind::Pairs if is_lean(setup.values) => typed::lean(typed, notation, &mut code),
        TokenKind::Pairs => typed::lz78(typed, Lz78::new(alphabet_size), notation, out),
        TokenKind::Codes => typed::lzw(typed, lzw_codes(&setup), out),
        TokenKind::ZCodes if !is_hexadecimal => typed::z_codes(typed, setup.value(Z_MAX_BITS), out),
        TokenKind::ZCodes | TokenKind::Deflate => typed::file(typed, out),
        TokenKind::Rotations => typed::columns(typed, blocks(setup.values, &alphabet), out),
        TokenKind::Runs => typed::runs(typed, &RunLength { alphabet_size }, out),
        TokenKind::Ranks => typed::ranks(typed, &MoveToFront::new(alphabet_size), out),
    };
    Ok(Assembly { mistake: outcome.err(), ..code })
}
