//! Files in place of the typed text, which is set aside until they are closed.

use std::ops::Range;
use std::rc::Rc;

use super::document::Document;
use super::samples::Sample;
use crate::compression::text::Text;

#[derive(Clone, Debug, PartialEq)]
pub struct OpenFile {
    pub document: Rc<Document>,
    /// The bytes that the views take, and where they lie in the document.
    pub text: Text,
    pub part: Range<usize>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Files {
    pub open: Option<OpenFile>,
    /// What was in the text box before a file took its place.
    pub set_aside: Option<Text>,
    /// A sample that cannot be made until the primer has come.
    pub awaited: Option<&'static Sample>,
}

impl Files {
    /// For when the text has been replaced or edited. What was set aside stays so.
    pub fn close(&mut self) {
        (self.open, self.awaited) = (None, None);
    }
}
