//! What a text costs under the user's own model, and whether a fresh interpreter can decode it.

use crate::compression::bits::Bits;
use crate::compression::codec::Encoder;
use crate::compression::coder::arithmetic::ArithmeticEncoder;
use crate::compression::error::Result;
use crate::compression::method::build::{build_model, read_setup};
use crate::compression::method::{Spec, decode_traced};
use crate::compression::model::Prediction;
use crate::compression::model::own::interpreter::faultless;
use crate::compression::pause::block_on;
use crate::compression::text::Symbol;

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(all(target_arch = "wasm32", feature = "codecs"), derive(serde::Serialize))]
#[cfg_attr(all(target_arch = "wasm32", feature = "page"), derive(serde::Deserialize))]
pub struct Scoring {
    pub bits: usize,
    /// Of each byte, in bits.
    pub costs: Vec<f32>,
    /// What the decoder wrote, if that is not the text.
    pub misread: Option<Vec<u8>>,
}

/// `spec` must code bytes, with no end mark.
pub fn score(spec: &Spec, text: &[u8]) -> Result<Scoring> {
    faultless(|| {
        let (symbols, mut code) =
            (Vec::from_iter(text.iter().map(|&it| Symbol::from(it))), Bits::default());
        let model = block_on(build_model(spec, &mut read_setup(spec, &Bits::default())?))?;
        // The pictures ask about any text in any order. A model that is changed by that must not pass.
        let mut stray = model.clone_model();
        for &byte in b"zz" {
            stray.learn(byte.into());
            Prediction::of(&*stray);
        }
        let (mut encoder, mut steps) =
            (ArithmeticEncoder::new(model.clone_model(), None), Vec::new());
        while let Some(step) = encoder.traced_step(&symbols, steps.last(), &mut code)? {
            steps.push(step);
        }
        let decoded =
            block_on(decode_traced(spec, &code, Some(text.len()), text.len() + 1, &|_| {}));
        let decoded = Vec::from_iter(decoded.symbols().iter().map(|&it| it as u8));
        Ok(Scoring {
            bits: code.len(),
            costs: steps.iter().map(|it| it.cost() as f32).collect(),
            misread: (decoded != text).then_some(decoded),
        })
    })
}
