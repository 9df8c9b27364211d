//! The table of Q, R, p, u and v.

use yew::prelude::*;

use crate::app::runtime::Snapshot;
use crate::app::state::{Action, Cursor};
use crate::app::views::intervals::captions::balance;
use crate::app::views::intervals::steps::{
    MAGNIFIED, MOST_STEPS_BACK, Narrowings, exact_interval, interval,
};
use crate::app::widgets::components::{AppContext, Column, DisplayRow, RowSource, Rows};
use crate::app::widgets::sentence::bits::shown_bits;

pub fn table(app: &AppContext, snapshot: &Snapshot, narrowings: &Narrowings) -> Html {
    let trace = snapshot.trace();
    let tables = trace.body_start();
    let done = if snapshot.has_model() { snapshot.steps.saturating_sub(tables) } else { 0 };
    let first = done.saturating_sub(MOST_STEPS_BACK);
    let last = done.checked_sub(1).and_then(|index| narrowings.get(index));
    let is_magnified =
        last.is_some_and(|last| interval(trace, last.after)[0].starts_with(MAGNIFIED));

    let (shown, narrowings) = (snapshot.clone(), narrowings.clone());
    let source = RowSource::new(move |row| {
        let (trace, index) = (shown.trace(), first + row);
        let (narrowing, step) = (narrowings.get(index)?, trace.body_step(index)?);
        let ends =
            exact_interval(&narrowings, index).unwrap_or_else(|| interval(trace, narrowing.after));
        let bits = shown_bits(trace, step);
        let cells = [narrowing.symbol.clone()].into_iter().chain(narrowing.share()).chain(ends);
        let cells = cells.chain([format!("{:.2}", narrowing.probability.bits()), bits]).collect();
        let class = if index + 1 == done { "current" } else { "" };
        Some(DisplayRow { cells, span: Some(trace.span(step)), class, ..DisplayRow::default() })
    });
    let (always, if_wide) = ("number", "number if-wide");
    let numbers = [
        ("Q", if_wide),
        ("R", if_wide),
        ("p", always),
        ("u", always),
        ("v", always),
        ("cost", if_wide),
    ]
    .map(|(heading, class)| Column::new(heading, class));
    let last_column =
        Column::new(if snapshot.is_decoding { "read" } else { "sent" }, "symbols").cut_to(9);
    let columns = Vec::from_iter(
        [Column::new("symbol", "symbols")].into_iter().chain(numbers).chain([last_column]),
    );
    let on_pick =
        app.dispatch.reform(move |row| Action::Move(Cursor::Step(tables + first + row + 1)));
    let (count, follow) = (done - first, (done - first).checked_sub(1));
    html! {
        <>
            <Rows label="The interval after each symbol" {columns} {count} {source} {follow} {on_pick} empty="The interval starts as [0, 1)." />
            <p class="hint steps-key">
                {"A symbol takes a share p of the interval"}<span class="if-wide">{", from Q to R"}</span>{", leaving [u, v)."}
                if is_magnified { {format!(" After “{MAGNIFIED}” the settled bits are left out.")} }
            </p>
            <p class="balance">{balance(snapshot)}</p>
        </>
    }
}
