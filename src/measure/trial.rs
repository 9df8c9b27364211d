//! Running one compressor on a text, for its size, its speed and whether it really decodes.

use std::error::Error;

use super::compressor::Compressor;
use crate::compression::bits::Bits;
use crate::compression::information::{entropy, normalised};
use crate::compression::method::build::{write_alphabet, write_table};
use crate::compression::method::common::PRIMER;
use crate::compression::method::{Named, Spec};
use crate::compression::pause::block_on;

/// Browsers blur their clocks, so quick work is repeated for this many milliseconds.
const LEAST_TIME: f64 = 6.0;

/// In bytes.
const WARM_UP: usize = 1 << 13;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Trial {
    /// A [`Compressor`]'s name.
    pub compressor: String,
    /// How many bytes of the text to take. A character that this would cut is left out.
    pub length: usize,
    /// Whether to decode too, and to time both ways.
    pub is_timed: bool,
}

impl Trial {
    pub fn size(compressor: &Compressor, length: usize) -> Self {
        Self { compressor: compressor.name(), length, is_timed: false }
    }

    pub fn timed(compressor: &Compressor) -> Self {
        Self { is_timed: true, ..Self::size(compressor, usize::MAX) }
    }

    pub fn needs_weights(&self) -> bool {
        Compressor::named(&self.compressor).is_some_and(|it| it.needs_weights())
    }

    pub fn runs_program(&self) -> bool {
        Compressor::named(&self.compressor).is_some_and(|it| it.runs_program())
    }

    pub fn takes_images(&self) -> bool {
        Compressor::named(&self.compressor).is_some_and(|it| it.takes_images())
    }

    /// The name of the primer that it has to be given.
    pub fn primer(&self) -> Option<&'static str> {
        let primer = Compressor::named(&self.compressor)?.spec()?.get(PRIMER)?;
        primer.is_fetched().then(|| primer.name())
    }

    pub fn run(&self, text: &[u8], clock: &dyn Fn() -> f64) -> TrialResult {
        let compressor = Compressor::named(&self.compressor).ok_or("there is no such method")?;
        let mut part = &text[..self.length.min(text.len())];
        if let Err(error) = str::from_utf8(part)
            && error.error_len().is_none()
            && part.len() < text.len()
        {
            part = &part[..error.valid_up_to()];
        }
        measure(&compressor, part, self.is_timed.then_some(clock))
            .map_err(|error| error.to_string())
    }
}

/// A measurement, or why the compressor does not apply.
pub type TrialResult = Result<Measurement, String>;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(all(target_arch = "wasm32", feature = "codecs"), derive(serde::Serialize))]
#[cfg_attr(all(target_arch = "wasm32", feature = "page"), derive(serde::Deserialize))]
pub struct Measurement {
    pub text_bytes: usize,
    /// The bytes again, if they are not UTF-8.
    pub characters: usize,
    /// The text's order-0 entropy in bits, by the counts of its bytes.
    pub entropy: f64,
    /// The whole code, with its tables and headers.
    pub bits: usize,
    pub table_bits: usize,
    /// In milliseconds.
    pub encode_time: f64,
    pub decode_time: f64,
    pub decodes: bool,
}

impl Measurement {
    pub fn bytes(&self) -> usize {
        self.bits.div_ceil(8)
    }

    pub fn per_character(&self, bits: f64) -> f64 {
        bits / self.characters.max(1) as f64
    }

    /// Bits a character.
    pub fn rate(&self) -> f64 {
        self.per_character(self.bits as f64)
    }
}

fn measure(
    compressor: &Compressor,
    text: &[u8],
    clock: Option<&dyn Fn() -> f64>,
) -> Result<Measurement, Box<dyn Error>> {
    if let Some(alphabet) = compressor.spec().and_then(|it| it.agreed_alphabet().ok()?)
        && alphabet.words().is_some()
        && alphabet.write(&alphabet.read(text)?) != text
    {
        return Err(
            "it would give back the same symbols, but with one space between each and no leading 0"
                .into(),
        );
    }
    if clock.is_some() && !compressor.needs_weights() && !compressor.runs_program() {
        // A first run reads the primer, and has the browser optimise the code.
        _ = compressor
            .encode(if compressor.takes_images() { text } else { &text[..text.len().min(WARM_UP)] })
            .map(|code| compressor.decode(&code));
    }
    let (code, encode_time) = timed(clock, || compressor.encode(text));
    let code = code?;
    let is_right = || compressor.decode(&code).is_ok_and(|decoded| decoded == text);
    let (decodes, decode_time) =
        if clock.is_some() { timed(clock, is_right) } else { (false, 0.0) };

    let mut counts = [0; 256];
    text.iter().for_each(|&byte| counts[usize::from(byte)] += 1);
    Ok(Measurement {
        text_bytes: text.len(),
        characters: str::from_utf8(text).map_or(text.len(), |text| text.chars().count()),
        entropy: text.len() as f64 * entropy(&normalised(&counts)),
        bits: code.bits,
        table_bits: compressor.spec().map_or(Ok(0), |spec| table_bits(spec, text))?,
        encode_time,
        decode_time,
        decodes,
    })
}

fn table_bits(spec: &Spec, text: &[u8]) -> Result<usize, crate::Error> {
    let mut tables = Bits::default();
    let alphabet = write_alphabet(spec, text, &mut tables)?;
    block_on(write_table(spec, &alphabet, &alphabet.read(text)?, &mut tables))?;
    Ok(tables.len())
}

/// The work's result, and its mean time.
fn timed<T>(clock: Option<&dyn Fn() -> f64>, work: impl Fn() -> T) -> (T, f64) {
    let Some(clock) = clock else { return (work(), 0.0) };
    let (start, mut runs) = (clock(), 0.0);
    loop {
        let result = work();
        runs += 1.0;
        let spent = clock() - start;
        if spent >= LEAST_TIME {
            return (result, spent / runs);
        }
    }
}
