//! The machine's diagram, each state's counts, and the transitions to edit.

use std::rc::Rc;

use yew::prelude::*;

use super::count_table::{CountRow, CountTable};
use super::drawing::Drawing;
use super::editor::{editor, problem};
use super::explanation::explanation;
use crate::app::runtime::Snapshot;
use crate::app::views::contexts::machine::{MachineStep, running};
use crate::app::views::contexts::model_step::ModelStep;
use crate::app::widgets::components::{AppContext, Column, KeepPrevious};
use crate::compression::model::machine::PRESETS;

pub fn figure(app: &AppContext, snapshot: Option<&Snapshot>) -> Html {
    let parts = snapshot.and_then(ModelStep::at).and_then(|model_step| {
        let MachineStep { diagram, states, used, explanation: told } = running(&model_step)?;
        let picture = html!(<><Drawing label="State diagram" {diagram} />{explanation(&model_step.alphabet, &told)}</>);
        let row = |(index, (name, count_list))| CountRow { cells: vec![name], count_list, is_current: used == Some(index) };
        let (rows, span, alphabet) = (Rc::from_iter(states.into_iter().enumerate().map(row)), model_step.span(0), model_step.alphabet);
        let columns = vec![Column::new("state", "symbols first"), Column::new("has seen", "")];
        Some((picture, html!(<CountTable label="Counts by state" {columns} {alphabet} {rows} {span} follow={used} />)))
    });
    let (picture, counts) = parts.unzip();
    html! {
        <div class="contexts-pair">
            <div class="contexts-stack">{problem(app)}<KeepPrevious class="contexts-stack" content={picture} /></div>
            <div class="contexts-stack">
                {editor(app, "machine", "Transitions", PRESETS)}
                <KeepPrevious class="contexts-stack" content={counts} />
            </div>
        </div>
    }
}
