//! One frame on the canvas.

use std::f64::consts::{FRAC_PI_2, TAU};

use web_sys::CanvasRenderingContext2d as Pen;

use crate::app::browser::palette::{Palette, font};
use crate::app::browser::window::window;
use crate::app::geometry::Size;
use crate::app::views::dasher::buttons::ChoiceBox;
use crate::app::views::dasher::characters::Group;
use crate::app::views::dasher::frame::Frame;
use crate::app::views::dasher::indents::CROSSHAIR_ARM as ARM;
use crate::app::views::dasher::labels::{Label, LabelRole};
use crate::app::views::dasher::picture::{BoxFill, BoxShape};
use crate::app::views::dasher::screen::Rectangle;

/// Lower boxes would be all edge.
const LEAST_EDGED_HEIGHT: f64 = 9.0;

const CORNER_RADIUS: f64 = 7.0;

/// An arrow's outline, from its tip.
const ARROW: [[f64; 2]; 7] =
    [[0.0, 0.0], [0.0, 24.0], [6.0, 18.5], [10.0, 28.0], [14.5, 26.0], [10.5, 17.0], [18.0, 17.0]];

pub fn paint(pen: &Pen, size: Size, frame: &Frame, palette: &mut Palette) {
    let mut painter = Painter {
        pen,
        palette,
        size,
        ratio: window().device_pixel_ratio(),
        font: None,
        is_stark: frame.has_high_contrast,
    };
    pen.set_text_align("center");
    pen.set_text_baseline("middle");
    pen.set_line_join("round");
    let whole = Rectangle { left: 0.0, top: 0.0, width: size.width, height: size.height };
    let (paper, strength) = colour_of(BoxFill::Written { is_last: false }, frame.has_high_contrast);
    pen.set_fill_style_str(painter.palette.mixed(paper, strength, "card"));
    pen.fill_rect(0.0, 0.0, size.width, size.height);
    painter.stroke_with(if frame.has_high_contrast { "ink" } else { "card" }, 1.5);
    frame.picture.shapes.iter().for_each(|shape| painter.shape(shape));
    painter.crosshair(frame);
    let (offered, others): (Vec<&ChoiceBox>, _) =
        frame.choice_boxes.iter().partition(|it| it.is_offered);
    others.into_iter().chain(offered).for_each(|it| painter.choice_box(it, frame.button_dwell));
    for (role, ink) in [
        (LabelRole::Later, 80),
        (LabelRole::Signpost, 72),
        (LabelRole::Instead, 72),
        (LabelRole::Written, 100),
        (LabelRole::Next, 100),
    ] {
        pen.set_fill_style_str(painter.palette.mixed(
            "ink",
            if frame.has_high_contrast { 100 } else { ink },
            "card",
        ));
        let labels = frame.picture.labels.iter().filter(|label| label.role == role);
        labels.for_each(|Label { text, place, size, .. }| {
            painter.write(text, *place, (*size, role == LabelRole::Next))
        });
    }
    if !frame.menu.is_empty() {
        pen.set_global_alpha(0.85);
        painter.fill("card", whole);
        pen.set_global_alpha(1.0);
        frame.menu.iter().for_each(|it| painter.choice_box(it, frame.button_dwell));
    }
    if let Some(tip) = frame.pointer.filter(|_| frame.is_shown) {
        painter.arrow(tip);
    }
}

const HUES: [&str; 7] = ["hue-0", "hue-4", "hue-3", "hue-7", "hue-1", "hue-5", "hue-6"];

/// One of the theme's colours, and its strength in percent.
fn colour_of(fill: BoxFill, is_stark: bool) -> (&'static str, usize) {
    match fill {
        BoxFill::Open { hue: Some(hue), .. } => (HUES[hue], if is_stark { 14 } else { 44 }),
        BoxFill::Open { hue: None, .. } => ("edge", if is_stark { 0 } else { 30 }),
        BoxFill::Written { .. } if is_stark => ("card", 100),
        BoxFill::Written { is_last } => ("cost-2", if is_last { 34 } else { 12 }),
        BoxFill::Range(Group::Capital) => ("hue-4", 22),
        BoxFill::Range(Group::Digit) => ("hue-6", 22),
        BoxFill::Range(Group::Mark) => ("hue-3", 22),
        BoxFill::Range(Group::Letter | Group::Space) => ("edge", 14),
    }
}

struct Painter<'a> {
    pen: &'a Pen,
    palette: &'a mut Palette,
    size: Size,
    ratio: f64,
    /// Its size, and whether it is bold.
    font: Option<(f64, bool)>,
    /// For high contrast.
    is_stark: bool,
}

