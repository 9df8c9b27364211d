//! The slots with their contexts, a map of the hash table, and how the current slot was used.

use std::rc::Rc;

use yew::prelude::*;

use super::caption::caption;
use super::count_table::{CountRow, CountTable};
use super::explanation::explanation;
use crate::app::views::contexts::descriptor::{FIND, ModelPicture};
use crate::app::views::contexts::model_step::{ModelStep, searched};
use crate::app::views::contexts::slots::{SlotList, SlotRow};
use crate::app::widgets::components::{AppContext, Column};
use crate::compression::method::common::{ORDER, SLOTS};

pub fn figure(app: &AppContext, model_step: &ModelStep, list: SlotList) -> Html {
    let search = searched(&model_step.alphabet, app.state.spelled(FIND));
    let SlotList { summary, lines, focus, map, explanation: told } = list;
    let spec = app.state.leading_spec();
    let (is_hashed, order) = (spec.values().value(SLOTS) > 0, spec.values().value(ORDER) as usize);
    let current = lines.iter().find(|line| line.is_current).and_then(|line| line.number);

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
    let Some(ModelPicture::Slots(holds)) = ModelPicture::of(spec.method()) else {
        return Html::default();
    };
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
    html! {
        <div class="contexts-pair">
            <div class="contexts-stack">
                {caption(app, summary.into())}
                <CountTable label="Slots" {columns} {alphabet} {rows} {span} follow={focus} {empty} />
            </div>
            <div class="contexts-stack">
                {explanation(&model_step.alphabet, &told)}
                if !map.is_empty() { {slot_map(&map, current)} }
            </div>
        </div>
    }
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
