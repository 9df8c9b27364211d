//! What GPT-2 expects of the next byte, and whom to ask: the network itself, or a worker that runs it.

use std::rc::Rc;
use std::sync::OnceLock;

use super::explanation::ByteExplanation;
use crate::cache::{EMPTY_HASH, extended_hash};
use crate::error::{Error, Result};
use crate::pause::Work;

/// The place of the text's end, after the 256 bytes.
pub const END: usize = 256;

/// A probability of 1 as a count, and what is added to each so that anything can be coded.
const CERTAIN: f64 = (1 << 30) as f64;
const FLOOR: u32 = 1 << 8;

/// A count for each byte, and for the end.
#[derive(Clone, Debug, PartialEq)]
pub struct Forecast(pub [u32; END + 1]);

impl Forecast {
    pub fn of(chances: [f64; END + 1]) -> Self {
        Self(chances.map(|chance| (chance * CERTAIN) as u32 + FLOOR))
    }
}

/// A text, with the hash of each of its prefixes, by which answers are kept.
#[derive(Clone, Default)]
pub struct HashedText {
    bytes: Vec<u8>,
    hashes: Vec<u64>,
}

impl HashedText {
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn hash(&self) -> u64 {
        self.hash_of_first(self.bytes.len())
    }

    pub fn hash_of_first(&self, length: usize) -> u64 {
        length.checked_sub(1).map_or(EMPTY_HASH, |last| self.hashes[last])
    }

    pub fn truncate(&mut self, length: usize) {
        self.bytes.truncate(length);
        self.hashes.truncate(length);
    }
}

impl Extend<u8> for HashedText {
    fn extend<I: IntoIterator<Item = u8>>(&mut self, bytes: I) {
        for byte in bytes {
            self.hashes.push(extended_hash(self.hash(), byte.into()));
            self.bytes.push(byte);
        }
    }
}

impl From<&[u8]> for HashedText {
    fn from(bytes: &[u8]) -> Self {
        let mut text = Self::default();
        text.extend(bytes.iter().copied());
        text
    }
}

/// An answer depends on the text alone.
pub trait Forecaster {
    /// What follows `text`. `None` if that has to be fetched first.
    fn forecast(&self, text: &HashedText) -> Option<Rc<Forecast>>;

    /// Waits for that answer. The text is expected to go on with `upcoming`.
    fn fetch(&self, _text: &HashedText, _upcoming: &[u8]) -> Work<'static, ()> {
        Box::pin(async {})
    }

    /// What lies behind the probability of one `outcome`: a byte, or [`END`].
    fn explain(&self, text: &HashedText, outcome: Option<usize>) -> Work<'static, ByteExplanation>;
}

type Supplier = Box<dyn Fn() -> Rc<dyn Forecaster> + Send + Sync>;

static SUPPLIER: OnceLock<Supplier> = OnceLock::new();

/// Says where every model from now on gets its forecaster. Only the first call counts.
pub fn supply_forecasters(supplier: impl Fn() -> Rc<dyn Forecaster> + Send + Sync + 'static) {
    SUPPLIER.get_or_init(|| Box::new(supplier));
}

pub fn has_forecasters() -> bool {
    SUPPLIER.get().is_some()
}

pub fn forecaster() -> Result<Rc<dyn Forecaster>> {
    let call = if cfg!(target_arch = "wasm32") {
        "call and await prepare(spec)"
    } else {
        "call load_weights(path)"
    };
    let missing = || Error::Spec(format!("gpt2 needs its weights: {call} first"));
    SUPPLIER.get().map(|supplier| supplier()).ok_or_else(missing)
}
