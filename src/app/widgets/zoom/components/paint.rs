//! One picture of the nested intervals and the binary ruler.

use crate::app::browser::highlight::Highlight;
use crate::app::browser::palette::Palette;
use crate::app::format::cells::GLYPH_WIDTH;
use crate::app::format::words::shade;
use crate::app::geometry::{Extent, Size};
use crate::app::widgets::diagram::Align;
use crate::app::widgets::guesses::HUES;
use crate::app::widgets::zoom::labels::{BoxLabel, TypeScale};
use crate::app::widgets::zoom::pen::{Lettering, Pen, Rounded};
use crate::app::widgets::zoom::picture::{BoxRole, Branch, Picture, Shape};
use crate::app::widgets::zoom::ruler::RulerRole;

/// In pixels.
const CORNER_RADIUS: f64 = 7.0;

/// The bottom left corner, where the zoom's buttons would hide part of a label.
const BUTTONS: Size = Size { width: 20.0, height: 96.0 };

pub fn paint(pen: &mut dyn Pen, picture: &Picture, palette: &mut Palette, highlight: &Highlight) {
    let mut painter = Painter { pen, picture, palette, ink: String::new() };
    painter.fill("card", 0.0, picture.size.width, Extent::VIEW);
    picture.shapes.iter().for_each(|shape| painter.shape(shape));
    for shape in &picture.shapes {
        shape.label.iter().for_each(|label| painter.label(shape, label));
        if matches!(&shape.role, BoxRole::Written { span, .. } if highlight.lights(span)) {
            painter.outline("accent", shape.left, picture.right, shape.extent, 2.0);
        }
    }
    painter.ruler();
}

struct Painter<'a> {
    pen: &'a mut dyn Pen,
    picture: &'a Picture,
    palette: &'a mut Palette,
    /// The colour of the next words.
    ink: String,
}

fn hue(branch: Branch) -> &'static str {
    const NAMES: [&str; HUES] =
        ["hue-0", "hue-1", "hue-2", "hue-3", "hue-4", "hue-5", "hue-6", "hue-7"];
    branch.hue.map_or("edge", |hue| NAMES[hue])
}

