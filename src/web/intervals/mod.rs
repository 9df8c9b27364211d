//! The Intervals view: arithmetic coding as a picture, beside its numbers.

mod bars;
mod messages;
mod posterior;
mod samples;
mod steps;

use yew::prelude::*;

use super::parts::{CodeStrip, MethodControls, Panel, Switch};
use super::scene::SceneProps;
use super::zoom::{Zoom, no_boxes};
use crate::page::intervals::reading_of_the_ruler;

#[component]
pub fn Intervals(SceneProps { scene }: &SceneProps) -> Html {
    let state = &scene.state;
    let look = scene.look().filter(|look| !look.has_model() || look.model_is_near());
    let picture = look.clone().map(|look| {
        let figure = match state.setting("picture") {
            _ if !look.has_model() => no_boxes(),
            "bars" => html!(<bars::Bars look={look.clone()} />),
            _ => html! {
                <>
                    <Zoom scene={scene.clone()} look={look.clone()} is_steerable=true />
                    <p class="hint ruler-reading">{reading_of_the_ruler(&look)}</p>
                </>
            },
        };
        html!(<>{figure}<CodeStrip scene={scene.clone()} {look} /></>)
    });
    let (title, beside) = match state.setting("panel") {
        "samples" => (
            "Random bits",
            look.clone().map(|look| html!(<samples::SampleList scene={scene.clone()} {look} />)),
        ),
        "messages" => {
            ("Several messages", Some(html!(<messages::MessageList scene={scene.clone()} />)))
        }
        _ => ("Step by step", look.as_ref().map(|look| steps::table(scene, look))),
    };
    let switch = |setting: &'static str| html!(<Switch scene={scene.clone()} {setting} />);
    let has_posterior = state.leading_spec().method().name == "bent-coin";
    html! {
        <>
            <MethodControls scene={scene.clone()} />
            <div class={classes!("intervals", "panels", has_posterior.then_some("with-posterior"))}>
                <Panel title="Nested intervals" class="intervals-picture" controls={switch("picture")} content={picture} />
                <Panel {title} controls={switch("panel")} content={beside} />
                if has_posterior {
                    <Panel title="What the model believes" content={look.as_ref().and_then(posterior::plot)} />
                }
            </div>
        </>
    }
}
