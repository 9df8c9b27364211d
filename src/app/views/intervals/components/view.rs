//! The Intervals view: arithmetic coding as a picture, beside its numbers.

use yew::prelude::*;

use super::{bars, messages, posterior, samples, steps};
use crate::app::views::intervals::descriptor::reading_of_the_ruler;
use crate::app::widgets::components::{AppProps, CodeStrip, MethodControls, Panel, Switch};
use crate::app::widgets::zoom::components::canvas::{Zoom, no_boxes};

#[component]
pub fn Intervals(AppProps { app }: &AppProps) -> Html {
    let state = &app.state;
    let snapshot =
        app.snapshot().filter(|snapshot| !snapshot.has_model() || snapshot.model_is_near());
    let picture = snapshot.clone().map(|snapshot| {
        let figure = match state.setting("picture") {
            _ if !snapshot.has_model() => no_boxes(),
            "bars" => html!(<bars::Bars snapshot={snapshot.clone()} />),
            _ => html! {
                <>
                    <Zoom app={app.clone()} snapshot={snapshot.clone()} is_steerable=true />
                    <p class="hint ruler-reading">{reading_of_the_ruler(&snapshot)}</p>
                </>
            },
        };
        html!(<>{figure}<CodeStrip app={app.clone()} {snapshot} /></>)
    });
    let (title, beside) = match state.setting("panel") {
        "samples" => (
            "Random bits",
            snapshot
                .clone()
                .map(|snapshot| html!(<samples::SampleList app={app.clone()} {snapshot} />)),
        ),
        "messages" => {
            ("Several messages", Some(html!(<messages::MessageList app={app.clone()} />)))
        }
        _ => ("Step by step", snapshot.as_ref().map(|snapshot| steps::table(app, snapshot))),
    };
    let switch = |setting: &'static str| html!(<Switch app={app.clone()} {setting} />);
    let has_posterior = state.leading_spec().method().name == "bent-coin";
    html! {
        <>
            <MethodControls app={app.clone()} />
            <div class={classes!("intervals", "panels", has_posterior.then_some("with-posterior"))}>
                <Panel title="Nested intervals" class="intervals-picture" controls={switch("picture")} content={picture} />
                <Panel {title} controls={switch("panel")} content={beside} />
                if has_posterior {
                    <Panel title="What the model believes" content={snapshot.as_ref().and_then(posterior::plot)} />
                }
            </div>
        </>
    }
}
