//! Whether the page around an element is light or dark.

use std::iter::successors;

use wasm_bindgen::JsCast;
use web_sys::{Element, ShadowRoot};

use super::elements::blank_canvas;
use super::window::window;
use crate::app::state::settings::Theme;

/// By its `color-scheme`, or else its background. `root` is the app's, inside the element that has our styles.
pub fn host_theme(root: &Element, is_printing: bool) -> Theme {
    let holders = successors(Some(root.clone()), parent).skip(2);
    let mut styles = holders.filter_map(|it| window().get_computed_style(&it).ok()?).peekable();
    let mut own =
        |name| styles.peek().and_then(|it| it.get_property_value(name).ok()).unwrap_or_default();
    let scheme = own("color-scheme");
    // Paper is white, unless the page has its own colours printed.
    if is_printing
        && ![own("print-color-adjust"), own("-webkit-print-color-adjust")].contains(&"exact".into())
    {
        return Theme::Light;
    }
    let [has_light, has_dark] = ["light", "dark"].map(|it| scheme.contains(it));
    let background = || {
        styles.find_map(|it| {
            is_dark(&it.get_property_value("background-color").ok().filter(|it| !it.is_empty())?)
        })
    };
    match (has_light != has_dark).then_some(has_dark).or_else(background) {
        Some(true) => Theme::Dark,
        None if has_dark => Theme::Auto,
        Some(false) | None => Theme::Light,
    }
}

/// The browser reads the colour, by painting it. `None` if what lies behind shows through.
fn is_dark(colour: &str) -> Option<bool> {
    let canvas = blank_canvas(1.0, 1.0)?;
    canvas.set_fill_style_str(colour);
    canvas.fill_rect(0.0, 0.0, 1.0, 1.0);
    let &[red, green, blue, 128..=255] =
        &canvas.get_image_data(0.0, 0.0, 1.0, 1.0).ok()?.data()[..]
    else {
        return None;
    };
    Some(30 * u32::from(red) + 59 * u32::from(green) + 11 * u32::from(blue) < 100 * 128)
}

fn parent(element: &Element) -> Option<Element> {
    element
        .parent_element()
        .or_else(|| Some(element.parent_node()?.dyn_into::<ShadowRoot>().ok()?.host()))
}
