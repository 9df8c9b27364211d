//! The arithmetic coder as the textbook gives it, one doubling at a time (Witten, Neal and Cleary,
//! 1987). `interval.rs` is the same coder, tuned, and gives the same bits.
//!
//! The middle third of [0, 1) lies across ½, so it settles no bit. Its own last third is
//! [5/9, 2/3), and the shortest string whose numbers all lie in there is 1001, or [9/16, 10/16).
//!
//! ```
//! use surprisal_compression::coder::plain_arithmetic::encode;
//! use surprisal_compression::model::Share;
//!
//! let third = |below| Share { below, count: 1, total: 3 };
//! assert_eq!(encode([third(1), third(2)]).show(0..4), "1001");
//! ```

use super::interval::{HALF, QUARTER, WHOLE, cut};
use crate::bits::Bits;
use crate::model::Share;

/// The code for a run of choices. `WHOLE` stands for 1.
pub fn encode(shares: impl IntoIterator<Item = Share>) -> Bits {
    let (mut low, mut high, mut out) = (0, WHOLE, Output::default());
    for Share { below, count, total } in shares {
        (low, high) = (cut(low..high, below, total), cut(low..high, below + count, total));
        loop {
            let start = if high <= HALF {
                out.send(false);
                0
            } else if HALF <= low {
                out.send(true);
                HALF
            } else if QUARTER <= low && high <= 3 * QUARTER {
                out.pending += 1;
                QUARTER
            } else {
                break;
            };
            // Magnify the half that holds the interval: the lower, the upper or the middle.
            (low, high) = (2 * (low - start), 2 * (high - start));
        }
    }
    // End with the shortest string inside the interval: the whole, a half or a middle quarter.
    let ending: &[bool] = match (low, high) {
        (0, WHOLE) if out.pending == 0 => &[],
        (0, _) => &[false],
        (_, WHOLE) => &[true],
        (..=QUARTER, _) => &[false, true],
        _ => &[true, false],
    };
    ending.iter().for_each(|&bit| out.send(bit));
    out.bits
}

#[derive(Default)]
struct Output {
    bits: Bits,
    /// How many bits are owed. Each will be the opposite of the next bit to be settled.
    pending: u32,
}

impl Output {
    fn send(&mut self, bit: bool) {
        self.bits.push(bit);
        for _ in 0..std::mem::take(&mut self.pending) {
            self.bits.push(!bit);
        }
    }
}
