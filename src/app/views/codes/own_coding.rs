//! Encodes and decodes with a code that the student has typed, which need not be a good one.

use crate::app::format::words::{counted, quoted, shortened};
use crate::compression::text::numbers::{items, plain};

/// A name and its codeword.
pub type Coded = (String, String);

const MOST_DIGITS: usize = 2000;
/// In characters.
const MOST_SHOWN: usize = 400;

/// Symbols or digits, and a sentence about them.
#[derive(Clone, Debug, PartialEq)]
pub struct OwnCoding {
    pub lines: Vec<String>,
    pub words: String,
}

/// `text` has each symbol's index in `code`.
pub fn encoded(code: &[Coded], text: impl Iterator<Item = usize>, size: usize) -> OwnCoding {
    let codewords = Vec::from_iter(text.take(MOST_SHOWN).map(|it| code[it].1.as_str())).join(" ");
    let line = codewords.get(..MOST_SHOWN).map_or(codewords.clone(), |start| format!("{start}…"));
    let digit =
        if code.iter().all(|it| it.1.bytes().all(|it| it <= b'1')) { "bit" } else { "digit" };
    OwnCoding {
        lines: vec![line],
        words: format!("In your code the text takes {}.", counted(size, digit)),
    }
}

/// Up to two readings of some digits.
pub fn decoded(code: &[Coded], typed: &str) -> Result<OwnCoding, String> {
    let digits = String::from_iter(items(&plain(typed)));
    if let Some(stray) = digits.chars().find(|it| !it.is_ascii_digit()) {
        return Err(format!("{} is not a digit.", quoted(&stray.to_string())));
    }
    if digits.len() > MOST_DIGITS {
        return Err(format!("Give at most {MOST_DIGITS} digits."));
    }
    // For each place, up to two ways to get there: the last codeword, and which way led to its start.
    let mut ways: Vec<Vec<(usize, usize)>> = vec![Vec::new(); digits.len() + 1];
    ways[0].push((0, 0));
    for start in 0..digits.len() {
        for (index, (_, codeword)) in
            code.iter().enumerate().filter(|it| digits[start..].starts_with(&it.1.1))
        {
            let (more, end) = (ways[start].len(), &mut ways[start + codeword.len()]);
            end.extend((0..more).map(|way| (index, way)));
            end.truncate(2);
        }
    }
    let reached = ways.iter().rposition(|it| !it.is_empty()).unwrap_or(0);
    let gap = if code.iter().all(|it| it.0.chars().count() == 1) { "" } else { " " };
    let reading = |mut way: usize| {
        let (mut names, mut end) = (Vec::new(), reached);
        while end > 0 {
            let (name, codeword) = &code[ways[end][way].0];
            names.push(name.as_str());
            (way, end) = (ways[end][way].1, end - codeword.len());
        }
        names.reverse();
        names.join(gap)
    };
    let (lines, rest) = (Vec::from_iter((0..ways[reached].len()).map(reading)), &digits[reached..]);
    let words = match rest {
        "" if lines.len() > 1 => "They can be read in more than one way.".into(),
        "" => "That is their only reading.".into(),
        _ if code.iter().any(|it| it.1.starts_with(rest)) => {
            format!("They end with {rest}, which is only the start of a codeword.")
        }
        _ => format!("No codeword fits {} at digit {}.", shortened(rest, 12), reached + 1),
    };
    Ok(OwnCoding { lines, words })
}
