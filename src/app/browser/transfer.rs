//! Handing something to the user: as a file, or on the clipboard.

use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, HtmlAnchorElement, Url};

use super::window::window;

/// The browser has begun to read a download within this many milliseconds.
const DOWNLOAD_PATIENCE: u32 = 60_000;

pub fn download(name: &str, bytes: &[u8]) {
    let link = window().document().and_then(|document| document.create_element("a").ok());
    let blob = Blob::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(bytes)));
    if let (Some(link), Ok(url)) = (link, blob.and_then(|it| Url::create_object_url_with_blob(&it)))
    {
        let link: HtmlAnchorElement = link.unchecked_into();
        link.set_href(&url);
        link.set_download(name);
        link.click();
        Timeout::new(DOWNLOAD_PATIENCE, move || _ = Url::revoke_object_url(&url)).forget();
    }
}

/// False where the browser forbids it: over plain HTTP, or in another site's frame.
pub async fn copy_text(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}
