//! A titled card, and content that stays put while its successor is being worked out.

use yew::prelude::*;

use super::export::long_tables::LongTables;
use super::export::menu::PanelExport;

#[derive(PartialEq, Properties)]
pub struct KeepPreviousProps {
    /// `None` keeps what was last given, and dims it if that lasts.
    pub content: Option<Html>,
    #[prop_or_default]
    pub class: Classes,
}

#[component]
pub fn KeepPrevious(KeepPreviousProps { content, class }: &KeepPreviousProps) -> Html {
    let kept = use_mut_ref(Html::default);
    if let Some(content) = content {
        *kept.borrow_mut() = content.clone();
    }
    let shown = kept.borrow().clone();
    html!(<div class={classes!(class.clone(), content.is_none().then_some("stale"))}>{shown}</div>)
}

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
                <PanelExport panel={&panel} long_tables={long_tables.clone()} />
                {controls.clone()}
            </div>
            <ContextProvider<LongTables> context={long_tables}>
                <KeepPrevious class="panel-body" content={content.clone()} />
            </ContextProvider<LongTables>>
        </section>
    }
}