impl Painter<'_> {
    /// On a whole device pixel, where edges and letters are sharp.
    fn snapped(&self, pixels: f64) -> f64 {
        (pixels * self.ratio).round() / self.ratio
    }

    fn fill(&mut self, colour: &str, place: Rectangle) {
        self.pen.set_fill_style_str(self.palette.colour(colour));
        self.pen.fill_rect(place.left, place.top, place.width, place.height);
    }

    fn stroke_with(&mut self, colour: &str, width: f64) {
        self.pen.set_stroke_style_str(self.palette.colour(colour));
        self.pen.set_line_width(width);
    }

    fn line(&self, points: impl IntoIterator<Item = [f64; 2]>) {
        self.pen.begin_path();
        points.into_iter().for_each(|[x, y]| self.pen.line_to(x, y));
    }

    fn write(&mut self, text: &str, place: Rectangle, wanted: (f64, bool)) {
        if self.font.replace(wanted) != Some(wanted) {
            self.pen.set_font(&font(wanted.0, wanted.1));
        }
        // A bold ␣ is the last in its column, and its ink would hang out of its row.
        let lift = if wanted.1 && text == "␣" { 0.3 * wanted.0 } else { 0.0 };
        let [x, y] = [place.middle()[0], place.middle()[1] - lift].map(|it| self.snapped(it));
        _ = self.pen.fill_text_with_max_width(text, x, y, place.width);
    }

    fn shape(&mut self, shape: &BoxShape) {
        let Rectangle { left, top, width, height } = shape.place;
        let [left, top, right, bottom] =
            [left, top, left + width, top + height].map(|it| self.snapped(it));
        let (width, height) = (right - left, bottom - top);
        let (hue, strength) = colour_of(shape.fill, self.is_stark);
        self.pen.set_fill_style_str(self.palette.mixed(hue, strength, "card"));
        let is_band = matches!(shape.fill, BoxFill::Range(_))
            && (left < 1.0 || right > self.size.width - 1.0);
        if is_band || height < LEAST_EDGED_HEIGHT {
            return self.pen.fill_rect(left, top, width, height);
        }
        // A corner at the picture's edge is only where the box is cut off, so it is moved out of sight.
        let beyond = |is_cut: bool| if is_cut { CORNER_RADIUS } else { 0.0 };
        let [left, top] = [left, top].map(|it| it - beyond(it < 1.0));
        let right = right + beyond(right > self.size.width - 1.0);
        let bottom = bottom + beyond(bottom > self.size.height - 1.0);
        self.pen.begin_path();
        _ = self.pen.round_rect_with_f64(left, top, right - left, bottom - top, CORNER_RADIUS);
        let own = if let BoxFill::Open { own, .. } = shape.fill { own } else { 1.0 };
        if own > 0.0 {
            self.pen.set_global_alpha(own);
            self.pen.fill();
        }
        if own < 1.0 {
            self.pen.set_fill_style_str(self.palette.colour("card"));
            self.pen.set_global_alpha(0.16 * (1.0 - own));
            self.pen.fill();
        }
        self.pen.set_global_alpha(0.45 + 0.55 * own);
        if shape.fill != (BoxFill::Written { is_last: false }) {
            self.pen.stroke();
        }
        self.pen.set_global_alpha(1.0);
    }

    fn crosshair(&mut self, frame: &Frame) {
        let [x, y] = frame.crosshair.map(|it| self.snapped(it));
        self.fill("muted", Rectangle { left: x, top: 0.0, width: 1.0, height: self.size.height });
        self.fill(
            "accent",
            Rectangle { left: x - 1.0, top: y - ARM, width: 3.0, height: 2.0 * ARM + 1.0 },
        );
        self.fill(
            "accent",
            Rectangle { left: x - ARM, top: y - 1.0, width: 2.0 * ARM + 1.0, height: 3.0 },
        );
        for (share, width) in frame.dwell.into_iter().flat_map(|share| [(1.0, 1.0), (share, 5.0)]) {
            self.stroke_with("accent", width);
            self.pen.begin_path();
            _ = self.pen.arc(x, y, frame.dwell_radius, -FRAC_PI_2, share * TAU - FRAC_PI_2);
            self.pen.stroke();
        }
        if let Some(pointer) = frame.pointer {
            self.stroke_with("accent", 2.0);
            self.line([[x + 0.5, y + 0.5], pointer]);
            self.pen.stroke();
        }
    }

    fn choice_box(
        &mut self,
        &ChoiceBox { place, title, is_offered }: &ChoiceBox,
        dwell: Option<f64>,
    ) {
        let (colour, line) = if is_offered { ("accent", 5.0) } else { ("muted", 1.0) };
        let [left, top] = [place.left, place.top].map(|it| self.snapped(it) + line / 2.0);
        let [width, height] = [place.width, place.height].map(|it| self.snapped(it) - line);
        self.pen.begin_path();
        _ = self.pen.round_rect_with_f64(left, top, width, height, CORNER_RADIUS);
        if let Some(title) = title {
            self.pen.set_fill_style_str(self.palette.colour("card"));
            self.pen.fill();
            self.pen.set_fill_style_str(self.palette.mixed("accent", 25, "card"));
            self.pen.fill_rect(
                left,
                top,
                width * dwell.filter(|_| is_offered).unwrap_or(0.0),
                height,
            );
            self.pen.set_fill_style_str(self.palette.colour("ink"));
            self.write(
                title,
                place,
                ((place.width / 10.0).min(place.height / 3.0).max(16.0).round(), false),
            );
        }
        if is_offered || title.is_some() {
            self.stroke_with(colour, line);
            self.pen.stroke();
        }
    }

    fn arrow(&mut self, [x, y]: [f64; 2]) {
        self.line(ARROW.map(|[across, down]| [x + across, y + down]));
        self.pen.close_path();
        self.stroke_with("card", 3.0);
        self.pen.stroke();
        self.pen.set_fill_style_str(self.palette.colour("ink"));
        self.pen.fill();
    }
}
