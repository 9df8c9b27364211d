//! The text that is open, and those that it has replaced.

use std::rc::Rc;

use super::files::{Document, OpenFile, Sample};
use super::linked::ExampleSetup;
use crate::app::format::words::{quoted, shortened};
use crate::compression::text::{MAX_LENGTH, Text, visible_bytes};

pub const MOST_RECENT: usize = 20;

/// Where a text came from. When there are too many, those listed first are the first to go.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Origin {
    /// It stands in for a text that a link or a group lacks.
    StandIn,
    /// From the Examples menu, or a sample.
    Example,
    File,
    Link,
    /// Written by a picture or a button, or sent from another view.
    Written,
    EditedFile,
    Typed,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TextEntry {
    /// From 1. It stays the same through edits.
    pub id: u32,
    pub origin: Origin,
    /// As much of a file as the views take.
    pub text: Text,
    /// The file's, if it came from one.
    pub name: String,
    /// These two last until it is edited. A sample has no file until what it is made from has come.
    pub file: Option<OpenFile>,
    pub sample: Option<&'static Sample>,
    /// The example that it is, or began as.
    pub example: Option<Rc<ExampleSetup>>,
}

impl TextEntry {
    pub fn new(origin: Origin, text: Text) -> Self {
        Self { id: 0, origin, text, name: String::new(), file: None, sample: None, example: None }
    }

    /// Takes the part of `document` in which a cursor at `offset` stands.
    pub fn take_part(&mut self, document: Rc<Document>, offset: usize) {
        let part = document.part_around(offset);
        self.text = document.content[part.clone()].into();
        self.file = Some(OpenFile { document, part });
    }

    pub fn edit(&mut self, text: Text) {
        self.origin = if self.name.is_empty() { Origin::Typed } else { Origin::EditedFile };
        (self.text, self.file, self.sample) = (text, None, None);
    }

    /// Enough to recognise it by.
    pub fn title(&self) -> String {
        match self.origin {
            Origin::File => shortened(&self.name, 24),
            Origin::EditedFile => format!("{}, edited", shortened(&self.name, 24)),
            _ => {
                let start = self.text.start(80).to_string();
                let words =
                    Vec::from_iter(start.split_whitespace().map(|it| visible_bytes(it.as_bytes())));
                let start = String::from_iter(words.join(" ").chars().take(20));
                let is_cut = self.text.len() > 80 || start.len() < words.join(" ").len();
                quoted(&(start + if is_cut { "…" } else { "" }))
            }
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Texts {
    /// Without one, a view shows its example.
    pub open: Option<TextEntry>,
    /// The latest first.
    pub recent: Vec<TextEntry>,
    pub last_id: u32,
}

impl Texts {
    pub fn all(&self) -> impl Iterator<Item = &TextEntry> {
        self.open.iter().chain(&self.recent)
    }

    /// The latest that was typed, or else linked, or else the latest that the user has had a hand in.
    pub fn own(&self) -> Option<&TextEntry> {
        let latest = |origin| self.all().find(|it| it.origin == origin);
        let other = || self.all().find(|it| it.origin > Origin::Link);
        latest(Origin::Typed).or(latest(Origin::Link)).or_else(other)
    }

    pub fn replace(&mut self, entry: TextEntry) {
        self.close();
        self.last_id += 1;
        self.open = Some(TextEntry { id: self.last_id, ..entry });
    }

    /// False if there is no such text any more.
    pub fn recall(&mut self, id: u32) -> bool {
        if let Some(index) = self.recent.iter().position(|it| it.id == id) {
            let entry = self.recent.remove(index);
            self.close();
            self.open = Some(entry);
        }
        self.open.as_ref().is_some_and(|it| it.id == id)
    }

    pub fn close(&mut self) {
        let closed =
            self.open.take().filter(|it| !it.text.is_empty() || it.origin == Origin::Example);
        self.recent.splice(..0, closed);
        // Files are on the disk, and too large to pile up in memory.
        let mut size = 0;
        self.recent.retain(|entry| {
            size += entry.file.as_ref().map_or(0, |file| file.document.original.len());
            entry.file.is_none() || size <= MAX_LENGTH
        });
        if self.recent.len() > MOST_RECENT {
            let least = (0..self.recent.len()).rev().min_by_key(|&it| self.recent[it].origin);
            least.map(|index| self.recent.remove(index));
        }
    }
}
