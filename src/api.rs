//! Encoding, decoding and tracing a whole text at once.

use std::fs;
use std::path::Path;

use crate::compression::bits::Bits;
use crate::compression::codec::Encoder;
use crate::compression::error::{Error, Result};
use crate::compression::method::build::{
    build_decoder, build_encoder, read_setup, write_alphabet, write_table,
};
use crate::compression::method::{MOST_STEPS, Spec};
use crate::compression::model::gpt2::local::supply_weights;
use crate::compression::model::gpt2::weights::{Weights, check_size};
use crate::compression::model::own::interpreter::faultless;
use crate::compression::pause::block_on;
use crate::compression::text::word_counts::primer_from;
use crate::compression::text::{Symbol, check_length, primer};

/// A compressed text. It has no header: it is exactly what a student would write.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    /// The bits, the first in the top of the first byte. For `compress` and `gzip`, the real file.
    pub bytes: Vec<u8>,
    /// How many bits there are.
    pub bits: usize,
    /// How many symbols the text has.
    pub length: usize,
}

/// What an encoder did, step by step.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Trace {
    /// A table, if one is sent, is a first step that covers no symbols. An end mark is such a last step.
    pub steps: Vec<Step>,
}

/// One step of a [`Trace`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// The first symbol covered.
    pub start: usize,
    /// One past the last symbol covered.
    pub end: usize,
    /// The size in bits. Under a model it is log₂ 1/p, and not a whole number.
    pub cost: f64,
    /// The 0s and 1s sent at this step.
    pub bits: String,
    /// What was sent, as numbers: for example `[offset, length, next]` for `lz77`.
    pub token: Vec<u32>,
}

/// Compresses `text`.
///
/// ```
/// let code = surprisal::encode(b"bbba", &surprisal::Spec::new("bent-coin")?)?;
/// assert_eq!((code.bits, code.bytes), (9, vec![0b1001_1110, 0b1000_0000]));
/// # Ok::<(), surprisal::Error>(())
/// ```
pub fn encode(text: &[u8], spec: &Spec) -> Result<Code> {
    let (mut encoder, symbols, mut out) = begin(text, spec)?;
    faultless(|| encoder.encode(&symbols, &mut out))?;
    Ok(Code { bytes: spec.method().repacked(out.bytes()), bits: out.len(), length: symbols.len() })
}

/// Compresses `text`, and reports each step. More than 1,048,576 steps are refused, since each takes some 400 bytes.
pub fn trace(text: &[u8], spec: &Spec) -> Result<Trace> {
    let (mut encoder, symbols, mut out) = begin(text, spec)?;
    let too_long = || {
        Error::Text(format!(
            "a trace has at most {MOST_STEPS} steps, and this text takes more: trace a part of it, or use encode"
        ))
    };
    // A model takes a step for each symbol, and would be slow to find out.
    if spec.model_method().is_model() && symbols.len() > MOST_STEPS {
        return Err(too_long());
    }
    let mut steps = Vec::from_iter(crate::compression::codec::Step::table(out.len()));
    while let Some(step) = faultless(|| encoder.traced_step(&symbols, steps.last(), &mut out))? {
        // A table and an end mark come on top.
        if steps.len() > MOST_STEPS + 1 {
            return Err(too_long());
        }
        steps.push(step);
    }
    let steps = steps.iter().map(|step| Step {
        start: step.symbols.start,
        end: step.symbols.end,
        cost: step.cost(),
        bits: out.show(step.bits.clone()),
        token: step.token(),
    });
    Ok(Trace { steps: steps.collect() })
}

/// Gives back the text that [`encode`] was given with the same spec. Where its symbols are numbers or
/// a table's names, only those come back, with one space between: `007,8` as `7 8`.
pub fn decode(code: &Code, spec: &Spec) -> Result<Vec<u8>> {
    decode_bits(&code.bytes, code.bits, Some(code.length), spec)
}

/// As [`decode`], but the length may be left for the decoder to find.
pub fn decode_bits(
    bytes: &[u8],
    bits: usize,
    length: Option<usize>,
    spec: &Spec,
) -> Result<Vec<u8>> {
    let bits = Bits::from_bytes(&spec.method().repacked(bytes), bits).ok_or_else(|| {
        let cause = format!("{} bytes cannot hold {bits} bits", bytes.len());
        Error::Code { bit: 0, cause }
    })?;
    check_length(length.unwrap_or(0))?;
    let mut setup = read_setup(spec, &bits)?;
    let mut decoder = block_on(build_decoder(spec, &mut setup))?;
    let text = faultless(|| decoder.decode(&mut setup.input, length))?;
    Ok(setup.alphabet.write(&text))
}

/// Loads the weights that the method `gpt2` needs, from the file that `scripts/model` writes. They
/// take 86 MB, and serve every thread until the program ends.
///
/// ```no_run
/// surprisal::load_weights("dist/model/distilgpt2-8bit.safetensors")?;
/// let code = surprisal::encode(b"To be, or not to be", &surprisal::Spec::new("gpt2")?)?;
/// # Ok::<(), surprisal::Error>(())
/// ```
pub fn load_weights(path: impl AsRef<Path>) -> Result<()> {
    let path = path.as_ref();
    let unreadable =
        |cause| Error::Spec(format!("the weights at {} cannot be read: {cause}", path.display()));
    check_size(fs::metadata(path).map_err(unreadable)?.len())?;
    supply_weights(Weights::read(fs::read(path).map_err(unreadable)?)?.into());
    Ok(())
}

/// Loads the primer of a language, such as `de`, from its file in the built site. It serves every
/// thread until the program ends.
///
/// ```no_run
/// surprisal::load_primer("de", "dist/languages/de.txt")?;
/// let code = surprisal::encode(b"Guten Tag", &surprisal::Spec::new("mix")?.with("primer", "de")?)?;
/// # Ok::<(), surprisal::Error>(())
/// ```
pub fn load_primer(tag: &str, path: impl AsRef<Path>) -> Result<()> {
    let path = path.as_ref();
    let unreadable =
        |cause| Error::Spec(format!("the primer at {} cannot be read: {cause}", path.display()));
    primer::supply(tag, primer_from(tag, &fs::read_to_string(path).map_err(unreadable)?)?);
    Ok(())
}

/// The encoder, the text's symbols, and the code so far: its tables.
fn begin(text: &[u8], spec: &Spec) -> Result<(Box<dyn Encoder>, Vec<Symbol>, Bits)> {
    check_length(text.len())?;
    let mut out = Bits::default();
    let alphabet = write_alphabet(spec, text, &mut out)?;
    let symbols = alphabet.read(text)?;
    block_on(write_table(spec, &alphabet, &symbols, &mut out))?;
    let encoder = block_on(build_encoder(spec, &out))?;
    Ok((encoder, symbols, out))
}
