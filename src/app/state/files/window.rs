//! The few lines of a long or binary file that lie around the cursor.

use std::ops::Range;

use super::document::Document;
use crate::compression::text::visible;

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// Its bytes in the document.
    pub span: Range<usize>,
    /// As it is drawn: what comes before the cursor, and what comes after.
    pub halves: [String; 2],
    /// For exact bytes, the same again as ASCII.
    pub aside: String,
}

/// `count` lines of at most `columns` characters, with `cursor` in the second if there is a first.
pub fn lines(document: &Document, cursor: usize, columns: usize, count: usize) -> Vec<Line> {
    let is_text = document.charset.is_some();
    // A byte in hexadecimal takes three columns, and a fourth in the aside.
    let step = if is_text { columns } else { columns / 4 }.max(4);
    let last = document.content.len().saturating_sub(1) / step;
    let first =
        (cursor.saturating_sub(1) / step).saturating_sub(1).min((last + 1).saturating_sub(count));
    let line = |number: usize| {
        let span = document.boundary(number * step)..document.boundary((number + 1) * step);
        let bytes = &document.content[span.clone()];
        let (before, after) =
            bytes.split_at(document.boundary(cursor).clamp(span.start, span.end) - span.start);
        let draw = |bytes: &[u8]| match is_text {
            true => String::from_utf8_lossy(bytes)
                .chars()
                .map(|it| if it == ' ' { it } else { visible(it) })
                .collect(),
            false => bytes.iter().map(|byte| format!("{byte:02X} ")).collect(),
        };
        let ascii =
            bytes.iter().map(|&byte| if matches!(byte, b' '..=b'~') { byte.into() } else { '·' });
        let aside = if is_text { String::new() } else { ascii.collect() };
        Line { span, halves: [draw(before), draw(after)], aside }
    };
    (first..=last).take(count).map(line).collect()
}
