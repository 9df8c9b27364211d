//! What a symbol code's step sent, in its parts, and the sentence that explains it.

use std::ops::Range;

use super::step::explain_plain;
use crate::app::format::words::{counted, quoted, shortened};
use crate::app::runtime::Snapshot;
use crate::compression::bits::{Bits, width_for};
use crate::compression::codec::{Event, Step};
use crate::compression::coder::adaptive_huffman::spelling;
use crate::compression::coder::integers::{IntegerCode, IntegerField};
use crate::compression::coder::rans::halvings;
use crate::compression::method::Trace;
use crate::compression::method::registry::symbol_codes::{integer_code, radix};
use crate::compression::text::Symbol;

/// Some of the code, in its own base.
pub fn sent_digits(trace: &Trace, bits: Range<usize>) -> String {
    let (bits, width) = (trace.bits.show(bits), width_for(radix(trace.spec.values()).into()));
    let digit =
        |bits: &[u8]| char::from(b'0' + bits.iter().fold(0, |digit, bit| 2 * digit + bit % 2));
    bits.as_bytes().chunks(width as usize).map(digit).collect()
}

/// Adaptive Huffman: the way to a leaf, and the bits that spell a new symbol.
pub fn path_and_spelling(trace: &Trace, step: &Step) -> [String; 2] {
    let spelt = if let Event::Plain { symbol } = step.event {
        spelling(symbol, trace.alphabet().size()).1
    } else {
        0
    };
    let cut = step.bits.end - spelt as usize;
    [step.bits.start..cut, cut..step.bits.end].map(|bits| trace.bits.show(bits))
}

/// The parts of a number's codeword, each with its bits.
pub fn number_fields(trace: &Trace, number: u32) -> Vec<(IntegerField, String)> {
    let with_bits = |field: IntegerField| {
        let mut bits = Bits::default();
        field.write(&mut bits);
        (field, bits.to_string())
    };
    integer_code(trace.spec.values()).fields(number).into_iter().map(with_bits).collect()
}

/// A step of rANS.
pub struct Shift {
    pub symbol: Symbol,
    pub count: u32,
    pub before: u32,
    /// Those that fell off, the earliest first, and what they left.
    pub bits: String,
    pub halved: u32,
    pub after: u32,
}

impl Shift {
    pub fn of(step: &Step) -> Option<Self> {
        let Event::Shifted { symbol, probability, before, after } = step.event else { return None };
        let count = probability.numerator as u32;
        let times = halvings(before, count);
        let bits =
            (0..times).map(|place| if before >> place & 1 == 1 { '1' } else { '0' }).collect();
        Some(Self { symbol, count, before, bits, halved: before >> times, after })
    }
}

/// A step's text and its digits, as a sentence has them.
fn text_and_digits(trace: &Trace, step: &Step) -> [String; 2] {
    [
        quoted(&trace.reading.show(step.symbols.clone())),
        shortened(&sent_digits(trace, step.bits.clone()), 32),
    ]
}

pub fn explain_codeword(snapshot: &Snapshot, step: &Step) -> Option<String> {
    let ([text, digits], size) =
        (text_and_digits(snapshot.trace(), step), counted(step.bits.len(), "bit"));
    Some(match snapshot.is_decoding {
        _ if radix(snapshot.trace().spec.values()) == 2 => explain_plain(snapshot, step),
        false => format!(
            "{text} has the codeword {digits}: {}, sent as {size}.",
            counted(digits.len(), "digit")
        ),
        true => format!("{digits}, read from {size}, is the codeword of {text}."),
    })
}

pub fn explain_word(snapshot: &Snapshot, step: &Step) -> Option<String> {
    let ([text, digits], word) = (text_and_digits(snapshot.trace(), step), step.token()[0]);
    Some(match snapshot.is_decoding {
        false => format!("{text} leads to word {word}, which is sent as {digits}."),
        true => format!("{digits} is word {word}, which gives {text}."),
    })
}

pub fn explain_path(snapshot: &Snapshot, step: &Step) -> Option<String> {
    let ([text, _], size) =
        (text_and_digits(snapshot.trace(), step), counted(step.bits.len(), "bit"));
    let [path, spelt] = path_and_spelling(snapshot.trace(), step);
    Some(match (matches!(step.event, Event::Plain { .. }), path.is_empty(), snapshot.is_decoding) {
        (false, _, false) => format!("The path to {text} is {path}: {size}. Then it is counted."),
        (false, _, true) => {
            format!("{path} leads to {text}. Then it is counted, as the encoder did.")
        }
        (true, true, _) => {
            format!("The tree is empty, so {text} is just spelt out, as {spelt}: {size}.")
        }
        (true, false, false) => format!(
            "{text} is new, so send the path to “new”, {path}, and spell it, {spelt}: {size}."
        ),
        (true, false, true) => {
            format!("{path} leads to “new”, so a symbol is spelt out: {spelt} is {text}.")
        }
    })
}

pub fn explain_number(snapshot: &Snapshot, step: &Step) -> Option<String> {
    let (number, size) = (step.token()[0], counted(step.bits.len(), "bit"));
    let fields = number_fields(snapshot.trace(), number);
    let [first, second, third] =
        [0, 1, 2].map(|it| fields.get(it).map_or(String::new(), |it| shortened(&it.1, 24)));
    let digits = counted(number.max(1).ilog2() as usize + 1, "binary digit");
    let way = match integer_code(snapshot.trace().spec.values()) {
        IntegerCode::Unary => format!("as many 1s and then a 0, {first}"),
        IntegerCode::Gamma => format!(
            "{}, to say that it has {digits}, and then those, {second}",
            counted(first.len(), "zero")
        ),
        IntegerCode::Delta if third.is_empty() => {
            "its one binary digit, counted in gamma, 1".into()
        }
        IntegerCode::Delta => format!(
            "its {digits}, counted in gamma, {first}{second}, and then all but the first, {third}"
        ),
        IntegerCode::Golomb(divisor) => {
            let (quotient, remainder) = (number / divisor, number % divisor);
            let rest = if second.is_empty() {
                String::new()
            } else {
                format!(", and then {remainder} in truncated binary, {second}")
            };
            format!(
                "{quotient} × {divisor} + {remainder}, which is {quotient} in unary, {first}{rest}"
            )
        }
    };
    let is = if snapshot.is_decoding { "is read" } else { "is sent" };
    Some(format!("{number} {is} as {way}: {size}."))
}

pub fn explain_shift(snapshot: &Snapshot, step: &Step) -> Option<String> {
    let Shift { count, before, bits, halved, after, .. } = Shift::of(step)?;
    let [text, _] = text_and_digits(snapshot.trace(), step);
    if snapshot.is_decoding {
        let read = String::from_iter(bits.chars().rev());
        let read = if read.is_empty() {
            String::new()
        } else {
            format!(", and reading {read} makes that {before}")
        };
        return Some(format!(
            "State {after} belongs to {text}, and gives {halved}{read}. The decoder works from the end: step back to follow it."
        ));
    }
    let halving = match bits.as_str() {
        "" => format!("{before} is already below {}", 2 * count),
        _ => format!("{before} is halved to {halved}, putting out {bits}"),
    };
    let ending = if snapshot.is_finished() {
        " The code is that, and then the bits, latest first."
    } else {
        ""
    };
    Some(format!("{text} has count {count}, and {halving}. That picks its state {after}.{ending}"))
}
