//! The stylesheet's colours and the screen's pixels, for painting on a canvas.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, CssStyleDeclaration, HtmlCanvasElement, ShadowRoot};

use super::window::window;
use crate::app::geometry::Size;

/// Asking the browser for a colour is slow, so they are kept until the theme changes.
#[derive(Default)]
pub struct Palette {
    canvas: Option<(HtmlCanvasElement, CssStyleDeclaration)>,
    theme: String,
    /// By the hash of what was asked for, which spares a string for each shape.
    colours: FxHashMap<u64, String>,
}

impl Palette {
    /// Call this before each painting.
    pub fn follow_theme(&mut self, canvas: &HtmlCanvasElement) {
        if self.canvas.is_none() {
            self.canvas = window()
                .get_computed_style(canvas)
                .ok()
                .flatten()
                .map(|style| (canvas.clone(), style));
        }
        let theme = self.computed("color");
        if theme != self.theme {
            self.theme = theme;
            self.colours.clear();
        }
    }

    /// The colour of the CSS variable `--name`.
    pub fn colour(&mut self, name: &str) -> &str {
        self.resolved(FxBuildHasher.hash_one(name), &|| format!("var(--{name})"))
    }

    /// So many percent of one such colour, and the rest of another.
    pub fn mixed(&mut self, name: &str, percent: usize, other: &str) -> &str {
        let colour = || format!("color-mix(in srgb, var(--{name}) {percent}%, var(--{other}))");
        self.resolved(FxBuildHasher.hash_one((name, percent, other)), &colour)
    }

    fn resolved(&mut self, key: u64, colour: &dyn Fn() -> String) -> &str {
        if !self.colours.contains_key(&key) {
            // Only a real property resolves `light-dark()`.
            if let Some((canvas, _)) = &self.canvas {
                _ = canvas.style().set_property("caret-color", &colour());
            }
            self.colours.insert(key, self.computed("caret-color"));
        }
        &self.colours[&key]
    }

    fn computed(&self, property: &str) -> String {
        self.canvas
            .as_ref()
            .and_then(|(_, style)| style.get_property_value(property).ok())
            .unwrap_or_default()
    }
}

/// Gives the canvas a device pixel for each on the screen, and a pen that measures in CSS pixels.
pub fn prepare_canvas(canvas: &HtmlCanvasElement, size: Size) -> Option<CanvasRenderingContext2d> {
    let ratio = window().device_pixel_ratio() * enlargement(canvas, size);
    let (width, height) =
        ((size.width * ratio).round() as u32, (size.height * ratio).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let pen: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    pen.set_transform(ratio, 0.0, 0.0, ratio, 0.0, 0.0).ok()?;
    Some(pen)
}

/// By how much a host's page, such as a deck of slides, has scaled it up. Quarters spare a new
/// bitmap on each frame of a transition.
fn enlargement(canvas: &HtmlCanvasElement, size: Size) -> f64 {
    const MOST: f64 = 4.0;
    if !canvas.get_root_node().is_instance_of::<ShadowRoot>() {
        return 1.0;
    }
    let scale = canvas.get_bounding_client_rect().width() / size.width.max(1.0);
    ((4.0 * scale).round() / 4.0).clamp(1.0, MOST)
}

/// The page's font for symbols, as the canvas wants it.
pub fn font(pixels: f64, is_bold: bool) -> String {
    let weight = if is_bold { 700 } else { 400 };
    format!("{weight} {pixels}px ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace")
}
