//! From typed tokens to the code that a dictionary method would have sent for them.

use super::registry::dictionary::{is_lean, lzw_codes, sliding, token_code};
use super::{Setup, Spec};
use crate::compression::bits::BitReader;
use crate::compression::dictionary::lz78::Lz78;
use crate::compression::dictionary::lzss::HuffmanLzss;
use crate::compression::dictionary::typed::{self, Assembly, Scanner};
use crate::compression::error::{Error, Result};

/// Where the alphabet is that of a text, it is that of `text`.
pub fn assemble(tokens: &str, spec: &Spec, text: &str) -> Result<Assembly> {
    let mut code = Assembly::default();
    let alphabet = spec.write_alphabet(text.as_bytes(), &mut code.bits)?;
    let tables = code.bits.clone();
    let setup = Setup::read(spec, BitReader::new(&tables))?;
    let (typed, out) = (&mut Scanner::new(tokens, &alphabet), &mut code.bits);
    let is_hexadecimal = tokens.trim_start().trim_start_matches("0x").get(..2);
    let is_hexadecimal = is_hexadecimal.is_some_and(|it| it.eq_ignore_ascii_case("1f"));

    let outcome = match spec.method().name {
        "lz77" => typed::lz77(typed, &sliding(&setup)?, out),
        "lzss" => {
            let (sliding, mut items) = (sliding(&setup)?, Vec::new());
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
        "lz78" if is_lean(spec) => typed::lean(typed, &mut code),
        "lz78" => typed::lz78(typed, Lz78::new(alphabet.size()), out),
        "lzw" => typed::lzw(typed, lzw_codes(&setup), out),
        "compress" if !is_hexadecimal => typed::z_codes(typed, spec.integer("maxbits"), out),
        "compress" | "gzip" => typed::file(typed, out),
        "bwt" => typed::column(typed, spec.integer("blocksize") as usize, out),
        name => return Err(Error::Spec(format!("{name} has no tokens to type"))),
    };
    Ok(Assembly { mistake: outcome.err(), ..code })
}
