//! All that a frame shows: the boxes, and over them the crosshair, the switches' frames and the guide.

use super::buttons::{ChoiceBox, choice_box};
use super::labels::{LabelRole, Typesetter};
use super::lettering::LabelText;
use super::picture::Boxes;
use super::screen::Screen;
use super::session::Dasher;
use super::settings::{LETTER_SIZES, Mode};
use super::switches::SwitchChoice;
use crate::app::geometry::Pointer;

/// Places are in pixels.
pub struct Frame {
    pub picture: Boxes,
    pub crosshair: [f64; 2],
    /// Where the line from the crosshair ends while something steers.
    pub pointer: Option<[f64; 2]>,
    /// Whether that is the pointer of a demonstration, which has to be drawn.
    pub is_shown: bool,
    /// How far the circle around the crosshair has filled, if dwelling is on.
    pub dwell: Option<f64>,
    pub dwell_radius: f64,
    pub has_high_contrast: bool,
    pub choice_boxes: Vec<ChoiceBox>,
    /// The open menu, which lies over all the rest.
    pub menu: Vec<ChoiceBox>,
    /// How much of a dwell on the offered button has passed.
    pub button_dwell: Option<f64>,
    /// Where practice suggests pointing.
    pub guide: Option<[f64; 2]>,
}

impl Dasher {
    pub fn screen(&self, width: f64, height: f64) -> Screen {
        Screen {
            width,
            height,
            is_mirrored: self.settings.language.is_right_to_left,
            letter: self.settings.letters.into(),
        }
    }

    pub fn frame(&mut self, screen: Screen) -> Frame {
        let hand = self.practice.as_ref().and_then(|it| it.hand);
        let mode = if hand.is_some() { Mode::Steer } else { self.settings.mode };
        let offered = self.driver.choice(mode);
        let choices = SwitchChoice::ALL.into_iter().filter(|_| mode.uses_switches());
        let mut choice_boxes =
            Vec::from_iter(choices.map(|it| choice_box(it, offered == Some(it), screen)));
        let mut menu =
            Vec::from_iter(self.command_places(screen).into_iter().map(|(command, place)| {
                let is_offered = self.menu.offered() == Some(command);
                ChoiceBox { place, title: Some(command.title()), is_offered }
            }));
        if self.menu.is_open() {
            choice_boxes.clear();
        } else {
            choice_boxes.append(&mut menu);
        }
        let obstacles =
            Vec::from_iter(choice_boxes.iter().filter(|it| it.title.is_some()).map(|it| it.place));
        let mut picture = self.writer.picture(screen, &obstacles);
        let dwell_radius = screen.dwell_radius(mode == Mode::Gaze);
        if mode.steers() && self.writer.page().text.is_empty() {
            let mut typesetter =
                Typesetter { screen, obstacles: &obstacles, labels: picture.labels };
            add_signposts(&mut typesetter, dwell_radius);
            picture.labels = typesetter.labels;
        }

        let guided =
            self.practice.as_ref().filter(|it| hand.is_none() && !it.is_done && menu.is_empty());
        let guide =
            guided.map(|practice| self.writer.aim(&practice.target)).map(|aim| match mode {
                Mode::Steer | Mode::Gaze => screen.pixel_of(aim.pointer()),
                Mode::Click => screen.pixel_of(aim.click()),
                _ => choice_box(aim.choice(), false, screen).place.middle(),
            });
        let has_dwell = self.settings.dwells() && self.settings.mode.steers();
        Frame {
            picture,
            crosshair: screen.pixel_of(Pointer::AT_REST),
            pointer: hand.or(self.driver.steering()).map(|it| screen.pixel_of(it)),
            is_shown: hand.is_some(),
            dwell: has_dwell.then(|| self.driver.dwell(&self.settings).unwrap_or(0.0)),
            dwell_radius,
            has_high_contrast: self.settings.has_high_contrast,
            choice_boxes,
            menu,
            button_dwell: self.menu.dwell(&self.settings),
            guide,
        }
    }
}

/// What the two sides of the crosshair do. They stand behind it, where nothing is written yet.
fn add_signposts(typesetter: &mut Typesetter, clearance: f64) {
    let (screen, size) =
        (typesetter.screen, (typesetter.screen.width / 50.0).max(LETTER_SIZES[0].into()));
    let texts =
        if screen.is_mirrored { ["← write", "erase →"] } else { ["write →", "← erase"] };
    for (text, side) in texts.into_iter().zip([-1.0, 1.0]) {
        let lettering = LabelText::new(text.into(), size);
        let at = [
            screen.crosshair() - 10.0 - lettering.width,
            screen.height / 2.0 + side * (clearance + size / 2.0),
        ];
        typesetter.set(lettering, at, size, LabelRole::Signpost);
    }
}
