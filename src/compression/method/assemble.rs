//! From typed tokens to the code that a dictionary method would have sent for them.

use super::build::{read_setup, write_alphabet};
use super::registry::dictionary::{
    BLOCK_SIZE, Z_MAX_BITS, is_lean, lzw_codes, sliding, token_code,
};
use super::{Spec, TokenKind};
use crate::compression::dictionary::lz78::Lz78;
use crate::compression::dictionary::lzss::HuffmanLzss;
use crate::compression::dictionary::typed::{self, Assembly, Scanner};
use crate::compression::error::{Error, Result};

/// Where the alphabet is that of a text, it is that of `text`.
pub fn assemble(tokens: &str, spec: &Spec, text: &[u8]) -> Result<Assembly> {
    let no_tokens = || Error::Spec(format!("{} has no tokens to type", spec.method().name));
    let kind = spec.method().tokens().ok_or_else(no_tokens)?;
    let mut code = Assembly::default();
    let alphabet = write_alphabet(spec, text, &mut code.bits)?;
    let tables = code.bits.clone();
    let setup = read_setup(spec, &tables)?;
    let (typed, out) = (&mut Scanner::new(tokens, &alphabet), &mut code.bits);
    let is_hexadecimal = tokens.trim_start().trim_start_matches("0x").get(..2);
    let is_hexadecimal = is_hexadecimal.is_some_and(|it| it.eq_ignore_ascii_case("1f"));
    let outcome = match kind {
        TokenKind::Triples => typed::lz77(typed, &sliding(setup.values, &alphabet, kind)?, out),
        TokenKind::Matches => {
            let (sliding, mut items) = (sliding(setup.values, &alphabet, kind)?, Vec::new());
            let outcome = typed::lzss(typed, &sliding, &mut items);
            match token_code(&setup, &sliding) {
                Some(mut writer) => {
                    items.iter().try_for_each(|&item| writer.write(item, out).map(drop))?;
                    writer.finish(out)?;
                }
                None => HuffmanLzss::write_all(&sliding, &items, out),
            }
            outcome
        }
        TokenKind::Pairs if is_lean(setup.values) => typed::lean(typed, &mut code),
        TokenKind::Pairs => typed::lz78(typed, Lz78::new(alphabet.size()), out),
        TokenKind::Codes => typed::lzw(typed, lzw_codes(&setup), out),
        TokenKind::ZCodes if !is_hexadecimal => typed::z_codes(typed, setup.value(Z_MAX_BITS), out),
        TokenKind::ZCodes | TokenKind::Deflate => typed::file(typed, out),
        TokenKind::Rotations => typed::column(typed, setup.value(BLOCK_SIZE) as usize, out),
    };
    Ok(Assembly { mistake: outcome.err(), ..code })
}
