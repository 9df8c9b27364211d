//! A page of text and the camera that writes it. The camera's path is the text before the caret.

use unicode_segmentation::UnicodeSegmentation;

use super::adviser::Adviser;
use super::characters::{Characters, character};
use super::draft::Draft;
use super::meter::Meter;
use super::predictor::Predictor;
use super::training::Trained;
use super::wanted::WantedBoxes;
use crate::app::geometry::{Camera, Motion, Tree};
use crate::compression::pause::Work;
use crate::compression::text::Symbol;

const MOST_UNDOS: usize = 50;

/// Passing through a wrong letter or two on the way forward is not worth an undo.
const LEAST_UNDOABLE_SIDESTEP: usize = 3;

pub struct Writer {
    page: Draft,
    pub(super) camera: Camera,
    /// Between calls, it is at the camera's anchor.
    pub(super) tree: Predictor,
    pub(super) wanted: WantedBoxes,
    /// The time, while the picture is being steered.
    pub(super) writing_at: Option<f64>,
    /// The page as it was before each loss of text.
    pub(super) undos: Vec<Draft>,
    /// Whether text is being unwritten, and the undo for that is stored already.
    is_unwriting: bool,
    /// Whether the camera waits for the model, to be put at rest.
    is_displaced: bool,
    /// Whether some boxes were split by an earlier model.
    has_old_boxes: bool,
    /// Counts the changes that were not made by steering.
    pub(super) leaps: u32,
    /// How many bytes the writer is known to mean. The rest may be a box that is only being passed through.
    chosen: usize,
    has_flown: bool,
    pub meter: Meter,
}

impl Writer {
    pub fn new(characters: Characters, page: Draft) -> Self {
        let blank = Trained::blank(&characters);
        let mut writer = Self {
            page: Draft::default(),
            camera: Camera::default(),
            tree: Predictor::new(characters, blank),
            wanted: WantedBoxes::default(),
            writing_at: None,
            undos: Vec::new(),
            is_unwriting: false,
            is_displaced: true,
            has_old_boxes: false,
            leaps: 0,
            chosen: 0,
            has_flown: false,
            meter: Meter::default(),
        };
        writer.turn_to(page);
        writer
    }

    pub fn page(&self) -> &Draft {
        &self.page
    }

    #[cfg(feature = "internals")]
    pub fn camera(&self) -> &Camera {
        &self.camera
    }

    pub fn characters(&self) -> &Characters {
        self.tree.characters()
    }

    /// Shows another text, or the same with the caret elsewhere.
    pub fn turn_to(&mut self, page: Draft) {
        self.wanted = WantedBoxes::default();
        self.tree.admit(page.text.chars());
        self.camera.path = page.text[..page.caret].chars().map(Symbol::from).collect();
        self.tree.move_caret(&self.camera.path);
        self.chosen = page.caret;
        self.page = page;
        self.leaps += 1;
        (self.is_displaced, self.is_unwriting) = (true, false);
    }

    /// As `turn_to`, for a change made by hand. If that loses much, it can be undone.
    pub fn edit(&mut self, page: Draft) {
        if page.text.len() + LEAST_UNDOABLE_SIDESTEP < self.page.text.len() {
            self.remember();
        }
        self.turn_to(page);
    }

    /// Starts a blank page, and keeps what the old one taught.
    pub fn finish_page(&mut self) {
        self.tree.keep(&self.page.text);
        self.turn_to(Draft::default());
        self.undos.clear();
    }

    /// While the picture moves, the boxes in sight stay as they are, so that nothing jumps.
    pub fn exchange_model(&mut self, trained: Trained, is_moving: bool) {
        self.tree.exchange_model(trained);
        self.has_old_boxes = true;
        self.is_displaced |= !is_moving;
    }

    /// The same for the adviser, or for going on without it.
    pub fn use_adviser(&mut self, adviser: Option<Adviser>, is_moving: bool) {
        self.tree.use_adviser(adviser);
        self.has_old_boxes = true;
        self.is_displaced |= !is_moving;
    }

