//! Lays a button over each glossary term where it first stands on the screen, so no view need mark its own.
//! The buttons stand aside while the words change, and so cost a keystroke nothing.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::course_link::course_link;
use super::environment::use_environment;
use crate::app::browser::surroundings::watch_size;
use crate::app::browser::text_places::{seen_at, text_nodes, watch_words};
use crate::app::browser::window::window;
use crate::app::widgets::glossary::{Term, terms_in};

/// In milliseconds. The longer outlasts a step of Play, which would make them blink.
const SHORT_REST: u32 = 120;
const LONG_REST: u32 = 800;

/// What has a click of its own, or is not in sight. Only signs are looked for in a user's own text.
const PASSED_OVER: &str = "button, a, select, summary, textarea, h1, dialog, [role=slider], [role=application], .pickable tbody, .unseen, .text-line, .ribbon, .terms, .tour, .progress, .measuring, .file-bar";
const OWN_TEXT: &str = ".symbols:not(th), .twin-text, .file-window";
/// What may lie over something else.
const LAYERS: &str = ".menu-card, .card, .transport, .tour, .rows-window, .drawing, .frame";

/// In pixels.
const CARD_WIDTH: f64 = 300.0;
const CARD_HEIGHT: f64 = 190.0;

#[derive(Clone, Copy, PartialEq)]
struct Spot {
    term: &'static Term,
    /// Its left, top, width and height, from the layer's corner.
    place: [f64; 4],
    /// Where its card begins from there, and whether that opens upward.
    card_left: f64,
    is_low: bool,
}

fn spots(root: &HtmlElement, layer: &Element) -> Vec<Spot> {
    let (whole, corner) = (root.get_bounding_client_rect(), layer.get_bounding_client_rect());
    // A slide may be scaled.
    let scale = whole.width() / f64::from(root.offset_width().max(1));
    let floor = whole
        .bottom()
        .min(window().inner_height().ok().and_then(|it| it.as_f64()).unwrap_or(f64::MAX));
    let mut spots = Vec::<Spot>::new();
    for (node, parent) in text_nodes(root) {
        let is_in = |selector| matches!(parent.closest(selector), Ok(Some(_)));
        let text = node.text_content().unwrap_or_default();
        for (bytes, term) in terms_in(&text) {
            if spots.iter().any(|it| std::ptr::eq(it.term, term))
                || is_in(PASSED_OVER)
                || is_in(OWN_TEXT) && !term.is_sign()
            {
                continue;
            }
            spots.extend(seen_at((&node, &parent), &text, bytes, LAYERS).map(|at| {
                Spot {
                    term,
                    place: [
                        at.left() - corner.left(),
                        at.top() - corner.top(),
                        at.width(),
                        at.height(),
                    ]
                    .map(|it| it / scale),
                    card_left: (at
                        .left()
                        .min(whole.right() - scale * (CARD_WIDTH + 8.0))
                        .max(whole.left() + 8.0)
                        - corner.left())
                        / scale,
                    is_low: floor - at.bottom() < CARD_HEIGHT * scale
                        && floor - at.bottom() < at.top() - whole.top().max(0.0),
                }
            }));
        }
    }
    spots
}

