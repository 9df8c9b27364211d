//! The export menus. Nothing is looked for, and no file is made, until one is opened.

use web_sys::Element;
use yew::prelude::*;

use super::offer::{Content, Format, Offer};
use super::offers::Offers;
use super::sources::ExportSources;
use super::{figure, table};
use crate::app::browser::elements::all;
use crate::app::format::export::trace::trace_json;
use crate::app::runtime::Published;
use crate::app::widgets::components::fetched::fetched;
use crate::app::widgets::components::menu::Menu;
use crate::compression::method::{Status, Trace};

/// What a panel can export. The stylesheet hides the button of a panel that has none of these.
const EXPORTABLE: &str = ".panel-body :is(table, canvas, svg[role]):not(table *)";

#[derive(Clone, PartialEq, Properties)]
pub struct PanelExportProps {
    pub panel: NodeRef,
    pub sources: ExportSources,
    /// Whether the panel still shows an older edit.
    pub is_stale: bool,
}

#[derive(Clone, PartialEq)]
enum Source {
    Panel(PanelExportProps),
    Trace(Option<Published<Trace>>),
}

#[derive(Clone, PartialEq, Properties)]
struct SourceProps {
    source: Source,
}

/// Offers the tables and figures that a panel holds.
#[component]
pub fn PanelExport(props: &PanelExportProps) -> Html {
    menu("Export", Source::Panel(props.clone()))
}

#[derive(PartialEq, Properties)]
pub struct TraceExportProps {
    pub trace: Option<Published<Trace>>,
}

/// Offers the encoder's trace under the leading method.
#[component]
pub fn TraceExport(TraceExportProps { trace }: &TraceExportProps) -> Html {
    menu("Export the trace", Source::Trace(trace.clone()))
}

#[component]
fn SourceOffers(SourceProps { source }: &SourceProps) -> Html {
    match source.clone() {
        Source::Panel(props) => html!(<PanelOffers ..props />),
        Source::Trace(trace) => trace_offer(trace),
    }
}

#[component]
fn PanelOffers(PanelExportProps { panel, sources, is_stale }: &PanelExportProps) -> Html {
    // The offers are read off the panel's body, which is drawn after this.
    let was_stale = use_state_eq(|| *is_stale);
    let setter = was_stale.setter();
    use_effect_with(*is_stale, move |&is_stale| setter.set(is_stale));
    if *is_stale || *was_stale {
        return html!(<Offers offers={Vec::new()} empty="This is still being worked out." />);
    }
    let Some(panel) = panel.cast::<Element>() else { return Html::default() };
    let title = panel.get_attribute("aria-label").unwrap_or_default();
    let shown = all(&panel, EXPORTABLE).filter(|it| it.get_bounding_client_rect().width() > 0.0);
    let offers = shown.map(|element| match element.local_name().as_str() {
        "table" => table::offer(element, sources, &title),
        _ => figure::offer(element, sources, &title),
    });
    html!(<Offers offers={Vec::from_iter(offers)} empty="Nothing to export yet." />)
}

fn trace_offer(trace: Option<Published<Trace>>) -> Html {
    let empty = match trace.as_ref().map(|trace| &trace.status) {
        Some(Status::Failed(_)) => "This text cannot be coded, so there is no trace.",
        _ => "The text is still being coded.",
    };
    let offer = trace.filter(|trace| trace.status == Status::Done).map(|trace| {
        let title = format!("{} trace", trace.spec.method().title);
        let json = Format::new("JSON", "json", move || Content::Text(trace_json(trace.0.clone())));
        Offer { caption: title.clone(), title, formats: vec![json] }
    });
    html!(<Offers offers={Vec::from_iter(offer)} {empty} />)
}

fn menu(label: &'static str, source: Source) -> Html {
    let icon = html! {
        <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M8 2v8M4.5 6.5 8 10l3.5-3.5M3 13.5h10" /></svg>
    };
    html!(<div class="export"><Menu {label} {icon} class="menu-form">{fetched!(export, "Export", SourceOffers, SourceProps { source })}</Menu></div>)
}
