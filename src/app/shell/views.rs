//! The body of each view. Only the Overview's code comes with the page.

use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::wasm_split;
use yew::prelude::*;

use crate::app::state::View;
use crate::app::views::overview::components::view::Overview;
use crate::app::widgets::components::{AppContext, AppProps, Download, Fetched, use_fetched};

macro_rules! fetched_views {
    ($($view:ident => $module:ident::$component:ident,)*) => {
        $(
            #[wasm_split($module, fallible)]
            fn $module() -> Fetched<AppContext> {
                Ok(|app| html!(<crate::app::views::$module::components::view::$component {app} />))
            }
        )*

        fn download(view: View) -> Download<AppContext> {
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

fn overview() -> Fetched<AppContext> {
    Ok(|app| html!(<Overview {app} />))
}

/// For a view that is about to be chosen.
pub fn fetch_ahead(view: View) {
    spawn_local(async move { _ = download(view).await });
}

#[component]
pub fn ViewBody(AppProps { app }: &AppProps) -> Html {
    let view = app.state.view;
    use_fetched(view.title(), || download(view), app.clone())
}
