//! Probabilities as people type them, turned into the whole-number counts that a coder needs.

use num_integer::Integer;

use super::Fraction;
use crate::text::numbers::number;

/// Well inside what a table's total may be.
const MAX_TOTAL: u64 = 1_000_000_000_000;

/// Weights that miss 1 by more than this are not taken to be rounded.
const MOST_SLACK: f64 = 1e-6;
const FINEST_ROUNDING: f64 = 1e9;

/// Reads `3/4`, `0.75`, `75%` or a whole-number count, exactly.
pub fn read(word: &str) -> Result<Fraction, String> {
    let read = number(word).ok_or("a probability is written like 1/4, 0.25 or 25%")?;
    Ok(Fraction::new(read.numerator, read.denominator))
}

pub fn read_above_zero(word: &str) -> Result<Fraction, String> {
    Some(read(word)?)
        .filter(|it| it.numerator > 0)
        .ok_or_else(|| "a probability must be above 0".into())
}

/// Whole numbers are counts already. Anything else must add up to 1, and the weights that are
/// missing share what the others leave.
pub fn counts(weights: &[Option<Fraction>]) -> Result<Vec<u64>, String> {
    let too_fine = || "the probabilities need a common denominator of over 12 digits".to_owned();
    let given = || weights.iter().flatten();
    let missing = (weights.len() - given().count()) as u128;
    let common = common_denominator(weights).ok_or_else(too_fine)?;
    let count = |it: &Fraction| numerator_over(common, it);
    let total: u128 = given().map(count).sum();

    let are_counts = missing == 0 && given().all(|weight| weight.denominator == 1);
    let sum = total as f64 / common as f64;
    if missing > 0 && total >= common {
        return Err(format!("the probabilities add up to {sum}, which leaves none for the rest"));
    }
    if missing == 0 && !are_counts && total != common {
        return Err(format!("the probabilities add up to {sum}, not 1"));
    }
    let scale = missing.max(1);
    if total.max(common) * scale > MAX_TOTAL.into() {
        return Err(too_fine());
    }
    let scaled = |weight: Option<Fraction>| match weight {
        Some(weight) => count(&weight) * scale,
        None => common - total,
    };
    Ok(weights.iter().map(|&weight| scaled(weight) as u64).collect())
}

/// Counts in the same proportions as the weights that are given, whatever their sum.
pub fn proportions(weights: &[Option<Fraction>]) -> Option<Vec<u64>> {
    let common = common_denominator(weights)?;
    let counts = weights.iter().flatten().map(|it| numerator_over(common, it));
    (counts.clone().sum::<u128>() <= MAX_TOTAL.into()).then(|| counts.map(|it| it as u64).collect())
}

/// Counts for probabilities that a program has printed, and that add up to 1 but for their last digits.
/// They are the fractions that were meant, if those are simple enough to be no accident.
pub fn rounded(weights: &[Fraction]) -> Option<Vec<u64>> {
    let values = || weights.iter().map(|it| it.value());
    let slack = (values().sum::<f64>() - 1.0).abs().max(1.0 / FINEST_ROUNDING);
    let fits = |total: &f64| {
        values().all(|it| (it - (it * total).round().max(1.0) / total).abs() <= slack)
    };
    let simple =
        (1_u32..).map(f64::from).take_while(|total| total * total * slack < 0.01).find(fits);
    let count = |value: f64| (value * simple.unwrap_or(FINEST_ROUNDING)).round().max(1.0) as u64;
    (slack <= MOST_SLACK).then(|| values().map(count).collect())
}

fn common_denominator(weights: &[Option<Fraction>]) -> Option<u128> {
    weights.iter().flatten().try_fold(1_u128, |common, weight| {
        Some(common.lcm(&weight.reduced().denominator.into())).filter(|&it| it <= MAX_TOTAL.into())
    })
}

fn numerator_over(denominator: u128, weight: &Fraction) -> u128 {
    u128::from(weight.numerator) * denominator / u128::from(weight.denominator)
}
