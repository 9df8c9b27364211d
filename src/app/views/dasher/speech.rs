//! What to say aloud as it is written, in which voice, and what to tell the user if that fails.

use super::settings::Speaking;
use crate::compression::chunked::common_prefix;

/// A pointer may overshoot, so an ending must stand for so many milliseconds.
const SETTLING: f64 = 400.0;

#[derive(Default)]
pub struct Narrator {
    /// The text up to this byte has been dealt with, and ended with `last`.
    done: usize,
    last: String,
    /// What is about to be said, and since when it has stood written.
    waiting: Option<(String, f64)>,
    /// As the writer counts them.
    leaps: Option<u32>,
}

impl Speaking {
    fn ends_with(self, character: char) -> bool {
        let ends_sentence = ".!?؟…\n".contains(character);
        ends_sentence
            || (self == Self::Words && (character.is_whitespace() || ",;:،".contains(character)))
    }

    /// Where the word or sentence that `text` leaves unfinished begins.
    fn last_start(self, text: &str) -> usize {
        text.trim_end_matches(|it| !self.ends_with(it)).len()
    }
}

impl Narrator {
    pub fn is_waiting(&self) -> bool {
        self.waiting.is_some()
    }

    /// What has just been finished. Text that was typed, pasted or brought back is passed over.
    pub fn follow(
        &mut self,
        written: &str,
        leaps: u32,
        speaking: Speaking,
        now: f64,
    ) -> Option<String> {
        if speaking == Speaking::Never {
            *self = Self::default();
            return None;
        }
        if self.leaps != Some(leaps) {
            *self =
                Self { done: speaking.last_start(written), leaps: Some(leaps), ..Self::default() };
        } else if !written
            .get(self.done - self.last.len()..)
            .is_some_and(|it| begins_whole(it, &self.last))
        {
            // What was said has been taken back.
            let start = self.done - self.last.len();
            let kept = common_prefix(
                written.as_bytes().get(start..).unwrap_or_default(),
                self.last.as_bytes(),
            );
            let kept = written.floor_char_boundary(start + kept);
            (self.done, self.last) = (speaking.last_start(&written[..kept]), String::new());
        }
        let new = &written[self.done..];
        let finished = new[..speaking.last_start(new)].trim_end();
        let waiting = self.waiting.take().filter(|it| begins_whole(finished, &it.0));
        let (words, since) = waiting
            .or_else(|| finished.contains(char::is_alphanumeric).then(|| (finished.into(), now)))?;
        if now - since < SETTLING {
            self.waiting = Some((words, since));
            return None;
        }
        (self.done, self.last) = (self.done + words.len(), words);
        Some(self.last.trim_start().into())
    }
}

/// Whether `text` begins with `words`, and the last of them has not grown longer.
fn begins_whole(text: &str, words: &str) -> bool {
    let is_open = words.ends_with(char::is_alphanumeric);
    text.strip_prefix(words)
        .is_some_and(|rest| !(is_open && rest.starts_with(char::is_alphanumeric)))
}

/// One of the browser's.
pub struct Voice {
    /// Such as `de-DE`.
    pub language: String,
    /// Any other sends its text to a server.
    pub is_local: bool,
    pub is_default: bool,
}

/// The index of the voice for a language: its own if there is one, and of those a local one.
pub fn best_voice(voices: &[Voice], tag: &str) -> Option<usize> {
    let merit = |it: &Voice| {
        (it.language.split(['-', '_']).next() == Some(tag), it.is_local, it.is_default)
    };
    (0..voices.len()).rev().max_by_key(|&it| merit(&voices[it]))
}

/// To a voice that sends the text away. It lasts until the page closes.
#[derive(Default)]
pub struct Consent {
    pub is_given: bool,
    pub was_asked: bool,
    /// What is to be said if it is given.
    pub awaited_for: Option<String>,
}

/// For each error of the Web Speech API. `None` if speech was only stopped.
pub fn speech_failure(error: &str) -> Option<&'static str> {
    Some(match error {
        "canceled" | "interrupted" => return None,
        "not-allowed" => {
            "The browser will not speak until the page has been clicked or a key pressed."
        }
        "audio-busy" => "The browser cannot speak, because another program is using the sound.",
        "audio-hardware" => "The browser cannot speak, because it finds no speaker or headphones.",
        "network" => "The browser’s voice needs the network, and could not reach it.",
        "synthesis-unavailable" => "This device has no speech engine installed.",
        "synthesis-failed" => "The device’s speech engine failed.",
        "language-unavailable" => "The browser has no voice for this language.",
        "voice-unavailable" => "The browser’s chosen voice is not available.",
        "text-too-long" => "The text is too long for the browser to speak at once.",
        "invalid-argument" => {
            "The speech engine does not accept the browser’s rate, pitch or volume."
        }
        _ => "The browser could not speak, and did not say why.",
    })
}
