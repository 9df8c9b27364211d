//! Content that stays put while its successor is being worked out.

use yew::prelude::*;

use super::hooks::use_cell;

#[derive(PartialEq, Properties)]
pub struct KeepPreviousProps {
    /// `None` keeps what was last given, and dims it if that lasts.
    pub content: Option<Html>,
    #[prop_or_default]
    pub class: Classes,
}

#[component]
pub fn KeepPrevious(KeepPreviousProps { content, class }: &KeepPreviousProps) -> Html {
    let kept = use_cell::<Html>();
    let shown = content.clone().unwrap_or_else(|| kept.take());
    kept.set(shown.clone());
    let is_stale = content.is_none() && shown != Html::default();
    html!(<div class={classes!(class.clone(), is_stale.then_some("stale"))}>{shown}</div>)
}
