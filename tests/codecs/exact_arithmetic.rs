//! The integer coder against one that uses unbounded fractions, as a student with patience would.

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::support::*;

/// The shortest, then lowest, bit string whose interval lies inside the text's.
fn exact_code(text: &[usize], weights: impl Fn(&[usize]) -> Vec<usize>) -> String {
    let whole = |number: usize| BigRational::from_integer(number.into());
    let (mut low, mut width) = (whole(0), whole(1));
    for (at, &symbol) in text.iter().enumerate() {
        let weights = weights(&text[..at]);
        let unit = width / whole(weights.iter().sum());
        low += &unit * whole(weights[..symbol].iter().sum());
        width = unit * whole(weights[symbol]);
    }
    let fits = |length: usize| {
        let scale = BigRational::from_integer(BigInt::from(1) << length);
        let first = (&low * &scale).ceil();
        (&first + whole(1) <= (&low + &width) * scale)
            .then(|| format!("{:0>length$b}", first.to_integer())[..length].to_owned())
    };
    (0..).find_map(fits).unwrap()
}

fn every_text(symbols: usize, longest: u32) -> impl Iterator<Item = Vec<usize>> {
    (0..=longest).flat_map(move |length| {
        (0..symbols.pow(length)).map(move |number| {
            (0..length).map(|place| number / symbols.pow(place) % symbols).collect()
        })
    })
}

fn spelled(text: &[usize]) -> String {
    text.iter().map(|&symbol| ['a', 'b', 'c'][symbol]).collect()
}

fn laplace(seen: &[usize], size: usize) -> Vec<usize> {
    (0..size).map(|symbol| 1 + seen.iter().filter(|&&it| it == symbol).count()).collect()
}

// Plain rounding fails this: "aaa" ends exactly at a quarter, by way of a third.
#[test]
fn laplace_gives_the_exact_code_of_every_short_text() {
    for text in every_text(2, 10) {
        assert_eq!(
            code("laplace&symbols=ab&end=length", &spelled(&text)),
            exact_code(&text, |seen| laplace(seen, 2)),
            "{text:?}"
        );
    }
    for text in every_text(3, 6) {
        let marked = [&text[..], &[3]].concat();
        assert_eq!(
            code("laplace&symbols=abc", &spelled(&text)),
            exact_code(&marked, |seen| laplace(seen, 4)),
            "{text:?}"
        );
    }
}

#[test]
fn the_bent_coin_gives_the_exact_code_of_every_short_text() {
    for text in every_text(2, 9) {
        let weights = |seen: &[usize]| {
            let tosses = laplace(seen, 2);
            vec![85 * tosses[0], 85 * tosses[1], 15 * (seen.len() + 2)]
        };
        assert_eq!(
            code("bent-coin", &spelled(&text)),
            exact_code(&[&text[..], &[2]].concat(), weights),
            "{text:?}"
        );
    }
}
