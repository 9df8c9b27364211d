//! A table, for the screen, the working and the exports alike. Its rows are made only when they are
//! wanted, so it can have a million.

use std::fmt;
use std::ops::Range;
use std::rc::Rc;

/// In characters: as much as is drawn of a phrase, in a column of class `phrase`.
pub const LONGEST_PHRASE: usize = 14;

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub heading: String,
    /// `number`, `symbols`, `narrow`, or a view's own. One that is `extra` is left out of a summary.
    pub class: &'static str,
    /// A longer word is drawn without its middle, and exported whole.
    pub longest: Option<usize>,
}

impl Column {
    pub fn new(heading: impl Into<String>, class: &'static str) -> Self {
        Self {
            heading: heading.into(),
            class,
            longest: class.contains("phrase").then_some(LONGEST_PHRASE),
        }
    }

    pub fn is_number(&self) -> bool {
        self.class.contains("number")
    }
}

/// From each heading with its classes.
pub fn columns(headings: &[(&str, &'static str)]) -> Vec<Column> {
    headings.iter().map(|&(heading, class)| Column::new(heading, class)).collect()
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    pub cells: Vec<String>,
    /// A class for each cell, where they differ from row to row.
    pub marks: Vec<&'static str>,
    /// `current` for the step's own row, `used` for one that the step refers to, `ahead`, `retired` or "".
    pub class: &'static str,
    /// The bytes of the text that it stands for, for linked highlighting.
    pub span: Option<Range<usize>>,
    /// How many steps it takes to get to it.
    pub steps: Option<usize>,
}

impl From<Vec<String>> for Row {
    fn from(cells: Vec<String>) -> Self {
        Self { cells, ..Self::default() }
    }
}

/// What a row can be found by: its number, and its symbols in the text.
pub type SearchKey = (Option<u32>, Range<usize>);

type ByIndex<T> = Rc<dyn Fn(usize) -> Option<T>>;

#[derive(Clone)]
pub struct Table {
    pub columns: Vec<Column>,
    pub count: usize,
    /// The row to keep in sight.
    pub follow: Option<usize>,
    row: ByIndex<Row>,
    pub key: Option<ByIndex<SearchKey>>,
}

impl Table {
    pub fn new(
        columns: Vec<Column>,
        count: usize,
        row: impl Fn(usize) -> Option<Row> + 'static,
    ) -> Self {
        Self { columns, count, follow: None, row: Rc::new(row), key: None }
    }

    pub fn of(columns: Vec<Column>, rows: impl IntoIterator<Item: Into<Row>>) -> Self {
        let rows = Vec::from_iter(rows.into_iter().map(Into::into));
        Self::new(columns, rows.len(), move |index| rows.get(index).cloned())
    }

    pub fn following(self, follow: Option<usize>) -> Self {
        Self { follow, ..self }
    }

    pub fn searchable(self, key: impl Fn(usize) -> Option<SearchKey> + 'static) -> Self {
        Self { key: Some(Rc::new(key)), ..self }
    }

    /// It has a cell for each column.
    pub fn row(&self, index: usize) -> Option<Row> {
        let mut row = (self.row)(index)?;
        row.cells.resize(self.columns.len(), String::new());
        Some(row)
    }

    pub fn rows(&self) -> impl Iterator<Item = Row> + use<> {
        let table = self.clone();
        (0..self.count).filter_map(move |index| table.row(index))
    }

    /// Without the columns that are `extra`.
    pub fn summary(self) -> Self {
        let is_kept = |column: &Column| !column.class.ends_with("extra");
        let (columns, follow) =
            (self.columns.iter().filter(|it| is_kept(it)).cloned().collect(), self.follow);
        let summary = Self::new(columns, self.count, move |index| {
            let row = self.row(index)?;
            let cells = row.cells.into_iter().zip(&self.columns).filter(|it| is_kept(it.1));
            Some(Row { cells: cells.map(|it| it.0).collect(), steps: None, ..row })
        });
        summary.following(follow)
    }
}

impl Default for Table {
    fn default() -> Self {
        Self::new(Vec::new(), 0, |_| None)
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        (&self.columns, Vec::from_iter(self.rows()), self.follow).fmt(formatter)
    }
}

/// Comparing the rows would mean making them all.
impl PartialEq for Table {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.row, &other.row)
            && (self.count, self.follow) == (other.count, other.follow)
    }
}

pub fn class_if(condition: bool, class: &'static str) -> &'static str {
    if condition { class } else { "" }
}
