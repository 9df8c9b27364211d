//! The sentence to be guessed: a built-in one, or one that a link carries.
//!
//! A link has it in base64url. That keeps it from a glance, not from a student who wants to know.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use super::descriptor::{GuessPanel, PANEL, SECRET, SEED, VIEW};
use crate::app::state::{Action, State, Views, link};
use crate::compression::method::{Spec, Values};
use crate::compression::text::{Alphabet, Reading, visible};

pub const LONGEST: usize = 200;

/// Lectures write these for a space, so that it can be seen.
pub const WRITTEN_SPACES: [char; 2] = ['-', '_'];

pub fn letters() -> Alphabet {
    Alphabet::listed(Alphabet::LETTERS.chars()).expect("no letter is listed twice")
}

/// They are model-written, and none is in the primer. New ones go last, so that links keep theirs.
pub fn built_in() -> impl Iterator<Item = &'static str> {
    include_str!("sentences.txt").lines().filter(|line| !line.starts_with('#'))
}

/// The sentence that the settings ask for. A message about it never quotes it.
pub fn chosen(settings: &Values) -> Result<String, &'static str> {
    match settings.string(SECRET) {
        "" => {
            let index = settings.value(SEED) as usize % built_in().count();
            Ok(built_in().skip(index).take(1).collect())
        }
        sealed => open(sealed),
    }
}

/// The seed of the sentence after this one.
pub fn next_seed(settings: &Values) -> u32 {
    let count = built_in().count() as u32;
    (settings.value(SEED) % count + 1) % count
}

fn open(sealed: &str) -> Result<String, &'static str> {
    let bytes = URL_SAFE_NO_PAD.decode(sealed.trim().trim_end_matches('=')).ok();
    let text = bytes.and_then(|bytes| String::from_utf8(bytes).ok());
    let text = text.ok_or("is not base64url text, so the link may have been cut short")?;
    let sentence = fold(text.trim_end_matches(['\r', '\n']));
    match sentence.len() {
        _ if sentence.trim().is_empty() => Err("has none of the letters a to z"),
        ..=LONGEST => Ok(sentence),
        _ => Err("is too long to play"),
    }
}

/// Without capitals, accents and whatever else is not on the game's keys.
fn fold(text: &str) -> String {
    let reading = Reading::of(letters(), &text.replace(WRITTEN_SPACES, " "));
    reading.symbols().iter().filter_map(|&symbol| reading.alphabet.character(symbol)).collect()
}

/// What players will guess if someone sets this text, or why they could not.
pub fn playable(text: &str) -> Result<String, String> {
    let is_lost = |it: &char| it.is_alphanumeric() && fold(&it.to_string()).is_empty();
    if let Some(lost) = text.chars().find(is_lost) {
        return Err(format!(
            "“{}” is not on the game's keys. Spell it with a to z.",
            visible(lost)
        ));
    }
    let folded = fold(&text.replace(['–', '—', '/'], " "));
    let mut sentence = Vec::from_iter(folded.split_whitespace()).join(" ");
    // A space at the end is an accident, unless it was written to be seen.
    if !sentence.is_empty() && text.trim_end().ends_with(WRITTEN_SPACES) {
        sentence.push(' ');
    }
    match sentence.len() {
        0 => Err("The sentence needs some letters.".into()),
        1..=LONGEST => Ok(sentence),
        length => Err(format!("That is {length} characters, and a game has at most {LONGEST}.")),
    }
}

pub fn seal(sentence: &str) -> String {
    URL_SAFE_NO_PAD.encode(sentence)
}

/// A link to a new game on `sentence`, against this model. It has no text to give it away.
pub fn link_to(sentence: &str, spec: &Spec, views: Views) -> String {
    let mut game = State::new(views);
    let (model, play) = (Action::Choose(spec.clone()), Action::set(PANEL, GuessPanel::Play));
    game.apply(Action::All(vec![
        Action::Show(&VIEW),
        model,
        play,
        Action::set(SECRET, seal(sentence)),
    ]));
    link::write(&game, None)
}
