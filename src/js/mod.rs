//! The codecs for JavaScript, in a WebAssembly module that has no page and is built for speed.

mod api;
mod clock;
mod entropy;
mod gpt2;
mod own;
mod problems;

use wasm_bindgen::prelude::*;

use crate::compression::text::primer;
use crate::compression::text::word_counts::primer_from;
use crate::measure::trial::Trial;
use clock::now;

/// Gives true, so that a worker has an answer.
#[wasm_bindgen(js_name = supplyPrimer)]
pub fn supply_primer(name: &str, text: String) -> bool {
    primer::supply(name, text);
    true
}

/// The same for a language's file.
#[wasm_bindgen(js_name = supplyLanguage)]
pub fn supply_language(tag: &str, file: &str) -> Result<bool, JsError> {
    Ok(supply_primer(tag, primer_from(tag, file)?))
}

/// One of the Compare view's tasks. `www/worker.js` calls this for each message.
#[wasm_bindgen]
pub fn measure(
    text: &[u8],
    compressor: String,
    length: usize,
    is_timed: bool,
) -> Result<JsValue, JsError> {
    Ok(serde_wasm_bindgen::to_value(&Trial { compressor, length, is_timed }.run(text, &now))?)
}
