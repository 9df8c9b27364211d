//! The nested intervals on a canvas, gliding after the cursor.

mod film;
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
}

#[component]
pub fn Zoom(Props { scene, look }: &Props) -> Html {
    let (frame, canvas) = (use_node_ref(), use_node_ref());
    let size = use_size(&frame);
    let film = Rc::clone(&*use_memo((), |()| Film::new(canvas.clone(), scene.spotlight.clone())));
    {
        let film = film.clone();
        use_effect_with((look.clone(), size), move |(look, size)| film.show(look, *size));
    }
    let onpointermove = Callback::from(move |event: PointerEvent| film.point(&event));
    html! {
        <div ref={frame} class="zoom">
            <canvas ref={canvas} role="img" aria-label={describe(look)} {onpointermove} />
        </div>
    }
}
