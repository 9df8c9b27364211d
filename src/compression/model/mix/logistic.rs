//! Between probabilities and log-odds, in integers so that every machine agrees to the last bit.

use std::hint::select_unpredictable;
use std::sync::LazyLock;

/// A probability of 1.
pub const CERTAIN: i32 = 1 << 16;

/// Log-odds of one bit, that is odds of 2 to 1.
pub const BIT: i32 = 256;

/// The probability whose odds are 2 to the power `log_odds`. It is never quite 0 or 1.
#[inline]
pub fn squash(log_odds: i32) -> i32 {
    let unlikely = UNLIKELY[(log_odds.unsigned_abs() as usize).min(UNLIKELY.len() - 1)].into();
    select_unpredictable(log_odds < 0, unlikely, CERTAIN - unlikely)
}

/// 1 / (1 + odds), for log-odds from 0 to 16 bits.
static UNLIKELY: LazyLock<[u16; 16 * BIT as usize]> = LazyLock::new(|| {
    std::array::from_fn(|index| {
        let odds = u64::from(POWERS[index % BIT as usize]) << (index / BIT as usize);
        (((CERTAIN as u64) << 15) / ((1 << 15) + odds)) as u16
    })
});

/// 2 to the power i / 256, with 1 as 2¹⁵.
const POWERS: [u32; BIT as usize] = {
    const STEP: u64 = 2_153_306_067; // 2 to the power 1 / 256, with 1 as 2³¹
    let (mut powers, mut power, mut index) = ([0; BIT as usize], 1_u64 << 31, 0);
    while index < powers.len() {
        powers[index] = (power >> 16) as u32;
        power = (power * STEP) >> 31;
        index += 1;
    }
    powers
};

/// log₂ of a number below 2¹⁶, in units of [`BIT`].
pub fn log2(number: u32) -> i32 {
    let whole = number.ilog2();
    let (mut fraction, mut stride) = (0, POWERS.len() / 2);
    while stride > 0 {
        if POWERS[fraction + stride] <= number << 15 >> whole {
            fraction += stride;
        }
        stride /= 2;
    }
    whole as i32 * BIT + fraction as i32
}
