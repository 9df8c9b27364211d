//! A table whose rows are made only when they are seen, and the search that narrows one.

use std::ops::Range;
use std::rc::Rc;

use crate::dictionary::typed::meaning;
use crate::method::Trace;
use crate::page::Look;
use crate::page::words::shortened;
use crate::text::{Reading, Symbol};

#[derive(Debug, Default)]
pub struct Line {
    pub cells: Vec<String>,
    /// The symbols of the text that it stands for.
    pub symbols: Option<Range<usize>>,
    /// `current`, `used`, `ahead`, `retired` or nothing.
    pub class: &'static str,
    /// How many steps it takes to get to it.
    pub steps: Option<usize>,
}

/// What a row can be found by: its number, and its symbols in the text.
pub type Key = (Option<u32>, Range<usize>);

type Maker<T> = Rc<dyn Fn(&Trace, usize) -> Option<T>>;

#[derive(Clone)]
pub struct Sheet {
    look: Look,
    /// Each heading with the classes of its column. One that is `extra` is left out of a summary.
    pub columns: &'static [(&'static str, &'static str)],
    pub count: usize,
    /// The row to keep in sight.
    pub follow: Option<usize>,
    line: Maker<Line>,
    key: Option<Maker<Key>>,
}

impl Sheet {
    /// `line` may be called after the trace has changed, so it must not panic then.
    pub fn new(
        look: &Look,
        columns: &'static [(&'static str, &'static str)],
        count: usize,
        line: impl Fn(&Trace, usize) -> Option<Line> + 'static,
    ) -> Self {
        let follow = count.checked_sub(1);
        Self { look: look.clone(), columns, count, follow, line: Rc::new(line), key: None }
    }

    pub fn following(self, follow: Option<usize>) -> Self {
        Self { follow, ..self }
    }

    pub fn searchable(self, key: impl Fn(&Trace, usize) -> Option<Key> + 'static) -> Self {
        Self { key: Some(Rc::new(key)), ..self }
    }

    pub fn line(&self, index: usize) -> Option<Line> {
        (self.line)(&self.look.trace(), index)
    }

    /// The bytes of the text that a line stands for.
    pub fn span(&self, line: &Line) -> Option<Range<usize>> {
        Some(self.look.trace().reading.span(line.symbols.clone()?))
    }

    /// Only the rows that have this number, or this text in them.
    pub fn narrowed(self, query: &str) -> Self {
        let Some(key) = self.key.as_ref().filter(|_| !query.is_empty()) else { return self };
        let trace = self.look.trace();
        let text = String::from_iter(query.chars().map(meaning));
        let reading = Reading::of(trace.alphabet().clone(), &text);
        let is_whole = reading.symbols().len() >= text.chars().count();
        let (wanted, number) = (reading.symbols(), query.trim().parse().ok());
        let holds = |phrase: &[Symbol]| {
            is_whole && phrase.windows(wanted.len()).any(|it| it[0] == wanted[0] && it == wanted)
        };
        let is_found = |(its_number, symbols): Key| {
            (number.is_some() && its_number == number)
                || trace.symbols().get(symbols).is_some_and(holds)
        };
        let found =
            Vec::from_iter((0..self.count).filter(|&row| key(&trace, row).is_some_and(is_found)));
        let line = self.line.clone();
        Self::new(&self.look, self.columns, found.len(), move |trace, row| {
            line(trace, *found.get(row)?)
        })
        .following(Some(0))
    }
}

/// Some symbols of the text, short enough for a cell.
pub fn phrase(trace: &Trace, symbols: Range<usize>) -> String {
    const MOST: usize = 14;
    if symbols.len() <= 8 * MOST {
        return shortened(&trace.reading.show(symbols), MOST);
    }
    let ends = [symbols.start..symbols.start + 4 * MOST, symbols.end - 4 * MOST..symbols.end];
    shortened(&ends.map(|end| trace.reading.show(end)).concat(), MOST)
}

pub fn class_if(condition: bool, class: &'static str) -> &'static str {
    if condition { class } else { "" }
}
