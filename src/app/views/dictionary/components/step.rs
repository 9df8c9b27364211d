//! The current step: where its text came from, and its bits field by field.

use yew::prelude::*;

use super::strip::StripFigure;
use super::trie::trie_figure;
use crate::app::runtime::Snapshot;
use crate::app::views::dictionary::trie::PhraseTrie;
use crate::app::widgets::components::{AppContext, CodeStrip};
use crate::app::widgets::dictionary::fields::{Field, fields};
use crate::app::widgets::dictionary::lazy_table::class_if;
use crate::app::widgets::dictionary::rotations::Rotations;
use crate::app::widgets::sentence::token::early_code;

/// A dictionary's `trie` stands under the text.
pub fn step_figure(
    app: &AppContext,
    snapshot: &Snapshot,
    rotations: Option<&Rotations>,
    trie: Option<&PhraseTrie>,
) -> Html {
    let figure = match rotations {
        None if snapshot.trace().symbols().is_empty() && !snapshot.is_decoding => {
            html!(<p class="hint strip">{"Each phrase is marked here, with an arc to where it came from."}</p>)
        }
        None => html!(<StripFigure snapshot={snapshot.clone()} />),
        Some(rotations) => {
            let stage = |(name, text)| html!(<><dt>{name}</dt><dd class="symbols">{text}</dd></>);
            html!(<dl class="stages">{for rotations.stages().map(stage)}</dl>)
        }
    };
    let field = |Field { label, bits, is_saved }| {
        let label = format!("{}{label}", class_if(is_saved, "saved: "));
        html!(<li class={class_if(is_saved, "saved")}><b>{bits}</b><small>{label}</small></li>)
    };
    let [trie, key] = trie.map(trie_figure).unwrap_or_default();
    let index = rotations.map_or(snapshot.steps.wrapping_sub(1), |it| it.first_step);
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
