//! Colours as a browser reports them, such as `rgba(9, 9, 9, 0.5)` or `color(srgb 1 0.5 0)`.

use csscolorparser::parse;

/// Slide and drawing programs cannot read `color(srgb …)`. Anything else is left as it is.
pub fn portable(css: &str) -> String {
    let Some(colour) = parse(css).ok().filter(|_| css.starts_with("color(")) else {
        return css.to_owned();
    };
    match colour.to_rgba8() {
        [red, green, blue, u8::MAX] => format!("rgb({red}, {green}, {blue})"),
        [red, green, blue, _] => format!("rgba({red}, {green}, {blue}, {})", colour.a),
    }
}
