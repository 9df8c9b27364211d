//! What stands around every view: the tabs, the text, the transport bar and the notices.

mod decoded;
mod examples;
mod notices;
mod share;
mod text_box;
mod transport;

use yew::prelude::*;

use super::export::TraceExport;
use super::files::{FileBar, FileWindow, open_button};
use super::parts::{Ribbon, Steady};
use super::scene::Scene;
use super::surroundings::is_framed;
use super::views::{ViewBody, fetch_ahead};
use crate::page::{Action, Frame, View};

/// `echo` is `scene`, or a newer one for the text box and its costs alone.
pub fn frame(scene: &Scene, echo: &Scene) -> Html {
    let (state, frame) = (&scene.state, scene.state.frame());
    let is_embedded = scene.is_embedded();
    let class = classes!(
        "app",
        is_embedded.then_some("embedded"),
        is_framed().then_some("framed"),
        state.flag("locked").then_some("locked"),
        (!state.flag("controls")).then_some("no-controls"),
    );
    let follow = {
        let spotlight = scene.spotlight.clone();
        Callback::from(move |event: PointerEvent| spotlight.follow(&event))
    };
    let leave = {
        let spotlight = scene.spotlight.clone();
        Callback::from(move |_| spotlight.point(None))
    };
    html! {
        <div
            {class}
            ref={&scene.spotlight.root}
            onpointerover={follow}
            onpointerleave={leave}
        >
            if !is_embedded { {header(scene)} }
            <div class="frame" role={(!scene.is_guest).then_some("main")}>
                if is_embedded && !scene.is_guest { <h1 class="unseen">{"Surprisal: "}{state.view.title()}</h1> }
                <notices::Notices scene={scene.clone()} />
                <FileBar scene={scene.clone()} />
                if frame >= Frame::Text { {source(scene, echo, frame)} }
                if frame == Frame::Steps {
                    <transport::Transport scene={scene.clone()} />
                    if state.is_decoding() { <decoded::Decoded scene={scene.clone()} /> }
                }
                <ViewBody scene={scene.clone()} />
            </div>
        </div>
    }
}

fn header(scene: &Scene) -> Html {
    let tab = |&view: &View| {
        let current = (view == scene.state.view).then_some("page");
        html! {
            <button
                aria-current={current}
                onclick={scene.on(Action::Show(view))}
                onpointerenter={move |_| fetch_ahead(view)}
                onfocus={move |_| fetch_ahead(view)}
            >
                {view.title()}
            </button>
        }
    };
    html! {
        <header class="header">
            <h1>{"Surprisal"}</h1>
            <nav aria-label="Views">{for View::ALL.iter().map(tab)}</nav>
            <div class="header-links">
                <a class="lesson-link" href="lesson.html">{"Lesson"}</a>
                <share::Share scene={scene.clone()} />
            </div>
        </header>
    }
}

fn source(scene: &Scene, echo: &Scene, frame: Frame) -> Html {
    let ribbon = || echo.look().map(|look| html!(<Ribbon scene={echo.clone()} {look} />));
    let shade = |bits: usize| html!(<i class={format!("cost-{bits}")} />);
    html! {
        <div class="source card">
            if scene.state.windowed_file().is_some() {
                <FileWindow scene={scene.clone()} />
            } else {
                <text_box::TextBox scene={echo.clone()} />
            }
            <div class="source-tools">
                if frame == Frame::Steps { <TraceExport scene={scene.clone()} /> }
                <examples::Examples view={scene.state.view} dispatch={&scene.dispatch} />
                {open_button(scene)}
            </div>
            if frame == Frame::Steps {
                <Steady class="source-costs" content={ribbon()} />
                <div class="legend">
                    <span>{"bits it cost"}</span>
                    <span class="legend-scale">{"0"}<span>{for (0..=8).map(shade)}</span>{"8+"}</span>
                </div>
            }
        </div>
    }
}
