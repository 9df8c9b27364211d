//! Components that the first screen does not need, and what is said while code is missing.

use std::cell::OnceCell;
use std::rc::Rc;

use futures_util::FutureExt;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::app::browser::assets::latest_failure;
use crate::compression::on_demand::{retry, watched};
use crate::compression::pause::Work;

/// `<$component ..$props />`, whose code is in the part `$part` and goes by `$name`.
macro_rules! fetched {
    ($part:ident, $name:literal, $component:ident, $type:ident $fields:tt) => {{
        #[yew::component]
        fn Fetched(props: &$type) -> Html {
            let draw = || $crate::compression::on_demand::on_demand!($part, fn($type) -> Html, |props| html!(<$component ..props />));
            let draw = $crate::app::widgets::components::fetched::use_fetched($name, || Box::pin(draw()));
            draw.map_or_else(|instead| instead, |draw| draw(props.clone()))
        }
        let props = $type $fields;
        html!(<Fetched ..props />)
    }};
}
pub(crate) use fetched;

/// The code called `name`, or else what to say in its place.
#[hook]
pub fn use_fetched<T, F>(name: &'static str, download: F) -> Result<T, Html>
where
    T: Copy + 'static,
    F: FnOnce() -> Work<'static, T>,
{
    let (redraw, has_failed) = (use_force_update(), use_state_eq(|| false));
    let code = use_memo((), |()| {
        let (code, mut download) = (Rc::new(OnceCell::new()), download());
        // Code that is here already is drawn at once, so that nothing flickers.
        if let Some(ready) = download.as_mut().now_or_never() {
            _ = code.set(ready);
        } else {
            let (code, has_failed) = (code.clone(), has_failed.setter());
            spawn_local(async move {
                _ = code.set(watched(download, |it| has_failed.set(it)).await);
                redraw.force_update();
            });
        }
        code
    });
    code.get().copied().ok_or_else(|| {
        if *has_failed { download_failure(&not_downloaded(name)) } else { downloading(name) }
    })
}

pub fn downloading(name: &str) -> Html {
    html!(<p class="progress" data-busy="">{format!("Loading {name}")}</p>)
}

pub fn not_downloaded(name: &str) -> String {
    format!("{name} could not be downloaded. Check the connection, or reload the page.")
}

pub fn download_failure(words: &str) -> Html {
    html!(<div class="notice" role="alert"><p>{words}if let Some(cause) = latest_failure() { <small class="failure-cause">{cause}</small> }</p><button onclick={|_| retry()}>{"Try again"}</button></div>)
}
