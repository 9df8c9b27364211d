//! What the Overview view tells the rest of the page.

use super::examples::{EXAMPLES, OPENINGS};
use crate::app::state::View;
use crate::app::views::dictionary::descriptor::{DICTIONARY, LIST, ROTATIONS, RUNS, WINDOW};
use crate::app::views::guess::descriptor::GUESSES;
use crate::app::views::intervals::descriptor::ZOOM;
use crate::compression::method::Family;

pub static VIEW: View = View {
    families: &[Family::SymbolCode, Family::Dictionary, Family::Guessing, Family::Arithmetic],
    examples: EXAMPLES,
    openings: OPENINGS,
    shows_ranks: true,
    figures: &[&ZOOM, &GUESSES, &DICTIONARY, &WINDOW, &ROTATIONS, &RUNS, &LIST],
    ..View::new("Overview", Family::Arithmetic)
};
