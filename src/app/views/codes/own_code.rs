//! Checks a code that the student has typed: whether it can be decoded, and how good it is.

use std::collections::BTreeSet;

use super::code_table::CodeTable;
use super::figures::{CodeFigures, least_weighted_length};
use crate::app::format::cells::label;
use crate::app::format::weight::figure;
use crate::app::format::words::{quoted, shortened};

use super::own_coding::{Coded, OwnCoding, encoded};
use crate::compression::method::Trace;
use crate::compression::model::typed_table::entries::{Comma, TableEntry, lines};
use crate::compression::model::typed_table::meant_name;
use crate::compression::ranking::ranked;
use crate::compression::text::numbers::{plain, without_marks};
use crate::compression::text::visible_bytes;

const MOST_CODEWORDS: usize = 100;
const LONGEST_CODEWORD: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub struct CodeCheck {
    pub is_prefix_code: bool,
    /// Which symbol got which codeword, and in which base, unless that is just as it was typed.
    pub reading: Option<String>,
    /// Another way to read it: in words, and as it would be typed.
    pub other: Option<(&'static str, String)>,
    /// Whether it can be decoded, and then how good it is.
    pub sentences: Vec<String>,
    pub figures: Vec<(&'static str, String)>,
    pub code: Vec<Coded>,
    /// The text in this code, if there is one and it has a codeword for each symbol.
    pub encoded: Option<OwnCoding>,
}

/// Names with their codewords, or codewords alone for the symbols in the order of their alphabet.
pub fn check(typed: &str, table: &CodeTable, trace: &Trace) -> Result<CodeCheck, String> {
    let alphabet = trace.alphabet();
    let used = Vec::from_iter(table.entries.iter().filter(|it| it.weight > 0));
    let names = Vec::from_iter(used.iter().map(|entry| label(alphabet, &entry.symbols)));
    let (code, is_bare) =
        read(&without_marks(typed), &names).or_else(|_| read(&plain(typed), &names))?;
    let radix = code.iter().flat_map(|it| it.1.bytes()).map(|it| it - b'0' + 1).fold(2, u8::max);
    let reading = reading(&code, is_bare, radix);
    let likeliest_first = ranked(
        used.iter().map(|entry| u64::try_from(table.total - entry.weight).unwrap_or(u64::MAX)),
    );
    let other = Vec::from_iter(
        likeliest_first
            .iter()
            .zip(&code)
            .map(|(&(_, index), it)| (names[index].clone(), it.1.clone())),
    );
    let other = Some(written(&other))
        .filter(|it| is_bare && code.len() == names.len() && *it != written(&code));
    let other = other.map(|typed| ("Pair them from the likeliest symbol", typed));
    let (is_prefix_code, mut sentences) = (clash(&code).is_none(), vec![decodability(&code)]);
    let alone = CodeFigures::new(code.iter().map(|it| (0.0, it.1.len(), 1)), radix);
    let place =
        |name: &String| code.iter().position(|it| it.0.replace(' ', "") == name.replace(' ', ""));
    let length = |name: &String| Some(code[place(name)?].1.len());
    let missing = names.iter().find(|name| length(name).is_none());
    if missing.is_some() || names.is_empty() {
        sentences.push(match missing {
            Some(name) => format!("To see how good it is, give {} a codeword too.", quoted(name)),
            None => "To see how good it is, type a table or a text.".into(),
        });
        return Ok(CodeCheck {
            is_prefix_code,
            reading,
            other,
            sentences,
            figures: vec![("Kraft sum", figure(alone.kraft_sum))],
            code,
            encoded: None,
        });
    }
    let coded = used
        .iter()
        .zip(names.iter().filter_map(length))
        .map(|(entry, length)| (table.probability(entry), length, 1));
    let own = CodeFigures { kraft_sum: alone.kraft_sum, ..CodeFigures::new(coded, radix) };
    let weights = Vec::from_iter(used.iter().map(|entry| entry.weight));
    let best = least_weighted_length(&weights, radix) as f64 / table.total as f64;
    sentences.push(match own.mean - best {
        ..-1e-9 => {
            format!("No code that decodes has a mean length below Huffman's, {}.", figure(best))
        }
        ..1e-9 => "Its mean length is Huffman's, so none is shorter.".into(),
        excess => {
            format!("Huffman's mean length is {}, which is {} less.", figure(best), figure(excess))
        }
    });
    let size = used
        .iter()
        .zip(names.iter().filter_map(length))
        .map(|(entry, length)| entry.count as usize * length)
        .sum();
    let entries = trace.body().filter_map(|step| table.entries.get(table.entry_of(step.event)?));
    let text = entries.filter_map(|entry| place(&label(alphabet, &entry.symbols)));
    let encoded = (size > 0).then(|| encoded(&code, text, size));
    Ok(CodeCheck { is_prefix_code, reading, other, sentences, figures: own.named(), code, encoded })
}

fn written(code: &[Coded]) -> String {
    let pair = |(name, codeword): &Coded| match name.chars().all(char::is_alphanumeric)
        || name.chars().count() == 1
    {
        true => format!("{name}={codeword}"),
        false => format!("“{name}”={codeword}"),
    };
    Vec::from_iter(code.iter().map(pair)).join(" ")
}

fn reading(code: &[Coded], is_bare: bool, radix: u8) -> Option<String> {
    let pairs = is_bare
        .then(|| format!("Paired in the symbols' order: {}.", shortened(&written(code), 120)));
    let highest = char::from(b'0' + radix - 1);
    let base = code.iter().find(|it| radix > 2 && it.1.contains(highest)).map(|(name, _)| {
        format!("Read in base {radix}, since the codeword of {} has a {highest}: lengths are in digits.", quoted(name))
    });
    pairs.into_iter().chain(base).reduce(|a, b| format!("{a} {b}"))
}

/// With whether the codewords came without names.
fn read(typed: &str, names: &[String]) -> Result<(Vec<Coded>, bool), String> {
    let entries = lines(typed, Comma::Separator).concat();
    // Symbols may be numbers too.
    let is_named = entries.len() == 2 * names.len()
        && entries.iter().step_by(2).all(|it| names.contains(&it.text));
    let is_bare = !is_named && entries.iter().all(|it| it.is_number());
    let code = if is_bare {
        let name = |index: usize| {
            names.get(index).cloned().unwrap_or_else(|| format!("no. {}", index + 1))
        };
        Vec::from_iter(entries.iter().zip(0..).map(|(it, index)| (name(index), it.text.clone())))
    } else {
        let pair = |pair: &[TableEntry]| {
            let [name, codeword] = [0, 1].map(|it| pair.get(it));
            let text = |entry: Option<&TableEntry>| entry.map_or("", |it| &it.text).to_owned();
            (
                visible_bytes(meant_name(&text(name)).as_bytes()),
                text(codeword.filter(|it| !it.is_name)),
            )
        };
        entries.chunks(2).map(pair).collect()
    };
    if code.is_empty() || code.len() > MOST_CODEWORDS {
        return Err(format!("Give from 1 to {MOST_CODEWORDS} codewords."));
    }
    for (index, (name, codeword)) in code.iter().enumerate() {
        let fault = match codeword {
            _ if code[..index].iter().any(|it| it.0 == *name) => "is listed twice".into(),
            _ if codeword.is_empty() => "has no codeword".into(),
            _ if !codeword.bytes().all(|it| it.is_ascii_digit()) => {
                format!("has {}, but a codeword is digits", quoted(codeword))
            }
            _ if codeword.len() > LONGEST_CODEWORD => format!("has over {LONGEST_CODEWORD} digits"),
            _ => continue,
        };
        return Err(format!("{} {fault}.", quoted(name)));
    }
    Ok((code, is_bare))
}

/// Two entries of which the first's codeword begins the second's.
fn clash(code: &[Coded]) -> Option<(&Coded, &Coded)> {
    let pairs = code.iter().flat_map(|short| code.iter().map(move |long| (short, long)));
    pairs
        .filter(|(short, long)| !std::ptr::eq(*short, *long))
        .find(|(short, long)| long.1.starts_with(&short.1))
}

fn decodability(code: &[Coded]) -> String {
    let Some(((name, short), (other, long))) = clash(code) else {
        return "It is a prefix code: no codeword begins another.".into();
    };
    let outcome = match ambiguity(code) {
        Some(digits) => format!("Nor is it uniquely decodable: {digits} can be read in two ways."),
        None => "It is still uniquely decodable, but only by looking ahead.".into(),
    };
    format!(
        "It is not a prefix code: {short} for {} begins {long} for {}. {outcome}",
        quoted(name),
        quoted(other)
    )
}

/// Digits that have two readings, by Sardinas and Patterson's test. It follows the end by which one
/// reading runs ahead of the other, until they finish together or no new end turns up.
fn ambiguity(code: &[Coded]) -> Option<String> {
    let words = || code.iter().map(|it| it.1.as_str()).enumerate();
    let starts = words().flat_map(|(one, short)| {
        words()
            .filter(move |it| it.0 != one)
            .filter_map(move |(_, long)| Some((long.strip_prefix(short)?, long.to_owned())))
    });
    let (mut waiting, mut seen) = (std::collections::VecDeque::from_iter(starts), BTreeSet::new());
    while let Some((end, digits)) = waiting.pop_front() {
        if end.is_empty() {
            return Some(digits);
        }
        if seen.insert(end) {
            waiting.extend(
                words().filter_map(|(_, word)| Some((end.strip_prefix(word)?, digits.clone()))),
            );
            waiting.extend(
                words()
                    .filter_map(|(_, word)| word.strip_prefix(end))
                    .map(|it| (it, digits.clone() + it)),
            );
        }
    }
    None
}
