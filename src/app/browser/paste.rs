//! What a paste or a drop would put in a text box. It stays in JavaScript, since this module never gives memory back.

use js_sys::{JsString, Reflect, RegExp};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlTextAreaElement};

use crate::app::state::files::document::{LONGEST_LINE, LONGEST_WHOLE};

/// A shorter insertion is let in without a look at the rest.
const SHORT: u32 = 100;

/// For a `beforeinput` event: what is added, or else all that the box would then hold, if that is too much.
pub fn overlong_text(event: &Event) -> Option<JsString> {
    let area: HtmlTextAreaElement = event.target()?.dyn_into().ok()?;
    let string = |of, name: &str| Reflect::get(of, &name.into()).ok()?.dyn_into::<JsString>().ok();
    let added = string(event, "data").filter(|it| it.length() > SHORT)?;
    let (old, start, end) =
        (string(&area, "value")?, area.selection_start().ok()??, area.selection_end().ok()??);
    let text = old.slice(0, start).concat(&added).concat(&old.slice(end, old.length()));
    let long_line = RegExp::new(&format!("^.{{{}}}", LONGEST_LINE + 1), "m");
    [added, text]
        .into_iter()
        .find(|it| it.length() as usize > LONGEST_WHOLE || it.search(&long_line) >= 0)
}
