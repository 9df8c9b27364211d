//! Who takes part in a comparison, and the table and curves that their measurements make.

use super::{Entrant, Ledger, Measurement, Task};
use crate::method::{Spec, registry};
use crate::ranking::ranked;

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
pub enum Column {
    Method,
    Size,
    Encode,
    Decode,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub entrant: Entrant,
    /// `None` until its turn comes.
    pub measurement: Option<Measurement>,
    pub is_fresh: bool,
}

/// What the methods need to know about a text to be fair to it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Terms {
    /// It has only 0s and 1s, so that is the alphabet to use.
    pub is_binary: bool,
    /// False for a text that the primer would give away.
    pub may_prime: bool,
}

impl Terms {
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
pub struct Contest {
    pub entrants: Vec<Entrant>,
    /// How many of them, from the first, are plotted against the text's length.
    plotted: usize,
    /// The lengths double, so together they take less than twice as long as the whole text.
    prefixes: Vec<usize>,
}

impl Contest {
    /// The libraries, the `chosen` specs and every method, on a text of `length` bytes.
    pub fn new(length: usize, terms: Terms, chosen: [&Spec; 2]) -> Self {
        let mut entrants = Entrant::LIBRARIES.to_vec();
        let mut admit = |spec: &Spec| {
            let entrant = Entrant::Method(terms.suit(spec));
            if !entrants.contains(&entrant) {
                entrants.push(entrant);
            }
            entrants.len()
        };
        let [_, plotted] = chosen.map(&mut admit);
        let variants = VARIANTS.iter().filter_map(|name| Entrant::named(name)?.spec().cloned());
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
        Self { entrants, plotted, prefixes }
    }

    pub fn plotted(&self) -> &[Entrant] {
        &self.entrants[..self.plotted]
    }

    fn curve_tasks(&self, entrant: &Entrant) -> impl Iterator<Item = Task> {
        let shorter = self.prefixes.iter().map(|&length| Task::size(entrant, length));
        shorter.chain([Task::timed(entrant)])
    }

    /// All the work, in the order in which to do it: the plotted methods, then the rest.
    pub fn tasks(&self) -> Vec<Task> {
        let mut tasks = Vec::from_iter(self.plotted().iter().map(Task::timed));
        let curves = self.plotted().iter().flat_map(|entrant| self.curve_tasks(entrant));
        tasks.extend(curves.filter(|task| !task.is_timed));
        tasks.extend(self.entrants[self.plotted..].iter().map(Task::timed));
        tasks
    }

    /// Characters against bits a character, as far as they are known.
    pub fn curve(&self, entrant: &Entrant, ledger: &Ledger) -> Vec<(f64, f64)> {
        let known = self.curve_tasks(entrant).filter_map(|task| ledger.measurement(&task));
        known.map(|it| (it.characters as f64, it.rate())).collect()
    }

    /// The entrants that apply, sorted. Those still waiting come last.
    pub fn rows(&self, ledger: &Ledger, column: Column, is_descending: bool) -> Vec<Row> {
        let row = |entrant: &Entrant| {
            let task = Task::timed(entrant);
            let measurement = ledger.outcome(&task).cloned().transpose().ok()?;
            Some(Row { entrant: entrant.clone(), measurement, is_fresh: ledger.is_fresh(&task) })
        };
        let rows = Vec::from_iter(self.entrants.iter().filter_map(row));
        let title = |row: &Row| row.entrant.title().to_ascii_lowercase();
        let key = |row: &Row| {
            let Some(measurement) = row.measurement else { return u64::MAX };
            let key = match column {
                Column::Method => {
                    rows.iter().filter(|other| title(other) < title(row)).count() as u64
                }
                Column::Size => measurement.bits as u64,
                Column::Encode => (measurement.encode_time * 1e6) as u64,
                Column::Decode => (measurement.decode_time * 1e6) as u64,
            };
            if is_descending { u64::MAX - 1 - key } else { key }
        };
        ranked(rows.iter().map(key)).into_iter().map(|(_, index)| rows[index].clone()).collect()
    }

    /// The entrants that do not apply, each with the cause.
    pub fn refusals<'a>(&'a self, ledger: &'a Ledger) -> Vec<(&'a Entrant, &'a str)> {
        let cause = |entrant| Some(ledger.outcome(&Task::timed(entrant))?.as_ref().err()?.as_str());
        self.entrants.iter().filter_map(|entrant| Some((entrant, cause(entrant)?))).collect()
    }
}
