//! The Guess view: three ways into Shannon's game.

mod board;
mod figures;
mod play;
mod setter;
mod twin;
mod watch;

use yew::prelude::*;

use super::assets::Primer;
use super::parts::Switch;
use super::scene::{Scene, SceneProps};
use crate::method::Status;
use crate::page::words::{percent, sentence};

#[component]
pub fn Guess(SceneProps { scene }: &SceneProps) -> Html {
    let (idea, body) = match scene.state.setting("panel") {
        "play" => (
            "Guess a hidden sentence letter by letter. The fewer guesses, the less it had to tell you.",
            html!(<play::Play scene={scene.clone()} />),
        ),
        "twin" => (
            "An identical model makes the same guesses, so the ranks alone give it the text.",
            html!(<twin::TwinPanels scene={scene.clone()} />),
        ),
        _ => (
            "A model guesses each symbol until it is right. The number of guesses is the symbol's rank.",
            html!(<watch::Watch scene={scene.clone()} />),
        ),
    };
    html! {
        <>
            <div class="guess-bar controls">
                <Switch scene={scene.clone()} setting="panel" />
                <p class="hint">{idea}</p>
            </div>
            {body}
        </>
    }
}

fn primer_is(scene: &Scene, primer: Primer) -> bool {
    scene.primer == primer && scene.state.leading_spec().is("primer", "english")
}

/// What must be said about a model that works apart from the page's text, and so from its notices.
fn excuse(scene: &Scene, status: &Status) -> Option<String> {
    match status {
        Status::Failed(error) => Some(sentence(&error.to_string())),
        Status::Priming(share) => {
            Some(format!("The model is reading its primer: {}.", percent(*share)))
        }
        _ if primer_is(scene, Primer::Loading) => Some("The English primer is loading.".into()),
        _ => primer_is(scene, Primer::Missing).then(|| {
            "The English primer could not be loaded, so the model starts knowing nothing.".into()
        }),
    }
}
