//! PPM's counts after the current step, a table to each order.
//!
//! A novel has a million contexts. So a table that would be long lists only those that begin as
//! the current one does, and a search reaches the rest.

use super::counts::{CountEntry, CountList, CountRole};
use super::model_step::ModelStep;
use crate::compression::model::Probe;
use crate::compression::model::contexts::{Context, Contexts};
use crate::compression::model::ppm::Ppm;
use crate::compression::text::Symbol;

const MOST_CONTEXTS: usize = 120;

#[derive(Clone, Debug, PartialEq)]
pub struct ContextRow {
    pub context: Vec<Symbol>,
    /// It ends with the escape.
    pub count_list: CountList,
    /// Whether the current step had this context.
    pub is_current: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OrderTable {
    pub order: usize,
    /// What all its contexts begin with. If that is a whole context, there is no other to list.
    pub prefix: Vec<Symbol>,
    pub lines: Vec<ContextRow>,
    /// Whether more contexts begin so.
    pub is_cut: bool,
}

/// The longest order first. Orders too short for `search` show the context that it ends with.
pub fn tables(
    model_step: &ModelStep,
    probe: &mut Probe,
    search: &[Symbol],
) -> Option<Vec<OrderTable>> {
    let longest = model_step.before(probe, |ppm: &Ppm| ppm.contexts.order as usize)?;
    let recent = model_step.context(longest);
    let current = |order: usize| Some(&recent[recent.len().checked_sub(order)?..]);
    let count = |ppm: &Ppm, order: usize| {
        let symbols = &ppm.contexts.get(current(order)?)?.symbols;
        symbols.iter().find(|it| Some(it.symbol) == model_step.learned()).map(|it| it.count)
    };
    let old = model_step
        .before(probe, |ppm: &Ppm| Vec::from_iter((0..=longest).map(|it| count(ppm, it))))?;

    model_step.after(probe, |ppm: &Ppm| {
        let table = |order: usize| {
            let asked = &search[search.len().saturating_sub(order)..];
            let near = current(order).filter(|it| it.starts_with(asked)).unwrap_or(asked);
            let (prefix, mut listed) = narrowed(&ppm.contexts, order, asked.len(), near);
            let is_cut = listed.len() > MOST_CONTEXTS;
            listed.truncate(MOST_CONTEXTS);
            let changed = model_step.learned().filter(|_| count(ppm, order) != old[order]);
            let line = |(context, counts): (Vec<Symbol>, &Context)| {
                let is_current = model_step.symbol.is_some() && current(order) == Some(&context);
                let count_list = count_list(ppm, counts)
                    .marking(changed.filter(|_| is_current), CountRole::Changed);
                ContextRow { context, count_list, is_current }
            };
            let lines = listed.into_iter().map(line).collect();
            OrderTable { order, prefix: prefix.to_vec(), lines, is_cut }
        };
        (0..=longest).rev().map(table).collect()
    })
}

type Listed<'a> = Vec<(Vec<Symbol>, &'a Context)>;

/// The shortest start of `near`, of `least` symbols or more, that not too many contexts share.
fn narrowed<'a, 'b>(
    contexts: &'a Contexts,
    order: usize,
    least: usize,
    near: &'b [Symbol],
) -> (&'b [Symbol], Listed<'a>) {
    let list = |length: usize| {
        (&near[..length], contexts.list(order as u32, &near[..length], MOST_CONTEXTS + 1))
    };
    let wider = (least..near.len()).rev().map(list);
    wider
        .take_while(|(_, listed)| listed.len() <= MOST_CONTEXTS)
        .last()
        .unwrap_or_else(|| list(near.len()))
}

fn count_list(ppm: &Ppm, context: &Context) -> CountList {
    let mut count_list =
        CountList::of(context.symbols.iter().map(|it| (it.symbol, Some(it.count.into()))));
    count_list.0.push(CountEntry {
        symbol: None,
        count: Some(ppm.escape.weight(context.symbols.len())),
        role: CountRole::Plain,
    });
    count_list
}
