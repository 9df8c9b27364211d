//! Where trials run. The page has a thread for them, which the shell supplies.

use crate::app::state::files::WholeText;
use crate::compression::pause::Work;
use crate::measure::trial::{Trial, TrialResult};

pub trait Worker {
    /// `None` if the worker has failed.
    fn run<'a>(
        &'a mut self,
        trial: &'a Trial,
        text: &'a WholeText,
    ) -> Work<'a, Option<TrialResult>>;
}

/// Natively, a trial runs on the caller's own thread.
#[cfg(not(target_arch = "wasm32"))]
pub fn default_worker() -> Option<Box<dyn Worker>> {
    struct ThisThread(std::time::Instant);

    impl Worker for ThisThread {
        fn run<'a>(
            &'a mut self,
            trial: &'a Trial,
            text: &'a WholeText,
        ) -> Work<'a, Option<TrialResult>> {
            let clock = || self.0.elapsed().as_secs_f64() * 1e3;
            Box::pin(std::future::ready(Some(trial.run(&text.slice(0..text.length()), &clock))))
        }
    }

    Some(Box::new(ThisThread(std::time::Instant::now())))
}

#[cfg(target_arch = "wasm32")]
pub fn default_worker() -> Option<Box<dyn Worker>> {
    None
}
