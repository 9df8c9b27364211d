//! Code that the first screen does not need. `on_demand!` cuts it out of the module, and it is
//! downloaded when it is first wanted.

use futures_util::FutureExt;
use std::cell::OnceCell;
use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::compression::pause::Work;

/// A way to draw something. `None` if it could not be downloaded.
pub type Download<P> = Work<'static, Option<fn(P) -> Html>>;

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
        if let Some(ready) = download.as_mut().now_or_never() {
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
        Some(Some(draw)) => draw(props),
        Some(None) => download_failure(name, Callback::from(move |_| attempt.set(*attempt + 1))),
        None => downloading(name),
    }
}

pub fn downloading(name: &str) -> Html {
    html!(<p class="progress" data-busy="">{format!("Loading {name}")}</p>)
}

pub fn download_failure(name: &str, retry: Callback<MouseEvent>) -> Html {
    html! {
        <div class="notice" role="alert">
            <p>{format!("{name} could not be downloaded. Check the connection, or reload the page.")}</p>
            <button onclick={retry}>{"Try again"}</button>
        </div>
    }
}
