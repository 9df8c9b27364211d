//! Getting GPT-2's weights into a worker: from the browser's cache, or from the site once the user asks.

use std::cell::{Cell, RefCell};

use futures_util::future::abortable;
use js_sys::{Error, TypeError};
use wasm_bindgen::prelude::*;
use web_sys::AbortController;

use super::assets::call_weights;
use super::remote_forecaster::serve_forecasts_from;
use super::weights_status::{set_weights_status, weights_status};
use super::worker_thread::WorkerThread;
use crate::app::runtime::WeightsStatus;
use crate::compression::model::gpt2::weights_file::{NAME, SIZE};
use crate::compression::on_demand::{retry, watched};

/// Progress is shown in steps of so many bytes.
const STEP: usize = 1_000_000;

const NO_WORKER: &str = "its worker could not start";
const NO_MEMORY: &str = "there is too little memory for it";

thread_local! {
    static FILE: RefCell<Option<JsValue>> = const { RefCell::new(None) };
    static DOWNLOAD: Cell<Option<AbortController>> = const { Cell::new(None) };
}

/// For another worker.
pub fn loaded_file() -> Option<JsValue> {
    FILE.with_borrow(Clone::clone)
}

/// Finds out how things stand, and starts a copy that the browser has kept. It downloads nothing.
pub async fn look_for_weights() {
    if weights_status() == WeightsStatus::Unknown && !start_kept_copy().await {
        let is_absent = call_weights("isOnSite", &[]).await == Ok(JsValue::FALSE);
        set_weights_status(if is_absent { WeightsStatus::Absent } else { WeightsStatus::Offered });
    }
}

/// False if there is none.
async fn start_kept_copy() -> bool {
    set_weights_status(WeightsStatus::Starting);
    let kept = call_weights("kept", &[&NAME.into()]).await.ok().filter(|it| !it.is_undefined());
    let Some(file) = loaded_file().or(kept) else { return false };
    set_weights_status(start(file).await.map_or_else(WeightsStatus::Failed, WeightsStatus::Ready));
    true
}

/// For when the user asks.
pub async fn obtain_weights() {
    retry();
    if !matches!(weights_status(), WeightsStatus::Offered | WeightsStatus::Failed(_))
        || start_kept_copy().await
    {
        return;
    }
    let outcome = async {
        let Some(file) = download().await? else { return Ok(WeightsStatus::Offered) };
        set_weights_status(WeightsStatus::Starting);
        let pass = start(file.clone()).await?;
        let is_kept = call_weights("keep", &[&NAME.into(), &file]).await == Ok(JsValue::TRUE);
        Ok(if is_kept { WeightsStatus::Ready(pass) } else { WeightsStatus::NotKept(pass) })
    };
    set_weights_status(outcome.await.unwrap_or_else(WeightsStatus::Failed));
}

pub fn cancel_download() {
    DOWNLOAD.take().inspect(AbortController::abort);
}

/// `None` if it was cancelled.
async fn download() -> Result<Option<JsValue>, String> {
    let controller = AbortController::new().map_err(|_| "this browser cannot download it")?;
    let signal = controller.signal();
    DOWNLOAD.set(Some(controller));
    set_weights_status(WeightsStatus::Downloading(0));
    let on_progress = Closure::<dyn Fn(usize)>::new(|bytes: usize| {
        let status = WeightsStatus::Downloading(bytes.min(SIZE) / STEP * STEP);
        if status != weights_status() {
            set_weights_status(status);
        }
    });
    let outcome = call_weights("download", &[&NAME.into(), on_progress.as_ref(), &signal]).await;
    match (outcome, weights_status()) {
        _ if signal.aborted() => Ok(None),
        (Ok(file), _) => Ok(Some(file)),
        (Err(error), _) if !error.is_instance_of::<TypeError>() => {
            Err(error.unchecked_into::<Error>().message().into())
        }
        (_, WeightsStatus::Downloading(bytes @ 1..)) => {
            Err(format!("the connection broke off after {} MB", bytes / STEP))
        }
        _ => Err("the download failed, so check the connection".into()),
    }
}

/// Gives the seconds that a pass through the network takes.
async fn start(file: JsValue) -> Result<f64, String> {
    // Its own notice offers to try again, so it does not wait for that.
    let (starting, abort) = abortable(WorkerThread::start());
    let started = watched(starting, |is_stalled| _ = is_stalled.then(|| abort.abort())).await;
    let worker = started.ok().flatten().ok_or(NO_WORKER)?;
    let reply = worker.call("weights", std::slice::from_ref(&file)).await.ok_or(NO_WORKER)?;
    if let Some(fault) = reply.as_string() {
        FILE.take();
        _ = call_weights("forget", &[&NAME.into()]).await;
        return Err(fault);
    }
    let pass = reply.as_f64().ok_or(NO_MEMORY)?;
    FILE.set(Some(file));
    serve_forecasts_from(worker, || set_weights_status(WeightsStatus::Failed(NO_MEMORY.into())));
    Ok(pass)
}
