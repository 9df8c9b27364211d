//! Where a text box's caret is. The browser counts in UTF-16 units, and we count in bytes.

use web_sys::HtmlTextAreaElement;

/// The end of the selection that moves, in UTF-16 units.
pub fn caret(area: &HtmlTextAreaElement) -> Option<u32> {
    let is_backward = area.selection_direction().ok().flatten().is_some_and(|it| it == "backward");
    if is_backward { area.selection_start() } else { area.selection_end() }.ok().flatten()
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
