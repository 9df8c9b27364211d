//! Whether GPT-2 can run. It is large and slow, so `mix` stands in until the user has asked for it.

use crate::compression::method::Spec;
use crate::compression::method::common::{PRIMER, Primer};
use crate::compression::method::registry::arithmetic::MIX;
use crate::compression::method::registry::guessing::MODEL;
use crate::compression::text::Text;

/// In seconds. Work that would take longer waits for the user's word.
pub const LONGEST_UNASKED: f64 = 60.0;

/// The time that a byte takes in English words, and elsewhere, in passes at the start of a text.
const PASSES: [f64; 2] = [0.6, 1.6];

/// How many bytes are looked at to tell the two apart.
const SAMPLE: usize = 1024;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum WeightsStatus {
    /// Nothing has wanted them yet.
    #[default]
    Unknown,
    /// They are being looked for, or loaded into the worker.
    Starting,
    /// The site has none.
    Absent,
    /// They can be downloaded.
    Offered,
    /// So many bytes have come.
    Downloading(usize),
    /// They are as good as ready, but the browser has no room to keep them.
    NotKept(f64),
    /// With the cause.
    Failed(String),
    /// With the seconds that a pass through the network takes here.
    Ready(f64),
}

/// Why GPT-2 is not running, though a view has asked for it.
#[derive(Clone, Debug, PartialEq)]
pub enum Hindrance {
    Weights(WeightsStatus),
    /// The text would take so many seconds.
    Slow(f64),
}

impl Hindrance {
    /// Whether it will soon pass or change by itself.
    pub fn is_brief(&self) -> bool {
        matches!(self, Self::Weights(WeightsStatus::Unknown | WeightsStatus::Starting))
    }
}

/// The seconds that it takes to code `length` bytes which begin with `text`.
pub fn estimate(text: &Text, length: usize, pass: f64) -> f64 {
    let is_english = |byte: &&u8| byte.is_ascii_alphabetic() || b" .,'\n".contains(byte);
    let english = text.range(0..SAMPLE).filter(is_english).count() as f64
        / text.len().clamp(1, SAMPLE) as f64;
    length as f64 * pass * (english * PASSES[0] + (1.0 - english) * PASSES[1])
}

/// The same coder under primed `mix`.
pub fn stand_in(spec: &Spec) -> Spec {
    let is_guessing = spec.method() != spec.model_method();
    let mixing =
        if is_guessing { spec.clone().having(MODEL, MIX.name) } else { spec.carried_to(&MIX) };
    mixing.having(PRIMER, Primer::English)
}
