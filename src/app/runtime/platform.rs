//! What jobs need from a browser, which the shell supplies. Natively, where they are tested, they do without.

use std::cell::Cell;

use super::measure::worker::{Worker, default_worker};
use crate::app::format::greys::Greys;
use crate::compression::method::Spec;
use crate::compression::on_demand::Asset;
use crate::compression::pause::Work;
use crate::compression::text::primer;
use crate::measure::score::Scoring;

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
    /// Gives own models their oracles.
    pub connect_interpreter: fn() -> Work<'static, ()>,
    /// Scores an own model on a text.
    pub score: fn(Spec, String) -> Work<'static, Result<Scoring, String>>,
}

thread_local! {
    pub static SERVICES: Cell<BrowserServices> = const {
        Cell::new(BrowserServices {
            fetch_primer: |name| Box::pin(async { primer::supplied(name) }),
            typeset: |_, width| Box::pin(async move { Some(Greys::white(width, 8)) }),
            decode_image: |_| Box::pin(async { None }),
            start_worker: || Box::pin(async { default_worker() }),
connect_interpreter: || Box::pin(async {}),
score: |spec, text| Box::pin(async move { score_here(&spec, &text) }),
        })
    };
}

#[cfg(not(target_arch = "wasm32"))]
fn score_here(spec: &Spec, text: &str) -> Result<Scoring, String> {
    crate::measure::score::score(spec, text.as_bytes()).map_err(|it| it.to_string())
}

#[cfg(target_arch = "wasm32")]
fn score_here(_: &Spec, _: &str) -> Result<Scoring, String> {
    Err(String::new())
}

pub async fn load_primer(name: &'static str) -> &'static str {
    Asset::Primer(name).load(async || (SERVICES.get().fetch_primer)(name).await).await
}
