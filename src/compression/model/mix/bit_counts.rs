//! How a question has been answered before, for all eight inputs at once.

use std::sync::LazyLock;

use wide::{CmpEq, CmpGt, i16x8};

use super::MixInput;
use super::inputs::{INPUTS, ORDERS, each};
use super::logistic::log2;

const COUNT_BITS: u32 = 6;
/// Both counts are halved when one would pass this, so old answers fade.
const LIMIT: i16 = (1 << COUNT_BITS) - 1;

/// A lane for each input, with its count of yes above its count of no.
#[derive(Clone, Copy)]
pub struct BitCounts(pub i16x8);

impl BitCounts {
    /// Gives the match its counts: the answer that it expects, once for each symbol of its length.
    #[inline]
    pub fn with_match(self, answer: bool, length: u32) -> Self {
        let mut lanes = self.0.to_array();
        lanes[MixInput::Match as usize] = (length.min(LIMIT as u32) as i16) << shift(answer);
        Self(lanes.into())
    }

    #[inline]
    pub fn of(self, answer: bool) -> i16x8 {
        (self.0 >> shift(answer)) & i16x8::splat(LIMIT)
    }

    #[inline]
    pub fn totals(self) -> i16x8 {
        self.of(false) + self.of(true)
    }

    /// A bit for each input that has seen anything.
    #[inline]
    pub fn informed(self) -> u8 {
        self.0.cmp_gt(i16x8::ZERO).move_mask() as u8
    }

    /// What each pair of counts amounts to.
    #[inline]
    pub fn meanings(self) -> [Meaning; INPUTS] {
        let (packed, meanings) = (self.0.to_array(), &*MEANINGS);
        each!(inputs, |input| meanings[packed[input] as usize % meanings.len()])
    }

    #[inline]
    pub fn counting(self, answer: bool) -> Self {
        let half = |answer: bool| ((self.of(answer) + 1) >> 1_u32) << shift(answer);
        let is_full = self.of(answer).cmp_eq(i16x8::splat(LIMIT));
        let counted = is_full.blend(half(false) | half(true), self.0) + (1 << shift(answer));

        // As in PPM's update exclusion, a short context skips what one two steps longer knew too.
        let knew = self.of(answer).cmp_gt(i16x8::ZERO);
        let lanes = knew.to_array();
        let longer =
            each!(inputs, |input| if input + 2 < ORDERS { lanes[(input + 2) % INPUTS] } else { 0 });
        Self((knew & i16x8::new(longer)).blend(self.0, counted))
    }
}

fn shift(answer: bool) -> u32 {
    COUNT_BITS * u32::from(answer)
}

#[derive(Clone, Copy)]
pub struct Meaning {
    /// log₂ of (yes + 0.4) / (no + 0.4).
    pub log_odds: i16,
    /// Its rough size, and whether it has seen both answers. Below [`CONFIDENCES`].
    pub confidence: u8,
}

pub const CONFIDENCES: usize = 32;

/// Made on first use, so that the page need not download it.
static MEANINGS: LazyLock<[Meaning; 1 << (2 * COUNT_BITS)]> = LazyLock::new(|| {
    std::array::from_fn(|packed| {
        let (yes, no) = (packed as u32 >> COUNT_BITS, packed as u32 & LIMIT as u32);
        Meaning {
            log_odds: (log2(5 * yes + 2) - log2(5 * no + 2)) as i16,
            confidence: 2 * (yes + no).max(1).pow(2).ilog2() as u8 + u8::from(yes * no > 0),
        }
    })
});
