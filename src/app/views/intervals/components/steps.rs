//! The table of steps, and what it comes to.

use yew::prelude::*;

use crate::app::format::table::Table;
use crate::app::runtime::Snapshot;
use crate::app::state::settings::TYPED;
use crate::app::views::intervals::captions::{answers, balance};
use crate::app::views::intervals::numerals::letters;
use crate::app::views::intervals::step_table::StepTable;
use crate::app::views::intervals::steps::{MAGNIFIED, MOST_STEPS_BACK, Narrowings};
use crate::app::widgets::components::{Form, step_rows};
use crate::app::widgets::step_table::step_row;

pub fn table(form: &Form, snapshot: &Snapshot, narrowings: &Narrowings) -> Html {
    let trace = snapshot.trace();
    let tables = trace.body_start();
    let done = if snapshot.has_model() { snapshot.steps.saturating_sub(tables) } else { 0 };
    let first = done.saturating_sub(MOST_STEPS_BACK);
    let (steps, shown) = (StepTable::new(snapshot, narrowings, form.string(TYPED)), trace.clone());
    let (count, taken) = (done - first, snapshot.steps);
    let table = Table::new(steps.columns(), count, move |row| {
        Some(step_row(&shown, tables + first + row, taken, steps.cells(first + row)?))
    });
    let [low, high, below, through] = letters(&trace.spec);
    // Under a primer the numbers are nobody's homework.
    let answers = if trace.spec.is_primed() { Vec::new() } else { answers(snapshot, narrowings) };
    let (key, empty) = match snapshot.precision() {
        Some(bits) => (
            html!({
                "E1, E2 and E3 double the lower, the upper and the middle half, for as long as one holds [l, u]."
            }),
            format!("The interval starts as [0, {}].", (1_u64 << bits) - 1),
        ),
        None => (
            html! {
                <>
                    {"A symbol s takes a share P(s) of the interval"}<span class="if-wide">{format!(", from {below} to {through}")}</span>
                    {format!(", leaving [{low}, {high}).")}
                    if narrowings.last().is_some_and(|it| it.exact.is_none()) { {format!(" After “{MAGNIFIED}” the settled bits are left out.")} }
                </>
            },
            "The interval starts as [0, 1).".into(),
        ),
    };
    html! {
        <>
            {step_rows(&form.dispatch, table.following(count.checked_sub(1)), "The interval after each symbol", empty)}
            <dl class="answers">for (name, value) in answers { <div><dt>{name}</dt><dd class="symbols">{value}</dd></div> }</dl>
            <p class="hint steps-key">{key}</p>
            <p class="balance">{balance(snapshot)}</p>
        </>
    }
}
