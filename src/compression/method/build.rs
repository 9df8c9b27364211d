//! From a spec to its model, its encoder and its decoder.
//!
//! A code starts with all that the decoder must be told: the alphabet if that is the text's own, and
//! the table of a two-pass method. The encoder is built from those same bits.

use std::rc::Rc;

use super::codec::{Codec, Setup};
use super::common::{END, End, primer_text};
use super::priming::Priming;
use super::{Method, Spec};
use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder};
use crate::error::{Error, Result};
use crate::model::Model;
use crate::text::{Alphabet, Symbol};

async fn codec_of(method: &Method, spec: &Spec) -> Codec {
    (method.codec)(spec.values()).await
}

/// The alphabet for `text`. If the decoder could not know it, it is written to the empty `out`.
pub fn write_alphabet(spec: &Spec, text: &[u8], out: &mut Bits) -> Result<Alphabet> {
    if spec.agreed_alphabet()?.is_none() {
        Alphabet::write_characters(Alphabet::utf8(text)?, out);
    }
    read_setup(spec, out).map(|setup| setup.alphabet)
}

/// Makes the first pass, if the method has one.
pub async fn write_table(
    spec: &Spec,
    alphabet: &Alphabet,
    text: &[Symbol],
    out: &mut Bits,
) -> Result<()> {
    match codec_of(spec.model_method(), spec).await.first_pass {
        Some(first_pass) => first_pass(spec.values(), alphabet, text, out).await,
        None => Ok(()),
    }
}

/// Reads a code's alphabet, ready to build whatever its table describes.
pub fn read_setup<'a>(spec: &'a Spec, code: &'a Bits) -> Result<Setup<'a>> {
    let mut input = BitReader::new(code);
    let alphabet = match spec.agreed_alphabet()? {
        Some(alphabet) => alphabet,
        None => {
            Alphabet::read_characters(&mut input)?.with_end_mark(spec.get(END) == Some(End::Mark))
        }
    };
    Ok(Setup { values: spec.values(), alphabet, input, model: None })
}

async fn unprimed_model(spec: &Spec, setup: &mut Setup<'_>) -> Result<Box<dyn Model>> {
    let method = spec.model_method();
    let build = codec_of(method, spec).await.model;
    build.ok_or_else(|| Error::Spec(format!("{} has no model", method.name)))?(setup).await
}

/// A model that needs no table, over any alphabet, and knowing nothing.
pub async fn blank_model(spec: &Spec, alphabet: Alphabet) -> Result<Box<dyn Model>> {
    let no_table = Bits::default();
    let input = BitReader::new(&no_table);
    unprimed_model(spec, &mut Setup { values: spec.values(), alphabet, input, model: None }).await
}

/// The model as it stands before the text, primer and all. It is shared: copy it to use it.
pub async fn build_model(spec: &Spec, setup: &mut Setup<'_>) -> Result<Rc<dyn Model>> {
    let primer = primer_text(spec.values())?;
    // A program reads the primer in its own way.
    if primer.is_empty() || spec.model_method().runs_program() {
        return Ok(unprimed_model(spec, setup).await?.into());
    }
    // The same model serves any coder.
    let (spec, alphabet) = (spec.carried_to(spec.model_method()), setup.alphabet.clone());
    let priming = match Priming::recent(&spec, &alphabet) {
        Some(priming) => priming,
        None => Priming::start(unprimed_model(&spec, setup).await?, spec, alphabet),
    };
    Ok(priming.finish(primer).await)
}

async fn codec_with_model(spec: &Spec, setup: &mut Setup<'_>) -> Result<Codec> {
    if spec.model_method().model.is_some() {
        setup.model = Some(build_model(spec, setup).await?);
    }
    Ok(codec_of(spec.method(), spec).await)
}

pub async fn build_encoder(spec: &Spec, tables: &Bits) -> Result<Box<dyn Encoder>> {
    let mut setup = read_setup(spec, tables)?;
    (codec_with_model(spec, &mut setup).await?.encoder)(&mut setup).await
}

/// Leaves the setup's input at the first bit after the tables.
pub async fn build_decoder(spec: &Spec, setup: &mut Setup<'_>) -> Result<Box<dyn Decoder>> {
    (codec_with_model(spec, setup).await?.decoder)(setup).await
}
