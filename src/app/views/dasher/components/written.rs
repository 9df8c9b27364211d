//! The box of written text. Both the keyboard and the steering write in it, so Yew leaves it alone.

use std::cell::RefCell;

use gloo_timers::callback::Timeout;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::app::browser::caret::{caret, caret_offset};
use crate::app::views::dasher::draft::Draft;
use crate::compression::chunked::common_prefix;

#[derive(Default)]
pub struct Written {
    pub node: NodeRef,
    /// What the box holds.
    shown: RefCell<Draft>,
}

impl Written {
    pub fn area(&self) -> Option<HtmlTextAreaElement> {
        self.node.cast()
    }

    pub fn show(&self, page: &Draft) {
        let Some(area) = self.area().filter(|_| *page != *self.shown.borrow()) else { return };
        replace_changed(&area, &self.shown.borrow().text, &page.text);
        if page.caret == page.text.len() {
            // Scrolling now would force a layout, so it waits for the frame's own. The browser cuts
            // the distance down to the last line.
            Timeout::new(0, move || area.set_scroll_top(i32::MAX / 2)).forget();
        } else {
            let caret = page.text[..page.caret].encode_utf16().count() as u32;
            _ = area.set_selection_range(caret, caret);
        }
        self.shown.replace(page.clone());
    }

    /// What the box holds now that the keyboard has been at it.
    pub fn read(&self) -> Option<Draft> {
        let area = self.area()?;
        let text = area.value();
        let caret = caret_offset(caret(&area), &text).unwrap_or(text.len());
        self.shown.replace(Draft { text, caret });
        Some(self.shown.borrow().clone())
    }
}

/// Leaves the unchanged start alone, so that writing a character costs little however long the text.
fn replace_changed(area: &HtmlTextAreaElement, old: &str, new: &str) {
    let same = new.floor_char_boundary(common_prefix(old.as_bytes(), new.as_bytes()));
    let length = area.text_length();
    let start = length.saturating_sub(old[same..].encode_utf16().count() as u32);
    _ = area.set_range_text_with_start_and_end_and_mode(&new[same..], start, length, "end");
}
