//! The line below the picture: the pace of writing, the progress of learning, and any news.

use std::rc::Rc;

use yew::prelude::*;

use super::button;
use super::engine::Engine;
use crate::page::dasher::Tally;

pub fn footer(engine: &Rc<Engine>) -> Html {
    let status = engine.status();
    let figure = |unit: &'static str, decimals: usize, value: fn(Tally) -> f64| {
        let number = status.pace.map_or("–".into(), |pace| format!("{:.decimals$}", value(pace)));
        html!(<span><b>{number}</b>{unit}</span>)
    };
    let learning = status.learned.map(|percent| {
        let label = status.file_name.as_ref().map_or("Learning the language".into(), |name| format!("Learning “{name}”"));
        html! {
            <div class="dasher-learning">
                <label>{label}<progress max="100" value={percent.to_string()} /></label>
                if status.file_name.is_some() { {button("Cancel", true, engine.on(|dasher, _| dasher.cancel_training()))} }
            </div>
        }
    });
    html! {
        <>
            <div class="dasher-footer">
                <p class="dasher-pace">
                    {figure(" words a minute", 0, Tally::words_a_minute)}
                    {figure(" bits a character", 1, Tally::bits_a_character)}
                    {figure(" bits a second", 1, Tally::bits_a_second)}
                </p>
                <p class="dasher-news" role="status">{status.notice.clone()}</p>
                {learning}
            </div>
            if let Some(trouble) = status.trouble { <p class="notice" role="alert">{trouble}</p> }
        </>
    }
}
