//! The thread that runs trials. The libraries cannot stop half way through a block, so this is the
//! only way to keep the page free. It also lets the clock time the codec alone.

#[cfg(all(target_arch = "wasm32", feature = "page"))]
mod platform {
    use js_sys::{Array, Promise, Uint8Array};
    use wasm_bindgen::prelude::*;
    use wasm_bindgen_futures::JsFuture;
    use web_sys::MessageEvent;

    use super::super::trial::{Trial, TrialResult};
    use crate::app::browser::assets::start_worker;
    use crate::app::state::files::WholeText;
    use crate::compression::text::primer;

    /// The most bytes in one message. Copying more would hold up the page.
    const PIECE: usize = 1 << 20;

    pub struct Worker {
        thread: web_sys::Worker,
        /// What it has been sent.
        text: Option<WholeText>,
        has_primer: bool,
    }

    impl Worker {
        /// `None` if the page may not have one.
        pub fn start() -> Option<Self> {
            Some(Self { thread: start_worker()?, text: None, has_primer: false })
        }

        /// `None` if the worker has failed.
        pub async fn run(&mut self, trial: &Trial, text: &WholeText) -> Option<TrialResult> {
            let has_text = self.text.replace(text.clone()).as_ref() == Some(text);
            let mut start = if has_text { text.length() } else { 0 };
            loop {
                let english = primer::english().ok().filter(|_| !self.has_primer);
                self.has_primer |= english.is_some();
                let message = [
                    JsValue::from(Uint8Array::from(&text.slice(start..start + PIECE)[..])),
                    start.into(),
                    text.length().into(),
                    english.into(),
                    (&trial.compressor).into(),
                    trial.length.into(),
                    trial.is_timed.into(),
                ];
                // It answers `true` while it wants more of the text.
                match self.ask(&Array::from_iter(message)).await? {
                    reply if reply == true => start += PIECE,
                    reply => return serde_wasm_bindgen::from_value(reply).ok()?,
                }
            }
        }

        async fn ask(&self, message: &JsValue) -> Option<JsValue> {
            let reply = Promise::new(&mut |resolve, reject| {
                self.thread.set_onmessage(Some(&resolve));
                self.thread.set_onerror(Some(&reject));
            });
            self.thread.post_message(message).ok()?;
            Some(JsFuture::from(reply).await.ok()?.unchecked_into::<MessageEvent>().data())
        }
    }

    impl Drop for Worker {
        fn drop(&mut self) {
            self.thread.terminate();
        }
    }
}

/// Natively, a trial runs on the caller's own thread.
#[cfg(not(all(target_arch = "wasm32", feature = "page")))]
mod platform {
    use super::super::trial::{Trial, TrialResult};
    use crate::app::state::files::WholeText;

    pub struct Worker(std::time::Instant);

    impl Worker {
        pub fn start() -> Option<Self> {
            Some(Self(std::time::Instant::now()))
        }

        pub async fn run(&mut self, trial: &Trial, text: &WholeText) -> Option<TrialResult> {
            Some(trial.run(&text.slice(0..text.length()), &|| self.0.elapsed().as_secs_f64() * 1e3))
        }
    }
}

pub use platform::Worker;
