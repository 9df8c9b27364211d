//! The nested intervals on a canvas, gliding after the cursor.

mod film;
mod gestures;
mod paint;

use std::rc::Rc;

use yew::prelude::*;

use super::parts::use_size;
use super::scene::Scene;
use crate::page::Look;
use crate::page::stage::describe;
use film::Film;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Scene,
    /// Its model must be near the cursor.
    pub look: Look,
    /// Whether the user can move about in it, and write by choosing boxes.
    #[prop_or_default]
    pub is_steerable: bool,
}

#[component]
pub fn Zoom(Props { scene, look, is_steerable }: &Props) -> Html {
    let (frame, canvas) = (use_node_ref(), use_node_ref());
    let size = use_size(&frame);
    let film = Rc::clone(&*use_memo((), |()| Film::new(canvas.clone(), scene)));
    {
        let film = film.clone();
        use_effect_with((look.clone(), size), move |(look, size)| film.show(look, *size));
    }
    {
        let film = film.clone();
        use_effect_with(*is_steerable, move |is_steerable| {
            let listeners = is_steerable.then(|| gestures::listen(&film));
            move || drop(listeners)
        });
    }
    let button = |label: &'static str, face: &'static str, act: fn(&Film)| {
        let film = film.clone();
        html!(<button aria-label={label} title={label} onclick={move |_| act(&film)}>{face}</button>)
    };
    let buttons = is_steerable.then(|| {
        html! {
            <div class="zoom-buttons">
                {button("Zoom in", "+", |film| film.steer(0.5, 1.6, 0.0))}
                {button("Zoom out", "−", |film| film.steer(0.5, 1.0 / 1.6, 0.0))}
                {button("Back to the cursor", "◎", Film::return_to_cursor)}
            </div>
        }
    });
    let help = if *is_steerable {
        " Arrow keys move and zoom, Enter writes the middle box, and Escape returns."
    } else {
        ""
    };
    let title =
        is_steerable.then_some("Click a box to write it. Drag to move, scroll or pinch to zoom.");
    let onpointermove = Callback::from(move |event: PointerEvent| film.point(&event));
    html! {
        <div ref={frame} class="zoom">
            <canvas ref={canvas} role="img" aria-label={describe(look) + help} {title} tabindex={is_steerable.then_some("0")} {onpointermove} />
            {buttons}
        </div>
    }
}

/// What stands in for the picture when the method has no model of the next symbol.
pub fn no_boxes() -> Html {
    html!(<p class="hint fill">{"A grammar codes its rules, not symbols, so it has no boxes. Contexts shows its parse tree."}</p>)
}
