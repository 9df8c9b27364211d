//! The Overview: three ways to compress, side by side.

use yew::prelude::*;

use super::sizes::sizes;
use crate::app::browser::highlight::span_attribute;
use crate::app::runtime::Snapshot;
use crate::app::views::overview::needs::OverviewData;
use crate::app::widgets::components::{
    CodeStrip, DataProps, MethodControls, Note, Panel, Ribbon, next_guesses, summary_table,
};
use crate::app::widgets::dictionary::lazy_table::{LazyTable, phrase};
use crate::app::widgets::zoom::components::canvas::{Zoom, no_boxes};
use crate::compression::method::Family;

#[component]
pub fn Body(DataProps { app, data }: &DataProps<OverviewData>) -> Html {
    let panel = |title: &'static str, family: Family, figure: Option<(&Snapshot, Html)>| {
        let content = figure.map(|(snapshot, figure)| html!(<>{figure}<CodeStrip app={app.clone()} snapshot={snapshot.clone()} /></>));
        let controls = html!(<MethodControls app={app.clone()} {family} is_compact=true />);
        html!(<Panel {title} {controls} {content} />)
    };
    let intervals = data.arithmetic.as_ref().map(|(snapshot, predictions)| {
        let zoom = |predictions| html!(<Zoom app={app.clone()} snapshot={snapshot.clone()} {predictions} />);
        (snapshot, predictions.clone().map_or_else(no_boxes, zoom))
    });
    let guesses = data.guessing.as_ref().map(|guesses| {
        let ranks = html!(<Ribbon app={app.clone()} snapshot={guesses.snapshot.clone()} note={Note::Rank} />);
        (&guesses.snapshot, html!(<>{ranks}{next_guesses(guesses)}</>))
    });
    let dictionary =
        data.dictionary.as_ref().map(|(snapshot, table)| (snapshot, entries(snapshot, table)));
    html! {
        <div class="overview panels">
            {panel("Arithmetic coding", Family::Arithmetic, intervals)}
            {panel("Guessing", Family::Guessing, guesses)}
            {panel("Dictionary", Family::Dictionary, dictionary)}
            {sizes(app, data)}
        </div>
    }
}

/// A method's chief table, and what the current step matched.
fn entries(snapshot: &Snapshot, table: &LazyTable) -> Html {
    let matched = snapshot.step().filter(|step| !step.symbols.is_empty()).map(|step| {
        let trace = snapshot.trace();
        let token = Vec::from_iter(step.token().iter().map(u32::to_string)).join(", ");
        let is_sent = !step.bits.is_empty();
        html! {
            <p class="matched" data-span={span_attribute(&trace.span(&step))}>
                {"Matched "}<b class="symbols">{phrase(trace, step.symbols)}</b>
                {is_sent.then(|| format!(", sent as {token}"))}
            </p>
        }
    });
    html!(<>{summary_table(table.clone())}{matched.unwrap_or_default()}</>)
}
