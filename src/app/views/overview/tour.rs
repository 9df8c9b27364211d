//! What the tour says at each of its stops, with the numbers that are on the screen.

use super::needs::OverviewData;
use crate::app::format::words::{cost, counted, percent, quoted};
use crate::app::widgets::guesses::rank_of;
use crate::compression::text::visible;

pub struct Stop {
    /// The part that it points at, as the stylesheet knows it, and the selector of that part.
    pub name: &'static str,
    pub target: &'static str,
    pub title: &'static str,
    pub words: String,
}

/// The likeliest next character, if it is a whole one, and its chance.
pub fn likeliest(data: &OverviewData) -> Option<(char, String)> {
    let guesses = data.guessing.as_ref()?;
    let alphabet = guesses.snapshot.trace().alphabet();
    let &(symbol, chance) = guesses.prediction.guesses(alphabet.size(), 1).first()?;
    Some((alphabet.character(symbol)?, percent(chance.value())))
}

pub fn stops(data: &OverviewData) -> [Stop; 6] {
    let coded = data.arithmetic.as_ref().map(|it| &it.0);
    let last = coded.and_then(|at| {
        at.step()
            .filter(|it| !it.symbols.is_empty())
            .map(|it| (quoted(&at.trace().reading.show(it.symbols.clone())), it.cost()))
    });
    let next = likeliest(data).map(|(character, chance)| {
        format!(
            " The tallest is {}, with a chance of {chance}.",
            quoted(&visible(character).to_string())
        )
    });
    let paid =
        last.as_ref().map(|(name, bits)| format!(" The last one, {name}, cost {}.", cost(*bits)));
    let sizes = data.plain_size.zip(coded).map(|(plain, at)| {
        format!(
            " This text would take {} as it is, and its code takes {}.",
            counted(plain, "bit"),
            at.trace().bits.len()
        )
    });
    let rank = data
        .guessing
        .as_ref()
        .and_then(|it| rank_of(&it.snapshot.step()?))
        .zip(last)
        .map(|(rank, (name, _))| format!(" {name} was guess number {rank}."));
    let stop = |name, target, title, words: &str, fact: Option<String>| Stop {
        name,
        target,
        title,
        words: words.to_owned() + &fact.unwrap_or_default(),
    };
    [
        stop(
            "boxes",
            ".zoom",
            "Each box is something that might come next",
            "The page is guessing your next letter. The likelier a letter, the taller its box, and inside each are the letters that might follow it.",
            next,
        ),
        stop(
            "zoom",
            ".zoom",
            "Typing zooms into one box",
            "What you type becomes a tinted column on the left. A tall box takes little zooming, and a thin one a lot.",
            None,
        ),
        stop(
            "bits",
            ".code",
            "Each doubling of the zoom costs one bit",
            "These 0s and 1s say where to zoom, which is enough to get the text back. So a letter that was expected is cheap.",
            Some(paid.unwrap_or_default() + &sizes.unwrap_or_default()),
        ),
        stop(
            "ranks",
            ".source",
            "Under each letter: the guesses it took",
            "A 1 means that the first guess was right. The darker the tint, the more the letter cost. “Next guesses” lists those for the letter to come.",
            rank,
        ),
        stop(
            "dictionary",
            ".overview > .panel:nth-child(3)",
            "Another way: remember what has come",
            "This method does not guess. It numbers the pieces of text that it has met, and sends a number when one comes again. Repeat a word a few times, and the pieces grow.",
            None,
        ),
        stop(
            "end",
            ".zoom",
            "That is compression: what can be guessed need not be sent",
            "Each tab above shows one idea at work on your text. A word with a dotted line under it explains itself. The course starts from nothing.",
            None,
        ),
    ]
}
