//! PPM's way down through the orders to one symbol, as far as the student has found it.

use crate::app::widgets::diagram::{BarRow, Drawable, NodeRole, Segment};
use crate::compression::model::Share;

/// A table that the coder was given on the way to a symbol.
#[derive(Clone)]
pub struct OrderCounts {
    pub order: i64,
    /// Such as "After “ab”: a 2, escape 1."
    pub counts: String,
    /// Each symbol with its count. The escape has no symbol.
    pub rows: Vec<(Option<String>, u64)>,
    pub share: Share,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Answered {
    Nothing,
    /// Which order codes the symbol. The counts would give its probability away.
    Order,
    Probability,
}

/// `context` is the longest one.
pub fn escapes(context: &str, letter: &str, tables: &[OrderCounts], found: Answered) -> Drawable {
    let coding = tables.last().map_or(-1, |it| it.order);
    let symbols = Vec::from_iter(context.chars());
    let bar = |order: i64| {
        let note = match order {
            -1 => "all alike".into(),
            0 => "no context".into(),
            _ => format!("after {}", String::from_iter(&symbols[symbols.len() - order as usize..])),
        };
        let title = [format!("Order {order}").replace('-', "−"), note];
        let whole = |label: &str, role| vec![Segment::new(0.0..1.0, label, role)];
        let table = tables.iter().find(|it| it.order == order);
        let parts = match (found, table) {
            (Answered::Nothing, _) => whole("", NodeRole::Ahead),
            (_, None) if order < coding => whole("not needed", NodeRole::Ahead),
            (_, None) => whole("no counts yet", NodeRole::Ahead),
            (Answered::Order, _) if order == coding => {
                whole(&format!("{letter} is here"), NodeRole::Current)
            }
            (Answered::Order, _) => whole("escape", NodeRole::Against),
            (Answered::Probability, Some(table)) => divided(table, letter, order == coding),
        };
        let table = table.filter(|_| found == Answered::Probability);
        BarRow {
            key: order.to_string(),
            title,
            enlarged: table
                .and(parts.iter().find(|it| it.role == NodeRole::Against))
                .map(|it| it.range.clone()),
            parts,
            figure: table
                .map(|it| format!("{}/{}", it.share.count, it.share.total))
                .unwrap_or_default(),
            span: None,
        }
    };
    let description = match found {
        Answered::Nothing => format!("The orders to try after “{context}”."),
        Answered::Order | Answered::Probability => {
            format!("After “{context}”, “{letter}” is coded at order {coding}.")
        }
    };
    Drawable::Bars((-1..=symbols.len() as i64).rev().map(bar).collect(), description)
}

fn divided(table: &OrderCounts, letter: &str, is_coded: bool) -> Vec<Segment> {
    let part = |(symbol, count): &(Option<String>, u64)| {
        let role = match symbol {
            None if !is_coded => NodeRole::Against,
            Some(symbol) if symbol == letter => NodeRole::Current,
            _ => NodeRole::Plain,
        };
        (
            *count,
            Segment {
                note: count.to_string(),
                ..Segment::new(0.0..0.0, symbol.as_deref().unwrap_or("esc"), role)
            },
        )
    };
    Segment::in_turn(table.rows.iter().map(part), table.share.total)
}