    /// Whether the model is at the caret, or close by. Nothing can move or be drawn until it is.
    /// The adviser is waited for too, unless somebody is writing.
    pub fn get_ready(&mut self) -> bool {
        if !self.tree.catch_up() {
            return false;
        }
        if self.is_displaced && self.writing_at.is_none() {
            self.forget_old_boxes();
            self.wanted = WantedBoxes::around_caret(&mut self.tree);
            if !self.wanted.is_empty() {
                return false;
            }
        }
        self.come_to_rest();
        true
    }

    /// Moves the model towards the caret, or else splits a box that the last picture wanted. False
    /// once there is nothing more to do without waiting.
    pub fn predict(&mut self) -> bool {
        let is_useful = !self.tree.catch_up() || self.wanted.split_one(&mut self.tree);
        self.tree.seek(&self.camera.path);
        is_useful
    }

    /// Asks the adviser about the largest box that waits for it. `None` if there is none.
    pub fn ask_adviser(&mut self) -> Option<Work<'static, ()>> {
        let answer = self.wanted.ask_adviser(&mut self.tree);
        self.tree.seek(&self.camera.path);
        answer
    }

    fn forget_old_boxes(&mut self) {
        if std::mem::take(&mut self.has_old_boxes) {
            self.tree.forget_splits();
        }
    }

    fn come_to_rest(&mut self) {
        if std::mem::take(&mut self.is_displaced) {
            self.forget_old_boxes();
            self.camera.rest(&mut self.tree);
        }
    }

    pub fn fly(&mut self, motion: Motion) {
        self.come_to_rest();
        self.has_flown = true;
        let crossing = self.camera.fly(motion, &mut self.tree);
        if crossing.unwritten + crossing.written == 0 {
            return;
        }
        self.tree.move_caret(&self.camera.path);
        let is_backing = motion.factor < 1.0;
        if crossing.unwritten >= if is_backing { 1 } else { LEAST_UNDOABLE_SIDESTEP } {
            self.begin_unwriting();
        }
        self.is_unwriting &= is_backing;
        let written = self.camera.path.range(self.camera.path.len() - crossing.written..usize::MAX);
        let written = String::from_iter(written.map(|&symbol| character(symbol)));
        let start = self.page.before_caret(crossing.unwritten);
        self.page.text.replace_range(start..self.page.caret, &written);
        self.page.caret = start + written.len();
        self.chosen = self.chosen.min(start);
        self.meter.count(crossing);
    }

    /// Unwrites one character as people see it, which may be several code points.
    pub fn erase(&mut self) {
        if let Some((caret, _)) =
            self.page.text[..self.page.caret].grapheme_indices(true).next_back()
        {
            self.begin_unwriting();
            let mut text = self.page.text.clone();
            text.replace_range(caret..self.page.caret, "");
            let (leaps, chosen) = (self.leaps, self.chosen.min(caret));
            self.turn_to(Draft { text, caret });
            (self.leaps, self.chosen, self.has_flown) = (leaps, chosen, false);
            self.is_unwriting = true;
        }
    }

    /// The text is as the writer wants it.
    pub fn accept(&mut self) {
        self.chosen = self.page.caret;
    }

    /// What has been accepted, or has filled the view: the way in has then ruled out every other text.
    pub fn chosen(&mut self) -> &str {
        if std::mem::take(&mut self.has_flown) && !self.is_displaced {
            let unsure = self.boxes_with_choices().len() - 1;
            self.chosen = self.chosen.max(self.page.before_caret(unsure));
        }
        &self.page.text[..self.chosen]
    }

    fn begin_unwriting(&mut self) {
        if !std::mem::replace(&mut self.is_unwriting, true) {
            self.remember();
        }
    }

    fn remember(&mut self) {
        self.undos.drain(..(self.undos.len() + 1).saturating_sub(MOST_UNDOS));
        self.undos.push(self.page.clone());
    }

    pub fn can_undo(&self) -> bool {
        !self.undos.is_empty()
    }

    pub fn undo(&mut self) {
        if let Some(page) = self.undos.pop() {
            self.turn_to(page);
        }
    }

    /// The likeliest characters at the caret, with their boxes' shares.
    pub fn likeliest(&mut self, count: usize) -> Vec<(char, f64)> {
        let guesses = self.tree.children().guesses(Symbol::MAX, count);
        guesses.into_iter().map(|(symbol, share)| (character(symbol), share.value())).collect()
    }
}
