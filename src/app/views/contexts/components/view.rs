//! The Contexts view.

use yew::prelude::*;

use super::{grammar, learning, machine, mixing, ppm, slots, trie};
use crate::app::views::contexts::model_step::{ModelStep, searched};
use crate::app::widgets::components::{
    AppContext, AppProps, CodeStrip, Entry, KeepPrevious, MethodControls, Panel, Switch,
};
use crate::compression::text::Symbol;

#[component]
pub fn Contexts(AppProps { app }: &AppProps) -> Html {
    let snapshot = app.snapshot();
    let inside = |draw: fn(&AppContext, &ModelStep, &[Symbol]) -> Option<Html>| {
        let model_step = ModelStep::at(snapshot.as_ref()?)?;
        draw(app, &model_step, &searched(&model_step.alphabet, app.state.setting("find")))
    };
    let figure = match app.state.leading_spec().method().name {
        _ if app.state.setting("panel") == "learning" => {
            Some(html!(<learning::Learning app={app.clone()} />))
        }
        "ppm" => inside(ppm::figure),
        "mix" => Some(html!(<mixing::Mixing snapshot={snapshot.clone()} />)),
        "markov" | "last-successor" | "successor-rank" => inside(slots::figure),
        "dynamic-context" => inside(trie::figure),
        "finite-state" => Some(machine::figure(app, snapshot.as_ref())),
        "grammar" => Some(grammar::figure(app, snapshot.as_ref())),
        _ => None,
    };
    let code = snapshot.map(|snapshot| html!(<CodeStrip app={app.clone()} {snapshot} />));
    let content = figure.map(|figure| html!(<>{figure}<KeepPrevious content={code} /></>));
    let controls = html!(<Switch app={app.clone()} setting="panel" />);
    html! {
        <>
            <MethodControls app={app.clone()} />
            <Panel title="Contexts" class="stage contexts" {controls} {content} />
        </>
    }
}

/// The line above a figure: what it shows, and the box that searches it.
pub fn caption(app: &AppContext, words: Html) -> Html {
    let value = app.state.setting("find").to_owned();
    html! {
        <div class="contexts-caption">
            <p>{words}</p>
            <Entry label="Find a context" {value} on_change={app.setter("find")} />
        </div>
    }
}
