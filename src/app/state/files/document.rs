//! A file as it was saved, and as it is read.

use std::ops::Range;
use std::rc::Rc;

use super::image_kind::ImageKind;
use super::samples::Sample;
use super::shared::Shared;
use crate::app::format::words::{counted, grouped, quoted};
use crate::compression::text::saved::{Charset, SavedText};
use crate::compression::text::{MAX_LENGTH, is_continuation};

/// The views keep a record of every step, so they take a longer file than this in parts.
pub const LONGEST_WHOLE: usize = 1 << 20;

/// Small, because the file itself and its comparison need most of the memory.
pub const PART: usize = 1 << 18;

/// A longer text would make the text box slow.
const LONGEST_IN_THE_BOX: usize = 20_000;

/// In characters. The time that a browser takes to wrap a line grows with the square of its length.
pub const LONGEST_LINE: usize = 1 << 16;

/// A long file opens with the cursor at least this far in, so that there is something to see at once.
const OPENING_OFFSET: usize = 160;

/// It goes on, if that is not far, to where the last so many bytes are running text.
const RUNNING_TEXT: usize = 40;
const FARTHEST_OPENING: usize = 2000;

#[derive(Clone, Debug, PartialEq)]
pub struct OpenFile {
    pub document: Rc<Document>,
    /// The bytes of it that the views take.
    pub part: Range<usize>,
}

#[derive(Debug)]
pub struct Document {
    pub name: String,
    pub original: Shared,
    /// `None` for the exact bytes.
    pub charset: Option<Charset>,
    /// What is compressed: the text in UTF-8, or the exact bytes.
    pub content: Shared,
    /// What reading it has changed, in sentences.
    pub remarks: Vec<String>,
    /// Whether that has left other bytes than the file has.
    pub is_converted: bool,
    /// How many characters could not be read.
    pub unreadable: usize,
    pub sample: Option<&'static Sample>,
    pub fits_the_box: bool,
    pub is_zeros_and_ones: bool,
}

/// Comparing the contents would be slow, and a document never changes.
impl PartialEq for Document {
    fn eq(&self, other: &Self) -> bool {
        self.content == other.content || self.sample.is_some() && self.sample == other.sample
    }
}

/// Says why a file of `size` bytes is refused, if it is.
pub fn check_size(name: &str, size: f64) -> Result<(), String> {
    if size > MAX_LENGTH as f64 {
        let (name, size) = (quoted(name), (size / f64::from(1 << 20) * 10.0).ceil() / 10.0);
        let limit = format!("{} MB ({})", MAX_LENGTH >> 20, counted(MAX_LENGTH, "byte"));
        return Err(format!("{name} has {size} MB, and the limit is {limit}."));
    }
    Ok(())
}

pub fn is_zeros_and_ones(text: &[u8]) -> bool {
    !text.is_empty() && text.iter().all(|byte| byte & !1 == b'0')
}

impl Document {
    /// Without a charset, the exact bytes are taken. `report` is told the share that is done.
    pub async fn read(
        name: String,
        original: Shared,
        charset: Option<Charset>,
        report: &dyn Fn(f64),
    ) -> Self {
        let Some(charset) = charset else { return Self::exact(name, original) };
        let saved = charset.read(&original, report).await;
        Self::decoded(name, original, charset, saved)
    }

    fn exact(name: String, original: Shared) -> Self {
        Self {
            name,
            charset: None,
            content: original.clone(),
            remarks: Vec::new(),
            is_converted: false,
            unreadable: 0,
            sample: None,
            fits_the_box: false,
            is_zeros_and_ones: is_zeros_and_ones(&original),
            original,
        }
    }

    fn decoded(name: String, original: Shared, charset: Charset, saved: SavedText) -> Self {
        if saved.text.len() > MAX_LENGTH {
            let remark = format!(
                "In UTF-8 it would pass {} MB, so its exact bytes are used.",
                MAX_LENGTH >> 20
            );
            return Self { remarks: vec![remark], ..Self::exact(name, original) };
        }
        let length = saved.text.len();
        let remarks = [
            (saved.had_returns, "Line ends are changed to LF.".into()),
            (length != original.len(), format!("As UTF-8 text it has {} bytes.", grouped(length))),
            (
                saved.unreadable > 0,
                format!("{} could not be read.", counted(saved.unreadable, "character")),
            ),
        ];
        Self {
            is_converted: *saved.text.as_bytes() != *original,
            original,
            charset: Some(charset),
            remarks: remarks
                .into_iter()
                .filter_map(|(applies, it)| applies.then_some(it))
                .collect(),
            unreadable: saved.unreadable,
            fits_the_box: length <= LONGEST_IN_THE_BOX,
            ..Self::exact(name, Shared::new(saved.text))
        }
    }

    /// For a text that no text box could hold.
    pub fn of_long_text(name: &str, text: &str) -> Option<Self> {
        let is_long = |line: &str| line.len() > LONGEST_LINE && line.chars().count() > LONGEST_LINE;
        (text.len() > LONGEST_WHOLE && text.chars().count() > LONGEST_WHOLE
            || text.lines().any(is_long))
        .then(|| Self {
            charset: Charset::named("UTF-8"),
            ..Self::exact(name.into(), Shared::new(Vec::from(text)))
        })
    }

    /// `None` if it is made from the primer, and that has not come.
    pub fn of_sample(sample: &'static Sample) -> Option<Self> {
        let bytes = (sample.bytes)().ok()?;
        Some(Self {
            charset: str::from_utf8(&bytes).ok().and(Charset::named("UTF-8")),
            remarks: vec![sample.summary.into()],
            sample: Some(sample),
            ..Self::exact(sample.title.into(), Shared::new(bytes))
        })
    }

    /// The text, unless the exact bytes were chosen.
    pub fn text(&self) -> Option<&str> {
        self.charset.and_then(|_| str::from_utf8(&self.content).ok())
    }

    pub fn image_kind(&self) -> Option<ImageKind> {
        ImageKind::of(&self.name, &self.original)
    }

    /// The start of the character at `offset`, or the end of the content.
    pub fn boundary(&self, offset: usize) -> usize {
        let is_inside =
            |&at: &usize| self.content.get(at).is_some_and(|byte| is_continuation(*byte));
        let mut candidates = (0..=offset.min(self.content.len())).rev();
        candidates.find(|at| self.charset.is_none() || !is_inside(at)).unwrap_or(0)
    }

    /// A book begins with titles, among which a model has only spaces to predict.
    pub fn opening_offset(&self) -> usize {
        let is_blank = |pair: &[u8]| pair.iter().all(u8::is_ascii_whitespace);
        (OPENING_OFFSET..self.content.len().min(FARTHEST_OPENING))
            .find(|&end| !self.content[end - RUNNING_TEXT..end].windows(2).any(is_blank))
            .unwrap_or(OPENING_OFFSET)
    }

    /// The part in which a cursor at `offset` stands: after one of its bytes, or at the very start.
    pub fn part_around(&self, offset: usize) -> Range<usize> {
        if self.content.len() <= LONGEST_WHOLE {
            return 0..self.content.len();
        }
        let start = offset.min(self.content.len()).saturating_sub(1) / PART * PART;
        self.boundary(start)..self.boundary(start + PART)
    }
}
