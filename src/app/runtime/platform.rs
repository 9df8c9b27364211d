//! What jobs need from a browser, which the shell supplies. Natively, where they are tested, they do without.

use std::cell::Cell;

use super::measure::worker::{Worker, default_worker};
use crate::app::format::greys::Greys;
use crate::compression::on_demand::Asset;
use crate::compression::pause::Work;
use crate::compression::text::primer;

#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub use gloo_timers::future::sleep;

#[cfg(not(all(target_arch = "wasm32", feature = "page")))]
pub async fn sleep(_: std::time::Duration) {}

#[derive(Clone, Copy)]
pub struct BrowserServices {
    /// Makes one attempt to get the primer of this name.
    pub fetch_primer: fn(&str) -> Work<Option<&'static str>>,
    /// Sets a text in type, so many pixels wide.
    pub typeset: fn(&str, usize) -> Work<Option<Greys>>,
    /// Decodes a PNG or a JPEG.
    pub decode_image: fn(&[u8]) -> Work<Option<Greys>>,
    pub start_worker: fn() -> Work<'static, Option<Box<dyn Worker>>>,
}

thread_local! {
    pub static SERVICES: Cell<BrowserServices> = const {
        Cell::new(BrowserServices {
            fetch_primer: |name| Box::pin(async { primer::supplied(name) }),
            typeset: |_, width| Box::pin(async move { Some(Greys::white(width, 8)) }),
            decode_image: |_| Box::pin(async { None }),
            start_worker: || Box::pin(async { default_worker() }),
        })
    };
}

pub async fn load_primer(name: &'static str) -> &'static str {
    Asset::Primer(name).load(async || (SERVICES.get().fetch_primer)(name).await).await
}
