//! The Guess view: three ways into Shannon's game.

use yew::prelude::*;

use super::{play, twin, watch};
use crate::app::browser::assets::Primer;
use crate::app::format::words::{percent, sentence};
use crate::app::widgets::components::{AppContext, AppProps, Switch};
use crate::compression::method::Status;

#[component]
pub fn Guess(AppProps { app }: &AppProps) -> Html {
    let (idea, body) = match app.state.setting("panel") {
        "play" => (
            "Guess a hidden sentence letter by letter. The fewer guesses, the less it had to tell you.",
            html!(<play::Play app={app.clone()} />),
        ),
        "twin" => (
            "An identical model makes the same guesses, so the ranks alone give it the text.",
            html!(<twin::TwinPanels app={app.clone()} />),
        ),
        _ => (
            "A model guesses each symbol until it is right. The number of guesses is the symbol's rank.",
            html!(<watch::Watch app={app.clone()} />),
        ),
    };
    html! {
        <>
            <div class="guess-bar controls">
                <Switch app={app.clone()} setting="panel" />
                <p class="hint">{idea}</p>
            </div>
            {body}
        </>
    }
}

pub fn primer_is(app: &AppContext, primer: Primer) -> bool {
    app.primer == primer && app.state.leading_spec().is("primer", "english")
}

/// What must be said about a model that works apart from the page's text, and so from its notices.
pub fn excuse(app: &AppContext, status: &Status) -> Option<String> {
    match status {
        Status::Failed(error) => Some(sentence(&error.to_string())),
        Status::Priming(share) => {
            Some(format!("The model is reading its primer: {}.", percent(*share)))
        }
        _ if primer_is(app, Primer::Loading) => Some("The English primer is loading.".into()),
        _ => primer_is(app, Primer::Missing).then(|| {
            "The English primer could not be loaded, so the model starts knowing nothing.".into()
        }),
    }
}
