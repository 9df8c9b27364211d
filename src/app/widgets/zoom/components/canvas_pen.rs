//! Draws the zoom on a canvas.

use web_sys::CanvasRenderingContext2d;

use crate::app::browser::palette::font;
use crate::app::widgets::zoom::pen::{Lettering, Pen, Rounded};

pub struct CanvasPen {
    context: CanvasRenderingContext2d,
    /// What the context was last given, since each call to it is slow.
    fill: String,
    stroke: (String, f64),
    lettering: Lettering,
}

impl CanvasPen {
    pub fn new(context: CanvasRenderingContext2d) -> Self {
        context.set_text_baseline("middle");
        context.set_text_align("left");
        Self {
            context,
            fill: String::new(),
            stroke: Default::default(),
            lettering: Lettering::default(),
        }
    }

    fn trace(&self, Rounded { left, top, size, radius }: Rounded) {
        self.context.begin_path();
        _ = self.context.round_rect_with_f64(left, top, size.width, size.height, radius);
    }

    fn set_fill(&mut self, colour: &str) {
        if self.fill != colour {
            self.context.set_fill_style_str(colour);
            colour.clone_into(&mut self.fill);
        }
    }
}

impl Pen for CanvasPen {
    fn fill(&mut self, shape: Rounded, colour: &str) {
        self.set_fill(colour);
        if shape.radius > 0.0 {
            self.trace(shape);
            self.context.fill();
        } else {
            self.context.fill_rect(shape.left, shape.top, shape.size.width, shape.size.height);
        }
    }

    fn outline(&mut self, shape: Rounded, colour: &str, width: f64) {
        if (self.stroke.0.as_str(), self.stroke.1) != (colour, width) {
            self.context.set_stroke_style_str(colour);
            self.context.set_line_width(width);
            self.stroke = (colour.to_owned(), width);
        }
        if shape.radius > 0.0 {
            self.trace(shape);
            self.context.stroke();
        } else {
            self.context.stroke_rect(shape.left, shape.top, shape.size.width, shape.size.height);
        }
    }

    fn write(
        &mut self,
        words: &str,
        lettering: Lettering,
        [x, y]: [f64; 2],
        room: f64,
        colour: &str,
    ) {
        self.set_fill(colour);
        let last = std::mem::replace(&mut self.lettering, lettering);
        if (last.size, last.is_bold) != (lettering.size, lettering.is_bold) {
            self.context.set_font(&font(lettering.size, lettering.is_bold));
        }
        if last.is_centred != lettering.is_centred {
            self.context.set_text_align(if lettering.is_centred { "center" } else { "left" });
        }
        _ = self.context.fill_text_with_max_width(words, x, y, room);
    }
}
