//! How characters are written in the picture: how large, how wide, and how a run of them is named.

use unicode_normalization::char::is_combining_mark;

use super::characters::Group;
use super::screen::Screen;
use crate::compression::text::visible;

#[derive(Clone, Debug, PartialEq)]
pub struct LabelText {
    pub text: String,
    /// The font's size, and the text's width, in pixels.
    pub size: f64,
    pub width: f64,
}

/// The size of the letter in a box of which so many pixels are in sight.
pub fn letter_size(seen: f64, screen: Screen) -> f64 {
    // A narrow screen needs smaller letters for a word to fit across it.
    let most = (screen.width / 15.0).clamp(1.25 * screen.letter, 2.4 * screen.letter);
    (screen.letter * (seen / (1.3 * screen.letter)).powf(0.33)).clamp(screen.letter, most)
}

/// As a share of the font's size.
pub fn advance(character: char) -> f64 {
    match character {
        '\u{2e80}'.. => 1.1,
        '\u{600}'..'\u{2000}' => 0.85,
        _ => 0.62,
    }
}

impl LabelText {
    /// Few sizes are used, which keeps the glyphs cached.
    pub fn new(text: String, size: f64) -> Self {
        let size = 2.0 * (size / 2.0).floor();
        let ems = text.chars().filter(|&it| !is_combining_mark(it)).map(advance).sum::<f64>();
        Self { text, size, width: ems * size }
    }

    fn of(character: char, size: f64, screen: Screen) -> Self {
        // A comma or a full stop has so little ink that it must be larger to be told apart.
        let is_faint = matches!(Group::of(character), Group::Mark | Group::Space);
        Self::new(shown(character), if is_faint { size.max(1.4 * screen.letter) } else { size })
    }

    /// Such as "j–n", or "…!?,.", for neighbours of one group. Punctuation has no order that a writer
    /// knows, so it shows its last `marks`, which are the commonest.
    pub fn of_run(run: &[(char, Group)], size: f64, marks: usize, screen: Screen) -> Self {
        match run {
            [(only, _)] => Self::of(*only, size, screen),
            [(_, Group::Mark | Group::Space), ..] => {
                let hidden = run.len().saturating_sub(marks);
                let last = String::from_iter(run[hidden..].iter().map(|it| shown(it.0)));
                Self::new(if hidden > 0 { format!("…{last}") } else { last }, 1.25 * screen.letter)
            }
            _ => Self::of_range(run, screen),
        }
    }

    pub fn of_range(run: &[(char, Group)], screen: Screen) -> Self {
        Self::new(format!("{}–{}", shown(run[0].0), shown(run[run.len() - 1].0)), screen.letter)
    }
}

pub fn shown(character: char) -> String {
    is_combining_mark(character).then_some('◌').into_iter().chain([visible(character)]).collect()
}
