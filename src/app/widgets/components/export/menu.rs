//! The export menus. Nothing is looked for, and no file is made, until one is opened.

use wasm_bindgen::JsCast;
use wasm_split_helpers::wasm_split;
use web_sys::Element;
use yew::prelude::*;

use super::long_tables::LongTables;
use super::offers::{Content, Format, Offer, Offers};
use super::{figure, table};
use crate::app::format::export::trace::trace_json;
use crate::app::widgets::components::context::{AppContext, AppProps};
use crate::app::widgets::components::fetched::{Fetched, use_fetched};
use crate::app::widgets::components::menu::Menu;
use crate::compression::method::Status;

/// What a panel can export. The stylesheet hides the button of a panel that has none of these.
const EXPORTABLE: &str = ".panel-body :is(table, canvas, svg[role]):not(table *)";

#[derive(PartialEq, Properties)]
pub struct PanelExportProps {
    pub panel: NodeRef,
    pub long_tables: LongTables,
}

#[derive(Clone, PartialEq)]
enum Source {
    Panel(NodeRef, LongTables),
    Trace(AppContext),
}

#[derive(PartialEq, Properties)]
struct SourceProps {
    source: Source,
}

/// Offers the tables and figures that a panel holds.
#[component]
pub fn PanelExport(PanelExportProps { panel, long_tables }: &PanelExportProps) -> Html {
    menu("Export", Source::Panel(panel.clone(), long_tables.clone()))
}

/// Offers the encoder's trace under the leading method.
#[component]
pub fn TraceExport(AppProps { app }: &AppProps) -> Html {
    menu("Export the trace", Source::Trace(app.clone()))
}

#[component]
fn FetchedOffers(SourceProps { source }: &SourceProps) -> Html {
    use_fetched("Export", || Box::pin(offers_code()), source.clone())
}

#[wasm_split(export, fallible)]
fn offers_code() -> Fetched<Source> {
    Ok(|source| match source {
        Source::Panel(panel, long_tables) => panel_offers(&panel, &long_tables),
        Source::Trace(app) => trace_offer(&app),
    })
}

fn panel_offers(panel: &NodeRef, long_tables: &LongTables) -> Html {
    let Some(panel) = panel.cast::<Element>() else { return Html::default() };
    let title = panel.get_attribute("aria-label").unwrap_or_default();
    let shown = all(&panel, EXPORTABLE).filter(|it| it.get_bounding_client_rect().width() > 0.0);
    let offers = shown.map(|element| match element.local_name().as_str() {
        "table" => table::offer(element, long_tables, &title),
        _ => figure::offer(element, &title),
    });
    html!(<Offers offers={Vec::from_iter(offers)} empty="Nothing to export yet." />)
}

fn trace_offer(app: &AppContext) -> Html {
    let spec = app.state.leading_spec();
    let trace = app.encoded(spec);
    let status = trace.borrow().status.clone();
    let title = format!("{} trace", spec.method().title);
    let json = Format::new("JSON", "json", move || Content::Text(trace_json(trace.clone())));
    let offer = Offer { caption: title.clone(), title, formats: vec![json] };
    let empty = match status {
        Status::Failed(_) => "This text cannot be coded, so there is no trace.",
        _ => "The text is still being coded.",
    };
    html!(<Offers offers={Vec::from_iter((status == Status::Done).then_some(offer))} {empty} />)
}

fn menu(label: &'static str, source: Source) -> Html {
    let icon = html! {
        <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M8 2v8M4.5 6.5 8 10l3.5-3.5M3 13.5h10" /></svg>
    };
    html!(<div class="export"><Menu {label} {icon} class="menu-form"><FetchedOffers {source} /></Menu></div>)
}

pub fn all(inside: &Element, selector: &str) -> impl Iterator<Item = Element> + use<> {
    let found = inside.query_selector_all(selector).ok();
    (0..).map_while(move |index| Some(found.as_ref()?.get(index)?.unchecked_into()))
}
