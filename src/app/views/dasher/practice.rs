//! Practice and "Show me": a sentence to write on a scrap page, which is neither kept nor learned
//! unless the writer goes on from it.

use std::borrow::Cow;

use super::clock::TICK_SECONDS;
use super::draft::Draft;
use super::driver::eased;
use super::meter::Meter;
use super::writer::Writer;
use crate::app::geometry::Pointer;

/// The demonstration's speed in bits a second: slow enough to follow.
const SHOWN_SPEED: f64 = 2.8;

/// Its hand covers all but 1/e of its way in this many seconds.
const HAND_LAG: f64 = 0.1;

/// It leaves the finished sentence in sight for this many seconds.
const BOW_SECONDS: f64 = 2.0;

pub struct Practice {
    pub target: String,
    /// The pointer that writes by itself, in a demonstration.
    pub hand: Option<Pointer>,
    /// Since the start, and then since the sentence was finished.
    seconds: f64,
    pub is_done: bool,
    own_page: Draft,
    own_undos: Vec<Draft>,
}

impl Practice {
    /// Sets the writer's own page aside.
    pub fn begin(target: &str, is_shown: bool, writer: &mut Writer) -> Self {
        let (own_page, own_undos) = (writer.page().clone(), std::mem::take(&mut writer.undos));
        writer.tree.admit(target.chars());
        writer.turn_to(Draft::default());
        writer.meter = Meter::default();
        let hand = is_shown.then_some(Pointer::AT_REST);
        Self { target: target.into(), hand, seconds: 0.0, is_done: false, own_page, own_undos }
    }

    pub fn end(self, writer: &mut Writer) {
        let page = self.own_page(writer).into_owned();
        (writer.undos, writer.meter) = (self.own_undos, Meter::default());
        writer.undos.extend((page != self.own_page).then_some(self.own_page));
        writer.turn_to(page);
    }

    /// Whatever was written on after the sentence is the writer's own, and comes at its end.
    pub fn own_page(&self, writer: &Writer) -> Cow<'_, Draft> {
        let (own, scrap) = (&self.own_page.text, &writer.page().text);
        if !self.is_done || self.target.starts_with(scrap) {
            return Cow::Borrowed(&self.own_page);
        }
        Cow::Owned(Draft::of(&[&**own, if own.is_empty() { "" } else { "\n" }, scrap].concat()))
    }

    /// Lets one tick pass. True at the moment when the sentence is finished.
    pub fn tick(&mut self, writer: &mut Writer) -> bool {
        self.seconds += TICK_SECONDS;
        if let Some(hand) = self.hand.as_mut().filter(|_| !self.is_done) {
            *hand = hand.towards(writer.aim(&self.target).pointer(), TICK_SECONDS / HAND_LAG);
            writer.meter.pass(TICK_SECONDS);
            writer.fly(hand.steer(SHOWN_SPEED, TICK_SECONDS * eased(self.seconds)));
        }
        let has_finished = !self.is_done && writer.page().text == self.target;
        if has_finished {
            (self.is_done, self.seconds) = (true, 0.0);
            writer.accept();
        }
        has_finished
    }

    /// Whether a demonstration has nothing more to show.
    pub fn is_over(&self) -> bool {
        self.hand.is_some() && self.is_done && self.seconds > BOW_SECONDS
    }
}
