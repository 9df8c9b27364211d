//! Files that come after the first paint. The loader in JavaScript knows where they are.

use std::cell::OnceCell;

use js_sys::{Function, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

use crate::text::primer;

thread_local!(static READER: OnceCell<Function> = const { OnceCell::new() });

#[derive(Clone, Copy, PartialEq)]
pub enum Primer {
    Loading,
    Ready,
    Missing,
}

/// `read(name)` must promise the bytes of the site's file of that name.
#[wasm_bindgen(js_name = readAssetsWith)]
pub fn read_assets_with(read: Function) {
    READER.with(|reader| _ = reader.set(read));
}

/// One of the site's files, by its path from the site's root. `None` if it cannot be had.
pub async fn text(name: &str) -> Option<String> {
    let promise = READER.with(|reader| reader.get()?.call1(&JsValue::NULL, &name.into()).ok())?;
    let bytes = JsFuture::from(Promise::resolve(&promise)).await.ok()?;
    String::from_utf8(bytes.dyn_into::<Uint8Array>().ok()?.to_vec()).ok()
}

/// True once the English primer can be used.
#[wasm_bindgen(js_name = loadPrimer)]
pub async fn load_primer() -> bool {
    if primer::english().is_err()
        && let Some(english) = text("english.txt").await
    {
        primer::supply_english(english);
    }
    primer::english().is_ok()
}