impl Painter<'_> {
    /// In pixels, cut off just outside the canvas, since far edges would lose the near ones' precision.
    fn top_and_height(&self, extent: Extent) -> (f64, f64) {
        let height = self.picture.size.height;
        let [top, bottom] = [extent.top, extent.bottom]
            .map(|y| (y * height).clamp(-CORNER_RADIUS, height + CORNER_RADIUS));
        (top, bottom - top)
    }

    fn ink(&mut self, colour: &str) {
        self.palette.colour(colour).clone_into(&mut self.ink);
    }

    fn rectangle(&self, left: f64, right: f64, extent: Extent, radius: f64) -> Rounded {
        let ((top, height), left) = (self.top_and_height(extent), left.max(-CORNER_RADIUS));
        Rounded { left, top, size: Size { width: right - left, height }, radius }
    }

    fn fill(&mut self, colour: &str, left: f64, right: f64, extent: Extent) {
        let shape = self.rectangle(left, right, extent, 0.0);
        self.pen.fill(shape, self.palette.colour(colour));
    }

    fn outline(&mut self, colour: &str, left: f64, right: f64, extent: Extent, width: f64) {
        let shape = self.rectangle(left, right, extent, 0.0);
        self.pen.outline(shape, self.palette.colour(colour), width);
    }

    /// The font is a size, and whether it is bold. The room is a left edge and a width.
    fn write(
        &mut self,
        words: &str,
        (size, is_bold): (f64, bool),
        align: Align,
        [left, width]: [f64; 2],
        y: f64,
    ) {
        let is_centred = align == Align::Middle;
        let x = left + if is_centred { width / 2.0 } else { 0.0 };
        self.pen.write(words, Lettering { size, is_bold, is_centred }, [x, y], width, &self.ink);
    }

    fn shape(&mut self, shape: &Shape) {
        let (left, right) = (shape.left, self.picture.right);
        match shape.role {
            BoxRole::Written { cost, .. } => {
                // With no GPU, painting what the next box will cover is much of a frame.
                let covers = |it: &&Shape| {
                    matches!(it.role, BoxRole::Written { .. })
                        && it.left > left
                        && it.extent.clipped() == shape.extent.clipped()
                };
                let seen =
                    self.picture.shapes.iter().find(covers).map_or(right, |next| next.left + 1.0);
                self.fill(&format!("cost-{}", shade(cost)), left, seen, shape.extent);
                self.outline("written-edge", left, right, shape.extent, 1.0);
            }
            BoxRole::Possible(branch) => self.rounded(shape, branch),
            BoxRole::Band => self.fill("band", left, right, shape.extent),
            BoxRole::Waste => self.fill("waste", left, right, shape.extent),
        }
    }

    /// Each generation is paler than the last. The ruler covers the right-hand corners.
    fn rounded(&mut self, shape: &Shape, branch: Branch) {
        let rounded = self.rectangle(
            shape.left,
            self.picture.right + CORNER_RADIUS,
            shape.extent,
            CORNER_RADIUS,
        );
        let strength = if branch.is_passed || branch.hue.is_none() {
            15
        } else {
            20 + 30 * 2 / (2 + branch.depth.min(12))
        };
        self.pen.fill(rounded, self.palette.mixed(hue(branch), strength, "card"));
        if rounded.size.height >= 5.0 {
            let (strength, width) = if branch.depth == 0 { (0, 1.5) } else { (12, 0.75) };
            self.pen.outline(rounded, self.palette.mixed(hue(branch), strength, "card"), width);
        }
    }

    fn label(&mut self, shape: &Shape, label: &BoxLabel) {
        let (room, least) =
            ([shape.left + 2.0, label.width - 2.0], TypeScale::of(self.picture.size).least);
        let branch = match shape.role {
            BoxRole::Possible(_)
                if shape.left < BUTTONS.width
                    && label.y > self.picture.size.height - BUTTONS.height =>
            {
                return;
            }
            BoxRole::Possible(branch) => branch,
            BoxRole::Band => {
                self.ink("muted");
                return self.write(
                    &label.text,
                    (label.size, false),
                    Align::Start,
                    [shape.left + 6.0, label.width - 12.0],
                    label.y,
                );
            }
            BoxRole::Written { .. } | BoxRole::Waste => {
                self.ink("ink");
                return self.write(&label.text, (label.size, true), Align::Middle, room, label.y);
            }
        };
        self.ink(if branch.is_passed { "muted" } else { "ink" });
        self.write(
            &label.text,
            (label.size, branch.depth == 0 && !branch.is_passed),
            Align::Middle,
            room,
            label.y,
        );
        if !label.chance.is_empty() {
            let top = self.top_and_height(shape.extent).0.max(0.0);
            self.write(&label.chance, (least - 1.0, false), Align::Middle, room, top + least * 0.9);
        }
        if !label.ending.is_empty() {
            // It follows the letter as closely as in a word.
            let left = shape.left + 2.0 + (label.width + GLYPH_WIDTH * label.size) / 2.0;
            self.palette.mixed(hue(branch), 58, "ink").clone_into(&mut self.ink);
            self.write(
                &label.ending,
                (label.size, false),
                Align::Start,
                [left, self.picture.right - left],
                label.y,
            );
        }
    }

    fn ruler(&mut self) {
        let Picture { right: start, size, current, .. } = *self.picture;
        let least = TypeScale::of(size).least;
        let ends = current.into_iter().flat_map(|it| [it.top, it.bottom]);
        let heading = Extent { top: 0.0, bottom: (least + 8.0) / size.height };
        self.fill("card", start, size.width, Extent::VIEW);
        for cell in &self.picture.ruler {
            let (colour, ink) = match cell.role {
                RulerRole::Open => ("card", "muted"),
                RulerRole::Settled | RulerRole::OnTheWay => ("accent-soft", "accent"),
                RulerRole::Code => ("accent", "card"),
            };
            let (left, right) = (cell.left.max(start), cell.left + cell.width);
            self.fill(colour, left, right, cell.extent);
            self.outline("box-edge", left, right, cell.extent, 0.75);
            let seen = Extent { top: cell.extent.top.max(heading.bottom), ..cell.extent.clipped() };
            let is_struck =
                ends.clone().any(|y| (y - seen.middle()).abs() * size.height < least * 0.6);
            if seen.height() * size.height >= least + 4.0
                && !is_struck
                && cell.left >= start - 1.0
                && right <= size.width + 1.0
            {
                self.ink(ink);
                let font = (
                    if cell.width > 15.0 { least + 1.0 } else { least },
                    cell.role != RulerRole::Open,
                );
                self.write(
                    &cell.digit.to_string(),
                    font,
                    Align::Middle,
                    [cell.left, cell.width],
                    seen.middle() * size.height,
                );
            }
        }
        // The interval's two ends, carried across the ruler.
        for y in ends {
            self.fill("accent", start, size.width, Extent::around(y, 1.5 / size.height));
        }
        self.fill("card", start, size.width, heading);
        self.ink("muted");
        let words = match self.picture.is_decimal {
            true => "digits",
            false if size.width - start > 110.0 => "binary intervals",
            false => "bits",
        };
        self.write(
            words,
            (least - 1.0, false),
            Align::Middle,
            [start, size.width - start],
            heading.middle() * size.height,
        );
    }
}
