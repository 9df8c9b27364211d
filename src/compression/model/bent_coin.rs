//! A coin of unknown bias gives a or b, until the tossing stops with probability 0.15.
//!
//! With a flat prior on the bias, Bayes' rule gives Laplace's: after Fa a's and Fb b's, the next
//! toss is a with probability (Fa + 1) / (Fa + Fb + 2).

use super::{Fraction, FrequencyTable, Model, Outcome};
use crate::text::Symbol;

/// Of every 20 turns, 3 stop and 17 toss.
const STOPS: u64 = 3;
const TOSSES: u64 = 17;

#[derive(Clone, Debug, Default)]
pub struct BentCoin {
    /// Fa and Fb.
    pub seen: [u64; 2],
}

impl BentCoin {
    pub const SYMBOLS: &str = "ab";

    /// The mean of the bias's posterior, which is the chance that a toss gives a.
    pub fn mean(&self) -> Fraction {
        let [a, b] = self.seen;
        Fraction::new(a + 1, a + b + 2)
    }

    /// The likeliest bias. Before the first toss all are alike.
    pub fn mode(&self) -> Option<Fraction> {
        let [a, b] = self.seen;
        (a + b > 0).then_some(Fraction::new(a, a + b))
    }

    /// The posterior at `bias`, pᶠᵃ(1 − p)ᶠᵇ, scaled so that its peak is 1.
    pub fn posterior(&self, bias: f64) -> f64 {
        let Some(mode) = self.mode() else { return 1.0 };
        let term = |count: u64, p: f64| if count == 0 { 0.0 } else { count as f64 * p.ln() };
        let log = |p: f64| term(self.seen[0], p) + term(self.seen[1], 1.0 - p);
        (log(bias) - log(mode.value())).exp()
    }
}

impl Model for BentCoin {
    fn predict(&self, _: &[usize], table: &mut FrequencyTable) {
        let [a, b] = self.seen;
        table.push(Outcome::Symbol(0), TOSSES * (a + 1));
        table.push(Outcome::Symbol(1), TOSSES * (b + 1));
        table.push(Outcome::Symbol(2), STOPS * (a + b + 2));
    }

    fn learn(&mut self, symbol: Symbol) {
        self.seen[symbol as usize] += 1;
    }

    fn unlearn(&mut self, symbol: Symbol) {
        self.seen[symbol as usize] -= 1;
    }
}
