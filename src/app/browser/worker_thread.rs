//! A thread that runs `worker.js`. It takes one call at a time, and ends when it is dropped.

use js_sys::{Array, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::MessageEvent;

use super::assets::{file, start_worker};

pub struct WorkerThread(web_sys::Worker);

impl WorkerThread {
    /// `None` if the page may not have one.
    pub async fn start() -> Option<Self> {
        start_worker("worker.js").await.map(Self)
    }

    /// One that can also run own models.
    pub async fn with_interpreter() -> Option<Self> {
        let module = file("wasm/quickjs.wasm").await;
        let thread = Self(start_worker("own-worker.js").await?);
        thread.call("interpreter", &[module.into()]).await.map(|_| thread)
    }

    /// `None` if the worker has failed.
    pub async fn call(&self, name: &str, arguments: &[JsValue]) -> Option<JsValue> {
        let reply = Promise::new(&mut |resolve, reject| {
            self.0.set_onmessage(Some(&resolve));
            self.0.set_onerror(Some(&reject));
        });
        self.0.post_message(&Array::from_iter([&name.into()].into_iter().chain(arguments))).ok()?;
        let reply = JsFuture::from(reply).await.ok()?.unchecked_into::<MessageEvent>().data();
        (!reply.is_null_or_undefined()).then_some(reply)
    }
}

impl Drop for WorkerThread {
    fn drop(&mut self) {
        self.0.terminate();
    }
}
