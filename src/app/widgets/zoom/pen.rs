//! What the zoom is drawn with, on a canvas or in a file. Colours are as CSS writes them.

use std::fmt::Write;

use crate::app::format::cells::{GLYPH_WIDTH, columns};
use crate::app::format::colour::portable;
use crate::app::format::export::escape::markup;
use crate::app::geometry::Size;

/// In pixels.
#[derive(Clone, Copy)]
pub struct Rounded {
    pub left: f64,
    pub top: f64,
    pub size: Size,
    pub radius: f64,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Lettering {
    pub size: f64,
    pub is_bold: bool,
    pub is_centred: bool,
}

pub trait Pen {
    fn fill(&mut self, shape: Rounded, colour: &str);
    fn outline(&mut self, shape: Rounded, colour: &str, width: f64);
    /// `y` is the middle of the words, which are squeezed if they are wider than `room`.
    fn write(
        &mut self,
        words: &str,
        lettering: Lettering,
        place: [f64; 2],
        room: f64,
        colour: &str,
    );
}

/// It keeps to what slide programs can read.
pub struct SvgPen(String);

impl SvgPen {
    pub fn new(Size { width, height }: Size, title: &str) -> Self {
        Self(format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             font-family=\"Menlo, Consolas, 'DejaVu Sans Mono', monospace\"><title>{}</title>\n",
            markup(title)
        ))
    }

    pub fn finish(self) -> String {
        self.0 + "</svg>\n"
    }

    fn rectangle(&mut self, Rounded { left, top, size, radius }: Rounded, paint: &str) {
        let Size { width, height } = size;
        if width > 0.0 && height > 0.0 {
            // As on a canvas, the corners stay circular in a thin box.
            let radius = radius.min(height / 2.0);
            _ = writeln!(
                self.0,
                r#"<rect x="{left:.1}" y="{top:.2}" width="{width:.1}" height="{height:.2}" rx="{radius:.1}" {paint}/>"#
            );
        }
    }
}

impl Pen for SvgPen {
    fn fill(&mut self, shape: Rounded, colour: &str) {
        self.rectangle(shape, &format!(r#"fill="{}""#, portable(colour)));
    }

    fn outline(&mut self, shape: Rounded, colour: &str, width: f64) {
        self.rectangle(
            shape,
            &format!(r#"fill="none" stroke="{}" stroke-width="{width}""#, portable(colour)),
        );
    }

    fn write(
        &mut self,
        words: &str,
        lettering: Lettering,
        [x, y]: [f64; 2],
        room: f64,
        colour: &str,
    ) {
        let Lettering { size, is_bold, is_centred } = lettering;
        let (baseline, colour) = (y + 0.3 * size, portable(colour));
        _ = write!(
            self.0,
            r#"<text x="{x:.1}" y="{baseline:.1}" font-size="{size}" fill="{colour}""#
        );
        if is_bold {
            self.0 += r#" font-weight="bold""#;
        }
        if is_centred {
            self.0 += r#" text-anchor="middle""#;
        }
        if columns(words) * GLYPH_WIDTH * size > room + 1.0 {
            _ = write!(self.0, r#" textLength="{room:.1}" lengthAdjust="spacingAndGlyphs""#);
        }
        _ = writeln!(self.0, ">{}</text>", markup(words));
    }
}
