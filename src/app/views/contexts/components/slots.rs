//! The slots with their contexts, a map of the hash table, and how the current slot was used.

use std::rc::Rc;

use yew::prelude::*;

use super::count_table::{CountRow, CountTable};
use super::explanation::explanation;
use super::figure::{ModelFigure, find};
use crate::app::format::table::Column;
use crate::app::views::contexts::descriptor::FIND;
use crate::app::views::contexts::model_step::{ModelStep, searched};
use crate::app::views::contexts::needs::ModelInside;
use crate::app::views::contexts::slot_bars::slot_bars;
use crate::app::views::contexts::slots::{SlotList, SlotRow};
use crate::app::widgets::components::{Drawing, Form, SidePanel};
use crate::app::widgets::diagram::Drawable;
use crate::compression::method::common::{ORDER, SLOTS};

/// `holds` is the heading for what a slot holds.
pub fn figure(
    form: &Form,
    inside: Option<&(ModelStep, ModelInside)>,
    holds: &'static str,
) -> ModelFigure {
    let [picture, step, table] = match inside {
        Some((model_step, ModelInside::Slots(list))) => {
            let current =
                list.lines.iter().find(|line| line.is_current).and_then(|line| line.number);
            let order = model_step.snapshot.trace().spec.values().value(ORDER) as usize;
            let description = "A bar for each context, divided among what has followed it. The table of slots lists the same.";
            let picture = Drawable::Bars(slot_bars(model_step, list, order), description.into());
            let key = format!("{}. Each bar shows what has followed its context.", list.summary);
            let step = html! {
                <>
                    {explanation(&model_step.alphabet, &list.explanation)}
                    if !list.map.is_empty() { {slot_map(&list.map, current)} }
                </>
            };
            [html!(<><p class="hint">{key}</p><Drawing label="Contexts near this one" {picture} /></>), step, table(form, model_step, list.clone(), holds)].map(Some)
        }
        _ => Default::default(),
    };
    let table = SidePanel::new("Slots", table).with_controls(find(form));
    ModelFigure { picture, side: vec![SidePanel::new("This step", step), table] }
}

fn table(
    form: &Form,
    model_step: &ModelStep,
    SlotList { lines, focus, .. }: SlotList,
    holds: &'static str,
) -> Html {
    let search = searched(&model_step.alphabet, form.string(FIND));
    let spec = &form.spec;
    let (is_hashed, order) = (spec.values().value(SLOTS) > 0, spec.values().value(ORDER) as usize);

    let row = |SlotRow { number, tenants, count_list, is_current }| {
        let collision = if tenants.len() > 1 { "collision" } else { "" };
        let cells = match number {
            Some(number) => vec![number.to_string(), tenants.join(" "), collision.into()],
            None => tenants,
        };
        CountRow { cells, count_list, is_current }
    };
    let (rows, alphabet, span) = (
        Rc::from_iter(lines.into_iter().map(row)),
        model_step.alphabet.clone(),
        model_step.span(order),
    );

    let keys: &[_] = match is_hashed {
        true => &[
            ("slot", "number first"),
            ("contexts", "symbols first"),
            ("shared", "collision first"),
        ],
        false => &[("context", "symbols first")],
    };
    let columns = Vec::from_iter(
        keys.iter().chain(&[(holds, "")]).map(|&(heading, class)| Column::new(heading, class)),
    );
    let empty = match search.len() {
        0 => "No slot is in use yet.",
        typed if is_hashed && typed < order => "A hash needs the whole context.",
        _ => "No such context has been seen.",
    };
    html!(<CountTable label="Slots" {columns} {alphabet} {rows} {span} follow={focus} {empty} />)
}

/// A square for each slot, marked by how many contexts it has.
fn slot_map(tenants: &[usize], current: Option<u32>) -> Html {
    let square = |(&tenants, number): (&usize, u32)| {
        let class = classes!(
            ["free", "taken", "shared"][tenants.min(2)],
            (current == Some(number)).then_some("current")
        );
        html!(<i {class} />)
    };
    html! {
        <div class="slot-map">
            <div role="img" aria-label="The hash table. The table of slots lists the same.">{for tenants.iter().zip(0..).map(square)}</div>
            <p class="hint"><i class="free" />{"empty"}<i class="taken" />{"one context"}<i class="shared" />{"collision"}</p>
        </div>
    }
}
