//! The link in the browser's address bar and history.

use wasm_bindgen::JsValue;

use super::window::window;

/// Browsers drop addresses of about 2 MB, so a longer link lives in the history entry alone.
const LONGEST_ADDRESS: usize = 1 << 20;

/// A reload can come before the address has caught up with the typing.
const STASH: &str = "surprisal.unwritten";

fn current() -> String {
    let stored = window().history().and_then(|history| history.state()).ok();
    stored
        .and_then(|state| state.as_string())
        .unwrap_or_else(|| window().location().hash().unwrap_or_default())
}

/// The address without its link.
pub fn page() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

/// The link to open.
pub fn read() -> String {
    let current = current();
    let stashed = || {
        let storage = window().session_storage().ok()??;
        let stash = storage.get_item(STASH).ok()??;
        _ = storage.remove_item(STASH);
        Some(stash.strip_prefix(&current)?.strip_prefix('\n')?.to_owned())
    };
    stashed().unwrap_or(current)
}

/// Keeps `link` to be opened in place of the present address, should the page load again.
pub fn stash(link: &str) {
    if let Ok(Some(storage)) = window().session_storage() {
        _ = storage.set_item(STASH, &format!("{}\n{link}", current()));
    }
}

/// A sandbox may refuse, and then the page simply has no history.
pub fn write(link: &str, is_new_entry: bool) {
    let Ok(history) = window().history() else { return };
    let (state, address) = match link.split_once("&text=") {
        Some((head, _)) if link.len() > LONGEST_ADDRESS => (link.into(), format!("#{head}")),
        _ => (JsValue::NULL, format!("#{link}")),
    };
    _ = if is_new_entry {
        history.push_state_with_url(&state, "", Some(&address))
    } else {
        history.replace_state_with_url(&state, "", Some(&address))
    };
}
