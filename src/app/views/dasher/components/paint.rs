//! One frame on the canvas.

use std::f64::consts::{FRAC_PI_2, TAU};

use web_sys::CanvasRenderingContext2d as Pen;

use crate::app::browser::palette::Palette;
use crate::app::browser::window::window;
use crate::app::geometry::Size;
use crate::app::views::dasher::characters::Group;
use crate::app::views::dasher::frame::{ChoiceBox, Frame};
use crate::app::views::dasher::labels::Label;
use crate::app::views::dasher::picture::BoxShape;
use crate::app::views::dasher::screen::{DWELL_RADIUS, Rectangle};

/// Lower boxes would be all edge.
const LEAST_EDGED_HEIGHT: f64 = 9.0;

/// An arrow's outline, from its tip.
const ARROW: [[f64; 2]; 7] =
    [[0.0, 0.0], [0.0, 24.0], [6.0, 18.5], [10.0, 28.0], [14.5, 26.0], [10.5, 17.0], [18.0, 17.0]];

pub fn paint(pen: &Pen, size: Size, frame: &Frame, palette: &mut Palette) {
    let mut painter = Painter { pen, palette, ratio: window().device_pixel_ratio(), font: None };
    pen.set_text_align("center");
    pen.set_text_baseline("middle");
    pen.set_line_join("round");
    painter.fill("card", Rectangle { left: 0.0, top: 0.0, width: size.width, height: size.height });
    painter.stroke_with("dasher-edge", 1.0 / painter.ratio);
    frame.picture.shapes.iter().for_each(|shape| painter.shape(shape));
    painter.crosshair(frame, size);
    let (offered, others): (Vec<&ChoiceBox>, _) =
        frame.choice_boxes.iter().partition(|it| it.is_offered);
    others.into_iter().chain(offered).for_each(|choice_box| painter.choice_box(choice_box));
    for (colour, is_signpost) in [("ink", false), ("dasher-signpost", true)] {
        pen.set_fill_style_str(painter.palette.colour(colour));
        let labels = frame.picture.labels.iter().filter(|label| label.is_signpost == is_signpost);
        labels.for_each(|Label { text, place, size, .. }| painter.write(text, *place, *size));
    }
    if let Some(tip) = frame.pointer.filter(|_| frame.is_shown) {
        painter.arrow(tip);
    }
}

fn colour_of(shape: &BoxShape) -> &'static str {
    let [band, even, odd] = match shape.group {
        Group::Letter => {
            let tones =
                ["dasher-letter-0", "dasher-letter-1", "dasher-letter-2", "dasher-letter-3"];
            return tones[shape.tone.unwrap_or(1)];
        }
        Group::Capital => ["dasher-capitals", "dasher-capital-0", "dasher-capital-1"],
        Group::Digit => ["dasher-digits", "dasher-digit-0", "dasher-digit-1"],
        Group::Mark => ["dasher-marks", "dasher-mark-0", "dasher-mark-1"],
        Group::Space => ["dasher-space-0", "dasher-space-1", "dasher-space-0"],
    };
    shape.tone.map_or(band, |tone| if tone % 2 == 0 { even } else { odd })
}

struct Painter<'a> {
    pen: &'a Pen,
    palette: &'a mut Palette,
    ratio: f64,
    font: Option<f64>,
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

    fn write(&mut self, text: &str, place: Rectangle, size: f64) {
        if self.font.replace(size) != Some(size) {
            self.pen.set_font(&self.palette.font(size, false));
        }
        let [x, y] = place.middle().map(|it| self.snapped(it));
        _ = self.pen.fill_text_with_max_width(text, x, y, place.width);
    }

    fn shape(&mut self, shape: &BoxShape) {
        let Rectangle { left, top, width, height } = shape.place;
        let [left, top, right, bottom] =
            [left, top, left + width, top + height].map(|it| self.snapped(it));
        let (width, height) = (right - left, bottom - top);
        self.fill(colour_of(shape), Rectangle { left, top, width, height });
        if shape.tone.is_some() && height >= LEAST_EDGED_HEIGHT {
            let half = 0.5 / self.ratio;
            self.pen.stroke_rect(left - half, top - half, width + 2.0 * half, height);
        }
    }

    fn crosshair(&mut self, frame: &Frame, size: Size) {
        let [x, y] = frame.crosshair.map(|it| self.snapped(it));
        self.fill(
            "dasher-signpost",
            Rectangle { left: x, top: 0.0, width: 1.0, height: size.height },
        );
        self.fill("accent", Rectangle { left: x - 1.0, top: y - 13.0, width: 3.0, height: 27.0 });
        self.fill("accent", Rectangle { left: x - 13.0, top: y - 1.0, width: 27.0, height: 3.0 });
        for (share, width) in frame.dwell.into_iter().flat_map(|share| [(1.0, 1.0), (share, 5.0)]) {
            self.stroke_with("accent", width);
            self.pen.begin_path();
            _ = self.pen.arc(x, y, DWELL_RADIUS, -FRAC_PI_2, share * TAU - FRAC_PI_2);
            self.pen.stroke();
        }
        if let Some(pointer) = frame.pointer {
            self.stroke_with("accent", 2.0);
            self.line([[x + 0.5, y + 0.5], pointer]);
            self.pen.stroke();
        }
    }

    fn choice_box(&mut self, choice_box: &ChoiceBox) {
        let Rectangle { left, top, width, height } = choice_box.place;
        if let Some(title) = choice_box.title {
            self.fill("card", choice_box.place);
            self.pen.set_fill_style_str(self.palette.colour("ink"));
            self.write(title, choice_box.place, 15.0);
        }
        if choice_box.is_offered || choice_box.title.is_some() {
            let (colour, line) =
                if choice_box.is_offered { ("accent", 5.0) } else { ("dasher-signpost", 1.0) };
            self.stroke_with(colour, line);
            self.pen.stroke_rect(left + line / 2.0, top + line / 2.0, width - line, height - line);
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
