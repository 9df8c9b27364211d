//! Probabilities as ratios of integers, so that every machine ranks guesses the same way.

use std::cmp::Ordering;
use std::ops::Mul;

use num_integer::Integer;

/// Exact while both parts fit in 64 bits, and rounded after that.
#[derive(Clone, Copy, Debug)]
pub struct Fraction {
    pub numerator: u64,
    pub denominator: u64,
}

impl Fraction {
    pub const ONE: Self = Self::new(1, 1);

    pub const fn new(numerator: u64, denominator: u64) -> Self {
        Self { numerator, denominator }
    }

    /// In lowest terms.
    pub fn reduced(self) -> Self {
        let divisor = self.numerator.gcd(&self.denominator);
        Self::new(self.numerator / divisor, self.denominator / divisor)
    }

    pub fn value(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    /// The surprisal, log₂ 1/p.
    pub fn bits(self) -> f64 {
        (self.denominator as f64 / self.numerator as f64).log2()
    }
}

impl Mul for Fraction {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        // The same as below, but quicker, above all in WebAssembly.
        if (self.numerator | self.denominator | other.numerator | other.denominator) >> 32 == 0 {
            return Self::new(
                self.numerator * other.numerator,
                self.denominator * other.denominator,
            );
        }
        let numerator = u128::from(self.numerator) * u128::from(other.numerator);
        let denominator = u128::from(self.denominator) * u128::from(other.denominator);
        let excess = 64_u32.saturating_sub(denominator.leading_zeros());
        Self::new(((numerator >> excess) as u64).max(1), (denominator >> excess) as u64)
    }
}

impl Ord for Fraction {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if self.denominator == other.denominator {
            return self.numerator.cmp(&other.numerator);
        }
        // WebAssembly has no wider product than this.
        if (self.numerator | self.denominator | other.numerator | other.denominator) >> 32 == 0 {
            return (self.numerator * other.denominator).cmp(&(other.numerator * self.denominator));
        }
        let cross = |a: &Self, b: &Self| u128::from(a.numerator) * u128::from(b.denominator);
        cross(self, other).cmp(&cross(other, self))
    }
}

impl PartialOrd for Fraction {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Fraction {}
