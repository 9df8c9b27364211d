//! Files in place of the typed text, which is set aside until they are closed.

use std::ops::Range;
use std::rc::Rc;

use super::document::{self, Document};
use super::samples::Sample;
use super::shared::Shared;
use crate::app::state::app_state::{Cursor, State};
use crate::app::views::compare::comparison::TextTraits;
use crate::compression::method::abridged;

/// The views keep a record of every step, so they take a longer file than this in parts.
pub const LONGEST_WHOLE: usize = 1 << 20;

/// Small, because the file itself and its comparison need most of the memory.
pub const PART: usize = 1 << 18;

/// A long file opens with the cursor this far in, so that there is something to see at once.
const OPENING_OFFSET: usize = 160;

#[derive(Clone, Debug)]
pub enum FileAction {
    Open(Rc<Document>),
    OpenSample(&'static Sample),
    /// The primer has come.
    OpenAwaited,
    /// Go to this byte of the whole file.
    Seek(usize),
    /// Bring back the text that was set aside.
    Restore,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OpenFile {
    pub document: Rc<Document>,
    /// The bytes that the views take, and where they lie in the document.
    bytes: Rc<[u8]>,
    text: Rc<str>,
    pub part: Range<usize>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Files {
    pub open: Option<OpenFile>,
    /// What was in the text box before a file took its place.
    pub set_aside: Option<Rc<str>>,
    /// A sample that cannot be made until the primer has come.
    pub awaited: Option<&'static Sample>,
}

impl Files {
    /// For when the text has been replaced or edited. What was set aside stays so.
    pub fn close(&mut self) {
        (self.open, self.awaited) = (None, None);
    }
}

impl State {
    /// What the views compress. `text` is the same, as far as it is UTF-8.
    pub fn bytes(&self) -> Rc<[u8]> {
        self.files.open.as_ref().map_or_else(|| self.text.clone().into(), |file| file.bytes.clone())
    }

    /// The whole text, even of a file that the views take in parts.
    pub fn whole(&self) -> Shared {
        self.document()
            .map_or_else(|| Shared::new(self.bytes()), |document| document.content.clone())
    }

    pub fn document(&self) -> Option<&Rc<Document>> {
        self.files.open.as_ref().map(|file| &file.document)
    }

    pub fn sample(&self) -> Option<&'static Sample> {
        self.files.awaited.or_else(|| self.document()?.sample)
    }

    /// The open file, if it is shown through a window and not in the text box.
    pub fn windowed_file(&self) -> Option<&OpenFile> {
        self.files.open.as_ref().filter(|file| !file.document.fits_the_box)
    }

    pub fn traits(&self, has_primer: bool) -> TextTraits {
        let typed = || document::is_zeros_and_ones(self.text.as_bytes());
        TextTraits {
            is_binary: self.document().map_or_else(typed, |document| document.is_zeros_and_ones),
            may_prime: has_primer && self.sample().is_none_or(|sample| !sample.is_from_primer),
        }
    }

    pub fn apply_to_files(&mut self, action: FileAction) {
        match action {
            FileAction::Seek(offset) => return self.seek(offset),
            FileAction::OpenAwaited => {
                return self.files.awaited.into_iter().for_each(|sample| self.open_sample(sample));
            }
            FileAction::Open(document) => self.open(document),
            FileAction::OpenSample(sample) => self.open_sample(sample),
            FileAction::Restore => {
                let restored = self.files.set_aside.take().unwrap_or_default();
                let replaced = std::mem::replace(&mut self.text, restored);
                // An edited file is typed text too.
                let set_aside = self.files.open.is_none().then_some(replaced);
                self.files = Files { set_aside, ..Files::default() };
            }
        }
        self.landmarks += 1;
        self.cursor = self.windowed_file().map_or(Cursor::End, |_| Cursor::Offset(OPENING_OFFSET));
    }

    fn open_sample(&mut self, sample: &'static Sample) {
        match Document::of_sample(sample) {
            Some(document) => self.open(Rc::new(document)),
            None => self.files.awaited = Some(sample),
        }
    }

    fn open(&mut self, document: Rc<Document>) {
        if self.files.open.is_none() && !self.text.is_empty() {
            self.files.set_aside = Some(self.text.clone());
        }
        self.files.awaited = None;
        self.take_part(document, 0);
    }

    fn seek(&mut self, offset: usize) {
        let Some(OpenFile { document, part, .. }) = self.files.open.clone() else { return };
        let wanted = document.part_around(offset);
        self.cursor = Cursor::Offset(offset.saturating_sub(wanted.start));
        if wanted != part {
            self.take_part(document, offset);
        }
    }

    fn take_part(&mut self, document: Rc<Document>, offset: usize) {
        let part = document.part_around(offset);
        let bytes: Rc<[u8]> = document.content[part.clone()].into();
        self.text = lossy(&bytes);
        self.files.open = Some(OpenFile { document, bytes, text: self.text.clone(), part });
    }

    /// A link holds a windowed file's name, and the text that was set aside for it.
    pub fn linked_text(&self) -> (Option<(&'static str, &str)>, &str) {
        let set_aside = self.files.set_aside.as_deref().unwrap_or_default();
        match (self.sample(), self.windowed_file()) {
            (Some(sample), _) if self.files.open.is_none() => {
                (Some(("sample", sample.name)), &self.text)
            }
            (Some(sample), _) => (Some(("sample", sample.name)), set_aside),
            (None, Some(file)) => (Some(("file", &file.document.name)), set_aside),
            (None, None) => (None, &self.text),
        }
    }

    /// Takes a link's `text`, `sample` and `file`. Only a file that is already open can be named.
    pub fn read_linked_text(
        &mut self,
        text: Option<String>,
        sample: Option<String>,
        file: Option<String>,
    ) -> Result<(), String> {
        let kept = self.document().cloned();
        let names_one = sample.is_some() || file.is_some();
        // Going back in the history keeps the files but not the text.
        let is_shown =
            self.files.open.as_ref().is_some_and(|file| Rc::ptr_eq(&file.text, &self.text));
        if !is_shown {
            self.files.close();
        }
        if let Some(text) = text.filter(|text| !text.is_empty() || !names_one) {
            self.files.set_aside.take_if(|set_aside| **set_aside == *text);
            self.text = text.into();
            self.files.close();
        }
        if let Some(name) = sample {
            let names = Vec::from_iter(Sample::ALL.iter().map(|sample| sample.name)).join(", ");
            let unknown = || format!("“sample” must be one of {names}, not “{}”", abridged(&name));
            let sample = Sample::named(&name).ok_or_else(unknown)?;
            match kept.filter(|document| document.sample == Some(sample)) {
                Some(document) => self.open(document),
                None => self.open_sample(sample),
            }
        } else if let Some(name) = file {
            let missing =
                || format!("the file “{}” is only named: open it to see it", abridged(&name));
            self.open(kept.filter(|document| document.name == name).ok_or_else(missing)?);
        }
        Ok(())
    }
}

/// As `String::from_utf8_lossy`, whose many small copies are slow in WebAssembly.
fn lossy(bytes: &[u8]) -> Rc<str> {
    let mended = || {
        let mut text = String::with_capacity(2 * bytes.len());
        for chunk in bytes.utf8_chunks() {
            chunk.valid().chars().for_each(|character| text.push(character));
            text.extend(chunk.invalid().first().map(|_| char::REPLACEMENT_CHARACTER));
        }
        text.into()
    };
    str::from_utf8(bytes).map_or_else(|_| mended(), Rc::from)
}
