//! A titled card.

use yew::prelude::*;

use super::environment::use_environment;
use super::export::menu::PanelExport;
use super::export::sources::ExportSources;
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
    #[prop_or_default]
    pub fold: Option<Fold>,
}

/// For a panel that can be folded down to its title.
#[derive(Clone, PartialEq)]
pub struct Fold {
    pub is_open: bool,
    pub on_open: Callback<MouseEvent>,
}

#[component]
pub fn Panel(PanelProps { title, controls, content, class, fold }: &PanelProps) -> Html {
    let (panel, sources) =
        (use_node_ref(), ExportSources::clone(&use_memo((), |()| ExportSources::default())));
    let role = use_environment().is_element.then_some("group");
    let is_open = fold.as_ref().is_none_or(|fold| fold.is_open);
    let heading = fold.as_ref().map_or(title.into(), |fold| {
        html!(<button aria-expanded={is_open.to_string()} aria-disabled={is_open.then_some("true")} onclick={&fold.on_open}>{title}</button>)
    });
    html! {
        <section ref={&panel} {role} class={classes!("panel", "card", (!is_open).then_some("folded"), class.clone())} aria-label={title}>
            <div class="panel-head">
                <h2>{heading}</h2>
                if is_open {
                    <PanelExport panel={&panel} sources={sources.clone()} is_stale={content.is_none()} />
                    {controls.clone()}
                }
            </div>
            if is_open {
                <ContextProvider<ExportSources> context={sources}>
                    <KeepPrevious class="panel-body" content={content.clone()} />
                </ContextProvider<ExportSources>>
            }
        </section>
    }
}
