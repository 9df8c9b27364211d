//! Tables that are read off a trace, and the search that narrows one.

use crate::app::format::table::{Row, SearchKey, Table, class_if, columns};
use crate::app::runtime::{Job, Needs, Snapshot};
use crate::compression::codec::Step;
use crate::compression::method::Trace;
use crate::compression::pause::{announce, report, worked};
use crate::compression::text::numbers::whole;
use crate::compression::text::{Reading, Symbol, meaning};

type Headings = &'static [(&'static str, &'static str)];

/// It follows its last row.
pub fn trace_table(
    snapshot: &Snapshot,
    headings: Headings,
    count: usize,
    row: impl Fn(&Trace, usize) -> Option<Row> + 'static,
) -> Table {
    let trace = snapshot.trace().clone();
    Table::new(columns(headings), count, move |index| row(&trace, index))
        .following(count.checked_sub(1))
}

/// A row for each step that has been taken, from the one with the index `first`. It can be searched
/// by a step's text, and by the `number` that it sends.
pub fn step_table(
    snapshot: &Snapshot,
    headings: Headings,
    first: usize,
    cells: impl Fn(&Trace, &Step, usize) -> Option<Vec<String>> + 'static,
    number: fn(&Step) -> Option<u32>,
) -> Table {
    let (trace, taken) = (snapshot.trace().clone(), snapshot.steps);
    let table = trace_table(snapshot, headings, taken.saturating_sub(first), move |trace, row| {
        let (index, step) = (first + row, trace.steps.get(first + row)?);
        Some(step_row(trace, index, taken, cells(trace, step, index)?))
    });
    table.searchable(move |row| {
        trace.steps.get(first + row).map(|it| (number(it), it.symbols.clone()))
    })
}

/// For the step with this index, when so many have been taken.
pub fn step_row(trace: &Trace, index: usize, taken: usize, cells: Vec<String>) -> Row {
    let (span, class) =
        (trace.steps.get(index).map(|it| trace.span(it)), class_if(index + 1 == taken, "current"));
    Row { span, class, steps: Some(index + 1), ..cells.into() }
}

/// Only the rows that have this number, or this text in them.
pub async fn narrowed(table: Table, trace: &Trace, query: &str) -> Table {
    let Some(key) = table.key.as_ref().filter(|_| !query.is_empty()) else { return table };
    let text = String::from_iter(query.chars().map(meaning));
    let reading = Reading::of(trace.alphabet().clone(), &text);
    let is_whole = reading.symbols().len() >= text.chars().count();
    let (wanted, number) =
        (reading.symbols().to_vec(), whole(query).and_then(|it| it.try_into().ok()));
    let holds = |phrase: Vec<Symbol>| {
        is_whole && phrase.windows(wanted.len()).any(|it| it[0] == wanted[0] && it == wanted)
    };
    let is_found = |(its_number, symbols): SearchKey| {
        (number.is_some() && its_number == number) || holds(trace.symbols().slice(symbols))
    };
    announce("Searching", table.count).await;
    let mut found = Vec::new();
    for row in 0..table.count {
        found.extend(key(row).is_some_and(is_found).then_some(row));
        report("Searching", row, table.count);
        worked(8).await;
    }
    Table::new(table.columns.clone(), found.len(), move |row| table.row(*found.get(row)?))
        .following(Some(0))
}

/// The same as a view asks for it. `table` is read off `snapshot`.
pub fn searched(
    needs: &mut Needs,
    snapshot: &Snapshot,
    table: Table,
    query: &str,
) -> Option<Table> {
    if query.is_empty() || table.key.is_none() {
        return Some(table);
    }
    needs
        .job(Search { snapshot: snapshot.clone(), query: query.into(), table })
        .map(|it| Table::clone(&it))
}

#[derive(Clone)]
struct Search {
    snapshot: Snapshot,
    query: String,
    table: Table,
}

/// A table is made anew for each pass, and is known by its columns.
impl PartialEq for Search {
    fn eq(&self, other: &Self) -> bool {
        self.replaces(other) && (&self.snapshot, &self.query) == (&other.snapshot, &other.query)
    }
}

impl Job for Search {
    type Output = Table;
    type Cache = ();

    fn replaces(&self, older: &Self) -> bool {
        self.table.columns == older.table.columns
    }

    async fn run(self, (): &mut (), _: &dyn Fn(Table)) -> Table {
        narrowed(self.table, self.snapshot.trace(), &self.query).await
    }
}
