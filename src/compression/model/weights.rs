//! Probabilities as people type them, turned into the whole-number counts that a coder needs.

use num_integer::Integer;

use super::Fraction;

/// Well inside what a table's total may be.
const MAX_TOTAL: u64 = 1_000_000_000_000;

/// Reads `3/4`, `0.75`, `75%` or a whole-number count, exactly.
pub fn read(word: &str) -> Result<Fraction, String> {
    let whole = |digits: &str| digits.parse().ok().filter(|&number: &u64| number <= MAX_TOTAL);
    let decimal = |word: &str, scale: u32| {
        let (units, places) = word.split_once('.').unwrap_or((word, ""));
        let denominator = 10_u64.checked_pow(places.len() as u32 + scale)?;
        Some((whole(&[units, places].concat())?, denominator))
    };
    let parts = match (word.split_once('/'), word.strip_suffix('%')) {
        (Some((above, below)), _) => whole(above).zip(whole(below)),
        (_, Some(percentage)) => decimal(percentage, 2),
        _ => decimal(word, 0),
    };
    match parts {
        Some((0, _)) => Err("a probability must be above 0".into()),
        Some((numerator, denominator @ 1..)) => Ok(Fraction::new(numerator, denominator)),
        _ => Err("a probability is written like 1/4, 0.25 or 25%, in at most 12 digits".into()),
    }
}

/// Whole numbers are counts already. Anything else must add up to 1, and the weights that are
/// missing share what the others leave.
pub fn counts(weights: &[Option<Fraction>]) -> Result<Vec<u64>, String> {
    let too_fine = || "the probabilities need a common denominator of over 12 digits".to_owned();
    let given = || weights.iter().flatten();
    let missing = (weights.len() - given().count()) as u128;
    let mut common = 1_u128;
    for weight in given() {
        common = common.lcm(&weight.reduced().denominator.into());
        if common > MAX_TOTAL.into() {
            return Err(too_fine());
        }
    }
    let count = |it: &Fraction| u128::from(it.numerator) * common / u128::from(it.denominator);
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
