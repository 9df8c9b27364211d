//! The numbers of each step: the symbol's share Q to R of the interval, and the new interval [u, v).
//!
//! They are exact, or rounded from exact values, up to 40 digits. After that they are the coder's
//! own registers, which leave out the bits that are settled.

use std::rc::Rc;

use super::numerals::{self, Numerals, is_writable};
use crate::app::format::cells::label;
use crate::app::format::words::decimal;
use crate::app::runtime::{Job, SharedModel, Snapshot};
use crate::compression::bits::Bits;
use crate::compression::codec::{Event, Interval};
use crate::compression::coder::exact::Subinterval;
use crate::compression::coder::interval::WHOLE;
use crate::compression::model::{Fraction, Share};

/// Each step asks the model again, so only so many are kept before the cursor.
pub const MOST_STEPS_BACK: usize = 200;
/// Marks numbers that leave out the settled bits.
pub const MAGNIFIED: char = '…';

#[derive(Debug)]
pub struct Narrowing {
    pub symbol: String,
    pub probability: Fraction,
    /// One for each of the model's tables on the way to the symbol.
    pub shares: Rc<[Share]>,
    pub before: Interval,
    pub after: Interval,
    /// The new interval, while it can be written.
    pub exact: Option<Subinterval>,
}

impl Narrowing {
    /// The step that found the coder at `before`, done again by the coder's own code.
    fn new(
        symbol: String,
        before: Interval,
        mut exact: Option<Subinterval>,
        shares: Rc<[Share]>,
    ) -> Self {
        let (mut after, mut probability) = (before, Fraction::ONE);
        for &share in shares.iter() {
            after.encode(share, &mut Bits::default());
            exact.iter_mut().for_each(|exact| exact.narrow(share));
            probability = probability * share.probability();
        }
        Self { symbol, probability, shares, before, after, exact: exact.filter(is_writable) }
    }

    /// Q, R and the symbol's probability, as they are written.
    pub fn share(&self, numerals: Numerals) -> [String; 3] {
        let mut part = Subinterval::unit();
        self.shares.iter().for_each(|&share| part.narrow(share));
        let [below, through, probability] =
            numerals.write([&part.low, &part.high(), &part.width], &part.scale, 4);
        let is_rough = numerals == Numerals::ShortFractions
            && (probability.len() > 7 || !probability.contains('/'));
        [
            below,
            through,
            if is_rough || probability == "0" {
                decimal(self.probability.value())
            } else {
                probability
            },
        ]
    }

    /// u, v and v − u.
    pub fn interval(&self, numerals: Numerals) -> [String; 3] {
        let Interval { low, high, .. } = self.after;
        let magnified = || {
            [low, high, high - low].map(|it| format!("{MAGNIFIED}{:.4}", it as f64 / WHOLE as f64))
        };
        self.exact.as_ref().map_or_else(magnified, |exact| numerals.interval(exact))
    }
}

/// The latest steps, counted without the table.
#[derive(Clone, Debug, Default)]
pub struct Narrowings {
    first: usize,
    list: Vec<Rc<Narrowing>>,
}

impl Narrowings {
    pub fn get(&self, index: usize) -> Option<&Rc<Narrowing>> {
        self.list.get(index.checked_sub(self.first)?)
    }

    pub fn last(&self) -> Option<&Rc<Narrowing>> {
        self.list.last()
    }

    /// How far along the interval before a step a number lies. That is what picks the symbol.
    pub fn position(&self, index: usize, number: &Subinterval) -> Option<String> {
        let before = match index.checked_sub(1) {
            None => Subinterval::unit(),
            Some(last) => self.get(last)?.exact.clone()?,
        };
        // The trace may still be that of the number before.
        (&number.low * &before.scale >= &before.low * &number.scale).then(|| {
            let (along, whole) = before.position_of(number);
            numerals::decimal(&along, &whole, 6)
        })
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
        let done = snapshot.steps.saturating_sub(trace.body_start());
        // An exact interval needs all the steps before it.
        let first = Some(done.saturating_sub(MOST_STEPS_BACK))
            .filter(|&it| it >= MOST_STEPS_BACK)
            .unwrap_or(0);
        let old =
            cache.as_ref().filter(|(job, old)| job.1 == *model && (old.first == 0) == (first == 0));
        let agreed = old.map_or(0, |(job, _)| job.0.trace().steps.common_prefix(&trace.steps));
        let mut list: Vec<Rc<Narrowing>> = Vec::new();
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
                    let exact = if index == 0 {
                        Some(Subinterval::unit())
                    } else {
                        list.last().and_then(|it| it.exact.clone())
                    };
                    let shares = model.shares(&string).await;
                    Rc::new(Narrowing::new(
                        label(trace.alphabet(), &[symbol]),
                        before,
                        exact,
                        shares,
                    ))
                }
            });
        }
        cache.insert((self, Narrowings { first, list })).1.clone()
    }
}
