//! Who takes part in a comparison, and the table and curves that their measurements make.

use crate::app::runtime::measure::results::TrialResults;
use crate::app::runtime::measure::traits::TextTraits;
use crate::compression::method::common::{END, End, PRIMER, Primer};
use crate::compression::method::registry::arithmetic::{BLEND, LAPLACE, MIX, PPM};
use crate::compression::method::registry::dictionary::{BWT, GZIP, LZW};
use crate::compression::method::registry::symbol_codes::{
    FIXED, HUFFMAN, SOURCE, UNIT, UnitKind, WORD_LIST, WordSource,
};
use crate::compression::method::{ModelKind, Spec, StepKind, registry};
use crate::compression::ranking::ranked;
use crate::measure::compressor::Compressor;
use crate::measure::trial::{Measurement, Trial};

/// Rows besides each method's defaults.
fn variants() -> impl Iterator<Item = Spec> {
    let words = Spec::of(&HUFFMAN).having(UNIT, UnitKind::Word);
    let own_words = Spec::of(&WORD_LIST).having(SOURCE, WordSource::Text);
    let primed = [&PPM, &BLEND, &MIX].map(|model| Spec::of(model).having(PRIMER, Primer::English));
    [words, own_words].into_iter().chain(primed)
}

/// A few that differ, each with its idea.
fn featured() -> [(Spec, &'static str); 8] {
    [
        (Spec::of(&FIXED), "no compression"),
        (Spec::of(&HUFFMAN), "short codes for common letters"),
        (Spec::of(&LAPLACE), "learns how common each letter is"),
        (Spec::of(&LZW), "numbers for phrases that it has met"),
        (Spec::of(&GZIP), "copies from earlier, and then Huffman"),
        (Spec::of(&BWT), "sorts like surroundings together"),
        (Spec::of(&PPM), "predicts from the last few letters"),
        (Spec::of(&MIX).having(PRIMER, Primer::English), "weighs many predictions"),
    ]
}

/// Roughly, from 0. A model takes longer than none, and mixing or ranking its guesses longer still.
fn slowness(compressor: &Compressor) -> u64 {
    compressor.spec().map_or(0, |spec| match spec.model_method().model {
        None => 0,
        Some(ModelKind::Mix | ModelKind::Program) => 2,
        Some(_) => 1 + u64::from(spec.method().steps == StepKind::Ranks),
    })
}

const SHORTEST_PREFIX: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SortKey {
    Method,
    Size,
    Encode,
    Decode,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ResultRow {
    pub compressor: Compressor,
    /// `None` until its turn comes.
    pub measurement: Option<Measurement>,
    pub is_fresh: bool,
    /// In seconds, if it is slow and waits to be asked for.
    pub estimate: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Comparison {
    pub compressors: Vec<Compressor>,
    /// Those that it opens on, by index, with their ideas. The two that were chosen are among them.
    few: Vec<(usize, &'static str)>,
    /// How many of them, from the first, are plotted against the text's length.
    plotted: usize,
    /// The lengths double, so together they take less than twice as long as the whole text.
    prefixes: Vec<usize>,
}

impl Comparison {
    /// The libraries, the `chosen` specs and every method that can run, on a text of `length` bytes.
    pub fn new(length: usize, traits: TextTraits, chosen: [&Spec; 2], has_gpt2: bool) -> Self {
        let mut compressors = Compressor::LIBRARIES.to_vec();
        let mut admit = |spec: &Spec| {
            // How a text ends makes too little difference for a row of its own.
            let (spec, unended) =
                (traits.suit(spec), |it: &Spec| it.clone().having(END, End::Length));
            let known = compressors
                .iter()
                .position(|it| it.spec().is_some_and(|it| unended(it) == unended(&spec)));
            known.unwrap_or_else(|| {
                compressors.push(Compressor::Method(spec));
                compressors.len() - 1
            })
        };
        let chosen = chosen.map(&mut admit);
        let plotted = chosen[0].max(chosen[1]) + 1;
        let mut few = Vec::from(featured().map(|(spec, idea)| (admit(&spec), idea)));
        few.extend(chosen.map(|it| (it, "your choice")));

        let methods = registry::methods().filter(|it| {
            !it.takes_images() && !it.runs_program() && (has_gpt2 || !it.needs_weights())
        });
        let others = Vec::from_iter(methods.map(Spec::of).chain(variants()));
        others.iter().for_each(|spec| _ = admit(spec));
        let doubling = std::iter::successors(Some(SHORTEST_PREFIX), |prefix| Some(2 * prefix));
        let prefixes = doubling.take_while(|prefix| prefix + prefix / 4 < length).collect();
        Self { compressors, few, plotted, prefixes }
    }

    /// `None` unless it is one of the few.
    pub fn idea(&self, compressor: &Compressor) -> Option<&'static str> {
        self.few.iter().find(|it| self.compressors[it.0] == *compressor).map(|it| it.1)
    }

    /// The work for the rows of those few alone.
    pub fn few_trials(&self) -> Vec<Trial> {
        let is_few = |trial: &Trial| {
            self.few.iter().any(|it| Trial::timed(&self.compressors[it.0]) == *trial)
        };
        self.trials().into_iter().filter(is_few).collect()
    }

    pub fn plotted(&self) -> &[Compressor] {
        &self.compressors[..self.plotted]
    }

    fn curve_trials(&self, compressor: &Compressor) -> impl Iterator<Item = Trial> {
        let shorter = self.prefixes.iter().map(|&length| Trial::size(compressor, length));
        shorter.chain([Trial::timed(compressor)])
    }

    /// All the work, in the order in which to do it: the rows from the quickest, the curves, and last GPT-2.
    pub fn trials(&self) -> Vec<Trial> {
        let turn = |it| 2 * slowness(it) + u64::from(self.idea(it).is_none());
        let rows = ranked(self.compressors.iter().map(turn)).into_iter();
        let mut trials =
            Vec::from_iter(rows.map(|(_, index)| Trial::timed(&self.compressors[index])));
        let curves = self.plotted().iter().flat_map(|compressor| self.curve_trials(compressor));
        trials.extend(curves.filter(|trial| !trial.is_timed));
        let (slow, quick): (Vec<_>, Vec<_>) = trials.into_iter().partition(Trial::needs_weights);
        [quick, slow].concat()
    }

    /// Characters against bits a character, as far as they are known.
    pub fn curve(&self, compressor: &Compressor, results: &TrialResults) -> Vec<(f64, f64)> {
        let known = self.curve_trials(compressor).filter_map(|trial| results.measurement(&trial));
        known.map(|it| (it.characters as f64, it.rate())).collect()
    }

    /// The compressors that apply, sorted. Those still waiting come last.
    pub fn rows(
        &self,
        results: &TrialResults,
        column: SortKey,
        is_descending: bool,
    ) -> Vec<ResultRow> {
        let row = |compressor: &Compressor| {
            let trial = Trial::timed(compressor);
            let measurement = results.outcome(&trial).cloned().transpose().ok()?;
            Some(ResultRow {
                compressor: compressor.clone(),
                measurement,
                is_fresh: results.is_fresh(&trial),
                estimate: results.awaited(&trial),
            })
        };
        let rows = Vec::from_iter(self.compressors.iter().filter_map(row));
        let title = |row: &ResultRow| row.compressor.title().to_ascii_lowercase();
        let key = |row: &ResultRow| {
            let Some(measurement) = row.measurement else { return u64::MAX };
            let key = match column {
                SortKey::Method => {
                    rows.iter().filter(|other| title(other) < title(row)).count() as u64
                }
                SortKey::Size => measurement.bits as u64,
                SortKey::Encode => (measurement.encode_time * 1e6) as u64,
                SortKey::Decode => (measurement.decode_time * 1e6) as u64,
            };
            if is_descending { u64::MAX - 1 - key } else { key }
        };
        ranked(rows.iter().map(key)).into_iter().map(|(_, index)| rows[index].clone()).collect()
    }

    /// The compressors that do not apply, each with the cause.
    pub fn refusals<'a>(&'a self, results: &'a TrialResults) -> Vec<(&'a Compressor, &'a str)> {
        let cause =
            |compressor| Some(results.outcome(&Trial::timed(compressor))?.as_ref().err()?.as_str());
        self.compressors
            .iter()
            .filter_map(|compressor| Some((compressor, cause(compressor)?)))
            .collect()
    }
}
