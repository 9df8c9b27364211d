//! The one place in the text at which every view stands.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cursor {
    /// After the last character.
    End,
    /// At a byte of the text, as the caret is.
    Offset(usize),
    /// After so many steps of the leading method.
    Step(usize),
}

impl Cursor {
    pub fn step(self) -> Option<usize> {
        if let Self::Step(step) = self { Some(step) } else { None }
    }
}
