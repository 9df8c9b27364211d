//! Reading text aloud with the browser's own voices.

use gloo_events::EventListener;
use js_sys::Reflect;
use wasm_bindgen::JsCast;
use web_sys::{SpeechSynthesis, SpeechSynthesisUtterance, SpeechSynthesisVoice};

use crate::app::browser::window::window;
use crate::app::views::dasher::speech::{Voice, best_voice, speech_failure};

fn synthesis() -> Option<SpeechSynthesis> {
    window().speech_synthesis().ok().filter(|it| !it.is_undefined())
}

pub fn stop_speaking() {
    synthesis().inspect(|it| it.cancel());
}

/// iOS stays silent until something has been said in answer to a touch.
pub fn unlock() {
    synthesis()
        .zip(SpeechSynthesisUtterance::new().ok())
        .inspect(|(synthesis, nothing)| synthesis.speak(nothing));
}

pub fn list_voices() -> Vec<SpeechSynthesisVoice> {
    synthesis().iter().flat_map(|it| it.get_voices()).map(JsCast::unchecked_into).collect()
}

pub fn voice_for(language: &str) -> Option<SpeechSynthesisVoice> {
    let voices = list_voices();
    let plain = voices.iter().map(|it| Voice {
        language: it.lang(),
        is_local: it.local_service(),
        is_default: it.default(),
    });
    voices.get(best_voice(&Vec::from_iter(plain), language)?).cloned()
}

/// It comes after whatever is being said. `tell` gets the cause of a failure.
pub fn speak(
    text: &str,
    language: &str,
    voice: Option<&SpeechSynthesisVoice>,
    tell: impl FnOnce(&str) + 'static,
) {
    let (Some(synthesis), Ok(utterance)) =
        (synthesis(), SpeechSynthesisUtterance::new_with_text(text))
    else {
        return tell("This browser cannot speak.");
    };
    utterance.set_lang(language);
    utterance.set_voice(voice);
    let on_error = EventListener::once(&utterance, "error", move |event| {
        let error = Reflect::get(event, &"error".into()).ok().and_then(|it| it.as_string());
        if let Some(cause) = speech_failure(&error.unwrap_or_default()) {
            tell(cause);
        }
    });
    on_error.forget();
    synthesis.speak(&utterance);
}
