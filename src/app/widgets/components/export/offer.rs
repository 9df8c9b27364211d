//! One thing that can be exported, in each of its formats.

use web_sys::Element;
use yew::prelude::*;

use crate::app::format::export::file::Pieces;

pub enum Content {
    Text(Pieces),
    /// A PNG of this SVG.
    PaintedSvg(Pieces),
    /// A PNG of this canvas.
    Canvas(Element),
}

#[derive(Clone, PartialEq)]
pub struct Format {
    pub title: &'static str,
    pub extension: &'static str,
    pub content: Callback<(), Content>,
}

impl Format {
    pub fn new(
        title: &'static str,
        extension: &'static str,
        content: impl Fn() -> Content + 'static,
    ) -> Self {
        Self { title, extension, content: Callback::from(move |()| content()) }
    }
}

/// One table, figure or trace.
#[derive(PartialEq)]
pub struct Offer {
    /// Names the file.
    pub title: String,
    pub caption: String,
    pub formats: Vec<Format>,
}
