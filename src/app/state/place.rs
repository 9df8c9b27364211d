//! Where the user is, among their work and the examples.

use super::choices::Key;
use super::cursor::Cursor;
use super::view::{Figure, View};

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub view: &'static View,
    pub figure: Option<&'static Figure>,
    /// Without one, it stands where the example has it.
    pub cursor: Option<Cursor>,
    /// Whether an example stands in for the text, which is not in the method's own alphabet.
    pub hides_text: bool,
    /// Choices that give way to an example from the menu, until the view, method or text changes.
    pub overruled: Vec<Key>,
    pub offers_recent: bool,
}

impl Place {
    /// Lets a choice count again. False if it already did.
    pub fn reinstate(&mut self, key: &Key) -> bool {
        self.overruled.extract_if(.., |it| it == key).count() > 0
    }
    pub fn new(view: &'static View) -> Self {
        let overruled = Vec::new();
        Self { view, figure: None, cursor: None, hides_text: false, overruled, offers_recent: true }
    }
}
