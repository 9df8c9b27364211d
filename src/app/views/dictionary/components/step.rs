//! The current step: a picture of it, and its bits field by field.

use yew::prelude::*;

use super::strip::StripFigure;
use super::transform::TransformFigure;
use super::trie::trie_figure;
use crate::app::runtime::{Published, Snapshot};
use crate::app::views::dictionary::trie::PhraseTrie;
use crate::app::widgets::components::{AppContext, CodeStrip};
use crate::app::widgets::dictionary::fields::{Field, fields};
use crate::app::widgets::dictionary::lazy_table::class_if;
use crate::app::widgets::dictionary::rotations::Rotations;
use crate::app::widgets::sentence::token::early_code;
use crate::compression::text::Symbol;

pub enum StepPicture<'a> {
    /// The text, with a dictionary's trie under it if there is one.
    Strip(Option<&'a PhraseTrie>),
    /// There are none before the first block.
    Stages(Option<&'a Rotations>),
    Runs,
    List(&'a Published<Vec<Symbol>>),
}

pub fn step_figure(app: &AppContext, snapshot: &Snapshot, picture: StepPicture) -> Html {
    let is_blank = snapshot.trace().symbols().is_empty() && !snapshot.is_decoding;
    let hint = |words| html!(<p class="hint strip">{words}</p>);
    let figure = match picture {
        StepPicture::Stages(Some(rotations)) => {
            let stage = |(name, text)| html!(<><dt>{name}</dt><dd class="symbols">{text}</dd></>);
            html!(<dl class="stages">{for rotations.stages().map(stage)}</dl>)
        }
        StepPicture::List(list) => {
            html!(<TransformFigure snapshot={snapshot.clone()} list={list.clone()} />)
        }
        StepPicture::Stages(None) => {
            hint("Here a block's last column becomes ranks, and then runs.")
        }
        StepPicture::Runs if is_blank => {
            hint("Each run of one symbol is gathered here into a count.")
        }
        StepPicture::Runs => html!(<TransformFigure snapshot={snapshot.clone()} />),
        _ if is_blank => hint("Each phrase is marked here, with an arc to where it came from."),
        _ => html!(<StripFigure snapshot={snapshot.clone()} />),
    };
    let field = |Field { label, bits, is_saved }| {
        let label = format!("{}{label}", class_if(is_saved, "saved: "));
        html!(<li class={class_if(is_saved, "saved")}><b>{bits}</b><small>{label}</small></li>)
    };
    let [trie, key] = match picture {
        StepPicture::Strip(Some(trie)) => trie_figure(trie),
        _ => Default::default(),
    };
    let index = match picture {
        StepPicture::Stages(Some(rotations)) => rotations.first_step,
        _ => snapshot.steps.wrapping_sub(1),
    };
    html! {
        <>
            {figure}{trie}
            <div class="step-foot">
                <ol class="fields" aria-label="The bits, field by field">{for fields(snapshot.trace(), index).into_iter().map(field)}</ol>
                {early_code(snapshot).map_or(key, |words| html!(<p class="callout">{words}</p>))}
            </div>
            <CodeStrip app={app.clone()} snapshot={snapshot.clone()} />
        </>
    }
}
