//! One picture of the nested intervals and the binary ruler, on a canvas.

use web_sys::CanvasRenderingContext2d as Pen;

use crate::app::browser::highlight::Highlight;
use crate::app::browser::palette::Palette;
use crate::app::format::words::shade;
use crate::app::geometry::Extent;
use crate::app::widgets::zoom::picture::{BoxRole, Picture, Shape};
use crate::app::widgets::zoom::ruler;

pub fn paint(pen: &Pen, picture: &Picture, palette: &mut Palette, highlight: &Highlight) {
    let mut painter = Painter { pen, picture, palette, font: (0.0, false) };
    pen.set_text_align("center");
    pen.set_text_baseline("middle");
    painter.fill("card", 0.0, picture.size.width, Extent::VIEW);
    picture.shapes.iter().for_each(|shape| painter.shape(shape));
    picture.shapes.iter().for_each(|shape| painter.label(shape));
    for shape in &picture.shapes {
        if matches!(&shape.role, BoxRole::Written { span, .. } if highlight.lights(span)) {
            painter.outline("accent", shape.left, picture.right, shape.extent, 2.0);
        }
    }
    painter.ruler();
}

struct Painter<'a> {
    pen: &'a Pen,
    picture: &'a Picture,
    palette: &'a mut Palette,
    font: (f64, bool),
}

impl Painter<'_> {
    /// In pixels, cut off just outside the canvas, since far edges would lose the near ones' precision.
    fn top_and_height(&self, extent: Extent) -> (f64, f64) {
        let height = self.picture.size.height;
        let [top, bottom] =
            [extent.top, extent.bottom].map(|y| (y * height).clamp(-4.0, height + 4.0));
        (top, bottom - top)
    }

    fn fill(&mut self, colour: &str, left: f64, right: f64, extent: Extent) {
        let (top, height) = self.top_and_height(extent);
        self.pen.set_fill_style_str(self.palette.colour(colour));
        self.pen.fill_rect(left.max(-4.0), top, right - left.max(-4.0), height);
    }

    fn outline(&mut self, colour: &str, left: f64, right: f64, extent: Extent, width: f64) {
        let (top, height) = self.top_and_height(extent);
        self.pen.set_stroke_style_str(self.palette.colour(colour));
        self.pen.set_line_width(width);
        self.pen.stroke_rect(left.max(-4.0), top, right - left.max(-4.0), height);
    }

    fn write(&mut self, words: &str, colour: &str, font: (f64, bool), x: f64, y: f64, room: f64) {
        if std::mem::replace(&mut self.font, font) != font {
            self.pen.set_font(&self.palette.font(font.0, font.1));
        }
        self.pen.set_fill_style_str(self.palette.colour(colour));
        _ = self.pen.fill_text_with_max_width(words, x, y * self.picture.size.height, room);
    }

    fn shape(&mut self, shape: &Shape) {
        let (left, right) = (shape.left, self.picture.right);
        let (colour, edge) = match shape.role {
            BoxRole::Written { cost, .. } => (format!("cost-{}", shade(cost)), "muted"),
            BoxRole::Possible { is_odd } => {
                (if is_odd { "box-odd" } else { "box-even" }.into(), "box-edge")
            }
            BoxRole::Waste => ("waste".into(), "box-edge"),
        };
        if left < right {
            self.fill(&colour, left, right, shape.extent);
            if self.top_and_height(shape.extent).1 >= 4.0 {
                self.outline(edge, left, right, shape.extent, 0.75);
            }
        }
    }

    fn label(&mut self, shape: &Shape) {
        if shape.label.is_empty() {
            return;
        }
        let (room, is_written) =
            (self.picture.column_width, matches!(shape.role, BoxRole::Written { .. }));
        let seen = shape.extent.clipped().height() * self.picture.size.height;
        let largest = (room * if is_written { 0.68 } else { 0.52 }).round();
        let pixels = if seen < largest + 2.0 { 11.0 } else { largest };
        let colour = if is_written { "ink" } else { "muted" };
        self.write(
            &shape.label,
            colour,
            (pixels, is_written),
            shape.left + room / 2.0,
            shape.label_y,
            room - 3.0,
        );
    }

    fn ruler(&mut self) {
        let Picture { right: start, size, current, .. } = *self.picture;
        self.fill("card", start, size.width, Extent::VIEW);
        for cell in &self.picture.ruler {
            let (colour, ink) = match cell.role {
                ruler::RulerRole::Open => (if cell.bit { "box-even" } else { "card" }, "muted"),
                ruler::RulerRole::Settled | ruler::RulerRole::OnTheWay => ("accent-soft", "accent"),
                ruler::RulerRole::Code => ("accent", "card"),
            };
            let (left, right) = (cell.left.max(start), cell.left + cell.width);
            self.fill(colour, left, right, cell.extent);
            self.outline("box-edge", left, right, cell.extent, 0.75);
            let seen = cell.extent.clipped();
            if seen.height() * size.height >= 15.0
                && cell.left >= start - 1.0
                && right <= size.width + 1.0
            {
                let font = (
                    if cell.width > 15.0 { 14.0 } else { 11.0 },
                    cell.role != ruler::RulerRole::Open,
                );
                self.write(
                    if cell.bit { "1" } else { "0" },
                    ink,
                    font,
                    cell.left + cell.width / 2.0,
                    seen.middle(),
                    cell.width,
                );
            }
        }
        // The interval's two ends, carried across the ruler.
        for y in current.into_iter().flat_map(|it| [it.top, it.bottom]) {
            self.fill("accent", start, size.width, Extent::around(y, 1.5 / size.height));
        }
    }
}
