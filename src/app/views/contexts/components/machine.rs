//! The machine's diagram, each state's counts, and the transitions to edit.

use std::rc::Rc;

use yew::prelude::*;

use super::count_table::{CountRow, CountTable};
use super::drawing::Drawing;
use super::editor::{editor, problem};
use super::explanation::explanation;
use crate::app::views::contexts::machine::MachineStep;
use crate::app::views::contexts::model_step::ModelStep;
use crate::app::widgets::components::{AppContext, Column, KeepPrevious};
use crate::compression::method::registry::arithmetic::MACHINE;
use crate::compression::model::machine::PRESETS;

/// The diagram, and the counts that stand beside it.
pub fn parts(
    step: &ModelStep,
    MachineStep { diagram, states, used, explanation: told }: MachineStep,
) -> (Html, Option<Html>) {
    let picture =
        html!(<><Drawing label="State diagram" {diagram} />{explanation(&step.alphabet, &told)}</>);
    let row = |(index, (name, count_list))| CountRow {
        cells: vec![name],
        count_list,
        is_current: used == Some(index),
    };
    let rows = Rc::from_iter(states.into_iter().enumerate().map(row));
    let (span, alphabet) = (step.span(0), step.alphabet.clone());
    let columns = vec![Column::new("state", "symbols first"), Column::new("has seen", "")];
    (
        picture,
        Some(
            html!(<CountTable label="Counts by state" {columns} {alphabet} {rows} {span} follow={used} />),
        ),
    )
}

pub fn figure(
    app: &AppContext,
    parts: Option<(Html, Option<Html>)>,
    failure: Option<&str>,
) -> Html {
    let (picture, counts) = parts.unzip();
    html! {
        <div class="contexts-pair">
            <div class="contexts-stack">{problem(failure)}<KeepPrevious class="contexts-stack" content={picture} /></div>
            <div class="contexts-stack">
                {editor(app, MACHINE, "Transitions", PRESETS)}
                <KeepPrevious class="contexts-stack" content={counts.flatten()} />
            </div>
        </div>
    }
}
