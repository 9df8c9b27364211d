//! An own model's place among the others, the words on which it lost most, and where its decoder went astray.

use crate::compression::chunked::common_prefix;
use crate::compression::ranking::ranked;
use crate::compression::text::visible;
use crate::measure::score::Scoring;

pub const OWN_TITLE: &str = "Your model";

const WORST_WORDS: usize = 4;

/// In characters: how much is shown before a place, and at most of a word.
const LEAD: usize = 10;
const LONGEST_WORD: usize = 16;

#[derive(Clone, Debug, PartialEq)]
pub struct Standings {
    /// Bits a character, the best first. Ours is missing if it does not decode.
    pub rates: Vec<(&'static str, f64)>,
    pub characters: usize,
    pub worst: Vec<CostlyWord>,
    pub parting: Option<Parting>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct CostlyWord {
    pub lead: String,
    /// Each with its cost in bits.
    pub characters: Vec<(char, f64)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Parting {
    /// From 1.
    pub character: usize,
    pub lead: String,
    pub sent: String,
    pub decoded: String,
}

fn lead(text: &str) -> String {
    let start = text.char_indices().nth_back(LEAD - 1).map_or(0, |it| it.0);
    (start > 0).then_some('…').into_iter().chain(text[start..].chars().map(visible)).collect()
}

pub fn standings(
    scoring: &Scoring,
    text: &str,
    rivals: impl Iterator<Item = (&'static str, usize)>,
) -> Standings {
    let characters = text.chars().count();
    let sizes = Vec::from_iter(
        rivals.chain(scoring.misread.is_none().then_some((OWN_TITLE, scoring.bits))),
    );
    let order = ranked(sizes.iter().map(|it| it.1 as u64));
    let rates =
        order.iter().map(|it| (sizes[it.1].0, sizes[it.1].1 as f64 / characters as f64)).collect();
    let parting = scoring.misread.as_ref().map(|decoded| {
        let same = text.floor_char_boundary(common_prefix(text.as_bytes(), decoded));
        let start = |rest: &str| rest.chars().take(LEAD).map(visible).collect();
        Parting {
            character: text[..same].chars().count() + 1,
            lead: lead(&text[..same]),
            sent: start(&text[same..]),
            decoded: start(&String::from_utf8_lossy(&decoded[same..])),
        }
    });
    Standings { rates, characters, worst: worst_words(&scoring.costs, text), parting }
}

/// By how much each costs beyond the text's mean, so that a word is not picked for its length alone.
fn worst_words(costs: &[f32], text: &str) -> Vec<CostlyWord> {
    let cost =
        |start: usize, length: usize| f64::from(costs[start..start + length].iter().sum::<f32>());
    let (mean, mut words, mut start) = (cost(0, costs.len()) / costs.len() as f64, Vec::new(), 0);
    for word in text.split_inclusive(char::is_whitespace) {
        words.push((start, word, (cost(start, word.len()) - mean * word.len() as f64).max(0.0)));
        start += word.len();
    }
    let describe = |(start, word, _): (usize, &str, f64)| CostlyWord {
        lead: lead(&text[..start]),
        characters: word
            .char_indices()
            .take(LONGEST_WORD)
            .map(|(at, it)| (visible(it), cost(start + at, it.len_utf8())))
            .collect(),
    };
    // Positive floats are in the order of their bits, so this is the costliest first.
    let order = ranked(words.iter().map(|it| !it.2.to_bits()));
    order
        .iter()
        .map(|it| words[it.1])
        .take(WORST_WORDS)
        .filter(|it| it.2 > 0.01)
        .map(describe)
        .collect()
}
