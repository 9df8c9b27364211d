//! The numbers of each step: the symbol's share Q to R of the interval, and the new interval [u, v).
//!
//! They are exact fractions while those are short, then decimals. When decimals can no longer tell
//! u from v, they are the coder's own registers, which leave out the bits that are settled.

use std::ops::Range;

use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedMul};

use crate::app::format::cells::label;
use crate::app::format::words::{decimal, probability};
use crate::compression::bits::Bits;
use crate::compression::codec::{Event, Interval};
use crate::compression::coder::interval::WHOLE;
use crate::compression::method::Trace;
use crate::compression::model::{Fraction, Walk};

/// A fraction is short while its denominator is below this.
const LONG_DENOMINATOR: u128 = 100_000;

/// No later step is tried as a fraction.
const EXACT_STEPS: usize = 20;

/// After more doublings than this, u and v agree in too many digits.
const PLAIN_DOUBLINGS: u32 = 20;

/// Marks numbers that leave out the settled bits.
pub const MAGNIFIED: char = '…';

type Exact = Ratio<u128>;

pub struct Narrowing {
    pub symbol: String,
    pub span: Range<usize>,
    pub probability: Fraction,
    /// Q, roughly and, if it is short enough, exactly.
    below: (f64, Option<Exact>),
    pub before: Interval,
    pub after: Interval,
}

impl Narrowing {
    /// Step `index`, not counting a table, done again by the coder's own code.
    pub fn at(trace: &Trace, index: usize) -> Option<Self> {
        let step = trace.body().get(index)?;
        let Event::Predicted { symbol, before, .. } = step.event else { return None };
        let (mut after, mut below, mut share_so_far) =
            (before, (0.0, Some(Exact::ZERO)), Fraction::ONE);
        let probability =
            Walk::default().to(symbol, trace.probe_at(step.symbols.start)?.model(), |choice| {
                let share = choice.share;
                after.encode(share, &mut Bits::default());
                below.0 += share_so_far.value() * share.below as f64 / share.total as f64;
                let passed = exact(share_so_far)
                    .checked_mul(&Exact::new(share.below.into(), share.total.into()));
                below.1 = below.1.zip(passed).and_then(|(sum, passed)| sum.checked_add(&passed));
                share_so_far = share_so_far * share.probability();
            })?;
        Some(Self {
            symbol: label(trace.alphabet(), &[symbol]),
            span: trace.span(step),
            probability,
            below,
            before,
            after,
        })
    }

    /// Q, R and p, as they are written.
    pub fn share(&self) -> [String; 3] {
        let through = self.below.1.and_then(|below| below.checked_add(&exact(self.probability)));
        let write = |exact: Option<Exact>, rough: f64| {
            exact
                .filter(|it| *it.denom() < 1000)
                .map_or_else(|| format!("{rough:.4}"), |it| it.to_string())
        };
        let p = if self.probability.value() < 1e-4 {
            decimal(self.probability.value())
        } else {
            probability(self.probability)
        };
        [
            write(self.below.1, self.below.0),
            write(through, self.below.0 + self.probability.value()),
            p,
        ]
    }
}

fn exact(fraction: Fraction) -> Exact {
    Exact::new(fraction.numerator.into(), fraction.denominator.into())
}

/// u and v after step `index`, as fractions, if they and all before them are short.
pub fn exact_interval(trace: &Trace, index: usize) -> Option<[String; 2]> {
    if index >= EXACT_STEPS {
        return None;
    }
    let (mut low, mut width) = (Exact::ZERO, Exact::ONE);
    for step in 0..=index {
        let narrowing = Narrowing::at(trace, step)?;
        low = low.checked_add(&width.checked_mul(&narrowing.below.1?)?)?;
        width = width.checked_mul(&exact(narrowing.probability))?;
        [low, width].iter().all(|it| *it.denom() < LONG_DENOMINATOR).then_some(())?;
    }
    Some([low, low + width].map(|end| end.to_string()))
}

/// The two ends of a coder's interval, as decimals.
pub fn interval(trace: &Trace, window: Interval) -> [String; 2] {
    let ends = [window.low, window.high].map(|end| end as f64 / WHOLE as f64);
    if window.doublings > PLAIN_DOUBLINGS {
        return ends.map(|end| format!("{MAGNIFIED}{end:.4}"));
    }
    // The window begins at the bits sent, then a 0 and a 1 for each pending bit.
    let sent = (window.doublings - window.pending) as usize;
    let digits = (0..sent).map(|index| trace.bits.get(trace.table_bits() + index) == Some(true));
    let digits = digits.chain([false]).chain((0..window.pending).map(|_| true));
    let start: f64 =
        digits.zip(1..).filter(|(bit, _)| *bit).map(|(_, place)| 0.5_f64.powi(place)).sum();
    let places = (3 + window.doublings as usize * 3 / 10).max(6);
    ends.map(|end| {
        let digits = format!("{:.places$}", start + end * 0.5_f64.powi(window.doublings as i32));
        digits.trim_end_matches('0').trim_end_matches('.').to_owned()
    })
}
