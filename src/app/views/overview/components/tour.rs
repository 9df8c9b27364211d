//! The tour: a card that points at one part of the live picture after another.

use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::app::browser::assets::course_address;
use crate::app::browser::elements::bring_into_sight;
use crate::app::runtime::Published;
use crate::app::state::{Action, Cursor};
use crate::app::views::overview::needs::OverviewData;
use crate::app::views::overview::tour::{likeliest, stops};
use crate::app::widgets::components::use_environment;
use crate::compression::text::visible;

#[derive(Clone, PartialEq, Properties)]
pub struct TourProps {
    pub data: Published<OverviewData>,
    pub dispatch: Callback<Action>,
    pub on_end: Callback<MouseEvent>,
}

#[component]
pub fn Tour(TourProps { data, dispatch, on_end }: &TourProps) -> Html {
    let (index, stops, root) =
        (use_state_eq(|| 0), stops(data), use_environment().highlight.root.clone());
    let (stop, is_last) = (&stops[*index], *index + 1 == stops.len());
    let [onward, end] = [use_node_ref(), use_node_ref()];
    use_effect_with((stop.name, stop.target, onward.clone()), move |(name, target, onward)| {
        let root = root.cast::<Element>();
        root.as_ref().inspect(|root| _ = root.set_attribute("data-tour", name));
        onward.cast::<HtmlElement>().inspect(|it| _ = it.focus());
        root.iter()
            .filter_map(|it| it.query_selector(target).ok()?)
            .for_each(|it| bring_into_sight(&it));
        move || _ = root.map(|it| it.remove_attribute("data-tour"))
    });
    let go = |to: usize| {
        let index = index.setter();
        Callback::from(move |_| index.set(to))
    };
    let typing = |character: char| {
        let over = data.text.clone();
        let text = over.with_ending(over.len(), character.to_string().as_bytes());
        let onclick = dispatch.reform(move |_| Action::Write {
            over: over.clone(),
            text: text.clone(),
            cursor: Cursor::End,
        });
        html!(<button {onclick}>{format!("Type “{}”", visible(character))}</button>)
    };
    let onkeydown = {
        let end = end.clone();
        move |event: KeyboardEvent| {
            _ = end.cast::<HtmlElement>().filter(|_| event.key() == "Escape").map(|it| it.click())
        }
    };
    html! {
        <section class="tour card" aria-label="Tour" {onkeydown}>
            <div role="status">
                <p class="caption">{format!("{} of {}", *index + 1, stops.len())}</p>
                <h3>{stop.title}</h3>
                <p>{&stop.words}</p>
            </div>
            <button ref={end} class="tour-end" aria-label="End the tour" onclick={on_end}>{"✕"}</button>
            if stop.name == "zoom" {
                <div class="controls">{for likeliest(data).map(|it| it.0).into_iter().chain(['z']).map(typing)}</div>
            }
            <div class="controls tour-steps">
                if let Some(href) = course_address("index.html").filter(|_| is_last) { <a {href}>{"Start the course"}</a> }
                if *index > 0 { <button onclick={go(*index - 1)}>{"Back"}</button> }
                <button ref={onward} class="primary" onclick={if is_last { on_end.clone() } else { go(*index + 1) }}>{if is_last { "Done" } else { "Next" }}</button>
            </div>
        </section>
    }
}
