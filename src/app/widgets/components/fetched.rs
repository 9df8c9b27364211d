//! Code that the first screen does not need. A function marked `#[wasm_split]` is cut out of the
//! module after linking, with all that only it uses, and is downloaded when first called.

use std::cell::OnceCell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::SplitLoaderError;
use yew::prelude::*;

/// A way to draw something, which may have to be downloaded first.
pub type Fetched<P> = Result<fn(P) -> Html, SplitLoaderError>;
pub type Download<P> = Pin<Box<dyn Future<Output = Fetched<P>>>>;

/// Draws `props` with the code called `name`, or else says why not yet.
#[hook]
pub fn use_fetched<P, F>(name: &'static str, download: F, props: P) -> Html
where
    P: 'static,
    F: FnOnce() -> Download<P>,
{
    let (redraw, attempt) = (use_force_update(), use_state(|| 0));
    let code = use_memo((name, *attempt), |_| {
        let (code, mut download) = (Rc::new(OnceCell::new()), download());
        // Code that is here already is drawn at once, so that nothing flickers.
        if let Poll::Ready(ready) = download.as_mut().poll(&mut Context::from_waker(Waker::noop()))
        {
            _ = code.set(ready);
        } else {
            let code = code.clone();
            spawn_local(async move {
                _ = code.set(download.await);
                redraw.force_update();
            });
        }
        code
    });
    match code.get() {
        Some(Ok(draw)) => draw(props),
        Some(Err(_)) => failure(name, attempt),
        None => waiting(name),
    }
}

fn waiting(name: &str) -> Html {
    html!(<p class="progress" data-busy="">{format!("Loading {name}")}</p>)
}

fn failure(name: &str, attempt: UseStateHandle<u32>) -> Html {
    html! {
        <div class="notice" role="alert">
            <p>{format!("{name} could not be downloaded. Check the connection, or reload the page.")}</p>
            <button onclick={move |_| attempt.set(*attempt + 1)}>{"Try again"}</button>
        </div>
    }
}
