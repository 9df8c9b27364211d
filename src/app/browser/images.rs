//! Images that the browser makes: a text set in type, and a decoded PNG or JPEG.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, ImageBitmap};

use super::elements::blank_canvas;
use super::window::window;
use crate::app::format::greys::{Greys, MOST_GREYS};
use crate::compression::pause::worked;

/// In pixels.
const FONT: &str = "22px Georgia, 'Times New Roman', serif";
const LINE_HEIGHT: usize = 26;
const MARGIN: usize = 7;

/// A short text leaves room to draw in.
const LEAST_LINES: usize = 3;

fn white_canvas(width: usize, height: usize) -> Option<CanvasRenderingContext2d> {
    let pen = blank_canvas(width as f64, height as f64)?;
    pen.set_fill_style_str("#fff");
    pen.fill_rect(0.0, 0.0, width as f64, height as f64);
    pen.set_fill_style_str("#000");
    pen.set_font(FONT);
    Some(pen)
}

async fn greys_of(pen: &CanvasRenderingContext2d, width: usize, height: usize) -> Option<Greys> {
    const BAND: usize = 128;
    let mut levels = Vec::with_capacity(width * height);
    for top in (0..height).step_by(BAND) {
        let band = pen
            .get_image_data(0.0, top as f64, width as f64, BAND.min(height - top) as f64)
            .ok()?
            .data();
        let luma = |it: &[u8]| {
            (77 * u32::from(it[0]) + 150 * u32::from(it[1]) + 29 * u32::from(it[2])) / 256
        };
        levels.extend(band.chunks_exact(4).map(|pixel| luma(pixel) as u8));
        worked(band.len() / 64).await;
    }
    Some(Greys { width, height, levels })
}

/// Breaks at spaces where it can, and inside a word that is too long for a line.
fn wrapped(text: &str, fits: impl Fn(&str) -> bool) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        let mut line = String::new();
        for word in paragraph.split_inclusive(' ') {
            let letters = word.split_inclusive(|_| true);
            for piece in if fits(word.trim_end()) { vec![word] } else { letters.collect() } {
                if !line.is_empty() && !fits((line.clone() + piece).trim_end()) {
                    lines.push(std::mem::take(&mut line));
                }
                line += piece;
            }
        }
        lines.push(line);
    }
    lines
}

pub async fn typeset(text: &str, width: usize) -> Option<Greys> {
    let (ruler, room) = (white_canvas(1, 1)?, width.saturating_sub(2 * MARGIN) as f64);
    let lines = wrapped(text, |line| ruler.measure_text(line).is_ok_and(|it| it.width() <= room));
    // Browsers refuse a canvas that is much higher.
    let height =
        (lines.len().max(LEAST_LINES) * LINE_HEIGHT + 2 * MARGIN).min(MOST_GREYS / width.max(512));
    let pen = white_canvas(width, height)?;
    for (line, number) in lines.iter().zip(1..) {
        pen.fill_text(line, MARGIN as f64, (number * LINE_HEIGHT) as f64).ok()?;
    }
    greys_of(&pen, width, height).await
}

/// What is transparent comes out white.
pub async fn decode_image(file: &[u8]) -> Option<Greys> {
    let blob = Blob::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(file))).ok()?;
    let bitmap: ImageBitmap = JsFuture::from(window().create_image_bitmap_with_blob(&blob).ok()?)
        .await
        .ok()?
        .unchecked_into();
    let size = [bitmap.width(), bitmap.height()].map(f64::from);
    let scale = (MOST_GREYS as f64 / (size[0] * size[1])).sqrt().min(1.0);
    let [width, height] = size.map(|it| ((it * scale) as usize).max(1));
    let pen = white_canvas(width, height)?;
    pen.draw_image_with_image_bitmap_and_dw_and_dh(&bitmap, 0.0, 0.0, width as f64, height as f64)
        .ok()?;
    bitmap.close();
    greys_of(&pen, width, height).await
}
