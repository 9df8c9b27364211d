//! The slots near the current one as a picture: a bar for each, divided among what has followed there.

use super::model_step::ModelStep;
use super::slots::{SlotList, SlotRow};
use crate::app::format::words::shortened;
use crate::app::widgets::diagram::BarRow;

const MOST_BARS: usize = 9;

/// A bar is full at no smaller total than this, so that one can be seen to grow.
const LEAST_FULL: u64 = 4;

/// In characters.
const LONGEST_TITLE: usize = 12;

/// All have one scale. `order` is the length of a context.
pub fn slot_bars(model_step: &ModelStep, list: &SlotList, order: usize) -> Vec<BarRow> {
    let last_start = list.lines.len().saturating_sub(MOST_BARS);
    let start = list.focus.unwrap_or(0).saturating_sub(MOST_BARS / 2).min(last_start);
    let shown = &list.lines[start..list.lines.len().min(start + MOST_BARS)];
    let full = shown.iter().map(|line| line.count_list.total()).fold(LEAST_FULL, u64::max);
    let bar = |(index, SlotRow { number, tenants, count_list, is_current }): (usize, &SlotRow)| {
        let contexts = shortened(&tenants.join(" "), LONGEST_TITLE);
        let is_unique = shown[..index].iter().all(|it| it.tenants != *tenants);
        BarRow {
            key: if is_unique { format!("{tenants:?}") } else { index.to_string() },
            title: [contexts, number.map(|it| format!("slot {it}")).unwrap_or_default()],
            parts: count_list.bar(&model_step.alphabet, full),
            span: is_current.then(|| model_step.span(order)),
            ..BarRow::default()
        }
    };
    shown.iter().enumerate().map(bar).collect()
}
