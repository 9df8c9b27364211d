//! The line below the picture: the pace of writing, the progress of learning, and any news.

use std::rc::Rc;

use yew::prelude::*;

use super::buttons::button;
use super::controller::Controller;
use crate::app::views::dasher::meter::WritingRate;

pub fn footer(controller: &Rc<Controller>) -> Html {
    let status = controller.status();
    let figure = |unit: &'static str, decimals: usize, value: fn(WritingRate) -> f64| {
        let number = status.pace.map_or("–".into(), |pace| format!("{:.decimals$}", value(pace)));
        html!(<span><b>{number}</b>{unit}</span>)
    };
    let learning = status.learned.map(|percent| {
        let label = status.file_name.as_ref().map_or("Learning the language".into(), |name| format!("Learning “{name}”"));
        html! {
            <div class="dasher-learning">
                <label>{label}<progress max="100" value={percent.to_string()} /></label>
                if status.file_name.is_some() { {button("Cancel", true, controller.on(|dasher, _| dasher.cancel_training()))} }
            </div>
        }
    });
    html! {
        <>
            <div class="dasher-footer">
                <p class="dasher-pace">
                    {figure(" words a minute", 0, WritingRate::words_a_minute)}
                    {figure(" bits a character", 1, WritingRate::bits_a_character)}
                    {figure(" bits a second", 1, WritingRate::bits_a_second)}
                </p>
                <p class="dasher-news" role="status">{status.notice.clone()}</p>
                {learning}
            </div>
            if let Some(trouble) = status.trouble { <p class="notice" role="alert">{trouble}</p> }
        </>
    }
}
