//! A Dasher without a browser: with a clock, frames, and storage that can be shared, filled or missing.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use surprisal::app::geometry::Pointer;
use surprisal::app::views::dasher::draft::Draft;
use surprisal::app::views::dasher::frame::Frame;
use surprisal::app::views::dasher::input::Input;
use surprisal::app::views::dasher::memory::{SavedData, Store};
use surprisal::app::views::dasher::picture::Boxes;
use surprisal::app::views::dasher::screen::Screen;
use surprisal::app::views::dasher::session::Dasher;
use surprisal::app::views::dasher::settings::DasherSetting;
use surprisal::compression::text::primer::english;

use crate::forecasters::Delayed;

pub const LAPTOP: Screen =
    Screen { width: 1240.0, height: 480.0, is_mirrored: false, letter: 16.0 };

#[derive(Clone, Default)]
pub struct FakeStore {
    pub records: Rc<RefCell<BTreeMap<String, String>>>,
    /// In characters, as in a browser.
    pub quota: Option<usize>,
}

impl Store for FakeStore {
    fn keys(&self) -> Vec<String> {
        self.records.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.records.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> bool {
        let mut records = self.records.borrow_mut();
        let others = records.iter().filter(|it| it.0 != key).map(|it| it.1.chars().count());
        let fits =
            self.quota.is_none_or(|quota| others.sum::<usize>() + value.chars().count() <= quota);
        if fits {
            records.insert(key.into(), value.into());
        }
        fits
    }

    fn remove(&self, key: &str) {
        self.records.borrow_mut().remove(key);
    }
}

thread_local! {
    static STAMPS: Cell<u32> = const { Cell::new(0) };
}

pub struct Harness {
    pub dasher: Dasher,
    /// In milliseconds.
    pub now: f64,
    /// With this, each frame is drawn, since that is what asks about boxes ahead.
    pub gpt2: Option<Rc<Delayed>>,
}

impl Harness {
    pub fn open(store: Option<&FakeStore>, tab: &FakeStore, primer: &str) -> Self {
        let boxed = |storage: &FakeStore| Box::new(storage.clone()) as Box<dyn Store>;
        let stamp = || format!("{:08}", STAMPS.replace(STAMPS.get() + 1));
        let memory = SavedData::new(store.map(boxed), Some(boxed(tab)), Box::new(stamp));
        let mut harness = Self { dasher: Dasher::open(memory), now: 0.0, gpt2: None };
        harness.dasher.supply_primer(Some(primer));
        harness.learn();
        harness
    }

    pub fn english() -> Self {
        Self::open(None, &FakeStore::default(), english().unwrap())
    }

    /// With a short primer, for tests that need no good predictions.
    pub fn small(store: Option<&FakeStore>, tab: &FakeStore) -> Self {
        Self::open(store, tab, "the quick brown fox is in the garden. the dog is in the house.\n")
    }

    pub fn learn(&mut self) {
        while self.dasher.is_learning() {
            self.dasher.learn();
        }
        self.frame(0.0);
    }

    pub fn set(&mut self, name: DasherSetting, value: impl ToString) {
        self.dasher.set(name, &value.to_string());
    }

    pub fn text(&self) -> &str {
        &self.dasher.writer.page().text
    }

    pub fn type_in(&mut self, text: &str) {
        self.dasher.edit(Draft::of(text));
        self.learn();
    }

    pub fn input(&mut self, input: Input) {
        self.dasher.input(self.now, input);
    }

    pub fn point(&mut self, at: Pointer) {
        self.input(Input::Point { at, is_on_crosshair: false });
    }

    pub fn with_gpt2(mut self, gpt2: Rc<Delayed>) -> Self {
        self.dasher
            .use_adviser(Some(surprisal::app::views::dasher::adviser::Adviser::Gpt2(gpt2.clone())));
        Self { gpt2: Some(gpt2), ..self }
    }

    /// Keeps GPT-2 busy until the frame, as the page does.
    fn frame_with_gpt2(&mut self, gpt2: &Delayed, milliseconds: f64) {
        let end = self.now + milliseconds;
        while gpt2.free_at.get() <= end {
            gpt2.now.set(gpt2.free_at.get().max(self.now));
            if self.dasher.writer.ask_adviser().is_none() {
                break;
            }
        }
        self.now = end;
        gpt2.now.set(end);
        while self.dasher.writer.predict() {}
        if self.dasher.advance(end) {
            self.dasher.writer.picture(LAPTOP, &[]);
        }
    }

    pub fn frame(&mut self, milliseconds: f64) {
        if let Some(gpt2) = self.gpt2.clone() {
            return self.frame_with_gpt2(&gpt2, milliseconds);
        }
        self.now += milliseconds;
        while !self.dasher.advance(self.now) {
            assert!(self.dasher.writer.predict() || self.dasher.writer.get_ready());
        }
    }

    /// The boxes, once all of them have been split.
    pub fn boxes(&mut self, screen: Screen) -> Boxes {
        loop {
            let boxes = self.dasher.writer.picture(screen, &[]);
            if boxes.is_complete {
                return boxes;
            }
            while self.dasher.writer.predict() {}
        }
    }

    pub fn drawn(&mut self, screen: Screen) -> Frame {
        self.boxes(screen);
        self.dasher.frame(screen)
    }

    pub fn wait(&mut self, seconds: f64) {
        (0..(seconds * 50.0).round() as usize).for_each(|_| self.frame(20.0));
    }
}
