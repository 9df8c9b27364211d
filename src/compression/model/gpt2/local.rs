//! The forecaster that runs the network on its own thread.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use super::explanation::{ByteExplanation, ExplainedReading, ExplainedToken};
use super::forecast::{Forecast, Forecaster, HashedText, supply_forecasters};
use super::passes::Passes;
use super::readings::{Readings, TokenReading};
use super::weights::Weights;
use crate::cache::RecentCache;
use crate::pause::Work;

/// In places of a text. A set of readings takes under 1 KB on average.
const KEPT_READINGS: usize = 16_000;
const KEPT_FORECASTS: usize = 16;

/// How many tokens of each kind an explanation lists.
const LISTED: usize = 12;

pub struct LocalForecaster {
    passes: RefCell<Passes>,
    readings: RefCell<RecentCache<Rc<Readings>>>,
    forecasts: RefCell<RecentCache<Rc<Forecast>>>,
}

/// Each model gets a forecaster of its own, whose memory goes with it.
pub fn supply_weights(weights: Arc<Weights>) {
    supply_forecasters(move || Rc::new(LocalForecaster::new(weights.clone())));
}

impl LocalForecaster {
    pub fn new(weights: Arc<Weights>) -> Self {
        Self {
            passes: Passes::new(weights).into(),
            readings: RecentCache::new(KEPT_READINGS).into(),
            forecasts: RecentCache::new(KEPT_FORECASTS).into(),
        }
    }

    /// Reads on from the longest prefix that it knows, for as long as it `may_go_on`.
    fn read(&self, text: &HashedText, may_go_on: &dyn Fn() -> bool) -> Option<Rc<Readings>> {
        let (mut known, passes) = (self.readings.borrow_mut(), &mut self.passes.borrow_mut());
        let mut lengths = (1..=text.bytes().len()).rev();
        let found =
            lengths.find_map(|length| Some((length, known.get(text.hash_of_first(length))?)));
        let (start, mut readings) =
            found.unwrap_or_else(|| (0, Readings::of_nothing(&passes.weights.vocabulary).into()));
        for (at, &byte) in text.bytes().iter().enumerate().skip(start) {
            if at > start && !may_go_on() {
                return None;
            }
            readings = known.insert(text.hash_of_first(at + 1), readings.with(byte, passes).into());
        }
        Some(readings)
    }

    /// `None` if it had to stop on the way. It has then got further, and can be asked again.
    pub fn forecast_while(
        &self,
        text: &HashedText,
        may_go_on: &dyn Fn() -> bool,
    ) -> Option<Rc<Forecast>> {
        let mut known = self.forecasts.borrow_mut();
        known.get(text.hash()).or_else(|| {
            let forecast = self.read(text, may_go_on)?.forecast(&mut self.passes.borrow_mut());
            Some(known.insert(text.hash(), forecast.into()))
        })
    }
}

impl Forecaster for LocalForecaster {
    fn forecast(&self, text: &HashedText) -> Option<Rc<Forecast>> {
        self.forecast_while(text, &|| true)
    }

    fn explain(&self, text: &HashedText, outcome: Option<usize>) -> Work<'static, ByteExplanation> {
        let (readings, passes) = (self.read(text, &|| true), &mut self.passes.borrow_mut());
        let kept = readings.iter().flat_map(|it| &it.kept);
        let guessed =
            readings.as_ref().zip(outcome).map_or(0.0, |(readings, it)| readings.guessed(it));
        let readings = kept.map(|reading| explained(reading, outcome, passes)).collect();
        Box::pin(async move { ByteExplanation { readings, guessed } })
    }
}

fn explained(
    reading: &TokenReading,
    outcome: Option<usize>,
    passes: &mut Passes,
) -> ExplainedReading {
    let (mut chances, vocabulary) =
        (Vec::from_iter(reading.chances(passes)), &passes.weights.vocabulary);
    let brings_it = |token| Some(reading.outcome(token, vocabulary)) == outcome;
    let share = chances.iter().map(|it| it.1).sum();
    let given = chances.iter().filter(|it| brings_it(it.0)).fold(0.0, |sum, it| sum + it.1);
    chances.sort_by(|a, b| b.1.total_cmp(&a.1));
    let mut listed = [0, 0];
    chances.retain(|&(token, _)| {
        listed[usize::from(brings_it(token))] += 1;
        listed[usize::from(brings_it(token))] <= LISTED
    });
    let spell = |token| vocabulary.spell(token).to_vec();
    let candidates = chances.into_iter().map(|(token, chance)| ExplainedToken {
        bytes: spell(token),
        chance,
        brings_it: brings_it(token),
    });
    let last_few = &reading.tokens[reading.tokens.len().saturating_sub(LISTED).max(1)..];
    ExplainedReading {
        tokens: last_few.iter().copied().map(spell).collect(),
        piece: reading.piece_bytes(vocabulary).into(),
        share,
        given,
        candidates: candidates.collect(),
    }
}
