//! What the Overview view tells the rest of the page.

use super::examples::{EXAMPLES, OPENINGS};
use crate::app::state::View;
use crate::compression::method::Family;

pub static VIEW: View = View {
    examples: EXAMPLES,
    openings: OPENINGS,
    shows_ranks: true,
    ..View::new("Overview", Family::Arithmetic)
};
