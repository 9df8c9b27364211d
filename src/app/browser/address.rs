//! The link in the browser's address bar and history.

use wasm_bindgen::JsValue;

use super::window::window;

/// Browsers drop addresses of about 2 MB, so a longer link lives in the history entry alone.
const LONGEST_ADDRESS: usize = 1 << 20;

/// The address without its link.
pub fn page() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

/// The link, and the bookmark if the page has left one with it.
pub fn read() -> (String, Option<String>) {
    let stored = window().history().and_then(|history| history.state()).ok();
    let stored = stored.and_then(|state| state.as_string()).unwrap_or_default();
    let (bookmark, link) = stored.split_once('\n').unwrap_or(("", &stored));
    let link =
        if link.is_empty() { window().location().hash().unwrap_or_default() } else { link.into() };
    (link, (!bookmark.is_empty()).then(|| bookmark.into()))
}

/// A sandbox may refuse, and then the page simply has no history.
pub fn write(link: &str, bookmark: &str, is_new_entry: bool) {
    let Ok(history) = window().history() else { return };
    let (long, address) = match link.split_once("&text=") {
        Some((head, _)) if link.len() > LONGEST_ADDRESS => (link, format!("#{head}")),
        _ => ("", if link.is_empty() { page() } else { format!("#{link}") }),
    };
    let state = JsValue::from(format!("{bookmark}\n{long}"));
    _ = if is_new_entry {
        history.push_state_with_url(&state, "", Some(&address))
    } else {
        history.replace_state_with_url(&state, "", Some(&address))
    };
}

/// Whether nobody else could open it.
pub fn is_local(page: &str) -> bool {
    !page.starts_with("http") || page.contains("//127.0.0.1") || page.contains("//localhost")
}
