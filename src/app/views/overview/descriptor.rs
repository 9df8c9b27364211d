//! The opening view: three methods side by side, and the size of the text under each.

use crate::app::state::examples::OPENING_TEXT;
use crate::app::state::{Descriptor, Example, Inputs, View};
use crate::compression::method::{Family, Spec};

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Overview",
    family: Family::Arithmetic,
    shows: |_| true,
    frame: |_| Inputs::Steps,
    settings: &[],
    examples: &[
        Example::new("A sentence", View::Overview, "method=mix&primer=english&end=length", || {
            OPENING_TEXT.into()
        }),
        Example::new("Much repetition", View::Overview, "method=ppm", || {
            "the rain on the roof, the rain on the road, the rain on the roof by the road".into()
        }),
        Example::new("Accents, scripts and emoji", View::Overview, "method=ppm", || {
            "café, café, кафе, 咖啡 ☕☕".into()
        }),
    ],
};

/// A method's name beside its size. A primer is an advantage, so it is owned up to.
pub fn size_label(spec: &Spec) -> String {
    let is_primed = !matches!(spec.text("primer"), "" | "none");
    format!(
        "{}{}",
        spec.method().title.trim_end_matches(" game"),
        if is_primed { ", primed" } else { "" }
    )
}
