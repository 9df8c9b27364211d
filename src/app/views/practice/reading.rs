//! Reads answers as people write them. Each reader says what it expected, if it cannot.

use crate::app::format::words::sentence;
use crate::compression::dictionary::typed::Scanner;
use crate::compression::model::Fraction;
use crate::compression::text::{Alphabet, Symbol, numbers, visible};

const WRAPPERS: &str = "()[]{}<>⟨⟩〈〉\"'“”‘’";

pub struct NumberAnswer {
    pub value: Fraction,
    /// Whether it is one decimal, which may have been rounded. Its denominator is then as typed.
    is_decimal: bool,
}

impl NumberAnswer {
    /// Whether it is `exact`, or `exact` rounded to three significant figures or more.
    pub fn stands_for(&self, exact: Fraction) -> bool {
        self.value == exact || self.value.numerator >= 100 && self.is_within(0.5, exact)
    }

    /// Whether it is `exact` cut short, or rounded too much.
    pub fn is_near(&self, exact: Fraction) -> bool {
        self.value.numerator >= 10 && self.is_within(1.0, exact)
    }

    fn is_within(&self, last_digits: f64, exact: Fraction) -> bool {
        let Fraction { numerator, denominator } = self.value;
        let error = numerator as f64 - exact.value() * denominator as f64;
        self.is_decimal && error.abs() <= last_digits + 1e-6
    }
}

/// What an answer may mean if it cannot be read as it stands: the same in ASCII, then one side of
/// `t = 34`, without the unit of `2.2 bits`, and with `C(a)` as `a`.
pub fn simplified(typed: &str) -> Vec<String> {
    let plain = numbers::plain(typed).replace("...", "..");
    let sides = plain.rsplit(['=', '≈', '→']).chain(plain.rsplit(':'));
    let forms = [&*plain].into_iter().chain(sides).map(str::trim).flat_map(|side| {
        let number = side.trim_end_matches(|it: char| it.is_alphabetic() || " /.".contains(it));
        let number =
            Some(number.to_owned()).filter(|it| it.ends_with(|it: char| it.is_ascii_digit()));
        let unwrapped = ["ASCII(", "C(", "c("].iter().find_map(|name| {
            let (before, rest) = side.split_once(name)?;
            Some([before, &rest.replacen(')', "", 1)].concat())
        });
        [Some(side.to_owned()), number, unwrapped]
    });
    forms.flatten().filter(|it| it != typed.trim()).collect()
}

fn bare(typed: &str) -> &str {
    typed.trim_matches(|it: char| it.is_whitespace() || WRAPPERS.contains(it))
}

/// "0.75", ".75", "0,75" or "75%".
fn decimal(typed: &str) -> Option<Fraction> {
    let read = numbers::number(bare(typed)).filter(|it| !it.is_fraction)?;
    Some(Fraction::new(read.numerator, read.denominator))
}

/// Decimals and fractions, multiplied together.
fn product(typed: &str) -> Option<Fraction> {
    typed.split(['×', '*', '·', 'x']).try_fold(Fraction::ONE, |so_far, factor| {
        let (top, bottom) = factor.split_once('/').unwrap_or((factor, "1"));
        let (top, bottom) = (decimal(top)?, decimal(bottom).filter(|it| it.numerator > 0)?);
        Some(Fraction::new(
            so_far.numerator.checked_mul(top.numerator)?.checked_mul(bottom.denominator)?,
            so_far.denominator.checked_mul(top.denominator)?.checked_mul(bottom.numerator)?,
        ))
    })
}

pub fn number(typed: &str) -> Result<NumberAnswer, String> {
    let value = product(typed).ok_or("Write a number, such as 3/4 or 0.75.")?;
    Ok(NumberAnswer { value, is_decimal: decimal(typed).is_some() })
}

pub fn interval(typed: &str) -> Result<[Fraction; 2], String> {
    let typed = bare(typed);
    let mut splits = [";", ", ", ",", "to", "..", "–", "-", " "].into_iter().flat_map(|between| {
        typed.match_indices(between).map(|(at, it)| (&typed[..at], &typed[at + it.len()..]))
    });
    let ends = splits.find_map(|(low, high)| Some([product(low)?, product(high)?]));
    ends.ok_or_else(|| "Write the two ends, such as [0.25, 3/4).".into())
}

