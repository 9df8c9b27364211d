//! The numbers of each step: the symbol's share Q to R of the interval, and the new interval [u, v).
//!
//! They are exact fractions while those are short, then decimals. When decimals can no longer tell
//! u from v, they are the coder's own registers, which leave out the bits that are settled.

use std::rc::Rc;

use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedMul};

use crate::app::format::cells::label;
use crate::app::format::words::{decimal, probability};
use crate::app::runtime::{Job, SharedModel, Snapshot};
use crate::compression::bits::Bits;
use crate::compression::codec::{Event, Interval};
use crate::compression::coder::interval::WHOLE;
use crate::compression::method::Trace;
use crate::compression::model::{Fraction, Share};

/// A fraction is short while its denominator is below this.
const LONG_DENOMINATOR: u128 = 100_000;

/// No later step is tried as a fraction.
const EXACT_STEPS: usize = 20;

/// After more doublings than this, u and v agree in too many digits.
const PLAIN_DOUBLINGS: u32 = 20;

/// Each step asks the model again, so only so many are kept before the cursor.
pub const MOST_STEPS_BACK: usize = 200;

/// Marks numbers that leave out the settled bits.
pub const MAGNIFIED: char = '…';

type Exact = Ratio<u128>;

pub struct Narrowing {
    pub symbol: String,
    pub probability: Fraction,
    /// Q, roughly and, if it is short enough, exactly.
    below: (f64, Option<Exact>),
    pub before: Interval,
    pub after: Interval,
}

impl Narrowing {
    /// The step that found the coder at `before`, done again by the coder's own code.
    fn new(symbol: String, before: Interval, shares: &[Share]) -> Self {
        let (mut after, mut below, mut probability) =
            (before, (0.0, Some(Exact::ZERO)), Fraction::ONE);
        for &share in shares {
            after.encode(share, &mut Bits::default());
            below.0 += probability.value() * share.below as f64 / share.total as f64;
            let passed =
                exact(probability).checked_mul(&Exact::new(share.below.into(), share.total.into()));
            below.1 = below.1.zip(passed).and_then(|(sum, passed)| sum.checked_add(&passed));
            probability = probability * share.probability();
        }
        Self { symbol, probability, below, before, after }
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

/// The latest steps, counted without the table.
#[derive(Clone, Default)]
pub struct Narrowings {
    first: usize,
    list: Vec<Rc<Narrowing>>,
}

impl Narrowings {
    pub fn get(&self, index: usize) -> Option<&Rc<Narrowing>> {
        self.list.get(index.checked_sub(self.first)?)
    }
}

/// The job that finds them. Those that an edit has left as they were are not done again.
#[derive(Clone, PartialEq)]
pub struct Narrow(pub Snapshot, pub SharedModel);

impl Job for Narrow {
    type Output = Narrowings;
    type Cache = Option<(Self, Narrowings)>;

    async fn run(self, cache: &mut Self::Cache, _: &dyn Fn(Narrowings)) -> Narrowings {
        let (Self(snapshot, model), trace) = (&self, self.0.trace());
        let old = cache.as_ref().filter(|(job, _)| job.1 == *model);
        let agreed = old.map_or(0, |(job, _)| job.0.trace().steps.common_prefix(&trace.steps));
        let done = snapshot.steps.saturating_sub(trace.body_start());
        // An exact fraction needs all the steps before it.
        let first =
            Some(done.saturating_sub(MOST_STEPS_BACK)).filter(|&it| it >= EXACT_STEPS).unwrap_or(0);
        let mut list = Vec::new();
        for index in first..done {
            let is_kept = trace.body_start() + index < agreed;
            let Some(Event::Predicted { symbol, before, .. }) =
                trace.body_step(index).map(|it| it.event)
            else {
                break;
            };
            list.push(match old.and_then(|(_, old)| old.get(index)).filter(|_| is_kept) {
                Some(kept) => kept.clone(),
                None => {
                    let mut string = trace.symbols().prefix(index);
                    string.push(symbol);
                    let shares = model.shares(&string).await;
                    Rc::new(Narrowing::new(label(trace.alphabet(), &[symbol]), before, &shares))
                }
            });
        }
        cache.insert((self, Narrowings { first, list })).1.clone()
    }
}

fn exact(fraction: Fraction) -> Exact {
    Exact::new(fraction.numerator.into(), fraction.denominator.into())
}

/// u and v after step `index`, as fractions, if they and all before them are short.
pub fn exact_interval(narrowings: &Narrowings, index: usize) -> Option<[String; 2]> {
    if index >= EXACT_STEPS {
        return None;
    }
    let (mut low, mut width) = (Exact::ZERO, Exact::ONE);
    for step in 0..=index {
        let narrowing = narrowings.get(step)?;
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
