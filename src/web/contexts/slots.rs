//! The slots with their contexts, a map of the hash table, and how the current slot was used.

use std::rc::Rc;

use yew::prelude::*;

use super::account::account;
use super::caption;
use super::tallies::{Tallies, TallyRow};
use crate::page::contexts::Moment;
use crate::page::contexts::slots::{Line, Listing, listing};
use crate::text::Symbol;
use crate::web::parts::Column;
use crate::web::scene::Scene;

pub fn figure(scene: &Scene, moment: &Moment, search: &[Symbol]) -> Option<Html> {
    let Listing { summary, lines, focus, map, account: told } = listing(moment, search)?;
    let spec = scene.state.leading_spec();
    let (is_hashed, order) = (spec.integer("slots") > 0, spec.integer("order") as usize);
    let current = lines.iter().find(|line| line.is_current).and_then(|line| line.number);

    let row = |Line { number, tenants, tally, is_current }| {
        let collision = if tenants.len() > 1 { "collision" } else { "" };
        let cells = match number {
            Some(number) => vec![number.to_string(), tenants.join(" "), collision.into()],
            None => tenants,
        };
        TallyRow { cells, tally, is_current }
    };
    let (rows, alphabet, span) =
        (Rc::from_iter(lines.into_iter().map(row)), moment.alphabet.clone(), moment.span(order));
    let holds = match spec.method().name {
        "markov" => "counts",
        "last-successor" => "last successor",
        _ => "latest first",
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
    Some(html! {
        <div class="contexts-pair">
            <div class="contexts-stack">
                {caption(scene, summary.into())}
                <Tallies label="Slots" {columns} {alphabet} {rows} {span} follow={focus} {empty} />
            </div>
            <div class="contexts-stack">
                {account(&moment.alphabet, &told)}
                if !map.is_empty() { {slot_map(&map, current)} }
            </div>
        </div>
    })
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
