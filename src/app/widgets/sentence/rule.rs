//! A grammar's rules in words, and the sentence that explains the choice of one.

use super::bits::shown_bits;
use crate::app::format::words::{cost, probability, quoted, shortened};
use crate::app::runtime::Snapshot;
use crate::compression::codec::{Event, Step};
use crate::compression::method::registry::arithmetic::grammar;
use crate::compression::model::grammar::{Grammar, RulePart};
use crate::compression::text::visible_bytes;

/// The rule that a step chose, and its depth.
pub fn rule_of(step: &Step) -> Option<(usize, usize)> {
    let Event::Derived { rule, depth, .. } = step.event else { return None };
    Some((rule as usize, depth as usize))
}

/// A rule's parts, with characters that stand together made one piece of text.
pub fn rule_pieces(grammar: &Grammar, rule: usize) -> impl Iterator<Item = RulePiece<'_>> {
    let runs = grammar.rules[rule]
        .parts
        .chunk_by(|a, b| matches!((a, b), (RulePart::Character(_), RulePart::Character(_))));
    runs.map(|run| match run {
        [RulePart::Name(name)] => RulePiece::Name(&grammar.names[*name]),
        _ => RulePiece::Text(run.iter().filter_map(|part| part.character()).collect()),
    })
}

pub enum RulePiece<'a> {
    Name(&'a str),
    Text(String),
}

/// Such as `Sum → Sum “+” Term`.
pub fn rule_text(grammar: &Grammar, rule: usize) -> String {
    let mut words = Vec::from_iter(rule_pieces(grammar, rule).map(|piece| match piece {
        RulePiece::Name(name) => name.to_owned(),
        RulePiece::Text(text) => quoted(&visible_bytes(text.as_bytes())),
    }));
    words.extend(words.is_empty().then(|| "ε".into()));
    format!("{} → {}", grammar.names[grammar.rules[rule].name], shortened(&words.join(" "), 80))
}

/// The grammar that a trace was coded with, unless it has a mistake.
pub fn grammar_of(snapshot: &Snapshot) -> Option<Grammar> {
    grammar(snapshot.trace().spec.values()).ok()
}

pub fn explain_rule(snapshot: &Snapshot, step: &Step) -> Option<String> {
    let (grammar, trace, (rule, _)) = (grammar_of(snapshot)?, snapshot.trace(), rule_of(step)?);
    let odds =
        format!("p = {}, so {}", probability(grammar.rules[rule].probability), cost(step.cost()));
    let (rule, bits) = (rule_text(&grammar, rule), shown_bits(trace, step));
    let text = match step.symbols.is_empty() {
        true => String::new(),
        false => format!(" That gives {}.", quoted(&trace.reading.show(step.symbols.clone()))),
    };
    Some(match (snapshot.is_decoding, bits.as_str()) {
        (false, _) => format!("The parse uses {rule}: {odds}.{text}"),
        (true, "") => format!("With no new bits, the code picks {rule}: {odds}.{text}"),
        (true, _) => format!("After reading {bits}, the code picks {rule}: {odds}.{text}"),
    })
}
