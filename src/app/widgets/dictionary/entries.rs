//! The dictionary of LZ78 or LZW at the cursor. Each step adds at most one entry, so the entries
//! are read straight from the steps.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::fields::{fields, spaced};
use super::growth::is_one_bit_shorter;
use super::notation::printed_token;
use crate::app::format::table::{Row, Table, class_if};
use crate::app::runtime::Snapshot;
use crate::app::widgets::step_table::{step_row, trace_table};
use crate::compression::bits::width_for;
use crate::compression::codec::{Framing, Growth, Step, Token};
use crate::compression::method::registry::dictionary::{is_lean, numbering};
use crate::compression::method::{TokenKind, Trace};
use crate::compression::pause::{announce, worked};
use crate::compression::text::Symbol;

pub struct PhraseEntry {
    /// What it is sent as: its code, its number or its slot.
    pub number: u32,
    /// The `id` of the phrase that it extends.
    pub prefix: u32,
    /// Its last symbol, if the text has got so far.
    pub last: Option<Symbol>,
    /// Where it first stood in the text.
    pub symbols: Range<usize>,
}

#[derive(Clone)]
pub struct Entries {
    /// The steps that made them.
    pub steps: Range<usize>,
    /// Phrases are told apart by an id, which is this for the first entry and counts up from there.
    pub first_id: u32,
    /// The id of the phrase that the current step used.
    pub used: Option<u32>,
    /// Whether the current step made the last entry.
    pub is_last_new: bool,
    /// Whether the last entry still lacks its last symbol, as it does for LZW's decoder.
    pub is_last_open: bool,
    is_full: bool,
}

fn prefix_of(token: Token) -> Option<u32> {
    match token {
        Token::Pair { pointer, lean, .. } => Some(lean.map_or(pointer, |lean| lean.prefix)),
        Token::Code { code, .. } => Some(code),
        _ => None,
    }
}

impl Entries {
    pub fn at(snapshot: &Snapshot) -> Self {
        let (trace, taken) = (snapshot.trace(), snapshot.steps);
        let token = snapshot.step().as_ref().and_then(Step::dictionary_token);
        let first_id = match trace.steps.first().and_then(Step::dictionary_token) {
            Some(Token::Framing(Framing::ZHeader { first_code, .. })) => first_code,
            _ if trace.spec.method().tokens() == Some(TokenKind::Pairs) => 1,
            _ => numbering(trace.spec.values(), trace.alphabet()).first_phrase(),
        };
        let start = match token {
            Some(Token::Code { age, .. }) => taken - 1 - age as usize,
            Some(Token::Pair { .. }) => trace.body_start(),
            // The end code leaves the dictionary as the code before it did.
            Some(Token::Framing(Framing::EndCode { .. })) => {
                match trace.steps.get(taken.wrapping_sub(2)).and_then(Step::dictionary_token) {
                    Some(Token::Code { age, .. }) => taken - 2 - age as usize,
                    _ => taken,
                }
            }
            _ => taken,
        };
        let adds = |step: &Step| Self::made_by(trace, step).is_some();
        let steps = start..trace.steps.partition_point_in(start..taken, &adds);
        let is_last_new = !steps.is_empty() && steps.end == taken;
        let is_last_open =
            is_last_new && snapshot.is_decoding && matches!(token, Some(Token::Code { .. }));
        let is_full =
            matches!(token, Some(Token::Code { growth: Growth::Frozen | Growth::Reset, .. }));
        Self {
            is_full,
            steps,
            first_id,
            used: token.and_then(prefix_of),
            is_last_new,
            is_last_open,
        }
    }

    fn made_by(trace: &Trace, step: &Step) -> Option<PhraseEntry> {
        let (token, symbols) = (step.dictionary_token()?, step.symbols.clone());
        let (number, last, symbols) = match token {
            Token::Pair { added, symbol, .. } => (added?, Some(symbol), symbols),
            Token::Code { growth: Growth::Added(code), .. } => {
                (code, trace.symbols().get(symbols.end).copied(), symbols.start..symbols.end + 1)
            }
            _ => return None,
        };
        Some(PhraseEntry { number, prefix: prefix_of(token)?, last, symbols })
    }

    pub fn get(&self, trace: &Trace, index: usize) -> Option<PhraseEntry> {
        Self::made_by(trace, &trace.steps[self.steps.clone().nth(index)?])
    }

    /// The index of the entry with this id, unless it was there from the start.
    pub fn index_of(&self, id: u32) -> Option<usize> {
        id.checked_sub(self.first_id).map(|index| index as usize)
    }

    pub fn is_open(&self, index: usize) -> bool {
        self.is_last_open && index + 1 == self.steps.len()
    }

    fn class(&self, index: usize) -> &'static str {
        match self.used.and_then(|id| self.index_of(id)) == Some(index) {
            _ if index + 1 == self.steps.len() && !self.is_full => "current",
            is_used => class_if(is_used, "used"),
        }
    }
}

