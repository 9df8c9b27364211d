//! Numbers and sums as a student writes them down.

use crate::app::format::weight::{figure, share};
use crate::compression::model::typed_table::NumberStyle;

/// A longer sum is cut short.
pub const TERMS_IN_A_LINE: usize = 4;
pub const TERMS_ON_A_SHEET: usize = 16;

/// To four decimals.
pub fn bits(value: f64) -> String {
    if value.is_finite() { format!("{value:.4}").replace('-', "−") } else { "∞".into() }
}

/// The same without the 0s at its end, for a term of a sum.
pub fn term(value: f64) -> String {
    if value.is_finite() { figure(value) } else { "∞".into() }
}

/// With its fraction too, if that is short.
pub fn exact_bits(value: f64) -> String {
    fraction(value, 64)
        .filter(|it| it.contains('/'))
        .map_or(bits(value), |it| format!("{it} = {}", bits(value)))
}

/// Counts keep their total, so that they can be told and added at a glance.
pub fn odds(count: u64, total: u64, style: NumberStyle) -> String {
    match style {
        NumberStyle::Counts if total < 10_000 && (1..total).contains(&count) => {
            format!("{count}/{total}")
        }
        _ => share(count.into(), total.into(), style),
    }
}

/// As a fraction if that is short, and otherwise as a decimal.
pub fn ratio(value: f64) -> String {
    fraction(value, 256).unwrap_or_else(|| figure(value))
}

/// Short fractions lie so far apart that one within rounding error is no accident.
fn fraction(value: f64, largest_denominator: u32) -> Option<String> {
    let fits =
        |denominator: &f64| (value * denominator - (value * denominator).round()).abs() < 1e-11;
    let denominator = (1..=largest_denominator).map(f64::from).find(fits)?;
    let numerator = (value * denominator).round();
    Some(if denominator == 1.0 {
        numerator.to_string()
    } else {
        format!("{numerator}/{denominator}")
    })
}

/// Terms with + between, and … for those past the `most`.
pub fn sum(terms: impl Iterator<Item = String>, most: usize) -> String {
    let mut terms = Vec::from_iter(terms.take(most + 1));
    terms.iter_mut().skip(most).for_each(|it| *it = "…".into());
    terms.join(" + ")
}

/// A line under the picture.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Formula {
    /// Such as `H = 0.5 × 1 + 0.5 × 1 =`, and then `1.0000 bits`.
    pub sum: String,
    pub result: String,
    pub words: String,
}
