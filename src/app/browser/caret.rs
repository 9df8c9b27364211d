//! Where a text box's caret is. The browser counts in UTF-16 units, and we count in bytes.

use web_sys::HtmlTextAreaElement;

use crate::compression::text::Text;

/// The end of the selection that moves, in UTF-16 units.
pub fn caret(area: &HtmlTextAreaElement) -> Option<u32> {
    let is_backward = area.selection_direction().ok().flatten().is_some_and(|it| it == "backward");
    if is_backward { area.selection_start() } else { area.selection_end() }.ok().flatten()
}

/// The byte offset that lies so many UTF-16 units before the end of `text`.
pub fn offset_from_end(text: &Text, mut units: u32) -> usize {
    let mut offset = text.len();
    while units > 0 && offset > 0 {
        let start = text.boundary(offset - 1);
        units = units.saturating_sub(if offset - start == 4 { 2 } else { 1 });
        offset = start;
    }
    offset
}

/// The byte offset of a caret in `text`. `None` at the end.
pub fn caret_offset(caret: Option<u32>, text: &str) -> Option<usize> {
    let mut units = caret? as usize;
    for (offset, character) in text.char_indices() {
        if units == 0 {
            return Some(offset);
        }
        units = units.saturating_sub(character.len_utf16());
    }
    None
}
