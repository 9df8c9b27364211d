//! The Guess view: three ways into Shannon's game.

use yew::prelude::*;

use super::play::Play;
use super::twin::TwinPanels;
use super::watch::WatchPanels;
use crate::app::views::guess::descriptor::PANEL;
use crate::app::views::guess::needs::GuessData;
use crate::app::widgets::components::ViewProps;

#[component]
pub fn Body(ViewProps { form, data }: &ViewProps<GuessData>) -> Html {
    let (idea, body) = match &**data {
        GuessData::Play(data) => (
            "Guess a hidden sentence letter by letter. The fewer guesses, the less it had to tell you.",
            html!(<Play {form} {data} />),
        ),
        GuessData::Twin(data) => (
            "An identical model makes the same guesses, so the ranks alone give it the text.",
            html!(<TwinPanels {form} {data} />),
        ),
        GuessData::Watch(data) => (
            "A model guesses each symbol until it is right. The number of guesses is the symbol's rank.",
            html!(<WatchPanels {form} {data} />),
        ),
    };
    html! {
        <>
            <div class={classes!("guess-bar", "controls", matches!(**data, GuessData::Watch(_)).then_some("watching"))}>
                {form.switch(PANEL)}
                <p class="hint">{idea}</p>
            </div>
            {body}
        </>
    }
}