/// A unit after it, as in "31 bits", is let pass.
pub fn whole_number(typed: &str) -> Result<i64, String> {
    let digits = bare(typed).trim_matches(|it: char| it.is_alphabetic() || it == ' ');
    let (sign, digits) = digits.strip_prefix(['-', '−', '–']).map_or((1, digits), |it| (-1, it));
    let size = Some(digits)
        .filter(|it| it.is_ascii())
        .and_then(numbers::whole)
        .and_then(|it| i64::try_from(it).ok());
    size.map(|it| sign * it).ok_or_else(|| "Write a whole number.".into())
}

/// Two whole numbers, as in "[3, 17]" or "l = 3, u = 17".
pub fn whole_pair(typed: &str) -> Result<[u64; 2], String> {
    let runs = typed.split(|it: char| !it.is_ascii_digit()).filter(|it| !it.is_empty());
    let numbers = Option::<Vec<u64>>::from_iter(runs.map(numbers::whole));
    let pair = numbers.filter(|_| !typed.contains('/')).and_then(|it| it.try_into().ok());
    pair.ok_or_else(|| "Write two whole numbers, such as [3, 17].".into())
}

fn is_filler(character: char) -> bool {
    character.is_whitespace() || ",;+&|".contains(character) || WRAPPERS.contains(character)
}

/// "_" is easier to type than "␣".
fn with_spaces(typed: &str, alphabet: &Alphabet) -> String {
    if alphabet.symbol(' ').is_some() { typed.replace('_', "␣") } else { typed.into() }
}

/// Symbols by their names, the longest first. Case matters only where it tells two apart.
pub fn symbols(typed: &str, alphabet: &Alphabet) -> Result<Vec<Symbol>, String> {
    let names = Vec::from_iter((0..alphabet.size()).map(|it| (it, alphabet.show(&[it]))));
    let typed = with_spaces(typed, alphabet);
    let (mut symbols, mut rest) = (Vec::new(), typed.as_str());
    while let Some(first) = rest.chars().next() {
        let fits = |name: &str| {
            rest.get(..name.len()).is_some_and(|it| it.to_lowercase() == name.to_lowercase())
        };
        let fitting = names.iter().filter(|it| fits(&it.1));
        let found = fitting.max_by_key(|(_, name)| (name.len(), rest.starts_with(name)));
        if found.is_none() && !is_filler(first) {
            return Err(format!("No symbol of this problem begins with “{}”.", visible(first)));
        }
        symbols.extend(found.map(|it| it.0));
        rest = &rest[found.map_or(first.len_utf8(), |it| it.1.len())..];
    }
    if symbols.is_empty() { Err("Write symbols of this problem.".into()) } else { Ok(symbols) }
}

/// They may be written as a binary fraction, after "0.".
pub fn bits(typed: &str) -> Result<String, String> {
    let digits = bare(typed).strip_prefix("0.").unwrap_or(typed);
    let bits = digits.replace(is_filler, "");
    let are_bits = !bits.is_empty() && bits.chars().all(|it| "01".contains(it));
    if are_bits { Ok(bits) } else { Err("Write 0s and 1s only.".into()) }
}

/// One token, in the notation of the Dictionary view. `fields` reads what is inside its brackets.
pub fn token<T>(
    typed: &str,
    alphabet: &Alphabet,
    fields: impl Fn(&mut Scanner) -> Result<T, String>,
) -> Result<T, String> {
    let read = |typed: String| {
        let mut scanner = Scanner::new(&typed, alphabet);
        scanner.open();
        let token = fields(&mut scanner).and_then(|token| scanner.close().map(|()| token));
        let token = token.map_err(|cause| sentence(&cause))?;
        if scanner.open() { Err("Write one token only.".into()) } else { Ok(token) }
    };
    let typed = with_spaces(typed, alphabet);
    let in_other_case = || read(typed.to_lowercase()).or_else(|_| read(typed.to_uppercase()));
    read(typed.clone()).or_else(|cause| in_other_case().map_err(|_: String| cause))
}
