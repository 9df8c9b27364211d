//! Numbers and lists as people type them, on any keyboard. Tables, codes, tokens, answers, links and
//! the API all read theirs here.
//!
//! ```
//! use surprisal_compression::text::numbers::{items, number, plain, whole};
//!
//! let read = number(&plain("１２，５％")).unwrap();
//! assert_eq!((read.numerator, read.denominator), (125, 1000));
//! assert_eq!(whole("1,024"), Some(1024));
//! assert!(items("[3, 1; 2]").eq(["3", "1", "2"]));
//! ```

use rust_decimal::Decimal;

use super::unicode::{ascii_digit, compatible};

/// What may stand between thousands.
const GROUP_MARKS: [char; 7] = [',', '.', '\'', '’', '\u{a0}', '\u{2009}', '\u{202f}'];

/// Signs that Unicode keeps apart, but that mean these beside a digit. The first four are what a
/// Japanese keyboard gives for those keys.
const SIGNS: [(&str, char); 8] = [
    ("。٫", '.'),
    ("、،٬", ','),
    ("ー−", '-'),
    ("・⁄∕", '/'),
    ("「", '['),
    ("」", ']'),
    ("؛", ';'),
    ("٪", '%'),
];

/// As it was written: `0.50` is 50/100.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number {
    pub numerator: u64,
    pub denominator: u64,
    /// Whether it was written with a slash.
    pub is_fraction: bool,
}

impl Number {
    pub fn value(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }
}

/// Without the marks of direction, of byte order and of line breaking, which come unseen with a paste.
pub fn without_marks(typed: &str) -> String {
    let is_mark = |it: &char| matches!(it, '\u{ad}' | '\u{61c}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{feff}');
    typed.chars().filter(|it| !is_mark(it)).collect()
}

/// With the digits, signs and letters of other keyboards as ASCII has them.
pub fn plain(typed: &str) -> String {
    if typed.is_ascii() {
        return typed.into();
    }
    let (typed, mut out) = (without_marks(typed), String::new());
    let mut characters = typed.chars().peekable();
    while let Some(character) = characters.next() {
        let is_by_digit = out.ends_with(|it: char| it.is_ascii_digit())
            || characters.peek().copied().and_then(ascii_digit).is_some();
        let sign = SIGNS.iter().find(|it| is_by_digit && it.0.contains(character)).map(|it| it.1);
        let form = compatible(character).replace('⁄', "/");
        // 2² is not 22, nor 1½ eleven halves, nor 1 000 two numbers.
        let would_join = form.starts_with(|it: char| it.is_ascii_digit())
            && out.ends_with(|it: char| it.is_ascii_alphanumeric())
            || is_by_digit && GROUP_MARKS.contains(&character);
        match ascii_digit(character).or(sign) {
            Some(ascii) => out.push(ascii),
            None if would_join => out.push(character),
            None => out += &form,
        }
    }
    out
}

/// Reads `3`, `0.75`, `0,75`, `7.5e-1`, `75%` or `3/4`, in ASCII. Digits past the 19th are dropped.
pub fn number(word: &str) -> Option<Number> {
    let Some((above, below)) = word.split_once('/') else { return decimal(word) };
    let (above, below) = (decimal(above)?, decimal(below).filter(|it| it.numerator > 0)?);
    Some(Number {
        numerator: above.numerator.checked_mul(below.denominator)?,
        denominator: above.denominator.checked_mul(below.numerator)?,
        is_fraction: true,
    })
}

fn decimal(word: &str) -> Option<Number> {
    let (digits, shift) = word.trim().strip_suffix('%').map_or((word, 0), |it| (it, 2));
    let digits = digits.trim().replace(',', ".");
    let (digits, exponent) = digits.split_once(['e', 'E']).unwrap_or((&digits, "0"));
    let exact = digits.parse::<Decimal>().ok().filter(|_| !digits.starts_with('-'))?;
    let places = i64::from(exact.scale()) + shift - i64::from(exponent.parse::<i16>().ok()?);
    let power = |exponent: i64| 10_u128.checked_pow(exponent.max(0) as u32);
    let (mut numerator, mut denominator) =
        (exact.mantissa().unsigned_abs().checked_mul(power(-places)?)?, power(places)?);
    while denominator > 1 && numerator.max(denominator) > u64::MAX.into() {
        (numerator, denominator) = (numerator.div_ceil(10), denominator / 10);
    }
    let numerator = numerator.try_into().ok()?;
    Some(Number { numerator, denominator: denominator as u64, is_fraction: false })
}

/// The length of a number such as `1,000` or `12.345.678` at the start of `text`, if one is there.
pub fn grouped_length(text: &str) -> Option<usize> {
    let after_digits = |text| str::trim_start_matches(text, |it: char| it.is_ascii_digit());
    let mut rest = after_digits(text);
    let first = text.len() - rest.len();
    let mark = rest.chars().next().filter(|it| GROUP_MARKS.contains(it))?;
    while let Some(group) =
        rest.strip_prefix(mark).filter(|it| it.len() - after_digits(it).len() == 3)
    {
        rest = &group[3..];
    }
    let length = text.len() - rest.len();
    ((1..=3).contains(&first) && length > first && !text.starts_with('0')).then_some(length)
}

/// Without the marks between its thousands, if it is such a number.
pub fn ungrouped(word: &str) -> String {
    let is_grouped = grouped_length(word) == Some(word.len());
    word.chars().filter(|it| !is_grouped || it.is_ascii_digit()).collect()
}

/// A whole number on any keyboard, with or without marks between its thousands.
pub fn whole(typed: &str) -> Option<u64> {
    let read = decimal(&ungrouped(plain(typed).trim())).filter(|_| !typed.contains('%'))?;
    read.numerator.is_multiple_of(read.denominator).then(|| read.numerator / read.denominator)
}

/// The words of a list. Brackets part them too, so that one can be pasted from a program.
pub fn items(list: &str) -> impl Iterator<Item = &str> {
    list.split(|it: char| it.is_whitespace() || ",;[]()".contains(it)).filter(|it| !it.is_empty())
}
