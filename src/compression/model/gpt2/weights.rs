//! The file that `scripts/model` writes: DistilGPT2's weights in 8 bits, with its vocabulary.

use std::sync::Arc;

use safetensors::SafeTensors;
use safetensors::tensor::Metadata;
use sha2::{Digest, Sha256};

use super::matrix::Matrix;
use super::network::{LAYERS, Layer, LayerNorm, Linear, Network};
use super::vocabulary::Vocabulary;
use super::weights_file::{SHA256, SIZE};
use crate::error::{Error, Result};

pub struct Weights {
    pub network: Network,
    pub vocabulary: Vocabulary,
}

pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Says so if a file of this size cannot be the right one.
pub fn check_size(size: u64) -> Result<()> {
    let wrong =
        || format!("the weights are cut short or of another kind: {size} bytes, not {SIZE}");
    if size == SIZE as u64 { Ok(()) } else { Err(Error::Spec(wrong())) }
}

impl Weights {
    /// Codes depend on every weight, so only the one file is taken.
    pub fn read(file: Vec<u8>) -> Result<Self> {
        check_size(file.len() as u64)?;
        let damaged = || Error::Spec("the weights are damaged: their checksum is wrong".into());
        let header = SafeTensors::read_metadata(&file).ok().filter(|_| sha256(&file) == SHA256);
        let (header_size, index) = header.ok_or_else(damaged)?;
        let tensors =
            Tensors { file: Arc::new(file), start: size_of::<u64>() + header_size, index };
        let network = Network {
            embeddings: tensors.matrix("wte"),
            positions: tensors.numbers("wpe.weight", f32::from_le_bytes),
            layers: (0..LAYERS).map(|depth| tensors.layer(depth)).collect(),
            last_norm: tensors.norm("ln_f"),
            large_places: tensors.numbers("remainders.places", u32::from_le_bytes),
            remainders: tensors.matrix("remainders"),
        };
        let vocabulary = Vocabulary {
            bytes: tensors.numbers("vocabulary.bytes", u8::from_le_bytes),
            bounds: tensors.numbers("vocabulary.bounds", u32::from_le_bytes),
        };
        Ok(Self { network, vocabulary })
    }
}

/// Most have their names from the published model.
struct Tensors {
    file: Arc<Vec<u8>>,
    /// Where the header ends.
    start: usize,
    index: Metadata,
}

impl Tensors {
    fn place(&self, name: &str) -> std::ops::Range<usize> {
        let (start, end) =
            self.index.info(name).expect("the right file has every tensor").data_offsets;
        self.start + start..self.start + end
    }

    fn numbers<T, const BYTES: usize>(&self, name: &str, read: fn([u8; BYTES]) -> T) -> Vec<T> {
        self.file[self.place(name)].as_chunks().0.iter().copied().map(read).collect()
    }

    fn floats(&self, name: &str, part: &str) -> Vec<f32> {
        self.numbers(&format!("{name}.{part}"), f32::from_le_bytes)
    }

    fn matrix(&self, name: &str) -> Matrix {
        let place = self.place(&format!("{name}.weight"));
        Matrix { file: self.file.clone(), place, scales: self.floats(name, "scales") }
    }

    fn norm(&self, name: &str) -> LayerNorm {
        LayerNorm { gain: self.floats(name, "weight"), bias: self.floats(name, "bias") }
    }

    fn layer(&self, depth: usize) -> Layer {
        let named = |part: &str| format!("h.{depth}.{part}");
        let linear = |part: &str| Linear {
            weights: self.matrix(&named(part)),
            bias: self.floats(&named(part), "bias"),
        };
        Layer {
            attention_norm: self.norm(&named("ln_1")),
            query_key_value: linear("attn.c_attn"),
            attention_output: linear("attn.c_proj"),
            feed_forward_norm: self.norm(&named("ln_2")),
            widen: linear("mlp.c_fc"),
            narrow: linear("mlp.c_proj"),
        }
    }
}
