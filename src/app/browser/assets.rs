//! Files that come after the first paint. The loader in JavaScript knows where they are.

use std::cell::{OnceCell, RefCell};

use js_sys::{Array, Function, Promise, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

use crate::compression::on_demand::{Asset, on_demand};
use crate::compression::text::primer;
use crate::compression::text::word_counts::primer_from;

const CODECS: &str = "wasm/codecs_bg.wasm";

thread_local!(static READER: OnceCell<Function> = const { OnceCell::new() });
thread_local!(static STARTER: OnceCell<Function> = const { OnceCell::new() });

thread_local!(static IMPORTER: OnceCell<Function> = const { OnceCell::new() });

thread_local!(static PAGES: OnceCell<[Option<String>; 2]> = const { OnceCell::new() });

thread_local!(static FAILURE: RefCell<Option<String>> = const { RefCell::new(None) });

/// Gives the addresses of the course's folder and of the licences, if the site has those.
#[wasm_bindgen(js_name = findPagesAt)]
pub fn find_pages_at(course: Option<String>, licences: Option<String>) {
    PAGES.with(|pages| _ = pages.set([course, licences]));
}

pub fn course_address(place: &str) -> Option<String> {
    PAGES.with(|pages| Some(pages.get()?[0].clone()? + place))
}

pub fn licences_address() -> Option<String> {
    PAGES.with(|pages| pages.get()?[1].clone())
}

/// Says which file could not be had, and why.
#[wasm_bindgen(js_name = noteFailure)]
pub fn note_failure(cause: String) {
    FAILURE.set(Some(cause));
}

pub fn latest_failure() -> Option<String> {
    FAILURE.with_borrow(Option::clone)
}

/// `read(name)` must promise the bytes of the site's file of that name.
#[wasm_bindgen(js_name = readAssetsWith)]
pub fn read_assets_with(read: Function) {
    READER.with(|reader| _ = reader.set(read));
}

/// `start(script, module)` must give a new worker that runs that script with the codecs' module.
#[wasm_bindgen(js_name = startWorkersWith)]
pub fn start_workers_with(start: Function) {
    STARTER.with(|starter| _ = starter.set(start));
}

/// `import(name)` must promise the script `weights`, `editor` or `still`.
#[wasm_bindgen(js_name = importScriptsWith)]
pub fn import_scripts_with(import: Function) {
    IMPORTER.with(|importer| _ = importer.set(import));
}

/// Calls a function of `weights.js`, and waits for its result.
pub async fn call_weights(name: &str, arguments: &[&JsValue]) -> Result<JsValue, JsValue> {
    call_script("weights", name, arguments).await
}

pub async fn call_script(
    script: &str,
    name: &str,
    arguments: &[&JsValue],
) -> Result<JsValue, JsValue> {
    let import = IMPORTER.with(|importer| importer.get().cloned()).ok_or(JsValue::NULL)?;
    let module =
        JsFuture::from(Promise::resolve(&import.call1(&JsValue::NULL, &script.into())?)).await?;
    let function: Function = Reflect::get(&module, &name.into())?.unchecked_into();
    JsFuture::from(Promise::resolve(&function.apply(&JsValue::NULL, &Array::from_iter(arguments))?))
        .await
}

/// `None` if the page may not have one.
pub async fn start_worker(script: &str) -> Option<web_sys::Worker> {
    let module = file(CODECS).await;
    STARTER.with(|starter| {
        starter.get()?.call2(&JsValue::NULL, &script.into(), &module).ok()?.dyn_into().ok()
    })
}

pub async fn file(name: &'static str) -> Uint8Array {
    Asset::File(name).load(async || bytes(name).await).await
}

/// One of the site's files, by its path from the site's root. `None` if it cannot be had.
async fn bytes(name: &str) -> Option<Uint8Array> {
    let promise = READER.with(|reader| reader.get()?.call1(&JsValue::NULL, &name.into()).ok())?;
    JsFuture::from(Promise::resolve(&promise)).await.ok()?.dyn_into().ok()
}

pub async fn text(name: &str) -> Option<String> {
    String::from_utf8(bytes(name).await?.to_vec()).ok()
}

/// One attempt to get the primer of this name.
pub async fn fetch_primer(name: &str) -> Option<&'static str> {
    if primer::supplied(name).is_none() {
        let mut file = text(&primer::path(name)).await?;
        if name != primer::ENGLISH {
            type Maker = fn(&str, &str) -> Option<String>;
            file = on_demand!(primers, Maker, |tag, file| primer_from(tag, file).ok()).await(
                name, &file,
            )?;
        }
        primer::supply(name, file);
    }
    primer::supplied(name)
}
