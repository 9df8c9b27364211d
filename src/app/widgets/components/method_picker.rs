//! The list of methods, under a box that searches it.

use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::course_link::course_link;
use crate::app::browser::window::window;
use crate::app::state::{Action, Figure};
use crate::app::widgets::course::place_of;
use crate::app::widgets::method_search::{MethodOffer, SearchScope, search, search_ideas};
use crate::compression::method::Method;

#[derive(Clone, PartialEq, Properties)]
pub struct PickerProps {
    pub scope: SearchScope,
    pub chosen: &'static Method,
    pub dispatch: Callback<Action>,
    /// Whether a choice folds the menu that it is in.
    pub closes: bool,
}

#[component]
pub fn MethodPicker(PickerProps { scope, chosen, dispatch, closes }: &PickerProps) -> Html {
    let (query, input, list) = (use_state(String::new), use_node_ref(), use_node_ref());
    use_effect_with(input.clone(), |input| {
        // On a phone the keyboard would hide the list.
        let has_keys =
            window().match_media("(pointer: fine)").ok().flatten().is_some_and(|it| it.matches());
        // Yew may put this off until the user has already gone to another of the menu's boxes.
        let is_free =
            |input: &HtmlElement| matches!(input.closest(".menu-card:focus-within"), Ok(None));
        input.cast().filter(|it| has_keys && is_free(it)).inspect(|input| _ = input.focus());
    });
    let groups = search(*scope, &query);
    let button = |offer: &MethodOffer| {
        let offered = *offer;
        let onclick = dispatch.reform(move |_| offered.action());
        let is_chosen = offer.method == *chosen && offer.convention.is_none();
        html! {
            <button aria-pressed={is_chosen.to_string()} title={offer.method.summary} value={offer.method.name} data-closes={closes.then_some("")} {onclick}>
                {offer.title()}
                if let Some(view) = offer.view { <small>{format!(" in {}", view.title)}</small> }
            </button>
        }
    };
    let ideas = search_ideas(*scope, &query);
    let idea = |(figure, action): (&'static Figure, Action)| {
        let onclick = dispatch.reform(move |_| action.clone());
        html!(<button data-closes="" {onclick}>{figure.title}<small>{format!(" in {}", figure.view.title)}</small></button>)
    };
    let group = |title: &'static str, buttons: Html| html!(<div role="group" aria-label={title}><p class="caption">{title}</p>{buttons}</div>);
    let mut found = Vec::from_iter(
        groups.iter().map(|(title, offers)| group(title, offers.iter().map(button).collect())),
    );
    // Enter takes the first, which a method's own name should be.
    let place = if groups.iter().any(|it| it.1[0].is_named) { found.len() } else { 0 };
    found.splice(
        place..place,
        (!ideas.is_empty()).then(|| group("Ideas", ideas.into_iter().map(idea).collect())),
    );
    let is_empty = found.is_empty();
    let oninput = {
        let query = query.setter();
        move |event: InputEvent| {
            query.set(event.target_unchecked_into::<HtmlInputElement>().value())
        }
    };
    let onkeydown = {
        let (list, is_asked) = (list.clone(), !query.is_empty());
        move |event: KeyboardEvent| {
            let first =
                list.cast::<HtmlElement>().and_then(|it| it.query_selector("button").ok()?);
            if let Some(first) = first.filter(|_| is_asked && event.key() == "Enter") {
                // Otherwise the key would go on to press whatever gets the focus.
                event.prevent_default();
                wasm_bindgen::JsCast::unchecked_into::<HtmlElement>(first).click();
            }
        }
    };
    html! {
        <div class="method-picker">
            <input ref={input} type="search" aria-label="Find a method" placeholder="Find a method or a book" {oninput} {onkeydown} />
            <div ref={list}>
                <>{for found}</>
                if is_empty { <p class="hint" role="status">{"No method has those words."}</p> }
            </div>
            {course_link(&format!("About {}. ", chosen.title), place_of(chosen))}
        </div>
    }
}
