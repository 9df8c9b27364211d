//! The steps so far as tables: the tokens of a window method, and the two sides of LZW.

use super::fields::{fields, spaced};
use super::growth::is_early;
use super::notation::printed_token;
use crate::app::format::table::{Row, Table};
use crate::app::format::words::short_cost;
use crate::app::runtime::Snapshot;
use crate::app::widgets::sentence::bits::shown_bits;
use crate::app::widgets::sentence::token::framing_name;
use crate::app::widgets::step_table::{step_row, step_table, trace_table};
use crate::compression::codec::{Framing, Growth, Step, Token};
use crate::compression::method::Trace;
use crate::compression::method::registry::dictionary::{TOKENS, TokenCoding};

fn code_of(step: &Step) -> Option<u32> {
    let Token::Code { code, .. } = step.dictionary_token()? else { return None };
    Some(code)
}

/// A token in its notation, or the name of what is sent instead.
fn token_name(trace: &Trace, step: &Step) -> String {
    match step.dictionary_token() {
        None => "alphabet".into(),
        Some(Token::Framing(
            framing @ (Framing::Clear { code, .. } | Framing::EndCode { code, .. }),
        )) if trace.spec.method().file.is_none() => {
            format!("{code}: {}", framing_name(framing))
        }
        Some(Token::Framing(framing)) => framing_name(framing).into(),
        Some(_) => printed_token(trace, step).unwrap_or_else(|| "stored".into()),
    }
}

pub fn tokens(snapshot: &Snapshot) -> Table {
    const COLUMNS: &[(&str, &str)] = &[
        ("at", "number narrow extra"),
        ("token", "symbols"),
        ("text", "phrase symbols"),
        ("bits", "symbols extra"),
        ("cost", "number narrow"),
    ];
    let cells = |trace: &Trace, step: &Step, index| {
        let bits = match trace.spec.get(TOKENS) == Some(TokenCoding::Arithmetic) {
            true => shown_bits(trace, step),
            false => spaced(&fields(trace, index)),
        };
        let (at, text) = (step.symbols.start.to_string(), trace.reading.show(step.symbols.clone()));
        Some(vec![at, token_name(trace, step), text, bits, short_cost(step.cost())])
    };
    step_table(snapshot, COLUMNS, 0, cells, code_of)
}

/// What the encoder does to its dictionary at a step.
fn growth(trace: &Trace, index: usize) -> Option<String> {
    let step = trace.steps.get(index)?;
    let Token::Code { growth, .. } = step.dictionary_token()? else { return None };
    Some(match (growth, trace.steps.get(index + 1).and_then(Step::dictionary_token)) {
        (_, Some(Token::Framing(Framing::Clear { code, .. }))) => format!("{code} clears"),
        (_, Some(Token::Framing(Framing::EndCode { code, .. }))) => format!("{code} ends"),
        (Growth::Added(code), _) => {
            format!("{code} = {}", trace.reading.show(step.symbols.start..step.symbols.end + 1))
        }
        (Growth::Frozen, _) => "full: frozen".into(),
        (Growth::Reset, _) => "full: reset".into(),
        (Growth::Ended, _) => return None,
    })
}

/// What the decoder writes at a step, and the entry that it can then finish: that of the step before.
fn decoder_cells(trace: &Trace, index: usize) -> Option<[String; 2]> {
    let written = trace.reading.show(trace.steps.get(index)?.symbols.clone());
    let adds = |step: &Step| {
        matches!(step.dictionary_token(), Some(Token::Code { growth: Growth::Added(_), .. }))
    };
    let before = index.checked_sub(1).filter(|&before| adds(&trace.steps[before]));
    let finished = before.and_then(|before| growth(trace, before)).unwrap_or_default();
    Some([written, if is_early(trace, index) { finished + " (needed early)" } else { finished }])
}

/// LZW a symbol at a time, with what the decoder makes of each code beside it.
pub fn both_sides(snapshot: &Snapshot) -> Table {
    const COLUMNS: &[(&str, &str)] = &[
        ("read", "symbols narrow"),
        ("known?", "phrase symbols"),
        ("output", "number narrow"),
        ("width", "number narrow"),
        ("added", "phrase symbols"),
        ("decoder writes", "phrase symbols other-side"),
        ("decoder adds", "phrase symbols"),
    ];
    // A phrase is sent on reading the symbol after it, so row n belongs to the step of symbol n − 1.
    let step_of = |trace: &Trace, row: usize| trace.steps_to_cover(row.max(1)).checked_sub(1);
    let (taken, count) = (snapshot.steps, snapshot.symbols() + usize::from(snapshot.symbols() > 0));
    let sheet = trace_table(snapshot, COLUMNS, count, move |trace, row| {
        let index = step_of(trace, row)?;
        let step = trace.steps.get(index)?;
        let Token::Code { code, width, .. } = step.dictionary_token()? else { return None };
        let tried = step.symbols.start..trace.symbols().len().min(row + 1);
        let mut cells = vec![String::new(); COLUMNS.len()];
        cells[0] = "end".into();
        if row < tried.end {
            let answer = if row < step.symbols.end { "yes" } else { "no" };
            cells[0] = trace.reading.show(row..row + 1);
            cells[1] = format!("{} {answer}", trace.reading.show(tried.clone()));
        }
        if let (0, Some(Token::Framing(Framing::Clear { code, width }))) =
            (row, trace.body_step(0).and_then(Step::dictionary_token))
        {
            (cells[2], cells[3], cells[4]) = (code.to_string(), width.to_string(), "clears".into());
        }
        if row == step.symbols.end {
            (cells[2], cells[3]) = (code.to_string(), width.to_string());
            cells[4] = growth(trace, index).unwrap_or_default();
            [cells[5], cells[6]] = decoder_cells(trace, index)?;
        }
        Some(Row { span: Some(trace.reading.span(tried)), ..step_row(trace, index, taken, cells) })
    });

    let trace = snapshot.trace().clone();
    sheet.searchable(move |row| {
        let step = trace.steps.get(step_of(&trace, row)?)?;
        (step.symbols.end == row).then(|| (code_of(step), step.symbols.clone()))
    })
}

/// LZW as the decoder alone sees it.
pub fn decoder_side(snapshot: &Snapshot) -> Table {
    const COLUMNS: &[(&str, &str)] = &[
        ("bits", "symbols"),
        ("code", "number narrow"),
        ("writes", "phrase symbols"),
        ("adds", "phrase symbols"),
        ("begins", "phrase symbols"),
    ];
    let cells = |trace: &Trace, step: &Step, index| {
        let [written, finished] = decoder_cells(trace, index)?;
        let finished = if code_of(step).is_some() { finished } else { String::new() };
        let begun = match step.dictionary_token() {
            Some(Token::Code { growth: Growth::Added(code), .. }) => format!("{code} = {written}?"),
            _ => growth(trace, index).unwrap_or_default(),
        };
        let bits = spaced(&fields(trace, index));
        Some(vec![bits, token_name(trace, step), written, finished, begun])
    };
    step_table(snapshot, COLUMNS, 0, cells, code_of)
}
