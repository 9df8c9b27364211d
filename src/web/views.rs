//! The body of each view. Only the Overview's code comes with the page.

use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::wasm_split;
use yew::prelude::*;

use super::fetched::{Code, Download, use_fetched};
use super::overview::Overview;
use super::scene::{Scene, SceneProps};
use crate::page::View;

macro_rules! fetched_views {
    ($($view:ident => $module:ident::$component:ident,)*) => {
        $(
            #[wasm_split($module, fallible)]
            fn $module() -> Code<Scene> {
                Ok(|scene| html!(<super::$module::$component {scene} />))
            }
        )*

        fn download(view: View) -> Download<Scene> {
            match view {
                View::Overview => Box::pin(async { overview() }),
                $(View::$view => Box::pin($module()),)*
            }
        }
    };
}

fetched_views! {
    Intervals => intervals::Intervals,
    Guess => guess::Guess,
    Contexts => contexts::Contexts,
    Dictionary => dictionary::Dictionary,
    Codes => codes::Codes,
    Dasher => dasher::DasherView,
    Compare => compare::Compare,
    Practice => practice::Practice,
}

fn overview() -> Code<Scene> {
    Ok(|scene| html!(<Overview {scene} />))
}

/// For a view that is about to be chosen.
pub fn fetch_ahead(view: View) {
    spawn_local(async move { _ = download(view).await });
}

#[component]
pub fn ViewBody(SceneProps { scene }: &SceneProps) -> Html {
    let view = scene.state.view;
    use_fetched(view.title(), || download(view), scene.clone())
}
