//! The machine's diagram, each state's counts, and the transitions to edit.

use std::rc::Rc;

use yew::prelude::*;

use super::count_table::{CountRow, CountTable};
use super::editor::{editor, problem};
use super::explanation::explanation;
use super::figure::ModelFigure;
use crate::app::format::table::Column;
use crate::app::views::contexts::machine::MachineStep;
use crate::app::views::contexts::model_step::ModelStep;
use crate::app::views::contexts::needs::ModelInside;
use crate::app::widgets::components::{Drawing, Form, KeepPrevious, SidePanel};
use crate::app::widgets::diagram::Drawable;
use crate::compression::method::registry::arithmetic::MACHINE;
use crate::compression::model::machine::PRESETS;

/// The diagram, and the counts that stand beside it.
fn parts(
    step: &ModelStep,
    MachineStep { diagram, states, used, explanation: told }: MachineStep,
) -> (Html, Html) {
    let picture = Drawable::Diagram(diagram);
    let picture =
        html!(<><Drawing label="State diagram" {picture} />{explanation(&step.alphabet, &told)}</>);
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
        html!(<CountTable label="Counts by state" {columns} {alphabet} {rows} {span} follow={used} />),
    )
}

/// It keeps its editor, whatever has been typed there.
pub fn figure(
    form: &Form,
    inside: Option<&(ModelStep, ModelInside)>,
    failure: Option<&str>,
) -> ModelFigure {
    let (picture, counts) = match inside {
        Some((step, ModelInside::Machine(machine))) => Some(parts(step, machine.clone())).unzip(),
        _ => Default::default(),
    };
    let picture =
        html!(<>{problem(failure)}<KeepPrevious class="contexts-stack" content={picture} /></>);
    let side = html!(<>{editor(form, MACHINE, "Transitions", PRESETS)}<KeepPrevious class="contexts-stack" content={counts} /></>);
    ModelFigure { picture: Some(picture), side: vec![SidePanel::new("The machine", Some(side))] }
}
