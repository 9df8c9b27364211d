//! What stands around every view: the tabs, the text, the transport bar and the notices.

use yew::prelude::*;

use super::file_bar::{FileBar, open_button};
use super::file_window::FileWindow;
use super::views::{ViewBody, fetch_ahead};
use super::{decoded, examples, notices, share, text_box, transport};
use crate::app::browser::surroundings::is_framed;
use crate::app::state::{Action, Inputs, View};
use crate::app::widgets::components::export::menu::TraceExport;
use crate::app::widgets::components::{AppContext, KeepPrevious, Ribbon};

/// `echo` is `app`, or a newer one for the text box and its costs alone.
pub fn frame(app: &AppContext, echo: &AppContext) -> Html {
    let (state, frame) = (&app.state, app.state.frame());
    let is_embedded = app.is_embedded();
    let class = classes!(
        "app",
        is_embedded.then_some("embedded"),
        is_framed().then_some("framed"),
        state.flag("locked").then_some("locked"),
        (!state.flag("controls")).then_some("no-controls"),
    );
    let follow = {
        let highlight = app.highlight.clone();
        Callback::from(move |event: PointerEvent| highlight.follow(&event))
    };
    let leave = {
        let highlight = app.highlight.clone();
        Callback::from(move |_| highlight.point(None))
    };
    html! {
        <div
            {class}
            ref={&app.highlight.root}
            onpointerover={follow}
            onpointerleave={leave}
        >
            if !is_embedded { {header(app)} }
            <div class="frame" role={(!app.is_guest).then_some("main")}>
                if is_embedded && !app.is_guest { <h1 class="unseen">{"Surprisal: "}{state.view.title()}</h1> }
                <notices::Notices app={app.clone()} />
                <FileBar app={app.clone()} />
                if frame >= Inputs::Text { {source(app, echo, frame)} }
                if frame == Inputs::Steps {
                    <transport::Transport app={app.clone()} />
                    if state.is_decoding() { <decoded::Decoded app={app.clone()} /> }
                }
                <ViewBody app={app.clone()} />
            </div>
        </div>
    }
}

fn header(app: &AppContext) -> Html {
    let tab = |&view: &View| {
        let current = (view == app.state.view).then_some("page");
        html! {
            <button
                aria-current={current}
                onclick={app.on(Action::Show(view))}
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
                <share::Share app={app.clone()} />
            </div>
        </header>
    }
}

fn source(app: &AppContext, echo: &AppContext, frame: Inputs) -> Html {
    let ribbon = || echo.snapshot().map(|snapshot| html!(<Ribbon app={echo.clone()} {snapshot} />));
    let shade = |bits: usize| html!(<i class={format!("cost-{bits}")} />);
    html! {
        <div class="source card">
            if app.state.windowed_file().is_some() {
                <FileWindow app={app.clone()} />
            } else {
                <text_box::TextBox app={echo.clone()} />
            }
            <div class="source-tools">
                if frame == Inputs::Steps { <TraceExport app={app.clone()} /> }
                <examples::Examples view={app.state.view} dispatch={&app.dispatch} />
                {open_button(app)}
            </div>
            if frame == Inputs::Steps {
                <KeepPrevious class="source-costs" content={ribbon()} />
                <div class="legend">
                    <span>{"bits it cost"}</span>
                    <span class="legend-scale">{"0"}<span>{for (0..=8).map(shade)}</span>{"8+"}</span>
                </div>
            }
        </div>
    }
}
