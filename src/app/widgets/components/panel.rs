//! A titled card.

use yew::prelude::*;

use super::export::long_tables::LongTables;
use super::export::menu::PanelExport;
use super::keep_previous::KeepPrevious;

#[derive(PartialEq, Properties)]
pub struct PanelProps {
    pub title: AttrValue,
    /// These stand beside the title.
    #[prop_or_default]
    pub controls: Html,
    /// As for [`KeepPrevious`].
    pub content: Option<Html>,
    #[prop_or_default]
    pub class: Classes,
}

#[component]
pub fn Panel(PanelProps { title, controls, content, class }: &PanelProps) -> Html {
    let (panel, long_tables) =
        (use_node_ref(), LongTables::clone(&use_memo((), |()| LongTables::default())));
    html! {
        <section ref={&panel} class={classes!("panel", "card", class.clone())} aria-label={title}>
            <div class="panel-head">
                <h2>{title}</h2>
                <PanelExport panel={&panel} long_tables={long_tables.clone()} is_stale={content.is_none()} />
                {controls.clone()}
            </div>
            <ContextProvider<LongTables> context={long_tables}>
                <KeepPrevious class="panel-body" content={content.clone()} />
            </ContextProvider<LongTables>>
        </section>
    }
}