/// The entries that LZW's dictionary has from the start, which its table leaves out.
pub fn first_entries(trace: &Trace) -> String {
    const MOST_LISTED: Symbol = 6;
    let (alphabet, numbering) =
        (trace.alphabet(), numbering(trace.spec.values(), trace.alphabet()));
    let entry = |symbol: Symbol| {
        format!("{} = {}", numbering.first_symbol + symbol, alphabet.show(&[symbol]))
    };
    let symbols = match alphabet.size() {
        0 => "the alphabet".into(),
        _ if alphabet.is_bytes() => {
            format!("the 256 bytes: {}, {} and so on", entry(97), entry(98))
        }
        size @ ..=MOST_LISTED => Vec::from_iter((0..size).map(entry)).join(", "),
        size => format!("{}, {} … {}", entry(0), entry(1), entry(size - 1)),
    };
    let (clear, end, last) = (numbering.clear(), numbering.end(), numbering.first_phrase());
    let reserved = match numbering.reserved {
        0 => String::new(),
        1 => format!(" {clear} clears it."),
        2 => format!(" {clear} clears it, and {end} ends the text."),
        _ => {
            format!(" {clear} to {} are reserved: the first clears, and the second ends.", last - 1)
        }
    };
    format!("It starts as {symbols}.{reserved}")
}

/// LZW's dictionary.
pub fn codes(snapshot: &Snapshot) -> Table {
    const COLUMNS: &[(&str, &str)] = &[
        ("code", "number narrow"),
        ("phrase", "phrase symbols"),
        ("built from", "phrase symbols"),
    ];
    let (entries, keys) = (Entries::at(snapshot), Entries::at(snapshot));
    let sheet = trace_table(snapshot, COLUMNS, entries.steps.len(), move |trace, index| {
        let PhraseEntry { number, symbols, .. } = entries.get(trace, index)?;
        let known = symbols.end - usize::from(entries.is_open(index));
        let prefix = trace.reading.show(symbols.start..symbols.end - 1);
        let (whole, last) = match entries.is_open(index) {
            true => (prefix.clone() + "?", "?".into()),
            false => (trace.reading.show(symbols.clone()), trace.reading.show(known - 1..known)),
        };
        Some(Row {
            cells: vec![number.to_string(), whole, format!("{prefix} + {last}")],
            span: Some(trace.reading.span(symbols.start..known)),
            class: entries.class(index),
            steps: Some(entries.steps.start + index + 1),
            marks: Vec::new(),
        })
    });
    // A full dictionary gets no new entries, so the one in use is what there is to see.
    let follow =
        keys.used.and_then(|id| keys.index_of(id)).filter(|_| keys.is_full).or(sheet.follow);
    let trace = snapshot.trace().clone();
    sheet
        .following(follow)
        .searchable(move |index| keys.get(&trace, index).map(|it| (Some(it.number), it.symbols)))
}

/// LZ78's phrases as a lecturer lists them, from the empty one on.
pub async fn phrases(snapshot: &Snapshot) -> Table {
    const PLAIN: &[(&str, &str)] = &[
        ("phrase", "phrase symbols"),
        ("number", "number narrow"),
        ("in binary", "number symbols extra"),
        ("token", "symbols"),
        ("bits", "symbols extra"),
    ];
    const LEAN: &[(&str, &str)] =
        &[PLAIN[0], ("slot", PLAIN[1].1), PLAIN[2], PLAIN[3], PLAIN[4], ("saved", "number extra")];
    let trace = snapshot.trace();
    let (first, taken) = (trace.body_start(), snapshot.steps);
    let (count, entries) = (taken.saturating_sub(first) + 1, Entries::at(snapshot));
    let is_lean = is_lean(trace.spec.values());
    // Only lean LZ78 gives slots away.
    let searched = if is_lean { first..taken } else { 0..0 };
    announce("Listing the phrases", searched.len()).await;
    let mut retired = FxHashSet::default();
    for step in trace.steps.range(searched) {
        retired.extend(
            step.dictionary_token().filter(|&it| is_one_bit_shorter(it)).and_then(prefix_of),
        );
        worked(1).await;
    }
    let numbers = count - retired.len();
    let width = width_for(numbers).max(1) as usize;

    let sheet =
        trace_table(snapshot, if is_lean { LEAN } else { PLAIN }, count, move |trace, row| {
            let numbered = |number: u32| [number.to_string(), format!("{number:0width$b}")];
            let class = match row {
                _ if row > 0 && row + 1 == count => "current",
                _ if entries.used == Some(row as u32) => "used",
                _ => class_if(retired.contains(&(row as u32)), "retired"),
            };
            let Some(index) = row.checked_sub(1).map(|index| first + index) else {
                let cells =
                    [["(empty)".into()].as_slice(), &numbered(0), &[const { String::new() }; 3]]
                        .concat();
                return Some(Row { cells, class, steps: Some(first), ..Row::default() });
            };
            let step = trace.steps.get(index)?;
            let Token::Pair { added, .. } = step.dictionary_token()? else { return None };
            let [number, binary] = added.map_or_else(|| ["–".into(), "–".into()], numbered);
            let fields = fields(trace, index);
            let saved: usize = fields.iter().filter(|it| it.is_saved).map(|it| it.bits.len()).sum();
            let (whole, pair) =
                (trace.reading.show(step.symbols.clone()), printed_token(trace, step)?);
            let cells = vec![whole, number, binary, pair, spaced(&fields), saved.to_string()];
            Some(Row { class, ..step_row(trace, index, taken, cells) })
        });
    let trace = trace.clone();
    sheet.searchable(move |row| {
        let entry = Entries::made_by(&trace, trace.steps.get(first + row.checked_sub(1)?)?)?;
        Some((Some(entry.number), entry.symbols))
    })
}
