//! What opening, closing and linking files does to the state.

use std::rc::Rc;

use super::action::FileAction;
use super::app_state::State;
use super::cursor::Cursor;
use super::files::{Document, Files, OpenFile, Sample, WholeText};
use crate::compression::method::abridged;
use crate::compression::text::Text;

/// A long file opens with the cursor at least this far in, so that there is something to see at once.
const OPENING_OFFSET: usize = 160;

/// It goes on, if that is not far, to where the last so many bytes are running text.
const RUNNING_TEXT: usize = 40;
const FARTHEST_OPENING: usize = 2000;

impl State {
    /// The whole text, even of a file that the views take in parts.
    pub fn whole(&self) -> WholeText {
        self.document().map_or_else(
            || WholeText::Typed(self.text.clone()),
            |it| WholeText::File(it.content.clone()),
        )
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

    pub(super) fn apply_to_files(&mut self, action: FileAction) {
        match action {
            FileAction::Seek(offset) => return self.seek(offset),
            FileAction::OpenAwaited => {
                return self.files.awaited.into_iter().for_each(|sample| self.open_sample(sample));
            }
            FileAction::Discard => return self.files.set_aside = None,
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
        self.cursor = self
            .windowed_file()
            .map_or(Cursor::End, |file| Cursor::Offset(opening_offset(&file.document.content)));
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
        self.asked_for.clear();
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
        self.text = document.content[part.clone()].into();
        self.files.open = Some(OpenFile { document, text: self.text.clone(), part });
    }

    /// A link holds a windowed file's name, and the text that was set aside for it.
    pub fn linked_text(&self) -> (Option<(&'static str, &str)>, Text) {
        let set_aside = self.files.set_aside.clone().unwrap_or_default();
        match (self.sample(), self.windowed_file()) {
            (Some(sample), _) if self.files.open.is_none() => {
                (Some(("sample", sample.name)), self.text.clone())
            }
            (Some(sample), _) => (Some(("sample", sample.name)), set_aside),
            (None, Some(file)) => (Some(("file", &file.document.name)), set_aside),
            (None, None) => (None, self.text.clone()),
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
        let is_shown = self.files.open.as_ref().is_some_and(|file| file.text == self.text);
        if !is_shown {
            self.files.close();
        }
        if let Some(text) = text.filter(|text| !text.is_empty() || !names_one) {
            self.text = text.into();
            self.files.set_aside.take_if(|set_aside| *set_aside == self.text);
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

/// A book begins with titles, among which a model has only spaces to predict.
fn opening_offset(content: &[u8]) -> usize {
    let is_blank = |pair: &[u8]| pair.iter().all(u8::is_ascii_whitespace);
    (OPENING_OFFSET..content.len().min(FARTHEST_OPENING))
        .find(|&end| !content[end - RUNNING_TEXT..end].windows(2).any(is_blank))
        .unwrap_or(OPENING_OFFSET)
}