#[component]
pub fn TermLayer() -> Html {
    let (root, layer) = (use_environment().highlight.root.clone(), use_node_ref());
    let (found, open) = (use_state_eq(Vec::<Spot>::new), use_state_eq(|| None::<&'static str>));
    let role = if use_environment().is_element { "group" } else { "complementary" };
    let (show, close) = (found.setter(), open.setter());
    use_effect_with(layer.clone(), move |layer| {
        let watches =
            root.cast::<HtmlElement>().zip(layer.cast::<Element>()).map(|(root, layer)| {
                let (timer, searched, marked) =
                    (Rc::new(Cell::new(None)), root.clone(), layer.clone());
                let look = Callback::from(move |rest: u32| {
                    _ = marked.toggle_attribute_with_force("data-aside", true);
                    let (root, layer, show) = (searched.clone(), marked.clone(), show.clone());
                    timer.set(Some(Timeout::new(rest, move || {
                        show.set(spots(&root, &layer));
                        _ = layer.remove_attribute("data-aside");
                    })));
                });
                let after = |rest: u32| {
                    let look = look.clone();
                    move || look.emit(rest)
                };
                let capture = EventListenerOptions::run_in_capture_phase();
                let soon = |target: &web_sys::EventTarget| {
                    let look = after(SHORT_REST);
                    EventListener::new_with_options(target, "scroll", capture, move |_| look())
                };
                let (inside, look_soon) = (layer.clone(), after(SHORT_REST));
                let on_click = move |event: &Event| {
                    if !event.composed_path().includes(&inside, 0) {
                        close.set(None);
                        // After the change that it makes, which would ask for the longer rest.
                        Timeout::new(SHORT_REST, look_soon.clone()).forget();
                    }
                };
                let listeners = [
                    soon(&window()),
                    soon(&root),
                    EventListener::new_with_options(&window(), "click", capture, on_click),
                ];
                (
                    listeners,
                    watch_size(&root, after(SHORT_REST)),
                    watch_words(&root, layer.into(), after(LONG_REST)),
                )
            });
        move || drop(watches)
    });
    let button = |spot: &Spot| {
        let (name, setter) = (spot.term.name, open.setter());
        let on_toggle = Callback::from(move |is_open: bool| setter.set(is_open.then_some(name)));
        html!(<TermButton key={name} spot={*spot} is_open={*open == Some(name)} {on_toggle} />)
    };
    html!(<div ref={layer} class="terms" {role} aria-label="Terms on the screen">{for found.iter().map(button)}</div>)
}

#[derive(PartialEq, Properties)]
struct Props {
    spot: Spot,
    is_open: bool,
    on_toggle: Callback<bool>,
}

#[component]
fn TermButton(&Props { spot, is_open, ref on_toggle }: &Props) -> Html {
    let (node, button) = (use_node_ref(), use_node_ref());
    use_effect_with(
        (node.clone(), spot),
        |(node, Spot { place: [left, top, width, height], card_left, .. })| {
            let lengths = [
                ("left", left),
                ("top", top),
                ("width", width),
                ("height", height),
                ("--card-left", &(card_left - left)),
            ];
            for (style, (name, pixels)) in
                node.cast::<HtmlElement>().iter().map(HtmlElement::style).cycle().zip(lengths)
            {
                _ = style.set_property(name, &format!("{pixels:.1}px"));
            }
        },
    );
    let onkeydown = {
        let (on_toggle, button) = (on_toggle.clone(), button.clone());
        move |event: KeyboardEvent| {
            if is_open && event.key() == "Escape" {
                // Otherwise it would also take the focus out of an embedded app.
                event.stop_propagation();
                button.cast::<HtmlElement>().inspect(|it| _ = it.focus());
                on_toggle.emit(false);
            }
        }
    };
    let onfocusout = {
        let (on_toggle, node) = (on_toggle.clone(), node.clone());
        move |event: FocusEvent| {
            let has_left = event
                .related_target()
                .zip(node.get())
                .is_some_and(|(to, own)| !own.contains(to.dyn_ref()));
            (has_left && is_open).then(|| on_toggle.emit(false));
        }
    };
    let Term { name, meaning, place, .. } = spot.term;
    html! {
        <div ref={node} class={classes!("term", spot.is_low.then_some("low"))} {onkeydown} {onfocusout}>
            <button ref={button} aria-expanded={is_open.to_string()} title={format!("What is “{name}”?")} onclick={on_toggle.reform(move |_| !is_open)} />
            <div role="status">
                if is_open { <div class="term-card card"><p><b>{*name}</b>{" "}{*meaning}</p>{course_link("", place)}</div> }
            </div>
        </div>
    }
}
