//! What a panel holds. A picture of the current step has its bits under it, field by field.

use yew::prelude::*;

use super::plots::{ratio_plot, sweep_plot};
use super::sorting::{Sorting, SortingProps};
use super::strip::StripFigure;
use super::transform::{TransformFigure, TransformProps};
use super::trie::trie_figure;
use crate::app::format::table::{Table, class_if};
use crate::app::runtime::Snapshot;
use crate::app::views::dictionary::presenters::TokenPicture;
use crate::app::widgets::components::fetched::fetched;
use crate::app::widgets::components::{Form, code_strip};
use crate::app::widgets::dictionary::fields::{Field, fields};
use crate::app::widgets::sentence::token::early_code;

/// `rows` draws a table.
pub fn figure(
    form: &Form,
    snapshot: &Snapshot,
    picture: &TokenPicture,
    rows: impl Fn(&Table, Option<&'static str>) -> Html,
) -> Html {
    let is_blank = snapshot.trace().symbols().is_empty() && !snapshot.is_decoding;
    let hint = |words| html!(<p class="hint strip">{words}</p>);
    let transform = |list| {
        fetched!(
            transforms,
            "The picture",
            TransformFigure,
            TransformProps { snapshot: snapshot.clone(), list }
        )
    };
    let figure = match picture {
        TokenPicture::Rows(table) => return rows(table, None),
        TokenPicture::Entries(start, table) => {
            return html!(<><p class="hint">{start}</p>{rows(table, Some("Dictionary entries"))}</>);
        }
        TokenPicture::Sweep(points, is_whole) => return sweep_plot(snapshot, points, *is_whole),
        TokenPicture::Ratio(series) => return ratio_plot(snapshot, series.clone()),
        TokenPicture::Stages(Some(rotations)) => {
            let stage = |(name, text)| html!(<><dt>{name}</dt><dd class="symbols">{text}</dd></>);
            html!(<dl class="stages">{for rotations.stages().map(stage)}</dl>)
        }
        TokenPicture::Sorting(Some(rotations), is_sorted) => {
            let sorting = fetched!(
                transforms,
                "The picture",
                Sorting,
                SortingProps {
                    snapshot: snapshot.clone(),
                    rotations: rotations.clone(),
                    is_sorted: *is_sorted
                }
            );
            return html!(<>{sorting}{code_strip(&form.dispatch, snapshot)}</>);
        }
        TokenPicture::Sorting(None, _) => hint("A block's rotations are sorted here."),
        TokenPicture::List(list) => transform(Some(list.clone())),
        TokenPicture::Stages(None) => {
            hint("Here a block's last column becomes ranks, and then runs.")
        }
        TokenPicture::Runs if is_blank => {
            hint("Each run of one symbol is gathered here into a count.")
        }
        TokenPicture::Runs => transform(None),
        TokenPicture::Strip(_) if is_blank => {
            hint("Each phrase is marked here, with an arc to where it came from.")
        }
        TokenPicture::Strip(_) => html!(<StripFigure snapshot={snapshot.clone()} />),
    };
    let field = |Field { label, bits, is_saved }| {
        let label = format!("{}{label}", class_if(is_saved, "saved: "));
        html!(<li class={class_if(is_saved, "saved")}><b>{bits}</b><small>{label}</small></li>)
    };
    let [trie, key] = match picture {
        TokenPicture::Strip(Some(trie)) => trie_figure(trie),
        _ => Default::default(),
    };
    let index = match picture {
        TokenPicture::Stages(Some(rotations)) => rotations.first_step,
        _ => snapshot.steps.wrapping_sub(1),
    };
    html! {
        <>
            {figure}{trie}
            <div class="step-foot">
                <ol class="fields" aria-label="The bits, field by field">{for fields(snapshot.trace(), index).into_iter().map(field)}</ol>
                {early_code(snapshot).map_or(key, |words| html!(<p class="callout">{words}</p>))}
            </div>
            {code_strip(&form.dispatch, snapshot)}
        </>
    }
}
