//! Exact intervals, written in the way that their table was: as decimals or as fractions.

use num_bigint::BigUint;
use num_integer::Integer;

use crate::app::format::words;
use crate::compression::coder::exact::{Subinterval, power_of_ten};
use crate::compression::method::Spec;
use crate::compression::method::common::typed_table;
use crate::compression::method::registry::arithmetic::{ENDS, EndNames, RULER, RulerBase};
use crate::compression::model::Fraction;
use crate::compression::model::typed_table::NumberStyle;

pub const MOST_DIGITS: usize = 40;
/// A rounded number has so many places more than it takes to tell the ends apart.
const SPARE_PLACES: usize = 3;
const LEAST_PLACES: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Numerals {
    Decimals,
    Fractions,
    /// For a model that learns, whose fractions soon say nothing.
    ShortFractions,
}

impl Numerals {
    pub fn of(spec: &Spec) -> Self {
        match typed_table(spec.values()).ok().flatten() {
            _ if spec.get(RULER) == Some(RulerBase::Decimal) => Self::Decimals,
            None => Self::ShortFractions,
            Some(table) if table.style == NumberStyle::Fractions => Self::Fractions,
            Some(table) if 10_u128.pow(12).is_multiple_of(table.total().into()) => Self::Decimals,
            Some(_) => Self::Fractions,
        }
    }

    /// Numerators over one denominator, all in the same form. If they are too long to be exact, they
    /// are rounded to `places`.
    pub fn write<const N: usize>(
        self,
        numerators: [&BigUint; N],
        denominator: &BigUint,
        places: usize,
    ) -> [String; N] {
        let exact = numerators.map(|numerator| match self {
            Self::Decimals => (numerator * power_of_ten(MOST_DIGITS))
                .is_multiple_of(denominator)
                .then(|| decimal(numerator, denominator, MOST_DIGITS)),
            Self::Fractions => fraction(numerator, denominator, MOST_DIGITS / 2),
            Self::ShortFractions => fraction(numerator, denominator, 5),
        });
        match exact.iter().all(Option::is_some) {
            true => exact.map(Option::unwrap_or_default),
            false => numerators.map(|numerator| decimal(numerator, denominator, places)),
        }
    }

    /// Short enough to stand in a bar.
    pub fn probability(self, probability: Fraction) -> String {
        match self {
            Self::Decimals => words::decimal(probability.value()),
            Self::Fractions | Self::ShortFractions => words::probability(probability),
        }
    }

    /// Its two ends and its width.
    pub fn interval(self, interval: &Subinterval) -> [String; 3] {
        self.write(
            [&interval.low, &interval.high(), &interval.width],
            &interval.scale,
            places(interval),
        )
    }

    /// Its midpoint.
    pub fn tag(self, interval: &Subinterval) -> String {
        let [tag] = self.write(
            [&(&interval.low + interval.high())],
            &(&interval.scale * 2_u8),
            places(interval),
        );
        tag
    }
}

/// Whether its ends can still be told apart.
pub fn is_writable(interval: &Subinterval) -> bool {
    &interval.width * power_of_ten(MOST_DIGITS) >= interval.scale
}

/// How many to round its ends to.
pub fn places(interval: &Subinterval) -> usize {
    let zeros = (interval.scale.bits() - interval.width.bits()) as usize * 3 / 10;
    (zeros + SPARE_PLACES).clamp(LEAST_PLACES, MOST_DIGITS)
}

pub fn decimal(numerator: &BigUint, denominator: &BigUint, places: usize) -> String {
    let rounded = (numerator * power_of_ten(places) + denominator / 2_u8) / denominator;
    let digits = format!("{rounded:0width$}", width = places + 1);
    let (units, places) = digits.split_at(digits.len() - places);
    format!("{units}.{}", places.trim_end_matches('0')).trim_end_matches('.').into()
}

/// `None` if its denominator would have more digits than that.
fn fraction(numerator: &BigUint, denominator: &BigUint, digits: usize) -> Option<String> {
    // Finding a common divisor is slow, and numbers this long have none that would help.
    let divisor = (denominator.bits() < 512).then(|| numerator.gcd(denominator))?;
    let (numerator, denominator) = (numerator / &divisor, (denominator / divisor).to_string());
    (denominator.len() <= digits).then(|| {
        if denominator == "1" {
            numerator.to_string()
        } else {
            format!("{numerator}/{denominator}")
        }
    })
}

/// The letters for the lower and the upper end, and for where a symbol's share begins and ends.
pub fn letters(spec: &Spec) -> [&'static str; 4] {
    match spec.get(ENDS) {
        Some(EndNames::HighU) => ["l", "u", "F(s − 1)", "F(s)"],
        Some(EndNames::LowU) | None => ["u", "v", "Q", "R"],
    }
}
