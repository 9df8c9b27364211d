//! The machine's diagram, each state's counts, and the transitions to edit.

use std::rc::Rc;

use yew::prelude::*;

use super::account::account;
use super::drawing::Drawing;
use super::editor::{editor, problem};
use super::tallies::{Tallies, TallyRow};
use crate::model::machine::PRESETS;
use crate::page::Look;
use crate::page::contexts::Moment;
use crate::page::contexts::machine::{Running, running};
use crate::web::parts::{Column, Steady};
use crate::web::scene::Scene;

pub fn figure(scene: &Scene, look: Option<&Look>) -> Html {
    let parts = look.and_then(Moment::at).and_then(|moment| {
        let Running { diagram, states, used, account: told } = running(&moment)?;
        let picture = html!(<><Drawing label="State diagram" {diagram} />{account(&moment.alphabet, &told)}</>);
        let row = |(index, (name, tally))| TallyRow { cells: vec![name], tally, is_current: used == Some(index) };
        let (rows, span, alphabet) = (Rc::from_iter(states.into_iter().enumerate().map(row)), moment.span(0), moment.alphabet);
        let columns = vec![Column::new("state", "symbols first"), Column::new("has seen", "")];
        Some((picture, html!(<Tallies label="Counts by state" {columns} {alphabet} {rows} {span} follow={used} />)))
    });
    let (picture, counts) = parts.unzip();
    html! {
        <div class="contexts-pair">
            <div class="contexts-stack">{problem(scene)}<Steady class="contexts-stack" content={picture} /></div>
            <div class="contexts-stack">
                {editor(scene, "machine", "Transitions", PRESETS)}
                <Steady class="contexts-stack" content={counts} />
            </div>
        </div>
    }
}
