//! A Dasher on a desk: with a clock, frames, and storage that can be shared, filled or missing.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use surprisal::app::geometry::Pointer;
use surprisal::app::views::dasher::driver::Input;
use surprisal::app::views::dasher::memory::{SavedData, Store};
use surprisal::app::views::dasher::session::Dasher;
use surprisal::app::views::dasher::writer::Draft;
use surprisal::compression::text::primer::english;

pub const NO_HURRY: &dyn Fn() -> bool = &|| true;

#[derive(Clone, Default)]
pub struct Shelf {
    pub records: Rc<RefCell<BTreeMap<String, String>>>,
    /// In characters, as in a browser.
    pub quota: Option<usize>,
}

impl Store for Shelf {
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

pub struct Desk {
    pub dasher: Dasher,
    /// In milliseconds.
    pub now: f64,
}

impl Desk {
    pub fn open(store: Option<&Shelf>, tab: &Shelf, primer: &str) -> Self {
        let boxed = |shelf: &Shelf| Box::new(shelf.clone()) as Box<dyn Store>;
        let stamp = || format!("{:08}", STAMPS.replace(STAMPS.get() + 1));
        let memory = SavedData::new(store.map(boxed), Some(boxed(tab)), Box::new(stamp));
        let mut desk = Self { dasher: Dasher::open(memory), now: 0.0 };
        desk.dasher.supply_primer(Some(primer));
        desk.learn();
        desk
    }

    pub fn english() -> Self {
        Self::open(None, &Shelf::default(), english().unwrap())
    }

    /// With a short primer, for tests that need no good predictions.
    pub fn small(store: Option<&Shelf>, tab: &Shelf) -> Self {
        Self::open(store, tab, "the quick brown fox is in the garden. the dog is in the house.\n")
    }

    pub fn learn(&mut self) {
        while self.dasher.is_learning() {
            self.dasher.learn(NO_HURRY);
        }
        self.frame(0.0);
    }

    pub fn set(&mut self, name: &str, value: impl ToString) {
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

    pub fn frame(&mut self, milliseconds: f64) {
        self.now += milliseconds;
        assert!(self.dasher.advance(self.now, NO_HURRY));
    }

    pub fn wait(&mut self, seconds: f64) {
        (0..(seconds * 50.0).round() as usize).for_each(|_| self.frame(20.0));
    }
}
