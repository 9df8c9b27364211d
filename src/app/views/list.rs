//! The views, in the order of their tabs.

use crate::app::state::Views;

/// Says what a view needs, and gives the component that draws the answer.
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub type Draw = fn(
    &mut crate::app::runtime::Needs,
    std::rc::Rc<crate::app::widgets::components::Form>,
) -> yew::Html;

#[cfg(all(target_arch = "wasm32", feature = "page"))]
macro_rules! draw {
    ($view:ident) => {
        |needs, form| {
            let data = std::rc::Rc::new(super::$view::needs::data(needs));
            yew::html!(<super::$view::components::body::Body {form} {data} />)
        }
    };
}

/// Takes the names of the views' folders, which are also those of their parts.
macro_rules! views {
    ($($view:ident),*) => {
        pub static VIEWS: Views = &[ $(&super::$view::descriptor::VIEW),*];

        #[cfg(all(target_arch = "wasm32", feature = "page"))]
        pub async fn load_view(view: &'static crate::app::state::View) -> Draw {
            $(if *view == super::$view::descriptor::VIEW {
                return crate::compression::on_demand::on_demand!($view, Draw, draw!($view)).await;
            })*
            unreachable!("each view is listed here")
        }
    };
}

/// The same for the sheet with the whole working.
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub async fn load_working() -> Draw {
    crate::compression::on_demand::on_demand!(working, Draw, |needs, form| {
        use crate::app::widgets::components::working::{Working, WorkingData};
        let (sheet, sent) =
            (super::working::sheet(needs), needs.encoded(needs.state.leading_spec()));
        let data = std::rc::Rc::new(WorkingData { sheet, sent });
        yew::html!(<Working {form} {data} />)
    })
    .await
}

views!(overview, entropy, intervals, guess, contexts, dictionary, codes, dasher, compare, practice);

/// The headings that a phone's list of them has, each with its number of views.
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub const VIEW_GROUPS: &[(&str, usize)] =
    &[("Start here", 2), ("Watch a method work", 5), ("Try it yourself", 3)];
