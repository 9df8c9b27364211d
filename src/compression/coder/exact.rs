//! Arithmetic coding as it is done on paper: in exact fractions, which only ever get longer.

use num_bigint::BigUint;
use num_integer::Integer;

use crate::model::Share;

/// From `low / scale` to `(low + width) / scale`.
#[derive(Clone, Debug, PartialEq)]
pub struct Subinterval {
    pub low: BigUint,
    pub width: BigUint,
    pub scale: BigUint,
}

pub fn power_of_ten(places: usize) -> BigUint {
    BigUint::from(10_u8).pow(places as u32)
}

impl Subinterval {
    pub fn unit() -> Self {
        Self { low: BigUint::ZERO, width: 1_u8.into(), scale: 1_u8.into() }
    }

    /// All the numbers that begin with these decimal digits.
    pub fn of_digits(digits: &str) -> Option<Self> {
        Some(Self { low: digits.parse().ok()?, scale: power_of_ten(digits.len()), ..Self::unit() })
    }

    pub fn high(&self) -> BigUint {
        &self.low + &self.width
    }

    pub fn narrow(&mut self, Share { below, count, total }: Share) {
        self.low = &self.low * total + &self.width * below;
        self.width *= count;
        self.scale *= total;
    }

    /// How far along it another interval begins, as a numerator and a denominator.
    pub fn position_of(&self, inner: &Self) -> (BigUint, BigUint) {
        (&inner.low * &self.scale - &self.low * &inner.scale, &self.width * &inner.scale)
    }

    pub fn holds(&self, inner: &Self) -> bool {
        &self.low * &inner.scale <= &inner.low * &self.scale
            && inner.high() * &self.scale <= self.high() * &inner.scale
    }

    /// The fewest decimal digits whose numbers all lie inside it, and the lowest of those.
    pub fn decimal_code(&self) -> String {
        let mut digits = Self::unit();
        for places in 0.. {
            digits.low = (&self.low * &digits.scale).div_ceil(&self.scale);
            if self.holds(&digits) {
                return if places == 0 {
                    String::new()
                } else {
                    format!("{:0places$}", digits.low)
                };
            }
            digits.scale *= 10_u8;
        }
        unreachable!("an interval has some width")
    }
}
