//! Who takes part in a comparison, and the table and curves that their measurements make.

use crate::app::runtime::measure::compressor::Compressor;
use crate::app::runtime::measure::results::TrialResults;
use crate::app::runtime::measure::trial::{Measurement, Trial};
use crate::compression::method::{Spec, registry};
use crate::compression::ranking::ranked;

/// Rows besides each method's defaults.
const VARIANTS: &[&str] = &[
    "huffman&unit=word",
    "word-list&source=text",
    "ppm&primer=english",
    "blend&primer=english",
    "mix&primer=english",
];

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
}

/// What the methods need to know about a text to be fair to it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TextTraits {
    /// It has only 0s and 1s, so that is the alphabet to use.
    pub is_binary: bool,
    /// False for a text that the primer would give away.
    pub may_prime: bool,
}

impl TextTraits {
    pub fn suit(self, spec: &Spec) -> Spec {
        let mut spec = spec.clone();
        if self.is_binary {
            _ = spec.set("alphabet", "binary");
        }
        if spec.is("primer", "english") && (self.is_binary || !self.may_prime) {
            _ = spec.set("primer", "none");
        }
        spec
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Comparison {
    pub compressors: Vec<Compressor>,
    /// How many of them, from the first, are plotted against the text's length.
    plotted: usize,
    /// The lengths double, so together they take less than twice as long as the whole text.
    prefixes: Vec<usize>,
}

impl Comparison {
    /// The libraries, the `chosen` specs and every method, on a text of `length` bytes.
    pub fn new(length: usize, traits: TextTraits, chosen: [&Spec; 2]) -> Self {
        let mut compressors = Compressor::LIBRARIES.to_vec();
        let mut admit = |spec: &Spec| {
            let compressor = Compressor::Method(traits.suit(spec));
            if !compressors.contains(&compressor) {
                compressors.push(compressor);
            }
            compressors.len()
        };
        let [_, plotted] = chosen.map(&mut admit);
        let variants = VARIANTS.iter().filter_map(|name| Compressor::named(name)?.spec().cloned());
        let others = Vec::from_iter(registry::methods().map(Spec::of).chain(variants));
        // The quick ones first, so that a long file's table fills early.
        let slowness = |spec: &Spec| {
            u64::from(spec.model_method().model.is_some()) + u64::from(spec.method().name == "rank")
        };
        for (_, index) in ranked(others.iter().map(slowness)) {
            admit(&others[index]);
        }
        let doubling = std::iter::successors(Some(SHORTEST_PREFIX), |prefix| Some(2 * prefix));
        let prefixes = doubling.take_while(|prefix| prefix + prefix / 4 < length).collect();
        Self { compressors, plotted, prefixes }
    }

    pub fn plotted(&self) -> &[Compressor] {
        &self.compressors[..self.plotted]
    }

    fn curve_tasks(&self, compressor: &Compressor) -> impl Iterator<Item = Trial> {
        let shorter = self.prefixes.iter().map(|&length| Trial::size(compressor, length));
        shorter.chain([Trial::timed(compressor)])
    }

    /// All the work, in the order in which to do it: the plotted methods, then the rest.
    pub fn tasks(&self) -> Vec<Trial> {
        let mut tasks = Vec::from_iter(self.plotted().iter().map(Trial::timed));
        let curves = self.plotted().iter().flat_map(|compressor| self.curve_tasks(compressor));
        tasks.extend(curves.filter(|task| !task.is_timed));
        tasks.extend(self.compressors[self.plotted..].iter().map(Trial::timed));
        tasks
    }

    /// Characters against bits a character, as far as they are known.
    pub fn curve(&self, compressor: &Compressor, results: &TrialResults) -> Vec<(f64, f64)> {
        let known = self.curve_tasks(compressor).filter_map(|task| results.measurement(&task));
        known.map(|it| (it.characters as f64, it.rate())).collect()
    }

    /// The entrants that apply, sorted. Those still waiting come last.
    pub fn rows(
        &self,
        results: &TrialResults,
        column: SortKey,
        is_descending: bool,
    ) -> Vec<ResultRow> {
        let row = |compressor: &Compressor| {
            let task = Trial::timed(compressor);
            let measurement = results.outcome(&task).cloned().transpose().ok()?;
            Some(ResultRow {
                compressor: compressor.clone(),
                measurement,
                is_fresh: results.is_fresh(&task),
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

    /// The entrants that do not apply, each with the cause.
    pub fn refusals<'a>(&'a self, results: &'a TrialResults) -> Vec<(&'a Compressor, &'a str)> {
        let cause =
            |compressor| Some(results.outcome(&Trial::timed(compressor))?.as_ref().err()?.as_str());
        self.compressors
            .iter()
            .filter_map(|compressor| Some((compressor, cause(compressor)?)))
            .collect()
    }
}
