//! A page of text with its caret.

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft {
    pub text: String,
    /// A byte offset at the edge of a character.
    pub caret: usize,
}

impl Draft {
    /// With the caret at the end.
    pub fn of(text: &str) -> Self {
        Self { text: text.into(), caret: text.len() }
    }

    /// Where the caret would be `count` characters earlier.
    pub fn before_caret(&self, count: usize) -> usize {
        let passed = self.text[..self.caret].chars().rev().take(count);
        self.caret - passed.map(char::len_utf8).sum::<usize>()
    }
}
