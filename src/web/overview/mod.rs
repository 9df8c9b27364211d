//! The Overview: three ways to compress, side by side.

mod sizes;

use yew::prelude::*;

use super::dictionary::entries;
use super::parts::{CodeStrip, MethodControls, Note, Panel, Ribbon, next_guesses};
use super::scene::SceneProps;
use super::zoom::{Zoom, no_boxes};
use crate::method::Family;
use crate::page::Look;

#[component]
pub fn Overview(SceneProps { scene }: &SceneProps) -> Html {
    let panel = |title: &'static str, family: Family, figure: &dyn Fn(&Look) -> Option<Html>| {
        let content = scene.look_at(family).and_then(|look| {
            Some(html!(<>{figure(&look)?}<CodeStrip scene={scene.clone()} {look} /></>))
        });
        let controls = html!(<MethodControls scene={scene.clone()} {family} is_compact=true />);
        html!(<Panel {title} {controls} {content} />)
    };
    let intervals = |look: &Look| match look.has_model() {
        true => {
            look.model_is_near().then(|| html!(<Zoom scene={scene.clone()} look={look.clone()} />))
        }
        false => Some(no_boxes()),
    };
    let guesses = |look: &Look| {
        let next = next_guesses(look)?;
        Some(
            html!(<><Ribbon scene={scene.clone()} look={look.clone()} note={Note::Rank} />{next}</>),
        )
    };
    html! {
        <div class="overview panels">
            {panel("Arithmetic coding", Family::Arithmetic, &intervals)}
            {panel("Guessing", Family::Guessing, &guesses)}
            {panel("Dictionary", Family::Dictionary, &|look| Some(entries(look)))}
            <sizes::Sizes scene={scene.clone()} />
        </div>
    }
}
