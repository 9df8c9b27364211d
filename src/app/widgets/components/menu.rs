//! A button that unfolds a card. A child with `data-closes` folds it again when clicked.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::EventListener;
use web_sys::{HtmlElement, Node};
use yew::prelude::*;

use crate::app::browser::elements::bring_into_sight;
use crate::app::browser::highlight::closest;
use crate::app::browser::surroundings::watch_size;
use crate::app::browser::window::window;

/// The least room between the card and the app's edge, in pixels.
const MARGIN: f64 = 8.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    /// Shown instead of the label.
    #[prop_or_default]
    pub icon: Option<Html>,
    /// For a menu that holds a choice: what that is a choice of.
    #[prop_or_default]
    pub subject: Option<&'static str>,
    /// For the card: `menu-list` for buttons, or `menu-form` for fields.
    pub class: Classes,
    pub children: Html,
}

#[component]
pub fn Menu(Props { label, icon, subject, class, children }: &Props) -> Html {
    let (menu, button, card) = (use_node_ref(), use_node_ref(), use_node_ref());
    let is_open = use_state_eq(|| false);
    {
        let (menu, open) = (menu.clone(), is_open.setter());
        use_effect_with(*is_open, move |&is_open| {
            let listeners = is_open.then(|| {
                // Safari gives a clicked button no focus, which then goes to whatever is around the menu.
                let is_clicked = Rc::new(Cell::new(false));
                ["pointerdown", "keydown", "focusin"].map(|name| {
                    let (menu, open, is_clicked) = (menu.clone(), open.clone(), is_clicked.clone());
                    EventListener::new(&window(), name, move |event| {
                        let is_inside = menu
                            .get()
                            .is_some_and(|menu: Node| event.composed_path().includes(&menu, 0));
                        if name != "focusin" {
                            is_clicked.set(name == "pointerdown" && is_inside);
                        }
                        if name != "keydown" && !is_inside && !is_clicked.get() {
                            open.set(false);
                        }
                    })
                })
            });
            move || drop(listeners)
        });
    }
    // A new label moves the button, and what is in the card may come late.
    use_effect_with((card.clone(), *is_open, label.clone()), |(card, ..)| {
        let watch = card.cast::<HtmlElement>().and_then(|card| {
            keep_in_sight(&card);
            watch_size(&card.clone(), move || _ = keep_in_sight(&card))
        });
        move || drop(watch)
    });
    let close = {
        let (open, button) = (is_open.setter(), button.clone());
        Callback::from(move |should_close: bool| {
            if should_close {
                // In this order, because focus inside the menu keeps it open.
                button.cast::<HtmlElement>().inspect(|button| _ = button.focus());
                open.set(false);
            }
        })
    };
    let toggle = {
        let (is_open, button) = (is_open.clone(), button.clone());
        Callback::from(move |click: MouseEvent| {
            // Escape must reach the menu in Safari too.
            button
                .cast::<HtmlElement>()
                .filter(|_| click.detail() > 0)
                .inspect(|button| _ = button.focus());
            is_open.set(!*is_open)
        })
    };
    let was_open = *is_open;
    let onkeydown = close.reform(move |event: KeyboardEvent| {
        let should_close = was_open && event.key() == "Escape";
        // Otherwise it would also take the focus out of an embedded app.
        should_close.then(|| event.stop_propagation()).is_some()
    });
    let onclick = close.reform(|event: MouseEvent| closest(&event, "data-closes").is_some());
    let name = icon.as_ref().map(|_| label.clone());
    html! {
        <div class="menu" ref={menu} {onkeydown}>
            <button ref={button} class={subject.map(|_| "chooser")} aria-label={subject.map(|it| format!("{it}: {label}").into()).or(name.clone())} title={name} aria-expanded={is_open.to_string()} onclick={toggle}>
                {icon.clone().unwrap_or_else(|| label.into())}
            </button>
            if *is_open {
                <div class={classes!("menu-card", "card", class.clone())} ref={card} {onclick}>{children.clone()}</div>
            }
        </div>
    }
}

/// The card hangs from the button's right edge, unless that would push it out on the left.
fn keep_in_sight(card: &HtmlElement) -> Option<()> {
    card.style().remove_property("right").ok()?;
    let edge = card.closest(".app").ok()??.get_bounding_client_rect().left() + MARGIN;
    let overhang = (edge - card.get_bounding_client_rect().left()).max(0.0);
    card.style().set_property("right", &format!("{}px", -overhang)).ok()?;
    // The browser keeps a box that is being typed in clear of the keyboard.
    card.query_selector("textarea:focus").ok()?.is_none().then(|| bring_into_sight(card))
}
