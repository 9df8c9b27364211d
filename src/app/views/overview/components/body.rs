//! The Overview: the zoom, with the next guesses and a dictionary beside it.

use by_address::ByAddress;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::sizes::sizes;
use super::tour::{Tour, TourProps};
use crate::app::browser::highlight::span_attribute;
use crate::app::format::table::{LONGEST_PHRASE, Table};
use crate::app::format::words::shortened;
use crate::app::runtime::Snapshot;
use crate::app::state::Action;
use crate::app::views::overview::needs::{OverviewData, SIZES};
use crate::app::widgets::components::fetched::fetched;
use crate::app::widgets::components::{
    Folded, Menu, MethodControls, Panel, Rows, ViewProps, code_strip, next_guesses,
};
use crate::app::widgets::method_search::SearchScope;
use crate::app::widgets::zoom::components::canvas::{Zoom, no_boxes};
use crate::compression::codec::Token;
use crate::compression::method::Family;

#[component]
pub fn Body(ViewProps { form, data }: &ViewProps<OverviewData>) -> Html {
    let (is_touring, tour_button) = (use_state_eq(|| false), use_node_ref());
    let tour = |is_on: bool| {
        let (set, button) = (is_touring.setter(), tour_button.clone());
        Callback::from(move |_: MouseEvent| {
            button.cast::<HtmlElement>().filter(|_| !is_on).inspect(|it| _ = it.focus());
            set.set(is_on);
        })
    };
    let panel = |title: &'static str, family: Family, figure: Option<(&Snapshot, Html)>| {
        let content = figure
            .map(|(snapshot, figure)| html!(<>{figure}if family == form.spec.method().family() { {code_strip(&form.dispatch, snapshot)} }</>));
        let is_main = family == Family::Arithmetic;
        let controls = html! {
            <>
                <MethodControls spec={data.specs[family as usize].clone()} scope={SearchScope { family: Some(family), ..form.scope }} folded={Folded::All} dispatch={&form.dispatch} />
                if is_main { <div onclick={form.on(Action::Measure(SIZES.into()))}><Menu label="Sizes" class="menu-list">{sizes(form, data)}</Menu></div> }
                if is_main { <button ref={&tour_button} class="tour-button" aria-expanded={is_touring.to_string()} onclick={tour(!*is_touring)}>{"Take the tour"}</button> }
            </>
        };
        html!(<Panel {title} class={classes!(is_main.then_some("main-picture"))} {controls} {content} />)
    };
    let intervals = data.arithmetic.as_ref().map(|(snapshot, predictions)| {
        let zoom = |predictions| html!(<Zoom dispatch={&form.dispatch} text={data.text.clone()} snapshot={snapshot.clone()} {predictions} />);
        (snapshot, predictions.clone().map_or_else(no_boxes, zoom))
    });
    let guesses = data.guessing.as_ref().map(|guesses| (&guesses.snapshot, next_guesses(guesses)));
    let dictionary =
        data.dictionary.as_ref().map(|(snapshot, table)| (snapshot, entries(snapshot, table)));
    html! {
        <div class="overview panels fills">
            {panel("Arithmetic coding", Family::Arithmetic, intervals)}
            {panel("Next guesses", Family::Guessing, guesses)}
            {panel("Dictionary", Family::Dictionary, dictionary)}
            if *is_touring { {fetched!(tour, "The tour", Tour, TourProps { data: ByAddress(data.clone()), dispatch: form.dispatch.clone(), on_end: tour(false) })} }
        </div>
    }
}

/// A method's chief table, and what the current step matched.
fn entries(snapshot: &Snapshot, table: &Table) -> Html {
    let matched = snapshot.step().filter(|step| !step.symbols.is_empty()).map(|step| {
        let trace = snapshot.trace();
        let token = Vec::from_iter(step.token().iter().map(u32::to_string)).join(", ");
        let is_sent = !step.bits.is_empty();
        let is_copy = !matches!(step.dictionary_token(), Some(Token::Run { .. } | Token::Rank { .. }));
        html! {
            <p class="matched" data-span={span_attribute(&trace.span(&step))}>
                {if is_copy { "Matched " } else { "Read " }}<b class="symbols">{shortened(&trace.reading.show(step.symbols), LONGEST_PHRASE)}</b>
                {is_sent.then(|| format!(", sent as {token}"))}
            </p>
        }
    });
    html!(<><Rows label="Dictionary entries" table={table.clone()} empty="Nothing yet." />{matched.unwrap_or_default()}</>)
}
