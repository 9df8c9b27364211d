//! A table whose rows are made only when they are seen, and the search that narrows one.

use std::ops::Range;
use std::rc::Rc;

use crate::app::runtime::Snapshot;
use crate::compression::method::Trace;
use crate::compression::pause::{announce, report, worked};
use crate::compression::text::meaning;
use crate::compression::text::{Reading, Symbol};

#[derive(Debug, Default)]
pub struct LazyRow {
    pub cells: Vec<String>,
    /// The symbols of the text that it stands for.
    pub symbols: Option<Range<usize>>,
    /// `current`, `used`, `ahead`, `retired` or nothing.
    pub class: &'static str,
    /// How many steps it takes to get to it.
    pub steps: Option<usize>,
}

/// What a row can be found by: its number, and its symbols in the text.
pub type SearchKey = (Option<u32>, Range<usize>);

type Maker<T> = Rc<dyn Fn(&Trace, usize) -> Option<T>>;

#[derive(Clone)]
pub struct LazyTable {
    snapshot: Snapshot,
    /// Each heading with the classes of its column. One that is `extra` is left out of a summary.
    pub columns: &'static [(&'static str, &'static str)],
    pub count: usize,
    /// The row to keep in sight.
    pub follow: Option<usize>,
    line: Maker<LazyRow>,
    key: Option<Maker<SearchKey>>,
}

impl LazyTable {
    pub fn new(
        snapshot: &Snapshot,
        columns: &'static [(&'static str, &'static str)],
        count: usize,
        line: impl Fn(&Trace, usize) -> Option<LazyRow> + 'static,
    ) -> Self {
        let follow = count.checked_sub(1);
        Self { snapshot: snapshot.clone(), columns, count, follow, line: Rc::new(line), key: None }
    }

    pub fn following(self, follow: Option<usize>) -> Self {
        Self { follow, ..self }
    }

    pub fn searchable(self, key: impl Fn(&Trace, usize) -> Option<SearchKey> + 'static) -> Self {
        Self { key: Some(Rc::new(key)), ..self }
    }

    pub fn line(&self, index: usize) -> Option<LazyRow> {
        (self.line)(self.snapshot.trace(), index)
    }

    /// The bytes of the text that a line stands for.
    pub fn span(&self, line: &LazyRow) -> Option<Range<usize>> {
        Some(self.snapshot.trace().reading.span(line.symbols.clone()?))
    }

    /// Only the rows that have this number, or this text in them.
    pub async fn narrowed(self, query: &str) -> Self {
        let Some(key) = self.key.as_ref().filter(|_| !query.is_empty()) else { return self };
        let trace = self.snapshot.trace();
        let text = String::from_iter(query.chars().map(meaning));
        let reading = Reading::of(trace.alphabet().clone(), &text);
        let is_whole = reading.symbols().len() >= text.chars().count();
        let (wanted, number) = (reading.symbols().to_vec(), query.trim().parse().ok());
        let holds = |phrase: Vec<Symbol>| {
            is_whole && phrase.windows(wanted.len()).any(|it| it[0] == wanted[0] && it == wanted)
        };
        let is_found = |(its_number, symbols): SearchKey| {
            (number.is_some() && its_number == number) || holds(trace.symbols().slice(symbols))
        };
        announce("Searching", self.count).await;
        let mut found = Vec::new();
        for row in 0..self.count {
            found.extend(key(trace, row).is_some_and(is_found).then_some(row));
            report("Searching", row, self.count);
            worked(8).await;
        }
        let line = self.line.clone();
        Self::new(&self.snapshot, self.columns, found.len(), move |trace, row| {
            line(trace, *found.get(row)?)
        })
        .following(Some(0))
    }
}

/// In characters: as much as is drawn of a phrase, in a column of class `phrase`.
pub const LONGEST_PHRASE: usize = 14;

pub fn class_if(condition: bool, class: &'static str) -> &'static str {
    if condition { class } else { "" }
}
