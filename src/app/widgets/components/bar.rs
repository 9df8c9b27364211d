//! A share, as a bar.

use yew::prelude::*;

/// A horizontal bar filled to `share`, from 0 to 1. Its number must be written beside it.
pub fn bar(share: f64) -> Html {
    let width = format!("{:.2}%", 100.0 * if share > 0.0 { share.min(1.0) } else { 0.0 });
    html!(<svg class="bar" aria-hidden="true"><rect {width} height="100%" rx="2" /></svg>)
}
