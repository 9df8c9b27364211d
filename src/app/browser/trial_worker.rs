//! The thread that runs trials. The libraries cannot stop half way through a block, so this is the
//! only way to keep the page free. It also lets the clock time the codec alone.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::weights::loaded_file;
use super::worker_thread::WorkerThread;
use crate::app::runtime::measure::worker::Worker;
use crate::app::runtime::platform::load_primer;
use crate::app::state::files::WholeText;
use crate::compression::pause::Work;
use crate::measure::trial::{Trial, TrialResult};

/// The most bytes in one message. Copying more would hold up the page.
const PIECE: usize = 1 << 20;

pub struct TrialWorker {
    thread: WorkerThread,
    /// What it has been sent.
    text: Option<WholeText>,
    primers: Vec<&'static str>,
    has_weights: bool,
    has_interpreter: bool,
}

impl Worker for TrialWorker {
    fn run<'a>(
        &'a mut self,
        trial: &'a Trial,
        text: &'a WholeText,
    ) -> Work<'a, Option<TrialResult>> {
        Box::pin(self.send(trial, text))
    }
}

impl TrialWorker {
    /// `None` if the page may not have one.
    pub async fn start() -> Option<Self> {
        WorkerThread::start().await.map(Self::on)
    }

    fn on(thread: WorkerThread) -> Self {
        Self { thread, text: None, primers: Vec::new(), has_weights: false, has_interpreter: false }
    }

    async fn send(&mut self, trial: &Trial, text: &WholeText) -> Option<TrialResult> {
        if trial.needs_weights() && !self.has_weights {
            // A new thread gives back the memory that the other methods took.
            *self = Self::start().await?;
            self.thread.call("weights", &[loaded_file()?]).await?.as_f64()?;
            self.has_weights = true;
        }
        if trial.runs_program() && !self.has_interpreter {
            *self =
                Self { has_interpreter: true, ..Self::on(WorkerThread::with_interpreter().await?) };
        }
        if let Some(name) = trial.primer().filter(|name| !self.primers.contains(name)) {
            let primer = load_primer(name).await;
            self.thread.call("supplyPrimer", &[name.into(), primer.into()]).await?;
            self.primers.push(name);
        }
        let has_text = self.text.replace(text.clone()).as_ref() == Some(text);
        let mut start = if has_text { text.length() } else { 0 };
        loop {
            let message = [
                JsValue::from(Uint8Array::from(&text.slice(start..start + PIECE)[..])),
                start.into(),
                text.length().into(),
                (&trial.compressor).into(),
                trial.length.into(),
                trial.is_timed.into(),
            ];
            // It answers `true` while it wants more of the text.
            match self.thread.call("trial", &message).await? {
                reply if reply == true => start += PIECE,
                reply => return serde_wasm_bindgen::from_value(reply).ok()?,
            }
        }
    }
}
