//! The nested intervals on a canvas, gliding after the cursor.

use std::rc::Rc;

use yew::prelude::*;

use super::animation::Animation;
use super::gestures;
use crate::app::runtime::{Predictions, Snapshot};
use crate::app::state::Action;
use crate::app::widgets::components::export::sources::use_vector_drawing;
use crate::app::widgets::components::{use_environment, use_size};
use crate::app::widgets::zoom::picture::describe;
use crate::compression::text::Text;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub dispatch: Callback<Action>,
    /// The page's, which choosing a box writes over.
    pub text: Text,
    pub snapshot: Snapshot,
    pub predictions: Predictions,
    /// Whether the user can move about in it, and write by choosing boxes.
    #[prop_or_default]
    pub is_steerable: bool,
}

#[component]
pub fn Zoom(Props { dispatch, text, snapshot, predictions, is_steerable }: &Props) -> Html {
    let (frame, canvas) = (use_node_ref(), use_node_ref());
    let (size, environment) = (use_size(&frame), use_environment());
    let animation = Rc::clone(&*use_memo((), |()| {
        Animation::new(canvas.clone(), dispatch.clone(), &environment)
    }));
    {
        let animation = animation.clone();
        let shown = (snapshot.clone(), predictions.clone(), text.clone(), size);
        use_effect_with(
            (shown, environment.theme, environment.is_printing),
            move |((snapshot, predictions, text, size), _, is_printing)| {
                animation.show(snapshot, predictions, text, *size);
                is_printing.then(|| animation.finish());
            },
        );
    }
    {
        let animation = animation.clone();
        use_effect_with(*is_steerable, move |is_steerable| {
            let listeners = is_steerable.then(|| gestures::listen(&animation));
            move || drop(listeners)
        });
    }
    let copied = animation.clone();
    use_vector_drawing(Rc::new(move |pen| copied.copy(pen)));
    let button = |label: &'static str, face: &'static str, act: fn(&Animation)| {
        let animation = animation.clone();
        html!(<button aria-label={label} title={label} onclick={move |_| act(&animation)}>{face}</button>)
    };
    let buttons = is_steerable.then(|| {
        html! {
            <div class="zoom-buttons">
                {button("Zoom in", "+", |animation| animation.steer(0.5, 1.6, 0.0))}
                {button("Zoom out", "−", |animation| animation.steer(0.5, 1.0 / 1.6, 0.0))}
                {button("Back to the cursor", "◎", Animation::return_to_cursor)}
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
    let onpointermove = Callback::from(move |event: PointerEvent| animation.point(&event));
    html! {
        <div ref={frame} class="zoom">
            <canvas ref={canvas} role="img" aria-label={describe(snapshot) + help} {title} tabindex={is_steerable.then_some("0")} {onpointermove} />
            {buttons}
        </div>
    }
}

/// What stands in for the picture when the method has no model of the next symbol.
pub fn no_boxes() -> Html {
    html!(<p class="hint fill">{"A grammar codes its rules, not symbols, so it has no boxes. Contexts shows its parse tree."}</p>)
}
