//! The rows of a table of any length, which are made when they are wanted.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

#[derive(Default)]
pub struct DisplayRow {
    /// As plain text, which is also what an export holds.
    pub cells: Vec<String>,
    /// Drawn instead of the text, in the columns with these indices.
    pub drawn: Vec<(usize, Html)>,
    /// The bytes of the text that it stands for, for linked highlighting.
    pub span: Option<Range<usize>>,
    /// `current` for the step's own row, `used` for one that the step refers to, `ahead`, or "".
    pub class: &'static str,
}

/// Makes a row from its index.
#[derive(Clone)]
pub struct RowSource(pub Rc<dyn Fn(usize) -> Option<DisplayRow>>);

impl RowSource {
    pub fn new(row: impl Fn(usize) -> Option<DisplayRow> + 'static) -> Self {
        Self(Rc::new(row))
    }
}

impl PartialEq for RowSource {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
